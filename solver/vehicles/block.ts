/** The own timetable of a scenario or a bundle, at the costs that hedging gives it. */
import { sumOf } from '../core/arithmetic.ts';
import type { RunContext } from '../core/context.ts';
import { Costing } from '../flows/costing.ts';
import { solveExtensive } from '../flows/extensive.ts';
import { FREE } from '../flows/problem.ts';
import type { Design, DesignProblem } from '../flows/problem.ts';
import { fixingsWithin } from '../hedging/carrying-all.ts';
import { binaryCost } from '../hedging/engine.ts';
import type { Decision } from '../hedging/problem.ts';
import type { BlockTask } from '../hedging/two-stage.ts';
import type { Brief, Timetabling } from './problem.ts';
import { branchAndBound } from './proof/tree.ts';
import { Judge } from './search/judge.ts';

const STEPS_FOR_A_BLOCK = 1e5;
/** Of the time that is left. An iteration that is not finished proves nothing, so hard blocks are cut short. */
const SHARE_FOR_AN_ITERATION = 0.5;

/** Null if the run is stopped. */
export async function decideBlock(
  whole: Brief,
  task: BlockTask,
  outer: RunContext<unknown>,
): Promise<Decision | null> {
  if (outer.budget.exhausted) return null;
  const { subproblem, scenarios, shares, start } = task;
  const context = outer.forTask(
    subproblem.scenario,
    STEPS_FOR_A_BLOCK,
    reserveFor(whole, task, outer),
  );
  const own: Timetabling = {
    ...whole,
    fixings: fixingsWithin(subproblem),
    fixedCosts: subproblem.costs,
    scenarios: scenarios.map((at, place) => ({
      ...whole.scenarios[at],
      probability: shares[place],
    })),
  };
  const priced = { ...own, fixedCosts: own.fixedCosts.map((_, at) => binaryCost(subproblem, at)) };
  const gap = Math.max(whole.blockGap, subproblem.gap ?? 0);
  const starts = [start, start.map(() => 0)].filter((design) => keepsRules(whole, design));
  const outcome =
    solveFrom(starts, priced, context, gap) ??
    solveExtensive(priced, await context.highs(), outer.forTask(0, STEPS_FOR_A_BLOCK).budget, {
      gap,
    });
  // The paper takes the solution's value here, which is no bound while a gap is left.
  const bound = subproblem.centre ? -Infinity : outcome.bound;
  const { design } = outcome;
  if (design) return { values: design, cost: new Costing(own).costOf(design).cost, bound };
  return outcome.bound < Infinity ? null : { values: start, cost: Infinity, bound };
}

/** The seconds that the block must leave to the others. Under a work limit, nothing may depend on timing. */
function reserveFor(whole: Brief, task: BlockTask, { budget }: RunContext<unknown>): number {
  if (budget.isCounted || budget.secondsLeft === Infinity) return 0;
  const share = (SHARE_FOR_AN_ITERATION * task.scenarios.length) / whole.scenarios.length;
  return (1 - share) * budget.secondsLeft;
}

/** The tree is much quicker than HiGHS, but needs a plan to begin with. Null without one. */
function solveFrom(
  starts: readonly Design[],
  problem: Timetabling,
  { budget }: RunContext<unknown>,
  gap: number,
): { design: Design; bound: number } | null {
  const judge = new Judge(problem);
  for (const start of starts) judge.judgeDesign(start);
  if (!judge.best) return null;
  const isFixed = !problem.fixings.includes(FREE);
  const bound = isFixed ? judge.cutoff : branchAndBound(judge, judge.best.design, budget, gap);
  return { design: judge.best.design, bound };
}

function keepsRules({ rules = [] }: DesignProblem, design: Design): boolean {
  return rules.every(({ lower, upper, entries }) => {
    const total = entries ? sumOf(entries.indices, (at, k) => design[at] * entries.values[k]) : 0;
    return total >= lower && total <= upper;
  });
}
