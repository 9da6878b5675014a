/** Annealing for plans and a tree for the proof, taking turns. */
import type { Random } from '../../core/random.ts';
import { Turns } from '../../core/turns.ts';
import { FREE, widest } from '../../flows/problem.ts';
import { Annealing } from './annealing.ts';
import type { Judge } from './judge.ts';
import { Proof } from './proof.ts';

export interface SearchOptions {
  readonly random: Random;
  /** The share of the effort that goes to the proof. */
  readonly proving: number;
  /** After each turn. Gives whether to go on. */
  readonly onTurn?: (bound: number) => boolean;
}

/** A rounded relaxation is worth annealing from if it is no further than this above the best plan. */
const LENIENCY = 0.05;
/** The most that rounding may cost, beside the proof's own effort. */
const SHARE_FOR_ROUNDING = 0.2;

/** It can be run again after a pause. The judge must have a plan, and some lane must be free. */
export class Search {
  readonly #judge: Judge;
  readonly #options: SearchOptions;
  readonly #annealing: Annealing;
  readonly #proof: Proof;
  readonly #turns: Turns;
  #rounding = 0;

  constructor(judge: Judge, options: SearchOptions) {
    const annealing = new Annealing(judge, options.random);
    const proof = new Proof(judge, (shares) => this.#round(shares));
    this.#judge = judge;
    this.#options = options;
    this.#annealing = annealing;
    this.#proof = proof;
    this.#turns = new Turns(
      () => judge.effort + annealing.effort + proof.effort,
      [
        { share: options.proving, advance: () => proof.advance() },
        { share: 1 - options.proving, advance: () => annealing.advance() },
      ],
    );
  }

  /** Until the judge's budget is spent. Gives a bound on every design within the fixings. */
  run(): number {
    const proof = this.#proof;
    while (proof.hasWork && this.#judge.proceed()) {
      this.#turns.next()?.advance();
      if (this.#options.onTurn?.(proof.bound) === false) break;
    }
    return proof.bound;
  }

  #round(shares: Float64Array): void {
    const judge = this.#judge;
    this.#annealing.guide(shares);
    if (this.#rounding > SHARE_FOR_ROUNDING * this.#proof.effort) return;
    const before = judge.effort;
    // Mostly low, since a lane that is open only a little may still be needed.
    const threshold = 0.02 + 0.5 * this.#options.random.fraction() ** 2;
    const design = Array.from(shares, (share) => Number(share >= threshold));
    this.#annealing.suggest(judge.judge(design, judge.cutoff + LENIENCY * Math.abs(judge.cutoff)));
    this.#rounding += judge.effort - before;
  }
}

/** Gives a bound on every design within the fixings, which is infinite if there is no plan. */
export function search(judge: Judge, options: SearchOptions): number {
  const { fixings } = judge.problem;
  if (!judge.best || !fixings.includes(FREE)) {
    const { lower } = judge.judge(widest(fixings), Infinity);
    if (!fixings.includes(FREE)) return lower;
    if (!judge.best) return lower === Infinity ? Infinity : -Infinity;
  }
  return new Search(judge, options).run();
}
