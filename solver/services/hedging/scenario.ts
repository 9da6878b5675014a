/** One scenario's own timetable and itineraries, at the fixed costs that hedging gives it. */
import type { RunContext } from '../../core/context.ts';
import type { Constraint } from '../../core/highs.ts';
import type { CostedPlan, Plan, Question } from '../problem.ts';
import { Planner } from '../search/planner.ts';

export interface ScenarioTask {
  readonly scenario: number;
  readonly fixedCosts: readonly number[];
  readonly cut: Constraint | null;
  readonly start: Plan;
  /** The seconds that must be left for the second phase. */
  readonly reserve: number;
}

/** Null if the time is up. */
export async function decideScenario(
  question: Question,
  { scenario, fixedCosts, cut, start, reserve }: ScenarioTask,
  outer: RunContext<unknown>,
): Promise<CostedPlan | null> {
  const { budget } = outer.forTask(scenario, Infinity, reserve);
  if (budget.exhausted) return null;
  const scenarios = [{ ...question.scenarios[scenario], probability: 1 }];
  const planner = new Planner({ ...question, scenarios });
  const highs = await outer.highs();
  const options = { fixedCosts, gap: question.hedging.gap };
  // Loosened by one, the cut allows everything, so there is a single retry.
  const plan =
    (cut && planner.solve(highs, budget, { ...options, rules: [cut] }).plan) ??
    planner.solve(highs, budget, { ...options, start }).plan;
  return plan && !budget.exhausted ? { ...plan, cost: planner.costOf(plan) } : null;
}
