/** Finds the first entry of a list whose weight fits a given room, in logarithmic time. */
export class FirstFitIndex {
  readonly #leaves: number;
  /** A binary tree in heap order; each node holds the least weight below it. */
  readonly #lightest: Float64Array;

  constructor(weights: readonly number[]) {
    this.#leaves = 2 ** Math.ceil(Math.log2(weights.length + 1));
    this.#lightest = new Float64Array(2 * this.#leaves).fill(Infinity);
    this.#lightest.set(weights, this.#leaves);
    for (let node = this.#leaves - 1; node >= 1; node--) this.#refresh(node);
  }

  remove(position: number): void {
    const leaf = this.#leaves + position;
    this.#lightest[leaf] = Infinity;
    for (let node = leaf >> 1; node >= 1; node >>= 1) this.#refresh(node);
  }

  /** The first position at or after `from` that fits, or -1. */
  find(room: number, from: number): number {
    let node = this.#leaves + from;
    while (this.#lightest[node] > room) {
      // Climb out of finished subtrees, then step to the next one on the right.
      while (node & 1) node >>= 1;
      if (node === 0) return -1;
      node++;
    }
    while (node < this.#leaves) {
      node *= 2;
      if (this.#lightest[node] > room) node++;
    }
    return node - this.#leaves;
  }

  #refresh(node: number): void {
    this.#lightest[node] = Math.min(this.#lightest[2 * node], this.#lightest[2 * node + 1]);
  }
}
