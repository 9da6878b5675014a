import { mergeBatches, patternOf } from '../../pattern.ts';
import type { Packing, Portion } from '../../pattern.ts';
import { needsIn } from '../../problem.ts';
import type { Problem } from '../../problem.ts';
import type { Shares } from './shares.ts';

/** A bin's contents, counted as if in each type, since its type is whichever suits them best. */
interface Bin {
  pieces: number;
  /** By type and then resource. */
  readonly loads: Float64Array;
  /** By type: the pieces that cannot go in it even alone. */
  readonly barred: Int32Array;
  /** The least, over the types, of cost + β × overload. */
  energy: number;
  /** The cheapest type that holds the contents, or -1. */
  type: number;
}

/** The annealing's state: each piece in one of a fixed number of bins, which may be overloaded. */
export class Partition {
  /** The class of each piece. */
  readonly #items: number[] = [];
  readonly #binOf: number[] = [];
  readonly #bins: Bin[];
  readonly #problem: Problem;
  readonly #shares: Shares;
  #beta: number;
  #energy = 0;
  #cost = 0;
  #overloaded = 0;

  /** `slots` is at least the number of bins in `start`. */
  constructor(problem: Problem, shares: Shares, start: Packing, slots: number, beta: number) {
    const { types } = problem;
    this.#problem = problem;
    this.#shares = shares;
    this.#beta = beta;
    this.#bins = Array.from({ length: slots }, () => ({
      pieces: 0,
      loads: new Float64Array(types.length * types[0].limits.length),
      barred: new Int32Array(types.length),
      energy: 0,
      type: 0,
    }));
    const patterns = start.flatMap(({ pattern, bins }) =>
      Array.from({ length: bins }, () => pattern),
    );
    patterns.forEach(({ portions }, slot) => {
      for (const { item, count } of portions) {
        for (let piece = 0; piece < count; piece++) {
          this.#items.push(item);
          this.#binOf.push(slot);
          this.#change(this.#bins[slot], item, 1);
        }
      }
    });
  }

  get pieces(): number {
    return this.#items.length;
  }

  get slots(): number {
    return this.#bins.length;
  }

  get energy(): number {
    return this.#energy;
  }

  /** The cost as a plan, or Infinity if some bin fits no type. */
  get cost(): number {
    return this.#overloaded > 0 ? Infinity : this.#cost;
  }

  slotOf(piece: number): number {
    return this.#binOf[piece];
  }

  /** Whether some type takes the piece and those in the bin, overload apart. */
  admits(slot: number, piece: number): boolean {
    const { barred } = this.#bins[slot];
    return this.#shares[this.#items[piece]].some((shares, type) => shares && barred[type] === 0);
  }

  /** The bin must admit the piece. Returns the change in energy. */
  move(piece: number, slot: number): number {
    const item = this.#items[piece];
    const from = this.#bins[this.#binOf[piece]];
    this.#binOf[piece] = slot;
    return this.#change(from, item, -1) + this.#change(this.#bins[slot], item, 1);
  }

  scaleBeta(factor: number): void {
    this.#beta *= factor;
    for (const bin of this.#bins) {
      this.#tally(bin, -1);
      this.#rate(bin);
      this.#tally(bin, 1);
    }
  }

  /** Only where the cost is finite. */
  toPacking(): Packing {
    const contents = this.#bins.map((): Portion[] => []);
    this.#items.forEach((item, piece) => contents[this.#binOf[piece]].push({ item, count: 1 }));
    const batches = this.#bins.map(({ type }, slot) => ({
      pattern: patternOf(type, contents[slot]),
      bins: 1,
    }));
    return mergeBatches(batches.filter(({ pattern }) => pattern.portions.length > 0));
  }

  #change(bin: Bin, item: number, count: 1 | -1): number {
    const before = bin.energy;
    this.#tally(bin, -1);
    bin.pieces += count;
    for (let type = 0; type < bin.barred.length; type++) {
      const needs = this.#shares[item][type] && needsIn(this.#problem.classes[item], type);
      if (!needs) bin.barred[type] += count;
      else
        for (let at = 0; at < needs.length; at++)
          bin.loads[type * needs.length + at] += count * needs[at];
    }
    this.#rate(bin);
    this.#tally(bin, 1);
    return bin.energy - before;
  }

  #rate(bin: Bin): void {
    const { types } = this.#problem;
    bin.energy = bin.pieces === 0 ? 0 : Infinity;
    bin.type = -1;
    for (let type = 0; type < types.length; type++) {
      if (bin.barred[type] > 0) continue;
      const { limits, cost } = types[type];
      let overload = 0;
      for (let at = 0; at < limits.length; at++) {
        const excess = bin.loads[type * limits.length + at] - limits[at];
        if (excess > 0) overload = Math.max(overload, excess / limits[at]);
      }
      bin.energy = Math.min(bin.energy, cost + this.#beta * overload);
      if (overload === 0 && (bin.type < 0 || cost < types[bin.type].cost)) bin.type = type;
    }
  }

  #tally(bin: Bin, sign: 1 | -1): void {
    if (bin.pieces === 0) return;
    this.#energy += sign * bin.energy;
    if (bin.type < 0) this.#overloaded += sign;
    else this.#cost += sign * this.#problem.types[bin.type].cost;
  }
}
