/**
 * Frank–Wolfe hedging (Boland et al., 2018). Hedging over the convex hulls of the blocks converges
 * to the Lagrangian dual, integers or not. Each hull is built up from the solutions of subproblems
 * without a proximal term, and those prove a bound as well.
 */
import { boundAtPrices, pricedSubproblem } from './bounds.ts';
import { solveBlocks, subproblemOf } from './engine.ts';
import { Hull } from './hull.ts';
import type { Decision, Hedgeable } from './problem.ts';
import { heldOf, meansOf } from './state.ts';
import type { State } from './state.ts';

export interface FrankWolfeOptions {
  readonly alpha: number;
  readonly rounds: number;
  /** Ours: only every so many iterations look for vertices. The others stay on the hulls, at little cost. */
  readonly interval?: number;
}

export class FrankWolfe {
  /** Each block's latest solution that is no mixture. */
  vertices: readonly Decision[] = [];
  readonly #problem: Hedgeable;
  #options: FrankWolfeOptions;
  #hulls: readonly Hull[] = [];

  constructor(problem: Hedgeable, options: FrankWolfeOptions) {
    this.#problem = problem;
    this.#options = options;
  }

  readonly step = async (state: State): Promise<Decision[] | null> => {
    if (state.iterations === 0) return this.#start(state);
    const { alpha, rounds, interval = 1 } = this.#options;
    if ((state.iterations - 1) % interval !== 0) return this.#minimise(state);

    let points: Decision[] | null = null;
    for (let round = 0; round < rounds; round++) {
      const vertices: Decision[] | null = points
        ? await this.#solveAt(state, points)
        : await boundAtPrices(this.#problem, state, slopesAt(state, state.solutions, alpha));
      if (!vertices) return null;
      this.#take(vertices);
      points = this.#minimise(state);
    }
    return points;
  };

  /** With one round an iteration, it converges only if the first hulls have a plan in common. */
  async #start(state: State): Promise<Decision[] | null> {
    const own = await solveBlocks(state, this.#problem);
    if (!own || own.some(({ cost }) => cost === Infinity)) return own;
    this.#hulls = state.holdings.map(({ shares }) => new Hull(shares));
    this.#take(own);
    const mean = meansOf(
      state,
      own.map(({ values }) => values),
    );
    const first = [...mean];
    state.holdings[0].variables.forEach((variable, at) => (first[variable] = own[0].values[at]));
    const plans = [await this.#problem.consider(first), await this.#problem.consider(mean)];
    const common = plans.find((plan) => plan !== null);
    if (common) await this.addPlan(state, common);
    else this.#options = { ...this.#options, rounds: Math.max(2, this.#options.rounds) };
    return own;
  }

  /** Gives each hull the block's best solution under a plan. */
  async addPlan(state: State, plan: readonly number[]): Promise<void> {
    const decisions = await this.#problem.solve(
      state.holdings.map((holding, block) => {
        const values = heldOf(plan, holding);
        const free = pricedSubproblem(
          this.#problem,
          state,
          block,
          values.map(() => 0),
        );
        return { ...free, lower: values, upper: values };
      }),
    );
    decisions?.forEach((decision, block) => this.#hulls[block].add(decision));
  }

  #solveAt(state: State, points: readonly Decision[]): Promise<Decision[] | null> {
    const slopes = slopesAt(
      state,
      points.map(({ values }) => values),
      1,
    );
    return this.#problem.solve(
      slopes.map((prices, block) => pricedSubproblem(this.#problem, state, block, prices)),
    );
  }

  #take(vertices: readonly Decision[]): void {
    this.vertices = vertices;
    vertices.forEach((vertex, block) => this.#hulls[block].add(vertex));
  }

  #minimise(state: State): Decision[] {
    return this.#hulls.map((hull, block) => hull.minimise(subproblemOf(state, block)));
  }
}

/** The gradient of the prices and the penalty, a share of the way from the mean to each point. */
function slopesAt(state: State, points: readonly (readonly number[])[], share: number): number[][] {
  const { holdings, prices, rho, mean } = state;
  return holdings.map(({ variables }, block) =>
    variables.map(
      (variable, at) =>
        prices[block][at] + share * rho[variable] * (points[block][at] - mean[variable]),
    ),
  );
}
