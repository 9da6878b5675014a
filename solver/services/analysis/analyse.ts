/** What stands beside the plan: the saving over planning for the usual times, the simulation, and stability. */
import type { Budget } from '../../core/budget.ts';
import type { RunContext } from '../../core/context.ts';
import { tidied } from '../../core/format.ts';
import type { Highs } from '../../core/highs.ts';
import { gapOf } from '../../core/result.ts';
import { NO_ANALYSIS } from '../../core/score.ts';
import type { Analysis } from '../../core/score.ts';
import type { Plan, Question } from '../problem.ts';
import { findFirstPlan, improveQuickly } from '../search/first-plan.ts';
import { Planner } from '../search/planner.ts';
import { usualScenario } from '../travel-times.ts';
import { simulate } from './simulation.ts';
import { testStability } from './stability.ts';

/** A rival that is further than this from its own best may flatter the saving. */
const MOST_RIVAL_GAP = 0.01;
const WEAK_RIVAL =
  'The plan for the usual times is not proved to be within 1% of its best, so the saving over it may be overstated. Allow more time.';

function joined(one: Analysis, other: Analysis): Analysis {
  return {
    tables: { ...one.tables, ...other.tables },
    figures: { ...one.figures, ...other.figures },
    warnings: [...one.warnings, ...other.warnings],
  };
}

/** It starts from nothing that was planned with the delays in mind. */
function planForUsualTimes(
  question: Question,
  highs: Highs,
  budget: Budget,
): (Plan & { gap: number }) | null {
  const planner = new Planner({ ...question, scenarios: [usualScenario(question.links)] });
  const floor = findFirstPlan(planner);
  improveQuickly(planner, budget.share(0.3));
  const { bound } = planner.solve(highs, budget, { start: planner.best });
  if (!planner.best) return null;
  return { ...planner.best, gap: gapOf(planner.best.cost, Math.max(floor, bound)) ?? 0 };
}

/** `whole` has all the penalties, whichever targets the plan was made for. The simulation charges them all. */
export async function analyse(
  whole: Question,
  planner: Planner,
  context: RunContext<Plan>,
  earlier: Analysis,
): Promise<void> {
  const { sampling, targets } = whole;
  const { budget } = context;
  if (budget.exhausted || !planner.best) return;
  const highs = await context.highs();
  const testsStability = sampling !== null && sampling.stabilitySamples > 1;
  const wantsRival = targets !== 'none';
  const usual = wantsRival
    ? planForUsualTimes(whole, highs, budget.share(testsStability ? 0.4 : 0.85))
    : null;
  const usualCost = usual && planner.consider(usual.routes).cost;
  const { best } = planner;

  let analysis = earlier;
  function add(more: Partial<Analysis>): void {
    analysis = joined(analysis, { ...NO_ANALYSIS, ...more });
    context.explain(analysis);
  }
  if (usual && usualCost !== null) {
    const usualGap = Number(usual.gap.toFixed(6));
    add({
      figures: { usualCost: tidied(usualCost), saving: tidied(usualCost - best.cost), usualGap },
      warnings: usual.gap > MOST_RIVAL_GAP ? [WEAK_RIVAL] : [],
    });
  }
  if (sampling) add(simulate(whole, sampling, best, usual));
  if (testsStability)
    add(
      testStability(planner.question, sampling, { highs, budget: budget.share(0.95), start: best }),
    );
}
