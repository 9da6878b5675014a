import type { Arc, DesignProblem } from './problem.ts';

const NONE = -1;

/** Dijkstra's method. The frontiers are short enough that a list beats a heap. */
export class ShortestPaths {
  /** From the latest origin. Infinite for a node that cannot be reached. */
  readonly distances: Float64Array;
  /** The arcs that have been looked at. */
  effort = 0;
  readonly #arcs: readonly Arc[];
  readonly #heads: Int32Array;
  readonly #firstOut: Int32Array;
  readonly #nextOut: Int32Array;
  readonly #via: Int32Array;
  readonly #isSettled: Uint8Array;
  readonly #frontier: Int32Array;

  constructor({ nodeCount, arcs }: Pick<DesignProblem, 'nodeCount' | 'arcs'>) {
    this.#arcs = arcs;
    this.#heads = Int32Array.from(arcs, ({ head }) => head);
    this.#nextOut = new Int32Array(arcs.length);
    this.#firstOut = new Int32Array(nodeCount);
    this.#via = new Int32Array(nodeCount);
    this.#isSettled = new Uint8Array(nodeCount);
    this.#frontier = new Int32Array(nodeCount);
    this.distances = new Float64Array(nodeCount);
    this.restrictTo(() => true);
  }

  restrictTo(isUsable: (arc: Arc, index: number) => boolean): void {
    this.#firstOut.fill(NONE);
    for (let at = this.#arcs.length - 1; at >= 0; at--) {
      const arc = this.#arcs[at];
      if (!isUsable(arc, at)) continue;
      this.#nextOut[at] = this.#firstOut[arc.tail];
      this.#firstOut[arc.tail] = at;
    }
  }

  /** An arc's length is its toll plus its weighted cost. An infinite cost bars it at any weight. */
  search(origin: number, costs: readonly number[], tolls: Float64Array, weight = 1): void {
    const { distances } = this;
    const frontier = this.#frontier;
    distances.fill(Infinity);
    this.#isSettled.fill(0);
    distances[origin] = 0;
    this.#via[origin] = NONE;
    frontier[0] = origin;
    for (let size = 1; size > 0;) {
      const node = this.#takeNearest(size--);
      for (let arc = this.#firstOut[node]; arc !== NONE; arc = this.#nextOut[arc]) {
        this.effort++;
        const head = this.#heads[arc];
        if (this.#isSettled[head] || costs[arc] === Infinity) continue;
        const distance = distances[node] + weight * costs[arc] + tolls[arc];
        if (distance >= distances[head]) continue;
        if (distances[head] === Infinity) frontier[size++] = head;
        distances[head] = distance;
        this.#via[head] = arc;
      }
    }
  }

  /** The node must have been reached. */
  pathTo(node: number): number[] {
    const path = [];
    for (let arc = this.#via[node]; arc !== NONE; arc = this.#via[this.#arcs[arc].tail]) {
      path.push(arc);
    }
    return path.reverse();
  }

  #takeNearest(size: number): number {
    const frontier = this.#frontier;
    let nearest = 0;
    for (let at = 1; at < size; at++) {
      if (this.distances[frontier[at]] < this.distances[frontier[nearest]]) nearest = at;
    }
    const node = frontier[nearest];
    frontier[nearest] = frontier[size - 1];
    this.#isSettled[node] = 1;
    return node;
  }
}
