/** How a box of bookings is cut in two. */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import { boxOf } from '../box.ts';
import type { Box } from '../box.ts';
import type { Appraiser } from './appraiser.ts';

const WHOLE = 1e-6;

/**
 * A box's bound pays its least spend and enjoys its most. While that accounts for much of the
 * `deficit` to the best plan, the spend is halved; after that, the counts are.
 */
export function split(appraiser: Appraiser, box: Box, deficit: number): Box[] {
  const halves =
    box.mostSpend - box.leastSpend > deficit / 2 ? bySpend(box) : byCount(appraiser, box);
  return halves.flatMap((half) => boxOf(appraiser.problem, half) ?? []);
}

function bySpend(box: Box): Box[] {
  const middle = Math.floor((box.leastSpend + box.mostSpend) / 2);
  return [
    { ...box, mostSpend: middle },
    { ...box, leastSpend: middle + 1 },
  ];
}

function byCount(appraiser: Appraiser, box: Box): Box[] {
  const { low, high } = box;
  const { type, count } = mostDisputed(appraiser, box) ?? widest(appraiser, box);
  const below = Math.max(low[type], Math.min(Math.floor(count), high[type] - 1));
  return [
    { ...box, high: high.with(type, below) },
    { ...box, low: low.with(type, below + 1) },
  ];
}

interface Choice {
  readonly type: number;
  readonly count: number;
}

/** Each scenario's cut buys what suits it. This is the type on which they differ most, or buy a fraction. */
function mostDisputed({ problem, ledgers }: Appraiser, box: Box): Choice | undefined {
  const purchases = ledgers
    .map((ledger) => ledger.bindingIn(box)?.purchaseIn(box))
    .filter((bought) => !!bought);
  let best = { choice: undefined as Choice | undefined, dispute: 0 };
  problem.types.forEach(({ cost }, type) => {
    const count = sumOf(purchases, (bought) => bought[type]) / purchases.length;
    const spread = sumOf(purchases, (bought) => Math.abs(bought[type] - count)) / purchases.length;
    const bins = Math.max(spread, Math.abs(count - Math.round(count)));
    if (bins > WHOLE && bins * cost > best.dispute)
      best = { choice: { type, count }, dispute: bins * cost };
  });
  return best.choice;
}

function widest({ problem: { types } }: Appraiser, { low, high }: Box): Choice {
  const widthOf = (type: number): number => (high[type] - low[type]) * (types[type].cost || 1);
  const type = indexesOf(types).reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a));
  return { type, count: (low[type] + high[type]) / 2 };
}
