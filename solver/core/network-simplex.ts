/**
 * Minimum-cost flow by the primal network simplex. Amounts are whole numbers, so flows are exact.
 * It keeps its spanning tree, so solving again after a change of costs takes few pivots. The tree
 * stays strongly feasible, which rules out cycling.
 */

export interface Arc {
  readonly from: number;
  readonly to: number;
  /** It may be Infinity. */
  readonly capacity: number;
  readonly cost: number;
}

const NONE = -1;
/** An arc's state. Times its reduced cost, it is negative where the arc should enter the tree. */
const [EMPTY, IN_TREE, FULL] = [1, 0, -1];

export class NetworkSimplex {
  /** After the arcs come the artificial ones, between each node and the root. */
  readonly flows: Float64Array;
  /** They rise along an arc of the tree by its cost. */
  readonly potentials: Float64Array;
  pivots = 0;
  readonly #arcs: number;
  readonly #root: number;
  readonly #from: Int32Array;
  readonly #to: Int32Array;
  readonly #capacities: Float64Array;
  readonly #costs: Float64Array;
  readonly #states: Int8Array;
  readonly #tree: SpanningTree;
  readonly #tolerance: number;
  #cursor = 0;

  /**
   * `supplies` add up to zero. No path may cost as much as `penalty`, at any costs that will be set,
   * and no cycle of unlimited arcs may have a negative cost.
   */
  constructor(supplies: readonly number[], arcs: readonly Arc[], penalty: number) {
    const root = supplies.length;
    const all = arcs.concat(
      supplies.map((supply, node) => {
        const ends = supply >= 0 ? { from: node, to: root } : { from: root, to: node };
        return { ...ends, capacity: Infinity, cost: penalty };
      }),
    );
    this.#arcs = arcs.length;
    this.#root = root;
    this.#from = new Int32Array(all.map(({ from }) => from));
    this.#to = new Int32Array(all.map(({ to }) => to));
    this.#capacities = new Float64Array(all.map(({ capacity }) => capacity));
    this.#costs = new Float64Array(all.map(({ cost }) => cost));
    this.#states = new Int8Array(all.length).fill(EMPTY, 0, arcs.length);
    this.#tolerance = penalty * 1e-14;
    this.#tree = new SpanningTree(root + 1);
    this.flows = new Float64Array(all.length);
    this.potentials = new Float64Array(root + 1);
    supplies.forEach((supply, node) => {
      this.flows[arcs.length + node] = Math.abs(supply);
      this.#tree.attach(node, root, arcs.length + node);
    });
  }

  setCost(arc: number, cost: number): void {
    this.#costs[arc] = cost;
  }

  /** How much of a node's supply or demand no flow can serve. */
  unserved(node: number): number {
    return this.flows[this.#arcs + node];
  }

  solve(): void {
    this.#reprice(this.#root);
    for (let arc = this.#entering(); arc !== NONE; arc = this.#entering()) this.#pivot(arc);
  }

  /** The best arc of the first block that has any. */
  #entering(): number {
    const [from, to, costs, states] = [this.#from, this.#to, this.#costs, this.#states];
    const { potentials } = this;
    const block = Math.ceil(Math.sqrt(states.length));
    let [best, gain, arc] = [NONE, -this.#tolerance, this.#cursor];
    for (let seen = 1; seen <= states.length; seen++) {
      const change = states[arc] * (costs[arc] + potentials[from[arc]] - potentials[to[arc]]);
      if (change < gain) {
        gain = change;
        best = arc;
      }
      if (++arc === states.length) arc = 0;
      if (best !== NONE && seen % block === 0) break;
    }
    this.#cursor = arc;
    return best;
  }

  /** Flow goes down the tree from the apex to `tail`, over the entering arc, and up from `head`. */
  #pivot(entering: number): void {
    const { parents, arcs } = this.#tree;
    const state = this.#states[entering];
    const tail = state === EMPTY ? this.#from[entering] : this.#to[entering];
    const head = state === EMPTY ? this.#to[entering] : this.#from[entering];
    const apex = this.#tree.apexOf(tail, head);
    const { amount, node, isAboveTail } = this.#bottleneck(entering, tail, head, apex);

    this.pivots++;
    this.flows[entering] += state * amount;
    for (let at = tail; at !== apex; at = parents[at]) this.#sendUp(at, -amount);
    for (let at = head; at !== apex; at = parents[at]) this.#sendUp(at, amount);
    if (node === NONE) {
      this.#states[entering] = -state;
      return;
    }
    this.#states[arcs[node]] = this.flows[arcs[node]] === 0 ? EMPTY : FULL;
    this.#states[entering] = IN_TREE;
    const [inside, outside] = isAboveTail ? [tail, head] : [head, tail];
    this.#tree.rehang(node, inside, outside, entering);
    this.#reprice(inside);
  }

  /** The last arc to block the cycle, by the node below it; none if it is the entering one. */
  #bottleneck(
    entering: number,
    tail: number,
    head: number,
    apex: number,
  ): { amount: number; node: number; isAboveTail: boolean } {
    const { parents } = this.#tree;
    let least = { amount: this.#capacities[entering], node: NONE, isAboveTail: false };
    for (let node = tail; node !== apex; node = parents[node]) {
      const amount = this.#roomAbove(node, false);
      if (amount < least.amount) least = { amount, node, isAboveTail: true };
    }
    for (let node = head; node !== apex; node = parents[node]) {
      const amount = this.#roomAbove(node, true);
      if (amount <= least.amount) least = { amount, node, isAboveTail: false };
    }
    return least;
  }

  #roomAbove(node: number, upwards: boolean): number {
    const arc = this.#tree.arcs[node];
    const isAlong = (this.#from[arc] === node) === upwards;
    return isAlong ? this.#capacities[arc] - this.flows[arc] : this.flows[arc];
  }

  #sendUp(node: number, amount: number): void {
    const arc = this.#tree.arcs[node];
    this.flows[arc] += this.#from[arc] === node ? amount : -amount;
  }

  /** Sets the depth and the potential of each node in a subtree from its parent's. */
  #reprice(top: number): void {
    const { parents, arcs, depths } = this.#tree;
    for (let node = top; node !== NONE; node = this.#tree.after(node, top)) {
      if (node === this.#root) continue;
      const cost = this.#costs[arcs[node]];
      const rise = this.#to[arcs[node]] === node ? cost : -cost;
      this.potentials[node] = this.potentials[parents[node]] + rise;
      depths[node] = depths[parents[node]] + 1;
    }
  }
}

/** Each node's children are a doubly linked list. */
class SpanningTree {
  readonly parents: Int32Array;
  /** The arc between each node and its parent. */
  readonly arcs: Int32Array;
  readonly depths: Int32Array;
  readonly #firstChildren: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;

  constructor(nodes: number) {
    const blank = (): Int32Array => new Int32Array(nodes).fill(NONE);
    this.parents = blank();
    this.arcs = blank();
    this.depths = new Int32Array(nodes);
    this.#firstChildren = blank();
    this.#next = blank();
    this.#previous = blank();
  }

  attach(node: number, parent: number, arc: number): void {
    const sibling = this.#firstChildren[parent];
    if (sibling !== NONE) this.#previous[sibling] = node;
    this.#next[node] = sibling;
    this.#previous[node] = NONE;
    this.#firstChildren[parent] = node;
    this.parents[node] = parent;
    this.arcs[node] = arc;
  }

  apexOf(a: number, b: number): number {
    while (a !== b) {
      if (this.depths[a] > this.depths[b]) a = this.parents[a];
      else b = this.parents[b];
    }
    return a;
  }

  /** Cuts off the subtree of `top`, and hangs it from `outside` by its node `inside`. */
  rehang(top: number, inside: number, outside: number, arc: number): void {
    for (let [node, parent] = [inside, outside]; parent !== top;) {
      const [oldParent, oldArc] = [this.parents[node], this.arcs[node]];
      this.#detach(node);
      this.attach(node, parent, arc);
      [parent, node, arc] = [node, oldParent, oldArc];
    }
  }

  /** The next node of the subtree of `top`, parents first. */
  after(node: number, top: number): number {
    if (this.#firstChildren[node] !== NONE) return this.#firstChildren[node];
    while (node !== top && this.#next[node] === NONE) node = this.parents[node];
    return node === top ? NONE : this.#next[node];
  }

  #detach(node: number): void {
    const [previous, next] = [this.#previous[node], this.#next[node]];
    if (next !== NONE) this.#previous[next] = previous;
    if (previous !== NONE) this.#next[previous] = next;
    else this.#firstChildren[this.parents[node]] = next;
  }
}
