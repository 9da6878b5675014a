/** Lower bounds from prices (Gade et al., 2016), and the one that holds under a service level. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import type { Decision, Hedgeable, Subproblem } from './problem.ts';
import { heldOf, meansOf } from './state.ts';
import type { State } from './state.ts';

/** Probabilities are sums of rounded numbers, so a level counts as met when it is this close. */
export const LEVEL_SLACK = 1e-9;

/** A block's subproblem as the model states it: whatever the parts have fixed or changed is undone. */
export function pricedSubproblem(
  problem: Hedgeable,
  state: State,
  block: number,
  prices: readonly number[],
): Subproblem {
  const [costs, lower, upper, rho] = [problem.costs, problem.lower, problem.upper, state.rho].map(
    (values) => heldOf(values, state.holdings[block]),
  );
  return { scenario: block, costs, prices, centre: null, rho, lower, upper, gap: state.gap };
}

/**
 * A plan that all blocks share pays nothing on average at prices whose mean is zero. So the blocks'
 * least priced costs, each on its own, bound every plan. The prices are centred here to make sure.
 */
export async function boundAtPrices(
  problem: Hedgeable,
  state: State,
  prices: readonly (readonly number[])[],
): Promise<Decision[] | null> {
  const drift = meansOf(state, prices);
  const decisions = await problem.solve(
    state.holdings.map(({ variables }, block) => {
      const centred = variables.map((variable, at) => prices[block][at] - drift[variable]);
      return pricedSubproblem(problem, state, block, centred);
    }),
  );
  if (decisions)
    problem.prove(
      expectedBound(
        state.probabilities,
        decisions.map(({ bound }) => bound),
      ),
    );
  return decisions;
}

export function expectedBound(probabilities: readonly number[], bounds: readonly number[]): number {
  if (bounds.includes(Infinity)) return Infinity;
  return sumOf(bounds, (bound, block) => probabilities[block] * bound);
}

/**
 * Where only the first stage has costs, a plan costs at least the bound of each scenario that it
 * covers, and it cannot cover enough with only those below the quantile.
 */
export function quantileBound(
  probabilities: readonly number[],
  bounds: readonly number[],
  serviceLevel: number,
): number {
  let mass = 0;
  const last = indexesOf(bounds)
    .sort((a, b) => bounds[a] - bounds[b] || 0)
    .find((block) => (mass += probabilities[block]) >= serviceLevel - LEVEL_SLACK);
  return last === undefined ? -Infinity : bounds[last];
}
