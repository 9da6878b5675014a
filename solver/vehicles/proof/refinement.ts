/** Integer programs on ever finer groups of scenarios. Once no group hides any cost, their timetable is the best. */
import type { Budget } from '../../core/budget.ts';
import type { Highs } from '../../core/highs.ts';
import { Costing } from '../../flows/costing.ts';
import { solveExtensive } from '../../flows/extensive.ts';
import type { Design, DesignPlan, DesignProblem, Fixings } from '../../flows/problem.ts';
import { TOLERANCE } from '../problem.ts';
import type { Judge } from '../search/judge.ts';
import { keepsFixings } from '../statement.ts';
import { Groups } from './groups.ts';

export interface Scope {
  readonly fixings: Fixings;
  /** Hears of bounds that hold within the fixings. */
  readonly onBound?: (bound: number) => void;
  /** Asked before each program. */
  readonly isDone?: () => boolean;
}

/** HiGHS has 2 GB, and takes about this many flows in it. */
export const MOST_FLOWS = 2e6;
const MOST_GROWTH = 3;

export function solveByGroups(judge: Judge, highs: Highs, budget: Budget, scope: Scope): void {
  const { problem, costing } = judge;
  const { fixings, onBound, isDone } = scope;
  const flows = problem.arcs.length * problem.commodities.length;
  const groups = new Groups(judge);
  while (!budget.exhausted && !isDone?.() && flows * groups.count <= MOST_FLOWS) {
    const merged = { ...problem, fixings, scenarios: groups.merged };
    const { design, bound } = solveExtensive(merged, highs, budget, {
      start: judge.best ? startFor(merged, judge.best.design) : undefined,
      onDesign: (found) => judge.judgeDesign(found),
      onBound,
    });
    if (design) judge.judgeDesign(design);
    onBound?.(bound);
    if (!design || bound >= judge.cutoff * (1 - TOLERANCE / 2) || budget.exhausted) return;
    // With less than this hidden, the same timetable would no longer beat the best plan.
    const excess = costing.costOf(design).cost - judge.cutoff;
    const hidden = Number.isFinite(excess) ? excess / 2 : 0;
    if (!groups.refine(design, MOST_GROWTH * groups.count, hidden)) return;
  }
}

/** The design with its flows, if it keeps to the fixings and carries every scenario. It must be balanced. */
function startFor(problem: DesignProblem, design: Design): DesignPlan | undefined {
  if (!keepsFixings(problem, design)) return undefined;
  const { cost, routings } = new Costing(problem).costOf(design);
  return cost < Infinity ? { design, routings } : undefined;
}
