/** The exact search: a Lagrangian ascent at the root and then the tree, each in turns with local search. */
import type { Highs } from '../../core/highs.ts';
import { Turns } from '../../core/turns.ts';
import type { Problem } from '../problem.ts';
import { Ascent, startingPrices } from '../relaxation/ascent.ts';
import { roundShares } from '../sitings.ts';
import { AscentBounder, BendersBounder } from './bounders.ts';
import type { Judge } from './judge.ts';
import { LocalSearch } from './local-search.ts';
import { Tree } from './tree.ts';
import type { Bounder } from './tree.ts';

const ROOT_PACE = {
  stride: 0.1,
  novelty: 0.1,
  patience: 10,
};
const STEPS_PER_ROUND = 40;
/** A round that closes less of the gap than this is not worth another. */
const LEAST_PROGRESS = 0.02;

export type OnBound = (bound: number) => void;

/** As many facilities as may be open together, the cheapest for their size first. */
export async function judgeFirstSiting(judge: Judge): Promise<void> {
  const { problem } = judge;
  const rates = problem.facilities.map(({ fixedCost, max }) => Math.abs(fixedCost) / (max || 1));
  const dearest = Math.max(...rates) || 1;
  const shares = rates.map((rate) => 1 - rate / dearest / 2);
  await judge.judge(roundShares(problem, problem.fixings, shares));
}

/** Searches only until there is a plan, or a proof that there is none. */
export async function findFirstPlan(judge: Judge, onBound: OnBound): Promise<void> {
  await judgeFirstSiting(judge);
  const tree = new Tree(judge, new AscentBounder(judge), -Infinity);
  while (!judge.best && tree.hasWork && judge.proceed()) await tree.advance();
  onBound(tree.bound);
}

export async function boundAtRoot(judge: Judge, onBound: OnBound): Promise<void> {
  onBound((await ascendAtRoot(judge, onBound)).best.value);
}

/** An ascent's steps are then so dear, and the sitings so few, that Benders is quicker without any. */
export function suitsBenders({ scenarios, facilities, lanes }: Problem): boolean {
  return lanes.kind === 'routes' && scenarios.length >= 20 && facilities.length <= 30;
}

function rootAscentOf(problem: Problem): Ascent {
  return new Ascent(problem, problem.fixings, startingPrices(problem), ROOT_PACE);
}

/** `onRound` may turn the shares into plans. */
async function ascendAtRoot(
  judge: Judge,
  onBound: OnBound,
  onRound?: (ascent: Ascent) => Promise<void>,
): Promise<Ascent> {
  const { problem } = judge;
  const ascent = rootAscentOf(problem);
  const gap = (): number => judge.cutoff - ascent.best.value;
  for (
    let slowRounds = 0;
    slowRounds < 2 && !ascent.isStalled && judge.isPromising(ascent.best.value);
  ) {
    onBound(ascent.best.value);
    if (!judge.proceed()) break;
    const before = ascent.best.value;
    for (let step = 0; step < STEPS_PER_ROUND && gap() > 0 && !judge.budget.exhausted; step++)
      ascent.step(judge.cutoff);
    slowRounds = ascent.best.value - before < LEAST_PROGRESS * gap() ? slowRounds + 1 : 0;
    await onRound?.(ascent);
  }
  return ascent;
}

/** Returns a bound. With `highs`, the tree bounds by Benders' master, and otherwise by ascent. */
export async function searchExactly(
  judge: Judge,
  onBound: OnBound,
  highs?: Highs,
): Promise<number> {
  const { problem } = judge;
  const local = new LocalSearch(judge);
  async function tryRounding(ascent: Ascent): Promise<void> {
    if (judge.best && judge.effort > ascent.effort + 1e4) return;
    await judge.try(roundShares(problem, problem.fixings, ascent.shares));
  }
  const { best } =
    highs && suitsBenders(problem)
      ? rootAscentOf(problem)
      : await ascendAtRoot(judge, onBound, tryRounding);
  const grow = (bounder: Bounder): Promise<number> =>
    growTree(judge, new Tree(judge, bounder, best.value, best.prices), bounder, onBound, local);
  if (!highs) return grow(new AscentBounder(judge));
  return highs.withProgramAsync((program) => grow(new BendersBounder(judge, program, [best.cut])));
}

export async function growTree(
  judge: Judge,
  tree: Tree,
  bounder: Bounder,
  onBound: OnBound,
  local = new LocalSearch(judge),
): Promise<number> {
  const turns = new Turns(
    () => judge.effort + bounder.effort + local.effort,
    [
      { share: 1, ready: () => local.hasWork, advance: () => local.advance() },
      { share: 1, advance: () => tree.advance() },
    ],
  );
  while (tree.hasWork && judge.proceed()) {
    await turns.next()?.advance();
    if (tree.hasWork) onBound(tree.bound);
  }
  return tree.bound;
}
