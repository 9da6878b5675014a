import TinyQueue from 'tinyqueue';
import { indexesOf } from '../core/arithmetic.ts';
import { loadsOf, totalOf } from './instance.ts';
import type { Assignment, Instance } from './instance.ts';

/** The largest piece first, each into the lightest bin. */
export function largestFirst({ sizes, bins }: Instance): Assignment {
  const lightest = new TinyQueue(
    indexesOf({ length: bins }).map((bin) => ({ bin, load: 0 })),
    (a, b) => a.load - b.load || a.bin - b.bin,
  );
  return Int32Array.from(sizes, (size) => {
    const { bin, load } = lightest.pop() ?? { bin: 0, load: 0 };
    lightest.push({ bin, load: load + size });
    return bin;
  });
}

/** A plan that is being changed. Loads are kept as deviations, whose squares stay exact for longer. */
export class State {
  readonly instance: Instance;
  readonly assignment: Assignment;
  /** The mean load, rounded down. */
  readonly floor: number;
  /** Each bin's load less the floor. */
  readonly deviations: Float64Array;
  /** How many bins are neither at the floor nor one above it. With none, the pack is perfect. */
  uneven = 0;
  /** The sum of the squared deviations, less that of a perfect pack. */
  excess = 0;

  constructor(instance: Instance, assignment: Assignment) {
    this.instance = instance;
    this.assignment = assignment.slice();
    this.floor = Math.floor(totalOf(instance) / instance.bins);
    this.deviations = loadsOf(instance, assignment).map((load) => load - this.floor);
    this.recount();
  }

  /** What the excess would rise by, if this much load went from one bin to another. */
  riseOf(from: number, to: number, amount: number): number {
    return 2 * amount * (this.deviations[to] - this.deviations[from] + amount);
  }

  /** Moves load alone. The caller moves the pieces. */
  shift(from: number, to: number, amount: number): void {
    this.excess += this.riseOf(from, to, amount);
    this.#change(from, -amount);
    this.#change(to, amount);
  }

  /** Sheds the rounding errors that huge deviations leave behind. */
  recount(): void {
    [this.excess, this.uneven] = [0, 0];
    for (const deviation of this.deviations) {
      this.excess += deviation * (deviation - 1);
      this.uneven += isUneven(deviation);
    }
  }

  #change(bin: number, amount: number): void {
    const before = this.deviations[bin];
    this.deviations[bin] = before + amount;
    this.uneven += isUneven(before + amount) - isUneven(before);
  }
}

function isUneven(deviation: number): number {
  return deviation === 0 || deviation === 1 ? 0 : 1;
}
