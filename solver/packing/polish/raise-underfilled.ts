/** A repair for bins below their least fill, which moves or swaps pieces into them from other bins. */
import { Random } from '../../core/random.ts';
import { holds, isAllowed, isFullEnough, loadsOf } from '../fit.ts';
import type { Packing, Pattern } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import { Effort } from './effort.ts';
import { Layouts, pairsOf } from './layouts.ts';
import type { Layout, Trade } from './layouts.ts';
import { transfers } from './transfers.ts';

const EFFORT = 200_000;

/** Best effort: some bins may stay too empty, but none that was full enough becomes so. */
export function raiseUnderfilled(problem: Problem, packing: Packing): Packing {
  if (packing.every(({ pattern }) => isFullEnough(problem, pattern))) return packing;
  const layouts = new Layouts(packing);
  const effort = new Effort(EFFORT);
  const random = new Random(0);
  const isShort = ({ pattern, bins }: Layout): boolean =>
    bins > 0 && !isFullEnough(problem, pattern);
  // The search for a giver goes on from the last one, since those before it had nothing to spare.
  let cursor = 0;

  function nextTrade(taker: Layout): Trade | null {
    for (let tried = 0; tried < layouts.all.length && effort.remains; tried++) {
      const trade = raise(problem, layouts.all[cursor], taker, random, effort);
      if (trade) return trade;
      cursor = (cursor + 1) % layouts.all.length;
    }
    return null;
  }

  // The nearest to its least fill is last, and so is served first.
  const waiting = layouts.all
    .filter(isShort)
    .map((layout) => ({ layout, lack: lackOf(problem, layout.pattern) }))
    .sort((a, b) => b.lack - a.lack)
    .map(({ layout }) => layout);
  for (let taker = waiting.pop(); taker && effort.remains; taker = waiting.pop()) {
    const trade = isShort(taker) ? nextTrade(taker) : null;
    if (trade) waiting.push(taker, ...layouts.apply(trade));
  }
  return layouts.toPacking();
}

/** The trade that brings the taker nearest to its least fill, if any brings it nearer. */
function raise(
  problem: Problem,
  giver: Layout,
  taker: Layout,
  random: Random,
  effort: Effort,
): Trade | null {
  effort.spend(1);
  if (pairsOf(giver, taker) === 0) return null;
  const lack = lackOf(problem, taker.pattern);
  // A bin that lacks as much may be drained. Were nearer ones drained too, pieces could go in circles.
  const mayDrain = !isFullEnough(problem, giver.pattern) && lackOf(problem, giver.pattern) >= lack;
  const suitsGiver = mayDrain ? holds : isAllowed;

  let best: Trade | null = null;
  let least = lack;
  for (const trade of transfers(problem, giver, taker, lack, random)) {
    effort.spendOn(giver, taker);
    const [left, raised] = trade.to;
    const after = lackOf(problem, raised);
    if (after >= least || !holds(problem, raised) || !suitsGiver(problem, left)) continue;
    if (after === 0) return trade;
    best = trade;
    least = after;
  }
  return best;
}

/** The share of its capacity that the bin lacks, in the resource where that is least. */
function lackOf(problem: Problem, pattern: Pattern): number {
  const { limits, leastLoads } = problem.types[pattern.type];
  const loads = loadsOf(problem, pattern);
  if (!leastLoads || !loads) return 0;
  const lacks = loads.map((load, at) => (leastLoads[at] - load) / (limits[at] || 1));
  return Math.max(0, Math.min(...lacks));
}
