/**
 * An order of elimination that keeps a sparse factor small: always the node with the fewest
 * neighbours, by the approximate degrees of Amestoy, Davis and Duff. An eliminated node stays as a
 * clique of its neighbours, so the graph never grows.
 */
const NONE = -1;

/** Takes the lists of neighbours apart. The nodes in `first` go before all others. */
export function minimumDegreeOrder(neighbours: number[][], first: readonly number[]): Int32Array {
  const crowd = Math.max(40, 10 * Math.sqrt(neighbours.length));
  const crowded = [...neighbours.keys()].filter((node) => neighbours[node].length > crowd);
  const graph = new QuotientGraph(neighbours, crowded);
  const order: number[] = [];
  const take = (node: number): void => {
    graph.eliminate(node);
    order.push(node);
  };
  for (const node of first) if (!graph.isGone[node]) take(node);
  while (order.length + crowded.length < neighbours.length) take(graph.queue.least());
  return Int32Array.from(order.concat(crowded));
}

class QuotientGraph {
  readonly isGone: Uint8Array;
  readonly queue: DegreeQueue;
  /** For an eliminated node, the members of its clique: none once a larger clique covers it. */
  readonly #neighbours: number[][];
  readonly #cliques: number[][];
  /** The last pivot whose clique held the node, or met the clique. */
  readonly #seenBy: Int32Array;
  /** How many members of a clique lie outside the pivot's. */
  readonly #outside: Int32Array;

  constructor(neighbours: number[][], leftOut: readonly number[]) {
    const size = neighbours.length;
    this.#neighbours = neighbours;
    this.#cliques = neighbours.map(() => []);
    this.#seenBy = new Int32Array(size).fill(NONE);
    this.#outside = new Int32Array(size);
    this.isGone = new Uint8Array(size);
    this.queue = new DegreeQueue(size);
    for (const node of leftOut) this.isGone[node] = 1;
    for (let node = 0; node < size; node++) {
      if (!this.isGone[node]) this.queue.add(node, neighbours[node].length);
    }
  }

  eliminate(pivot: number): void {
    this.queue.remove(pivot);
    this.isGone[pivot] = 1;
    const members = this.#formClique(pivot);
    for (const member of members) {
      for (const clique of this.#cliques[member]) {
        if (this.#seenBy[clique] !== pivot) this.#outside[clique] = this.#neighbours[clique].length;
        this.#seenBy[clique] = pivot;
        this.#outside[clique]--;
      }
    }
    for (const member of members) {
      this.queue.remove(member);
      this.queue.add(member, members.length - 1 + this.#prune(member, pivot));
    }
  }

  #formClique(pivot: number): number[] {
    const members: number[] = [];
    for (const source of [pivot, ...this.#cliques[pivot]]) {
      for (const node of this.#neighbours[source]) {
        if (this.isGone[node] || this.#seenBy[node] === pivot) continue;
        this.#seenBy[node] = pivot;
        members.push(node);
      }
      this.#neighbours[source] = [];
    }
    this.#neighbours[pivot] = members;
    return members;
  }

  /** Drops the links that the pivot's clique implies, and counts the neighbours beyond it. */
  #prune(node: number, pivot: number): number {
    const neighbours = this.#neighbours[node].filter(
      (other) => !this.isGone[other] && this.#seenBy[other] !== pivot,
    );
    const cliques = this.#cliques[node].filter((clique) => this.#outside[clique] > 0);
    const beyond = cliques.reduce((sum, clique) => sum + this.#outside[clique], neighbours.length);
    cliques.push(pivot);
    this.#neighbours[node] = neighbours;
    this.#cliques[node] = cliques;
    return beyond;
  }
}

/** A doubly linked list of nodes for each degree. The head of degree d is the entry `size + d`. */
class DegreeQueue {
  readonly #size: number;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  #lowest = 0;

  constructor(size: number) {
    this.#size = size;
    this.#next = new Int32Array(2 * size + 1).fill(NONE);
    this.#previous = new Int32Array(size);
  }

  add(node: number, degree: number): void {
    const capped = Math.min(degree, this.#size);
    const head = this.#size + capped;
    const next = this.#next[head];
    this.#next[node] = next;
    this.#previous[node] = head;
    this.#next[head] = node;
    if (next !== NONE) this.#previous[next] = node;
    this.#lowest = Math.min(this.#lowest, capped);
  }

  remove(node: number): void {
    const next = this.#next[node];
    this.#next[this.#previous[node]] = next;
    if (next !== NONE) this.#previous[next] = this.#previous[node];
  }

  least(): number {
    while (this.#next[this.#size + this.#lowest] === NONE) this.#lowest++;
    return this.#next[this.#size + this.#lowest];
  }
}
