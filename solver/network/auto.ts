/** Each thread searches on its own, and hears of the others' plans and bounds. */
import type { Budget } from '../core/budget.ts';
import { NO_ANALYSIS } from '../core/score.ts';
import type { Analysis } from '../core/score.ts';
import { FREE } from '../flows/problem.ts';
import type { Desk } from './desk.ts';
import { boundByCuts } from './search/cuts.ts';
import { search, Search } from './search/search.ts';

/** So much of the time is kept for the analysis. */
const RESERVE = { share: 0.12, mostSeconds: 5 };
/** The share of a thread's effort that goes to the proof. */
const PROVING = { lead: 0.55, helper: 0.1 };
/** One thread pauses after the first share of its time, and gives HiGHS the second share of the rest. */
const CUTS = { alone: { after: 0.4, share: 0.4 }, helper: { after: 0.15, share: 0.6 } };

/** The judge must have a plan. */
export async function searchAsRival(desk: Desk): Promise<Analysis> {
  const { brief, judge, context } = desk;
  const { thread, random } = context;
  const budget = (judge.budget = budgetForSearch(desk));
  const options = {
    random,
    proving: thread.index === 0 ? PROVING.lead : PROVING.helper,
    onTurn: desk.report,
  };
  const callsHighs = thread.index === Math.min(1, thread.count - 1) && brief.fixings.includes(FREE);
  if (callsHighs) {
    const { after, share } = thread.count > 1 ? CUTS.helper : CUTS.alone;
    const own = new Search(judge, options);
    judge.budget = budget.share(after);
    const isOpen = desk.report(own.run());
    judge.budget = budget;
    if (isOpen) boundByCuts(desk, await context.highs(), budget.share(share));
    desk.report(own.run());
  } else {
    desk.report(search(judge, options));
  }
  judge.budget = context.budget;
  return NO_ANALYSIS;
}

function budgetForSearch({ brief, context: { budget } }: Desk): Budget {
  if (!brief.wantsAnalysis || brief.scenarios.length === 1) return budget;
  const most = budget.isCounted ? 1 : RESERVE.mostSeconds / budget.secondsLeft;
  return budget.share(1 - Math.min(RESERVE.share, most));
}
