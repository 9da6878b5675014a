/**
 * Where capacity is scarce, the cuts of HiGHS reach well above the Lagrangian bound. It gets as many
 * groups of scenarios as it can manage, and loses its turn if it does not soon get ahead.
 */
import type { Budget } from '../../core/budget.ts';
import type { Highs } from '../../core/highs.ts';
import { Costing } from '../../flows/costing.ts';
import { solveExtensive } from '../../flows/extensive.ts';
import type { Desk } from '../desk.ts';
import { groupCountsOf, merged } from '../relaxation/ladder.ts';

const MOST_FLOWS = 14_000;
const PROBATION = 0.3;

export function boundByCuts(desk: Desk, highs: Highs, budget: Budget): void {
  const { brief, judge, context } = desk;
  const flows = brief.arcs.length * brief.commodities.length;
  const count = groupCountsOf(brief).findLast((groups) => groups * flows <= MOST_FLOWS);
  if (count === undefined || !judge.best) return;
  const { problem } = merged(brief, count);
  const { design } = judge.best;
  const probation = budget.share(PROBATION);
  const { bound } = solveExtensive(problem, highs, budget, {
    start: { design, routings: new Costing(problem).costOf(design).routings },
    onDesign: (found) => judge.judge(found),
    onBound(proved) {
      if (probation.isCounted) probation.spendStep();
      const isOpen = desk.report(proved);
      if (!isOpen || (probation.exhausted && proved < context.bound.objective)) budget.end();
    },
  });
  desk.report(bound);
}
