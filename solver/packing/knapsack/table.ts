import { sumOf } from '../../core/arithmetic.ts';
import type { Portion } from '../pattern.ts';
import { piecesThatFit } from '../problem.ts';
import type { Fill, Good } from './goods.ts';

/** 1, 2, 4, … pieces of a good, taken or left together. Any count is a sum of bundles. */
interface Bundle extends Portion {
  readonly weight: number;
  readonly value: number;
}

/** The bounded knapsack by dynamic programming. One table answers every capacity up to its own. */
export class KnapsackTable {
  #bundles: Bundle[] = [];
  #width = 0;
  /** The best value within each capacity. */
  #values = new Float64Array(0);
  /** A byte for each bundle and capacity: whether the bundle is taken there. Reused across solves. */
  #taken = new Uint8Array(0);

  /** The time and the bytes that `solve` would take. */
  static cellsFor(goods: readonly Good[], capacity: number): number {
    const bundles = sumOf(goods, ({ weight, available }) =>
      Math.ceil(Math.log2(piecesThatFit(capacity, weight, available) + 1)),
    );
    return (bundles + 8) * (capacity + 1);
  }

  solve(goods: readonly Good[], capacity: number): void {
    this.#bundles = goods.flatMap((good) => bundlesOf(good, capacity));
    const width = (this.#width = capacity + 1);
    const cells = this.#bundles.length * width;
    if (this.#taken.length < cells) this.#taken = new Uint8Array(cells);
    if (this.#values.length < width) this.#values = new Float64Array(width);
    const taken = this.#taken.fill(0, 0, cells);
    const values = this.#values.fill(0);

    this.#bundles.forEach(({ weight, value }, index) => {
      addBundle(values, taken.subarray(index * width, (index + 1) * width), weight, value);
    });
  }

  valueWithin(capacity: number): number {
    return this.#values[capacity];
  }

  fillWithin(capacity: number): Fill {
    const portions: Portion[] = [];
    let room = capacity;
    for (let index = this.#bundles.length - 1; index >= 0; index--) {
      if (!this.#taken[index * this.#width + room]) continue;
      portions.push(this.#bundles[index]);
      room -= this.#bundles[index].weight;
    }
    const value = this.#values[capacity];
    return { portions, value, ceiling: value };
  }
}

function addBundle(values: Float64Array, taken: Uint8Array, weight: number, value: number): void {
  // As a 32-bit integer, so that the engine indexes the arrays without conversions.
  const shift = weight | 0;
  for (let room = taken.length - 1; room >= shift; room--) {
    const withBundle = values[room - shift] + value;
    if (withBundle > values[room]) {
      values[room] = withBundle;
      taken[room] = 1;
    }
  }
}

function bundlesOf({ item, weight, value, available }: Good, capacity: number): Bundle[] {
  const bundles: Bundle[] = [];
  let left = piecesThatFit(capacity, weight, available);
  for (let size = 1; left > 0; size *= 2) {
    const count = Math.min(size, left);
    bundles.push({ item, count, weight: weight * count, value: value * count });
    left -= count;
  }
  return bundles;
}
