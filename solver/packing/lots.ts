/** A class's pieces stand in a line, the most wanted first. This reads stretches of that line. */
import type { ItemClass } from './problem.ts';

/** Neighbours in the line that are worth the same. */
export interface Lot {
  readonly count: number;
  /** 0 for compulsory pieces. */
  readonly profit: number;
  /** An index into the class's tiers; -1 for compulsory pieces. */
  readonly tier: number;
}

/** For each tier and one more: where it starts in the line, and the profit of all before it. */
interface Totals {
  readonly starts: number[];
  readonly profits: number[];
}

const totalsByClass = new WeakMap<ItemClass, Totals>();

function totalsOf(itemClass: ItemClass): Totals {
  let totals = totalsByClass.get(itemClass);
  if (totals) return totals;
  totals = { starts: [itemClass.compulsory], profits: [0] };
  for (const [tier, { count, profit }] of itemClass.tiers.entries()) {
    totals.starts.push(totals.starts[tier] + count);
    totals.profits.push(totals.profits[tier] + count * profit);
  }
  totalsByClass.set(itemClass, totals);
  return totals;
}

/** The last tier that starts at or before a position, or the first. */
function tierAt({ starts }: Totals, position: number): number {
  let [low, high] = [0, starts.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

function profitBefore(itemClass: ItemClass, position: number): number {
  if (position <= itemClass.compulsory) return 0;
  const totals = totalsOf(itemClass);
  const tier = tierAt(totals, position);
  return totals.profits[tier] + (position - totals.starts[tier]) * itemClass.tiers[tier].profit;
}

/** What `count` pieces earn, from position `from` on. */
export function profitOf(itemClass: ItemClass, from: number, count: number): number {
  if (itemClass.tiers.length === 0) return 0;
  return profitBefore(itemClass, from + count) - profitBefore(itemClass, from);
}

/** How many of those pieces are compulsory. */
export function compulsoryAmong({ compulsory }: ItemClass, from: number, count: number): number {
  return Math.max(0, Math.min(count, compulsory - from));
}

export function lotsOf(itemClass: ItemClass, from: number, count: number): Lot[] {
  const compulsory = compulsoryAmong(itemClass, from, count);
  const lots = compulsory > 0 ? [{ count: compulsory, profit: 0, tier: -1 }] : [];
  if (compulsory === count) return lots;

  const totals = totalsOf(itemClass);
  const end = from + count;
  let position = from + compulsory;
  for (let tier = tierAt(totals, position); position < end; tier++) {
    const next = Math.min(end, totals.starts[tier + 1]);
    lots.push({ count: next - position, profit: itemClass.tiers[tier].profit, tier });
    position = next;
  }
  return lots;
}

/** A class of just those pieces. */
export function sliceOf(itemClass: ItemClass, from: number, count: number): ItemClass {
  const tiers =
    itemClass.tiers.length > 0
      ? lotsOf(itemClass, from, count).filter(({ tier }) => tier >= 0)
      : [];
  return {
    ...itemClass,
    demand: count,
    compulsory: compulsoryAmong(itemClass, from, count),
    tiers,
  };
}
