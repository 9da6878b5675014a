import { sumOf } from '../../core/arithmetic.ts';
import type { Problem } from '../problem.ts';

export interface SizeClass {
  readonly size: number;
  readonly count: number;
}

/** How many pieces there are of each size. Pieces without size bound nothing, and are left out. */
export class SizeTally {
  readonly #classes: SizeClass[] = [];

  constructor(classes: readonly SizeClass[]) {
    for (const { size, count } of classes.toSorted((a, b) => a.size - b.size)) {
      if (size > 0) this.add(size, count);
    }
  }

  static of({ classes }: Problem): SizeTally {
    return new SizeTally(classes.map(({ weight, demand }) => ({ size: weight, count: demand })));
  }

  /** By rising size. The list changes with the tally. */
  get classes(): readonly SizeClass[] {
    return this.#classes;
  }

  get volume(): number {
    return sumOf(this.#classes, ({ size, count }) => size * count);
  }

  count(size: number): number {
    const found = this.#classes[this.#firstAbove(size) - 1];
    return found?.size === size ? found.count : 0;
  }

  add(size: number, count: number): void {
    const present = this.count(size);
    const replaced = present > 0 ? 1 : 0;
    const entry = present + count > 0 ? [{ size, count: present + count }] : [];
    this.#classes.splice(this.#firstAbove(size) - replaced, replaced, ...entry);
  }

  remove(size: number, count: number): void {
    this.add(size, -count);
  }

  largestUpTo(limit: number): number | undefined {
    return this.#classes[this.#firstAbove(limit) - 1]?.size;
  }

  /** The total of the smallest `pieces` pieces larger than `above`; Infinity if there are fewer. */
  leastTotal(pieces: number, above = 0): number {
    let total = 0;
    for (let at = this.#firstAbove(above); at < this.#classes.length && pieces > 0; at++) {
      const taken = Math.min(pieces, this.#classes[at].count);
      total += taken * this.#classes[at].size;
      pieces -= taken;
    }
    return pieces > 0 ? Infinity : total;
  }

  #firstAbove(size: number): number {
    return firstWhere(this.#classes, (entry) => entry.size > size);
  }
}

/** Binary search, for a test that fails up to some index and holds from there on. */
export function firstWhere<T>(values: readonly T[], test: (value: T) => boolean): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(values[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
