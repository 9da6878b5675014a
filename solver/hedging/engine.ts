/**
 * Progressive hedging (Rockafellar and Wets, 1991). Each scenario decides for itself, at prices that
 * pull it towards the mean of all, until they agree. A paper is a preset of the parts around this loop.
 */
import type { Decision, HedgingProblem, Subproblem } from './problem.ts';
import { heldOf, initialState, meansOf, moveMean, takeDecisions } from './state.ts';
import type { State } from './state.ts';

export type { HedgingProblem, State, Subproblem };

export interface Penalty {
  initial(cost: number): number;
  /** Takes the place of the initial penalties, once each block has decided on its own. */
  calibrate?(state: State): readonly number[];
  /** After each update of the prices. */
  next(rho: number): number;
  /** A further factor on every penalty, from how the iteration went. */
  adapt?(state: State): number;
}

export interface Parts {
  readonly penalty: Penalty;
  /** What the blocks decide in an iteration. Without it, each solves its subproblem. */
  readonly step?: (state: State) => Promise<Decision[] | null>;
  /** Which blocks count towards the mean. Without it, all do, and each must have a solution. */
  readonly select?: (state: State) => readonly number[];
  /** After iteration 0, moves solutions, mean and prices in a way of its own. False ends the run. */
  readonly schedule?: (state: State) => Promise<boolean>;
  /** Run in order after the prices are updated. They may fix variables or change costs. */
  readonly adjustments: readonly ((state: State) => void)[];
  /** Where plans and bounds are taken from an iteration. */
  readonly certify?: (state: State) => Promise<void> | void;
  readonly isDone: (state: State) => boolean;
}

export async function runHedging(problem: HedgingProblem, parts: Parts): Promise<State> {
  const state = startHedging(problem, parts);
  while (await iterate(state, problem, parts));
  return state;
}

export function startHedging(problem: HedgingProblem, { penalty }: Parts): State {
  return initialState(
    problem,
    problem.costs.map((cost) => penalty.initial(cost)),
  );
}

/** Gives whether to go on. */
export async function iterate(
  state: State,
  problem: HedgingProblem,
  parts: Parts,
): Promise<boolean> {
  const { penalty, schedule } = parts;
  const advancing =
    schedule && state.iterations > 0 ? schedule(state) : sweep(state, problem, parts);
  if (!(await advancing)) return false;
  state.iterations++;
  const factor = penalty.adapt?.(state) ?? 1;
  state.rho = state.rho.map((rho) => factor * penalty.next(rho));
  for (const adjust of parts.adjustments) adjust(state);
  await parts.certify?.(state);
  return !parts.isDone(state);
}

/** For a binary variable x² is x, so the whole of its objective is this one coefficient. */
export function binaryCost({ costs, prices, centre, rho }: Subproblem, variable: number): number {
  const proximal = centre ? rho[variable] * (0.5 - centre[variable]) : 0;
  return costs[variable] + prices[variable] + proximal;
}

export function subproblemOf(state: State, block: number): Subproblem {
  const holding = state.holdings[block];
  const holdsAll = holding.variables.length === state.masses.length;
  // Where the blocks can share a list, it is sent to another thread only once.
  const held = (values: readonly number[]): readonly number[] =>
    holdsAll ? values : heldOf(values, holding);
  return {
    scenario: block,
    costs: state.costs[block],
    prices: state.prices[block],
    centre: state.iterations > 0 ? held(state.mean) : null,
    rho: held(state.rho),
    lower: held(state.lower),
    upper: held(state.upper),
    gap: state.gap,
  };
}

export async function solveBlocks(
  state: State,
  problem: HedgingProblem,
): Promise<Decision[] | null> {
  const answers = await problem.solve(state.holdings.map((_, block) => subproblemOf(state, block)));
  const asDecision = (answer: Decision | readonly number[]): Decision =>
    'cost' in answer ? answer : { values: answer, cost: Number.NaN, bound: -Infinity };
  return answers && answers.map(asDecision);
}

/** All blocks decide from one snapshot. Their decisions are folded in order, whoever made them. */
async function sweep(state: State, problem: HedgingProblem, parts: Parts): Promise<boolean> {
  const decisions = await (parts.step?.(state) ?? solveBlocks(state, problem));
  if (!decisions) return false;
  const isStuck = decisions.some(
    ({ cost }, block) => cost === Infinity && state.selection[block] > 0,
  );
  if (isStuck && state.untried.length > 0) {
    undoFixings(state);
    return sweep(state, problem, parts);
  }
  state.untried = [];
  if (isStuck && !parts.select) {
    state.bounds = decisions.map(({ bound }) => bound);
    return false;
  }
  takeDecisions(state, decisions);
  state.selection = parts.select?.(state) ?? state.selection;
  if (state.selection.every((weight) => weight === 0)) return false;
  moveMean(state, meansOf(state, state.solutions, state.selection));
  if (state.iterations === 0) state.rho = parts.penalty.calibrate?.(state) ?? state.rho;
  updatePrices(state);
  return true;
}

/** More of something is not always feasible, so a fixing stands only once every block has survived it. */
function undoFixings(state: State): void {
  for (const { variable, lower, upper } of state.untried) {
    state.lower[variable] = lower;
    state.upper[variable] = upper;
    state.unfixable[variable] = true;
  }
  state.untried = [];
}

function updatePrices({ holdings, prices, solutions, ownCosts, mean, rho }: State): void {
  holdings.forEach(({ variables }, block) => {
    if (ownCosts[block] === Infinity) return;
    for (let at = 0; at < variables.length; at++) {
      prices[block][at] += rho[variables[at]] * (solutions[block][at] - mean[variables[at]]);
    }
  });
}
