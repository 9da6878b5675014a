/** Plans from the state of hedging. The mean may be fractional or infeasible, so the model judges each. */
import { solveBlocks } from './engine.ts';
import type { Decision, Hedgeable } from './problem.ts';
import type { Recipe } from './recipe.ts';
import { AGREEMENT } from './state.ts';
import type { State } from './state.ts';

/** Judging a plan takes as long as an iteration, so the plans of many blocks are not all tried. */
const MOST_PLANS_OF_BLOCKS = 50;
const ITERATIONS_BETWEEN_PLANS = 16;
/** This keeps the memory flat. */
const MOST_REMEMBERED = 1000;

export class Incumbents {
  readonly #problem: Hedgeable;
  readonly #kind: Recipe['incumbent'];
  readonly #tried = new Set<string>();

  constructor(problem: Hedgeable, kind: Recipe['incumbent']) {
    this.#problem = problem;
    this.#kind = kind;
  }

  async afterIteration(state: State): Promise<void> {
    const { iterations } = state;
    const isDue =
      Number.isInteger(Math.log2(iterations)) || iterations % ITERATIONS_BETWEEN_PLANS === 0;
    // Whole plans come up again and again, so trying each new one costs little.
    if (isDue || this.#problem.integer.every(Boolean)) await this.consider(state.mean);
    const mayDrop = this.#problem.traits.serviceLevel < 1;
    if (this.#kind === 'maximum' || mayDrop) await this.consider(state.high);
  }

  /** `vertices` are the blocks' last solutions, where those of the state are mixtures. */
  async atEnd(state: State, vertices?: readonly Decision[]): Promise<void> {
    const problem = this.#problem;
    await this.consider(state.mean);
    if (problem.gap === 0) return;
    if (this.#kind === 'last') {
      await this.considerEach(state, vertices?.map(({ values }) => values) ?? state.solutions);
    } else if (this.#kind === 'proximal') {
      const decisions = await solveBlocks(state, problem);
      await this.considerEach(state, decisions?.map(({ values }) => values) ?? []);
    } else if (this.#kind === 'restricted') {
      await this.settleDisputes(state);
    }
  }

  /** Each whole variable keeps within the values that the blocks want. */
  settleDisputes({ low, high, selection }: State): Promise<void> {
    const { integer, lower, upper } = this.#problem;
    return this.#problem.settle(
      lower.map((limit, at) =>
        integer[at] ? Math.max(limit, Math.floor(low[at] + AGREEMENT)) : limit,
      ),
      upper.map((limit, at) =>
        integer[at] ? Math.min(limit, Math.ceil(high[at] - AGREEMENT)) : limit,
      ),
      selection,
    );
  }

  /** The blocks' own solutions, those nearest to the mean first. */
  async considerEach(
    { holdings, mean, rho }: State,
    solutions: readonly (readonly number[])[],
    most = MOST_PLANS_OF_BLOCKS,
  ): Promise<void> {
    const ranked = solutions
      .map((values, block) => {
        const { variables } = holdings[block];
        const distance = values.reduce(
          (sum, value, at) => sum + rho[variables[at]] * (value - mean[variables[at]]) ** 2,
          0,
        );
        return { values, variables, distance };
      })
      .sort((a, b) => a.distance - b.distance);
    let left = most;
    for (const { values, variables } of ranked) {
      const target = [...mean];
      variables.forEach((variable, at) => (target[variable] = values[at]));
      if ((await this.consider(target)) && --left === 0) return;
    }
  }

  /** Gives whether the plan was new. */
  async consider(target: readonly number[]): Promise<boolean> {
    const { integer, gap } = this.#problem;
    const rounded = target.map((value, at) => (integer[at] ? Math.round(value) : value));
    const key = fingerprintOf(rounded);
    if (gap === 0 || this.#tried.has(key)) return false;
    if (this.#tried.size === MOST_REMEMBERED) this.#tried.clear();
    this.#tried.add(key);
    await this.#problem.consider(target);
    return true;
  }
}

/** Should two plans ever share one, the second is merely not tried. */
function fingerprintOf(values: readonly number[]): string {
  return values.reduce((sum, value, at) => sum + value * Math.sin(at + 1), 0).toPrecision(13);
}
