/** One scenario's own choice of facilities, at the fixed costs that hedging gives it. */
import type { RunContext } from '../core/context.ts';
import type { Fixings, Problem, Siting } from './problem.ts';
import { joinShifts } from './routing/costing.ts';
import { routeScenarios } from './routing/shift.ts';
import { searchExactly } from './search/exact.ts';
import { Judge } from './search/judge.ts';

export interface HedgingTask {
  readonly kind: 'decide';
  readonly scenario: number;
  readonly fixedCosts: readonly number[];
  readonly fixings: Fixings;
  /** A siting within the fixings that can carry the demand. */
  readonly start: Siting;
}

export interface Decision {
  readonly siting: Siting;
  /** No siting costs the scenario less, at those fixed costs. */
  readonly bound: number;
}

/** Consensus does not need each scenario's very best choice. */
const STEPS = 8;

/** Null if the run is stopped. */
export async function decideAlone(
  whole: Problem,
  task: HedgingTask,
  outer: RunContext<unknown>,
): Promise<Decision | null> {
  const clock = outer.forTask(0, Infinity);
  const problem: Problem = {
    ...whole,
    fixings: task.fixings,
    facilities: whole.facilities.map((facility, at) => ({
      ...facility,
      fixedCost: task.fixedCosts[at],
    })),
    scenarios: [{ ...whole.scenarios[task.scenario], probability: 1 }],
  };
  if (clock.budget.exhausted) return null;
  const judge = new Judge(problem, clock.budget.apart(STEPS), async (siting) =>
    joinShifts(problem, siting, [await routeScenarios(problem, siting, problem.scenarios, clock)]),
  );
  await judge.judge(task.start);
  const bound = await searchExactly(judge, () => undefined);
  return judge.best && { siting: judge.best.siting, bound };
}
