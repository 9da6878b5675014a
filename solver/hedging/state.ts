/** What hedging knows between two iterations, and the sums over it that the parts share. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import type { Decision, HedgingProblem, Holding } from './problem.ts';

/** Plain data. Tables have a row for each block and a column for each variable that it holds. */
export interface State {
  /** How many have been completed. */
  iterations: number;
  readonly probabilities: readonly number[];
  readonly holdings: readonly Holding[];
  /** For each variable, the probability of its node. */
  readonly masses: readonly number[];
  solutions: readonly (readonly number[])[];
  /** Of each block's solution, without prices or penalty. Infinite if it has none. */
  ownCosts: readonly number[];
  /** What the blocks' solvers proved of their latest subproblems. */
  bounds: readonly number[];
  /** How far each block counts towards the mean, from 0 to 1. */
  selection: readonly number[];
  mean: readonly number[];
  previousMean: readonly number[];
  /** For each variable, its extremes among the blocks that count. */
  low: readonly number[];
  high: readonly number[];
  /** Their mean over the blocks is zero, so long as the selection has not changed. */
  readonly prices: number[][];
  /** The problem's costs, unless a part has changed them. */
  readonly costs: number[][];
  rho: readonly number[];
  readonly lower: number[];
  readonly upper: number[];
  /** The fixings that the blocks have not yet been solved with, and the limits before them. */
  untried: { readonly variable: number; readonly lower: number; readonly upper: number }[];
  /** For each variable, whether fixing it has left a block without a solution. */
  readonly unfixable: boolean[];
  /** The relative gap that subproblems may leave. */
  gap: number;
}

export const AGREEMENT = 1e-5;

export function initialState(
  problem: Omit<HedgingProblem, 'solve'>,
  rho: readonly number[],
): State {
  const { probabilities, costs, lower, upper } = problem;
  const whole = { variables: indexesOf(costs), shares: costs.map(() => 1) };
  const holdings = problem.holdings ?? probabilities.map(() => whole);
  const masses = costs.map(() => 0);
  holdings.forEach(({ variables, shares }, block) => {
    variables.forEach((variable, at) => (masses[variable] += probabilities[block] * shares[at]));
  });
  return {
    iterations: 0,
    probabilities,
    holdings,
    masses,
    solutions: [],
    ownCosts: [],
    bounds: [],
    selection: probabilities.map(() => 1),
    mean: [],
    previousMean: [],
    low: [],
    high: [],
    prices: holdings.map(({ variables }) => variables.map(() => 0)),
    costs: holdings.map((holding) => heldOf(costs, holding)),
    rho,
    lower: [...lower],
    upper: [...upper],
    untried: [],
    unfixable: costs.map(() => false),
    gap: 0,
  };
}

/** Of a number for each variable, those that a block holds. */
export function heldOf(values: readonly number[], { variables }: Holding): number[] {
  return variables.map((variable) => values[variable]);
}

export function takeDecisions(state: State, decisions: readonly Decision[]): void {
  state.solutions = decisions.map(({ values }) => values);
  state.ownCosts = decisions.map(({ cost }) => cost);
  state.bounds = decisions.map(({ bound }) => bound);
}

/** For each variable, the mean of a table over the blocks that hold it. */
export function meansOf(
  { probabilities, holdings, masses }: State,
  table: readonly (readonly number[])[],
  selection?: readonly number[],
): number[] {
  const sums = masses.map(() => 0);
  const weights = masses.map(() => 0);
  holdings.forEach(({ variables, shares }, block) => {
    const weight = probabilities[block] * (selection?.[block] ?? 1);
    if (weight === 0) return;
    for (let at = 0; at < variables.length; at++) {
      sums[variables[at]] += weight * shares[at] * table[block][at];
      weights[variables[at]] += weight * shares[at];
    }
  });
  return sums.map((sum, variable) => sum / weights[variable]);
}

export function moveMean(state: State, mean: readonly number[]): void {
  const { holdings, solutions, selection } = state;
  const low = mean.map(() => Infinity);
  const high = mean.map(() => -Infinity);
  holdings.forEach(({ variables }, block) => {
    if (selection[block] === 0) return;
    variables.forEach((variable, at) => {
      low[variable] = Math.min(low[variable], solutions[block][at]);
      high[variable] = Math.max(high[variable], solutions[block][at]);
    });
  });
  const previousMean = state.iterations > 0 ? state.mean : mean;
  Object.assign(state, { mean, previousMean, low, high } satisfies Partial<State>);
}

export function isAgreed({ low, high }: State, variable: number): boolean {
  return high[variable] - low[variable] <= AGREEMENT;
}

export function isFixed({ lower, upper }: State, variable: number): boolean {
  return lower[variable] === upper[variable];
}

/** The expectation, over the blocks that count, of a sum over the variables that each holds. */
export function expectation(
  { probabilities, holdings, solutions, selection }: State,
  term: (value: number, variable: number) => number,
): number {
  const total = sumOf(holdings, ({ variables, shares }, block) => {
    if (selection[block] === 0) return 0;
    const own = sumOf(
      variables,
      (variable, at) => shares[at] * term(solutions[block][at], variable),
    );
    return probabilities[block] * selection[block] * own;
  });
  return total / sumOf(probabilities, (probability, block) => probability * selection[block]);
}

/** E‖x − x̄‖² */
export function disagreement(state: State): number {
  return expectation(state, (value, variable) => (value - state.mean[variable]) ** 2);
}

/** E‖x̄ − the x̄ before it‖² */
export function movement({ masses, mean, previousMean }: State): number {
  return sumOf(masses, (mass, at) => mass * (mean[at] - previousMean[at]) ** 2);
}

export function squaredSize({ masses }: State, values: readonly number[]): number {
  return sumOf(masses, (mass, at) => mass * values[at] ** 2);
}

/** The expected sum of the distances from the mean, each as a share of the mean. */
export function relativeDeviation(state: State): number {
  return expectation(state, (value, variable) => {
    const mean = state.mean[variable];
    return Math.abs(mean) > AGREEMENT ? Math.abs((value - mean) / mean) : 0;
  });
}

export function expectedCost({ probabilities, ownCosts, selection }: State): number {
  const weightOf = (block: number): number => probabilities[block] * selection[block];
  const total = sumOf(ownCosts, (cost, block) => weightOf(block) && weightOf(block) * cost);
  return total / sumOf(ownCosts, (_, block) => weightOf(block));
}
