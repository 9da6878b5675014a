/** The default method: reductions, a Lagrangian bound, and then local search and proofs in turn. */
import { sumOf } from '../../core/arithmetic.ts';
import { unlessAborted } from '../../core/highs.ts';
import type { Desk } from '../desk.ts';
import { Selection } from '../selection.ts';
import { solveInHighs } from './by-highs.ts';
import { admissibleColumns } from './cores.ts';
import { firstPrices, Lagrangian, wholeOf } from './lagrangian.ts';
import type { Relaxed } from './lagrangian.ts';
import { LocalSearches } from './local-searches.ts';
import { Tree } from './tree.ts';

const ROOT_ITERATIONS = 2000;
const SHARE_FOR_ROOT = 0.25;
const FIRST_ROUND_STEPS = 4;
/** HiGHS gets its first turn in this round. Its cuts settle what our tree cannot, where columns are sparse. */
const FIRST_ROUND_FOR_HIGHS = 3;
const MOST_ENTRIES_FOR_HIGHS = 300_000;
const HIGHS_SECONDS_PER_STEP = 0.01;
/** Within this gap a proof is likely, so HiGHS, which starts afresh each time, gets far longer. */
const CLOSE = 0.03;
const CLOSE_FACTOR = 20;

export function offerGreedyCover(desk: Desk): void {
  const selection = new Selection(desk.instance);
  selection.complete(desk.context.random);
  desk.offer(selection.chosen.toArray());
}

/** A cover must have been offered. */
export function proveRoot(desk: Desk): Relaxed {
  const { instance, toBeat } = desk;
  const budget = desk.context.budget.share(SHARE_FOR_ROOT);
  const proceed = (): boolean => {
    budget.spendStep();
    return !budget.exhausted;
  };
  const ascent = { iterations: ROOT_ITERATIONS, toBeat, proceed };
  const root = new Lagrangian(instance, wholeOf(instance)).ascend(firstPrices(instance), ascent);
  desk.prove(Math.ceil(root.bound));
  return root;
}

export async function solveAuto(desk: Desk): Promise<void> {
  offerGreedyCover(desk);
  const root = proveRoot(desk);
  const tree = new Tree(desk, root);
  const searches = new LocalSearches(desk, root);
  const { index, count } = desk.context.thread;
  for (let round = 0; desk.proceed(); round++) {
    const steps = FIRST_ROUND_STEPS * 2 ** round;
    // With helpers to search, the lead soon keeps to the proof.
    if (index > 0 || count === 1 || round <= FIRST_ROUND_FOR_HIGHS) searches.advance(steps);
    if (index > 0) continue;
    const isClose = desk.toBeat - root.bound < CLOSE * desk.toBeat;
    const treeSteps = isClose || round <= FIRST_ROUND_FOR_HIGHS ? 3 * steps : steps;
    for (let step = 0; step < treeSteps && desk.proceed(); step++) tree.advance();
    const seconds = steps * HIGHS_SECONDS_PER_STEP * (isClose ? CLOSE_FACTOR : 1);
    if (round >= FIRST_ROUND_FOR_HIGHS && desk.proceed()) await tryHighs(desk, root, seconds);
  }
}

async function tryHighs(desk: Desk, root: Relaxed, seconds: number): Promise<void> {
  const columns = admissibleColumns(root, desk.toBeat);
  const entries = sumOf(columns, (column) => desk.instance.rowsOf[column].length);
  if (entries > MOST_ENTRIES_FOR_HIGHS) return;
  const budget = desk.context.budget.share(1, seconds);
  await unlessAborted(async () => solveInHighs(desk, columns, await desk.context.highs(), budget));
}
