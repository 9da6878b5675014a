/** Problems whose subproblems have a closed form, and states that are written down by hand. */
import { indexesOf, sumOf } from '../../../solver/core/arithmetic.ts';
import { Random } from '../../../solver/core/random.ts';
import { PLAIN } from '../../../solver/hedging/recipe.ts';
import { HedgingRun } from '../../../solver/hedging/run.ts';
import { initialState, meansOf, moveMean } from '../../../solver/hedging/state.ts';

export const TRAITS = {
  stages: 2,
  hasIntegers: true,
  serviceLevel: 1,
  hasRecourseCosts: true,
  canBundle: true,
  canHedgeAllStages: true,
};

/** It notes the plans and bounds that it is given, and is never proved. */
export function toy(own) {
  const { costs } = own;
  const problem = {
    traits: TRAITS,
    lower: costs.map(() => 0),
    upper: costs.map(() => 10),
    integer: costs.map(() => true),
    bestCost: Infinity,
    gap: Infinity,
    bounds: [],
    settled: [],
    consider: async (target) => target.map(Math.round),
    settle: async (lower, upper, selection) => problem.settled.push({ lower, upper, selection }),
    prove: (bound) => problem.bounds.push(bound),
    ...own,
  };
  return problem;
}

/** Whole variables. `recourse(block, values)` may be infinite. Subproblems are enumerated. */
export function enumerated({ probabilities, costs, most = 1, recourse, ...rest }) {
  const pointsIn = (lower, upper) =>
    lower.reduce(
      (points, least, at) =>
        points.flatMap((point) =>
          indexesOf({ length: upper[at] - least + 1 }).map((step) => [...point, least + step]),
        ),
      [[]],
    );
  function decide({ scenario, prices, centre, rho, lower, upper }) {
    const options = pointsIn(lower, upper).map((values) => {
      const cost = sumOf(values, (value, at) => costs[at] * value) + recourse(scenario, values);
      const pull = (value, at) => (centre ? (rho[at] / 2) * (value - centre[at]) ** 2 : 0);
      const bound = cost + sumOf(values, (value, at) => prices[at] * value + pull(value, at));
      return { values, cost, bound };
    });
    return options.reduce((best, other) => (other.bound < best.bound ? other : best));
  }
  const upper = costs.map(() => most);
  return toy({ probabilities, costs, upper, solve: async (all) => all.map(decide), ...rest });
}

/** Each block minimises ‖x − its target‖², so together they want the mean target. */
export function quadratic(probabilities, targets) {
  function decide({ scenario, prices, centre, rho }) {
    const target = targets[scenario];
    const values = target.map((wanted, at) => {
      const pull = centre ? rho[at] : 0;
      return (2 * wanted - prices[at] + pull * (centre?.[at] ?? 0)) / (2 + pull);
    });
    const cost = sumOf(values, (value, at) => (value - target[at]) ** 2);
    return { values, cost, bound: cost + sumOf(values, (value, at) => prices[at] * value) };
  }
  const each = (value) => targets[0].map(() => value);
  return toy({
    probabilities,
    costs: each(0),
    lower: each(-Infinity),
    upper: each(Infinity),
    integer: each(false),
    solve: async (all) => all.map(decide),
  });
}

export function runOf(problem, parts, extras) {
  return new HedgingRun(problem, { ...PLAIN, ...parts }, new Random(1), extras);
}

export async function finished(run) {
  while (await run.advance());
  await run.finish();
  return run.state;
}

/** As after iteration 0, with these solutions. */
export function stateOf(problem, solutions, rho = problem.costs.map(() => 1)) {
  return advanced(initialState(problem, rho), solutions);
}

/** One iteration on, with these solutions. The prices stay as they are. */
export function advanced(state, solutions, ownCosts = solutions.map(() => 100)) {
  Object.assign(state, { solutions, ownCosts });
  moveMean(state, meansOf(state, solutions));
  state.iterations++;
  return state;
}
