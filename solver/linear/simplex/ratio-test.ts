/** The simplex's arrays, with an entry for each variable and slack. */
export interface Vertex {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
}

/** Stands in for a missing limit, so that any basis is dual feasible. No answer may rest on it. */
export const FAR = 1e7;
const LEAST_PIVOT = 1e-7;

/**
 * Chooses the variable that enters. One that could go to its other limit without curing the leaving
 * variable is passed, and flips instead. Of those that tie within the tolerance, the one with the
 * largest pivot is taken (Harris).
 */
export class RatioTest {
  /** The first `flips` of them have been passed. */
  readonly candidates: Int32Array;
  flips = 0;
  readonly #vertex: Vertex;
  /** By variable. */
  readonly #ratios: Float64Array;

  constructor(vertex: Vertex) {
    this.#vertex = vertex;
    this.candidates = new Int32Array(vertex.values.length);
    this.#ratios = new Float64Array(vertex.values.length);
  }

  /** `excess` is how far the leaving variable is above its limit, or below. Gives −1 if none can enter. */
  choose(entries: Float64Array, rowOf: Int32Array, excess: number, tolerance: number): number {
    const { lower, upper } = this.#vertex;
    const { candidates } = this;
    const ratios = this.#ratios;
    const count = this.#gather(entries, rowOf, Math.sign(excess), tolerance);
    let left = Math.abs(excess);
    let best = -1;
    this.flips = 0;
    for (let end = 0; end < count && left > 0;) {
      this.flips = end;
      let longest = Infinity;
      for (let index = end; index < count; index++) {
        const at = candidates[index];
        longest = Math.min(longest, ratios[at] + tolerance / 2 / Math.abs(entries[at]));
      }
      let largest = 0;
      for (let index = end; index < count; index++) {
        const at = candidates[index];
        if (ratios[at] > longest) continue;
        candidates[index] = candidates[end];
        candidates[end++] = at;
        left -= Math.abs(entries[at]) * (upper[at] - lower[at]);
        if (Math.abs(entries[at]) <= largest) continue;
        largest = Math.abs(entries[at]);
        best = at;
      }
    }
    return best;
  }

  #gather(entries: Float64Array, rowOf: Int32Array, sign: number, tolerance: number): number {
    const { lower, upper, values, reducedCosts } = this.#vertex;
    let count = 0;
    for (let at = 0; at < entries.length; at++) {
      const entry = sign * entries[at];
      if (Math.abs(entry) < LEAST_PIVOT || rowOf[at] >= 0) continue;
      if (entry > 0 ? values[at] >= upper[at] : values[at] <= lower[at]) continue;
      const room = entry > 0 ? reducedCosts[at] : -reducedCosts[at];
      // One that stands at FAR could go further, but only against its reduced cost.
      if (room < -tolerance && Math.abs(values[at]) >= FAR) continue;
      this.candidates[count++] = at;
      this.#ratios[at] = room > 0 ? room / Math.abs(entry) : 0;
    }
    return count;
  }
}
