/** The default method. Local search and a proof take turns, in rounds of growing length. */
import { unlessAborted } from '../../core/highs.ts';
import type { Desk } from '../desk.ts';
import { enumerate, MOST_PIECES_ENUMERATED } from '../proof/enumeration.ts';
import { LimitSearch } from '../proof/largest.ts';
import { PatternSearch } from '../proof/patterns.ts';
import { LocalSearch } from './local-search.ts';

const GROWTH = 1.3;
const PIECES_PER_STEP = 1000;
/** A proof gets a turn whenever the local search has doubled its steps, from this many on. */
const STEPS_BEFORE_PROOF = 20;
const SECONDS_PER_STEP = 0.002;
const MOST_PIECES_PACKED = 20_000;
/** Where only the largest load is minimised, so many descents even out the other bins at the end. */
const POLISHING_PASSES = 30;

export async function solveAuto(desk: Desk): Promise<void> {
  const { thread, budget } = desk.context;
  const search = new LocalSearch(desk);
  const prove = desk.objective === 'largest' ? proofOfLargest(desk) : proofOfDeviation(desk);
  search.descend(desk.best.assignment);
  let length = Math.max(1, desk.instance.sizes.length / PIECES_PER_STEP);
  let [spent, due] = [0, STEPS_BEFORE_PROOF * length];
  for (; desk.proceed(); length *= GROWTH) {
    search.cycle(Math.ceil(length));
    spent += length;
    if (thread.index > 0 || spent < due) continue;
    await unlessAborted(() => prove(Math.ceil(spent)));
    due = 2 * spent;
  }
  if (thread.index > 0 || desk.objective !== 'largest') return;
  let plan = desk.best.assignment;
  for (let pass = 0; pass < POLISHING_PASSES && !budget.exhausted; pass++)
    plan = search.descend(plan, () => desk.context.step());
  desk.offer(plan, { polished: true });
}

type Proof = (steps: number) => Promise<void>;

function proofOfLargest(desk: Desk): Proof {
  const limits = new LimitSearch(desk);
  return async (steps) => {
    if (desk.instance.sizes.length <= MOST_PIECES_PACKED) await limits.advance(4 * steps);
  };
}

function proofOfDeviation(desk: Desk): Proof {
  const patterns = new PatternSearch(desk);
  return async (steps) => {
    const { context, instance } = desk;
    if (instance.sizes.length <= MOST_PIECES_ENUMERATED) enumerate(desk, Math.ceil(steps / 4));
    if (desk.proceed() && patterns.isAffordable)
      patterns.advance(await context.highs(), context.budget.share(1, steps * SECONDS_PER_STEP));
  };
}
