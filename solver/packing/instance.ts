import { commonDivisor, largestOf, sumOf } from '../core/arithmetic.ts';
import { toUnits } from '../core/decimal.ts';
import type { Order, OrderItem } from './order.ts';
import { problemOf } from './problem.ts';
import type { Problem } from './problem.ts';

/** A problem with the way back to the order it came from. */
export interface Instance {
  readonly order: Order;
  readonly problem: Problem;
  /** For each class, the indexes of the order's items in it. */
  readonly members: readonly (readonly number[])[];
}

export function buildInstance(order: Order): Instance {
  const groups = mergeEqualItems(order);
  const kerf = toUnits(order.kerf, order.sizeScale);
  // Loads are multiples of the weights' divisor, so dividing by it shrinks tables and loses nothing.
  const divisor = commonDivisor(groups.map((group) => group.size + kerf));

  const classes = groups.map(({ size, profit, members }) => {
    const demand = sumOf(members, (index) => order.items[index].quantity);
    const weight = (size + kerf) / divisor;
    return {
      needs: [weight],
      weight,
      demand,
      compulsory: profit === null ? demand : 0,
      tiers: profit === null ? [] : [{ profit, count: demand }],
      // Even a piece without size must count, or it could be left out for nothing.
      shortfall: Math.max(size, 1),
    };
  });
  const pieces = sumOf(classes, (itemClass) => itemClass.demand);
  const types = order.bins.map((bin) => ({
    capacity: Math.floor((toUnits(bin.capacity, order.sizeScale) + kerf) / divisor),
    limits: [Math.floor((toUnits(bin.capacity, order.sizeScale) + kerf) / divisor)],
    cost: toUnits(bin.cost, order.moneyScale),
    min: bin.min,
    max: Math.min(bin.max, Math.max(bin.min, pieces)),
  }));
  const members = groups.map((group) => group.members);
  return { order, problem: problemOf(classes, types), members };
}

interface Group {
  readonly size: number;
  readonly profit: number | null;
  readonly members: number[];
}

/** Items that fit no available bin are left out here, and never reach the search. */
function mergeEqualItems(order: Order): Group[] {
  const largest = largestOf(order.bins, (bin) => (bin.max > 0 ? bin.capacity : 0));
  const anyBin = order.bins.some((bin) => bin.max > 0);
  const packable = (item: OrderItem): boolean =>
    anyBin && item.quantity > 0 && item.size <= largest;

  const groups = new Map<string, Group>();
  order.items.forEach((item, index) => {
    if (!packable(item)) return;
    const size = toUnits(item.size, order.sizeScale);
    const profit = item.profit === null ? null : toUnits(item.profit, order.moneyScale);
    const key = `${size}:${profit}`;
    const group = groups.get(key) ?? { size, profit, members: [] };
    group.members.push(index);
    groups.set(key, group);
  });
  return [...groups.values()].sort((a, b) => b.size - a.size);
}
