import type { Layout } from './layouts.ts';

/** What a trial costs before it has looked at any portion. */
const OVERHEAD = 6;
const EFFORT_PER_STEP = 500;

/** An allowance of work. It counts portions looked at, not time, so that results can be repeated. */
export class Effort {
  readonly #step: () => boolean;
  #left: number;
  #untilStep = EFFORT_PER_STEP;

  constructor(allowance: number, step = () => true) {
    this.#left = allowance;
    this.#step = step;
  }

  get remains(): boolean {
    return this.#left > 0;
  }

  /** Pays for trying one trade between two layouts. */
  spendOn(first: Layout, second: Layout): void {
    this.spend(OVERHEAD + first.pattern.portions.length + second.pattern.portions.length);
  }

  spend(amount: number): void {
    if (!this.remains) return;
    this.#left -= amount;
    this.#untilStep -= amount;
    if (this.#untilStep > 0) return;
    this.#untilStep = EFFORT_PER_STEP;
    if (!this.#step()) this.#left = 0;
  }
}
