/** The own choice of facilities of a scenario or a block of them, at the fixed costs that hedging gives it. */
import { sumOf } from '../core/arithmetic.ts';
import type { RunContext } from '../core/context.ts';
import { fixingsWithin } from '../hedging/carrying-all.ts';
import { binaryCost } from '../hedging/engine.ts';
import type { Decision } from '../hedging/problem.ts';
import { isCloseEnough } from '../hedging/two-stage.ts';
import type { BlockTask } from '../hedging/two-stage.ts';
import type { Problem } from './problem.ts';
import { joinShifts } from './routing/costing.ts';
import { routeScenarios } from './routing/shift.ts';
import { searchExactly } from './search/exact.ts';
import { Judge, PRECISION } from './search/judge.ts';

export { fixingsWithin, limitsOf } from '../hedging/carrying-all.ts';

export interface HedgingTask extends BlockTask {
  /** Whether the search is cut short even where it could prove a bound. */
  readonly isQuick?: boolean;
}

/** Consensus does not need each block's very best choice, but a bound does. */
const STEPS = { quick: 8, bounding: 200 };

/** Null if the run is stopped. */
export async function decideAlone(
  whole: Problem,
  task: HedgingTask,
  outer: RunContext<unknown>,
): Promise<Decision | null> {
  const { subproblem, start, isQuick } = task;
  const clock = outer.forTask(0, Infinity);
  if (clock.budget.exhausted) return null;
  const problem = pricedProblem(whole, task);
  const steps = isQuick || subproblem.centre ? STEPS.quick : STEPS.bounding;
  const judge = new Judge(problem, clock.budget.apart(steps), async (siting) =>
    joinShifts(problem, siting, [await routeScenarios(problem, siting, problem.scenarios, clock)]),
  );
  await judge.judge(start);
  const found = await searchExactly(judge, (bound) => {
    if (isCloseEnough(subproblem, judge.best?.cost ?? Infinity, bound))
      judge.budget.spendStep(steps);
  });
  // The search ends within a share of the priced cost, which may be far larger than the plan's.
  const margin = isQuick || found === Infinity ? 0 : PRECISION * Math.abs(found);
  const bound = subproblem.centre ? -Infinity : found - margin;
  if (!judge.best) return { values: start, cost: Infinity, bound };
  const { siting, cost } = judge.best;
  const surcharge = sumOf(
    problem.facilities,
    ({ fixedCost }, at) => (fixedCost - subproblem.costs[at]) * siting[at],
  );
  return { values: siting, cost: cost - surcharge, bound };
}

function pricedProblem(whole: Problem, { subproblem, scenarios, shares }: BlockTask): Problem {
  return {
    ...whole,
    fixings: fixingsWithin(subproblem),
    facilities: whole.facilities.map((facility, at) => ({
      ...facility,
      fixedCost: binaryCost(subproblem, at),
    })),
    scenarios: scenarios.map((scenario, at) => ({
      ...whole.scenarios[scenario],
      probability: shares[at],
    })),
  };
}
