/** What planning for the average demand would cost on the scenarios. */
import { sumOf } from '../core/arithmetic.ts';
import { tidied } from '../core/format.ts';
import { NO_ANALYSIS } from '../core/score.ts';
import type { Analysis } from '../core/score.ts';
import { fixedCostOf, meanOf } from '../flows/problem.ts';
import type { Design } from '../flows/problem.ts';
import type { Desk } from './desk.ts';
import { Judge } from './search/judge.ts';
import { search } from './search/search.ts';

const SHARE_FOR_AVERAGE = 0.6;
const MOST_SECONDS = 3;

export function analyse(desk: Desk): Analysis {
  const { brief, judge } = desk;
  const design = brief.wantsAnalysis && brief.scenarios.length > 1 && designForAverage(desk);
  const outcome = design && onScenarios(desk, design);
  if (!outcome) return NO_ANALYSIS;
  if (outcome.short === 0) judge.judge(design);
  const figures: Analysis['figures'] =
    outcome.short > 0
      ? { averagePlanShort: tidied(outcome.short) }
      : {
          averagePlanCost: tidied(outcome.cost),
          vss: Math.max(0, tidied(outcome.cost - judge.cutoff)),
        };
  const rows = brief.names.arcs.filter((_, arc) => design[arc] === 1).map((arc) => ({ arc }));
  return { tables: { average_plan: rows }, figures, warnings: [] };
}

/** The search starts from the plan, which carries the mean since it carries each scenario. */
function designForAverage({ brief, judge, context }: Desk): Design | undefined {
  if (!judge.best || context.budget.exhausted) return undefined;
  const scenarios = [{ ...meanOf(brief.scenarios), probability: 1 }];
  const own = new Judge(
    { ...brief, scenarios },
    context.budget.share(SHARE_FOR_AVERAGE, MOST_SECONDS),
  );
  own.judge(judge.best.design);
  search(own, { random: context.random, proving: 0.4 });
  return own.best?.design;
}

function onScenarios(
  { brief, judge, context }: Desk,
  design: Design,
): { cost: number; short: number } | undefined {
  const { router } = judge.costing;
  const costs: number[] = [];
  router.open(design);
  for (const { demands } of brief.scenarios) {
    costs.push(router.route(demands).cost);
    if (context.budget.exhausted) return undefined;
  }
  return {
    cost:
      fixedCostOf(brief, design) +
      sumOf(brief.scenarios, ({ probability }, at) => probability * costs[at]),
    short: sumOf(brief.scenarios, ({ probability }, at) =>
      costs[at] < Infinity ? 0 : probability,
    ),
  };
}
