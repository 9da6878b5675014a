/**
 * Progressive hedging (Rockafellar and Wets, 1991). Each scenario decides for itself, at prices that
 * pull it towards the mean of all, until they agree. A paper is a preset of the parts around this loop.
 */
import { sumOf } from '../core/arithmetic.ts';

/** Variables are the decisions that all scenarios must share. */
export interface HedgingProblem {
  readonly probabilities: readonly number[];
  /** For each variable. */
  readonly costs: readonly number[];
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** The variables of each scenario, in the order of the subproblems. Null if the run must stop. */
  solve(subproblems: readonly Subproblem[]): Promise<(readonly number[])[] | null>;
}

/** Minimise the scenario's own cost + (costs + prices)·x + Σ (ρ/2)(x − centre)², within the limits. */
export interface Subproblem {
  readonly scenario: number;
  readonly costs: readonly number[];
  readonly prices: readonly number[];
  /** Null in the first iteration, which has no proximal term. */
  readonly centre: readonly number[] | null;
  readonly rho: readonly number[];
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

/** Plain data. Tables have a row for each scenario and a column for each variable. */
export interface State {
  /** How many have been completed. */
  iterations: number;
  readonly probabilities: readonly number[];
  solutions: readonly (readonly number[])[];
  mean: readonly number[];
  /** Their mean over the scenarios is always zero. */
  readonly prices: number[][];
  /** The problem's costs, unless a part has changed them. */
  readonly costs: number[][];
  rho: readonly number[];
  readonly lower: number[];
  readonly upper: number[];
}

export interface Penalty {
  initial(cost: number): number;
  next(rho: number): number;
}

export interface Parts {
  readonly penalty: Penalty;
  /** Run in order after the prices are updated. They may fix variables or change costs. */
  readonly adjustments: readonly ((state: State) => void)[];
  /** Where plans and bounds are taken from an iteration. */
  readonly certify?: (state: State) => Promise<void> | void;
  readonly isDone: (state: State) => boolean;
}

export async function runHedging(problem: HedgingProblem, parts: Parts): Promise<State> {
  const state = initialState(problem, parts.penalty);
  do {
    const solutions = await problem.solve(subproblemsOf(state));
    if (!solutions) break;
    state.iterations++;
    state.solutions = solutions;
    state.mean = meanOf(state);
    updatePrices(state);
    state.rho = state.rho.map((rho) => parts.penalty.next(rho));
    for (const adjust of parts.adjustments) adjust(state);
    await parts.certify?.(state);
  } while (!parts.isDone(state));
  return state;
}

/** For a binary variable x² is x, so the whole of its objective is this one coefficient. */
export function binaryCost({ costs, prices, centre, rho }: Subproblem, variable: number): number {
  const proximal = centre ? rho[variable] * (0.5 - centre[variable]) : 0;
  return costs[variable] + prices[variable] + proximal;
}

function initialState(
  { probabilities, costs, lower, upper }: HedgingProblem,
  penalty: Penalty,
): State {
  return {
    iterations: 0,
    probabilities,
    solutions: [],
    mean: [],
    prices: probabilities.map(() => costs.map(() => 0)),
    costs: probabilities.map(() => [...costs]),
    rho: costs.map((cost) => penalty.initial(cost)),
    lower: [...lower],
    upper: [...upper],
  };
}

function subproblemsOf({
  iterations,
  prices,
  costs,
  mean,
  rho,
  lower,
  upper,
}: State): Subproblem[] {
  const shared = { centre: iterations > 0 ? mean : null, rho, lower, upper };
  return prices.map((own, scenario) => ({
    ...shared,
    scenario,
    prices: own,
    costs: costs[scenario],
  }));
}

function meanOf({ probabilities, solutions, rho }: State): number[] {
  return rho.map((_, variable) =>
    sumOf(solutions, (solution, scenario) => probabilities[scenario] * solution[variable]),
  );
}

function updatePrices({ prices, solutions, mean, rho }: State): void {
  prices.forEach((own, scenario) => {
    for (let variable = 0; variable < own.length; variable++) {
      own[variable] += rho[variable] * (solutions[scenario][variable] - mean[variable]);
    }
  });
}
