/** Ways to end a dispute sooner, at the price of optimality (Watson and Woodruff, 2011). */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import type { Random } from '../core/random.ts';
import type { Hedgeable } from './problem.ts';
import type { Recipe } from './recipe.ts';
import { AGREEMENT, isAgreed, isFixed, relativeDeviation } from './state.ts';
import type { State } from './state.ts';

type Adjustment = (state: State) => void;

const SLAMMING_THRESHOLD = 1e-4;
/** Gade et al. (2016), in their fast runs. */
const LAG_AFTER_ZEROS = 3;
/** A longer cycle is not found. This keeps the memory flat. */
const LONGEST_CYCLE = 50;
/** A price that comes back has been rounded on the way, and the keys magnify that. */
const HASH_ROUNDING = 1e-12;
const FIRST_MIP_GAP = 0.1;

export function adjustmentsOf(recipe: Recipe, problem: Hedgeable, random: Random): Adjustment[] {
  const { fixing, lag, slamming, cycles, mipGap, tolerance } = recipe;
  const slammer = slamming ? new Slammer(problem, tolerance ?? SLAMMING_THRESHOLD) : undefined;
  const usualLag = fixing === 'zeros' ? LAG_AFTER_ZEROS : lag * problem.probabilities.length;
  const lagNow = (): number => {
    if (slammer?.hasBegun) return 0;
    return fixing === 'none' ? Infinity : usualLag;
  };
  return [
    fixing === 'zeros' && fixZeros,
    (fixing !== 'none' || slamming) && fixAfterLag(lagNow),
    cycles && breakCycles(problem, random),
    slammer !== undefined && slammer.adjust,
    mipGap === 'shrinking' && shrinkGap,
  ].filter((adjustment) => adjustment !== false);
}

function freeVariables(state: State): number[] {
  return indexesOf(state.mean).filter((at) => !isFixed(state, at) && !state.unfixable[at]);
}

function fix(state: State, variable: number, value: number): void {
  state.untried.push({ variable, lower: state.lower[variable], upper: state.upper[variable] });
  state.lower[variable] = state.upper[variable] = value;
}

function fixZeros(state: State): void {
  if (state.iterations > 1) return;
  for (const variable of freeVariables(state)) {
    if (state.low[variable] === 0 && state.high[variable] === 0) fix(state, variable, 0);
  }
}

/** Freezes a variable once all blocks have held one value for so many iterations, and at least one. */
function fixAfterLag(lagNow: () => number): Adjustment {
  const streaks: number[] = [];
  return (state) => {
    for (const variable of freeVariables(state)) {
      const hasMoved = Math.abs(state.mean[variable] - state.previousMean[variable]) > AGREEMENT;
      const earlier = hasMoved ? 0 : (streaks[variable] ?? 0);
      streaks[variable] = isAgreed(state, variable) ? earlier + 1 : 0;
      if (streaks[variable] >= Math.max(1, lagNow())) fix(state, variable, state.high[variable]);
    }
  };
}

/** Prices that come back mean that the blocks take turns. Agreed variables' prices never move. */
function breakCycles({ probabilities }: Hedgeable, random: Random): Adjustment {
  const keys = probabilities.map(() => random.integer(1, 2 ** 20) / 2 ** 20);
  const histories: number[][] = [];
  return (state) => {
    const hashes = state.mean.map(() => 0);
    const margins = state.mean.map(() => AGREEMENT);
    state.holdings.forEach(({ variables }, block) => {
      variables.forEach((variable, at) => {
        const price = state.prices[block][at];
        hashes[variable] += keys[block] * price;
        margins[variable] += HASH_ROUNDING * keys[block] * (Math.abs(price) + state.rho[variable]);
      });
    });
    for (const variable of freeVariables(state)) {
      const history = isAgreed(state, variable) ? undefined : (histories[variable] ?? []);
      if (history?.some((hash) => Math.abs(hash - hashes[variable]) <= margins[variable])) {
        fix(state, variable, state.high[variable]);
      }
      histories[variable] = history ? [...history.slice(-LONGEST_CYCLE), hashes[variable]] : [];
    }
  };
}

/** Once the blocks are close, every second iteration settles the cheapest dispute at its largest value. */
class Slammer {
  readonly #costs: readonly number[];
  readonly #threshold: number;
  #beganAt: number | undefined;

  constructor({ costs }: Hedgeable, threshold: number) {
    this.#costs = costs;
    this.#threshold = threshold;
  }

  get hasBegun(): boolean {
    return this.#beganAt !== undefined;
  }

  readonly adjust: Adjustment = (state) => {
    if (this.#isClose(state)) this.#beganAt ??= state.iterations;
    if (this.#beganAt === undefined || (state.iterations - this.#beganAt) % 2 !== 0) return;
    const priceOf = (variable: number): number => this.#costs[variable] * state.high[variable];
    const cheapest = freeVariables(state)
      .filter((variable) => !isAgreed(state, variable))
      .sort((a, b) => priceOf(a) - priceOf(b))
      .at(0);
    if (cheapest !== undefined) fix(state, cheapest, state.high[cheapest]);
  };

  /** The paper's td and qd. As printed, qd is never below 100%. */
  #isClose(state: State): boolean {
    const costOf = (values: readonly number[]): number =>
      sumOf(values, (value, at) => state.masses[at] * Math.abs(this.#costs[at]) * value);
    const [least, most] = [costOf(state.low), costOf(state.high)];
    return (
      relativeDeviation(state) <= this.#threshold &&
      most - least <= this.#threshold * Math.abs(least)
    );
  }
}

function shrinkGap(state: State): void {
  const before = state.iterations > 1 ? state.gap : FIRST_MIP_GAP;
  state.gap = Math.min(before, relativeDeviation(state));
}
