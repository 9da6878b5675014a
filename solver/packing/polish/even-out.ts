/**
 * Lowers the sum of capacity × fill², which is least when all bins are equally full. Each round
 * pairs emptier layouts with fuller ones, the extremes first, and makes each pair's best trade.
 */
import type { Random } from '../../core/random.ts';
import { fillOf, isAllowed } from '../fit.ts';
import type { Pattern } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import type { Effort } from './effort.ts';
import { pairsOf } from './layouts.ts';
import type { Layout, Layouts, Trade } from './layouts.ts';
import { transfers } from './transfers.ts';

/** Rounds without a gain after which there is little left to find. */
const PATIENCE = 30;
/** A relative gain below this may be rounding error. */
const LEAST_GAIN = 1e-12;

export function evenOut(problem: Problem, layouts: Layouts, random: Random, effort: Effort): void {
  let inUse = layouts.inUse();
  for (let idle = 0; idle < PATIENCE && effort.remains; idle++) {
    const ranked = byFill(problem, inUse);
    const next = new Set(ranked);
    effort.spend(ranked.length);
    const opposites = idle === 0;
    for (let low = 0; low < ranked.length - 1 && effort.remains; low++) {
      const mirror = ranked.length - 1 - low;
      const high = opposites && mirror > low ? mirror : random.integer(low + 1, ranked.length - 1);
      const trade = bestTrade(problem, ranked[high], ranked[low], random, effort);
      if (!trade) continue;
      for (const layout of layouts.apply(trade)) next.add(layout);
      idle = -1;
    }
    inUse = [...next].filter(({ bins }) => bins > 0);
  }
}

function byFill(problem: Problem, layouts: readonly Layout[]): Layout[] {
  return layouts
    .map((layout) => ({ layout, fill: fillOf(problem, layout.pattern) }))
    .sort((a, b) => a.fill - b.fill)
    .map(({ layout }) => layout);
}

function bestTrade(
  problem: Problem,
  fuller: Layout,
  emptier: Layout,
  random: Random,
  effort: Effort,
): Trade | null {
  if (pairsOf(fuller, emptier) === 0) return null;
  const sizeOf = ({ type }: Pattern): number => problem.types[type].capacity || 1;
  const unevenness = (first: Pattern, second: Pattern): number =>
    sizeOf(first) * fillOf(problem, first) ** 2 + sizeOf(second) * fillOf(problem, second) ** 2;
  const [high, low] = [fuller.pattern, emptier.pattern];
  const difference = fillOf(problem, high) - fillOf(problem, low);
  const wanted = (difference * sizeOf(high)) / (sizeOf(high) + sizeOf(low));

  let best: Trade | null = null;
  let least = unevenness(high, low) * (1 - LEAST_GAIN);
  effort.spendOn(fuller, emptier);
  for (const trade of transfers(problem, fuller, emptier, wanted, random)) {
    if (!effort.remains) break;
    effort.spendOn(fuller, emptier);
    const after = unevenness(...trade.to);
    if (after >= least || !trade.to.every((pattern) => isAllowed(problem, pattern))) continue;
    best = trade;
    least = after;
  }
  return best;
}
