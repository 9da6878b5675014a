/** The own design of a scenario or a block of them, at the fixed costs that hedging gives it. */
import { sumOf } from '../../core/arithmetic.ts';
import type { RunContext } from '../../core/context.ts';
import { solveExtensive } from '../../flows/extensive.ts';
import { fixingsWithin } from '../../hedging/carrying-all.ts';
import { binaryCost } from '../../hedging/engine.ts';
import type { Decision } from '../../hedging/problem.ts';
import { isCloseEnough } from '../../hedging/two-stage.ts';
import type { BlockTask } from '../../hedging/two-stage.ts';
import { PRECISION } from '../problem.ts';
import type { Lanes } from '../problem.ts';
import { Judge } from '../search/judge.ts';
import { search } from '../search/search.ts';
import { searchByCycles } from './tabu.ts';

export interface LaneTask extends BlockTask {
  /** Without it, our own search decides. */
  readonly solver?: 'tabu' | 'mip';
}

/** Consensus does not need each block's very best design, but a bound does. */
const STEPS = { quick: 100, bounding: 2000, mip: 100 };

/** Null if the run is stopped. */
export async function decideBlock(
  whole: Lanes,
  task: LaneTask,
  outer: RunContext<unknown>,
): Promise<Decision | null> {
  const { subproblem, start } = task;
  const context = outer.forTask(subproblem.scenario, stepsFor(task));
  if (context.budget.exhausted) return null;
  const problem = pricedProblem(whole, task);
  const judge = new Judge(problem, context.budget.apart(Infinity));
  judge.judge(start);
  const found = await improve(judge, task, context);
  // The search ends within a share of the priced cost, which may be far larger than the plan's.
  const margin = Number.isFinite(found) ? PRECISION * Math.abs(found) : 0;
  const bound = subproblem.centre ? -Infinity : found - margin;
  if (!judge.best) return { values: start, cost: Infinity, bound };
  const { design, cost } = judge.best;
  const surcharge = sumOf(
    design,
    (open, arc) => open * (problem.fixedCosts[arc] - subproblem.costs[arc]),
  );
  return { values: design, cost: cost - surcharge, bound };
}

function stepsFor({ solver, subproblem }: LaneTask): number {
  if (solver === 'mip') return STEPS.mip;
  return subproblem.centre ? STEPS.quick : STEPS.bounding;
}

/** Gives a bound. */
async function improve(
  judge: Judge,
  { solver, subproblem }: LaneTask,
  context: RunContext<unknown>,
): Promise<number> {
  const { budget, random } = context;
  if (solver === 'mip') {
    const options = { start: judge.best ?? undefined };
    const { design } = solveExtensive(judge.problem, await context.highs(), budget, options);
    if (design) judge.judge(design);
    return -Infinity;
  }
  judge.budget = budget;
  if (solver === 'tabu') {
    searchByCycles(judge, random);
    return -Infinity;
  }
  const onTurn = (bound: number): boolean => !isCloseEnough(subproblem, judge.cutoff, bound);
  return search(judge, { random, proving: subproblem.centre ? 0.3 : 0.8, onTurn });
}

function pricedProblem(whole: Lanes, { subproblem, scenarios, shares }: BlockTask): Lanes {
  return {
    ...whole,
    fixings: fixingsWithin(subproblem),
    fixedCosts: whole.fixedCosts.map((_, arc) => binaryCost(subproblem, arc)),
    scenarios: scenarios.map((scenario, at) => ({
      ...whole.scenarios[scenario],
      probability: shares[at],
    })),
  };
}
