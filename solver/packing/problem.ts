import { commonDivisor, largestOf, sumOf } from '../core/arithmetic.ts';
import { toUnits } from '../core/decimal.ts';
import type { Order, OrderItem } from './order.ts';

/** Items that the search cannot tell apart, merged into one demand. */
export interface ItemClass {
  /** The room that one piece takes, kerf included. */
  readonly weight: number;
  readonly demand: number;
  readonly optional: boolean;
  /** What packing a piece earns; 0 unless it is optional. */
  readonly profit: number;
  /** What leaving a piece out adds to the shortfall: its size, or 0 if it is optional. */
  readonly shortfall: number;
}

export interface BinType {
  /** One kerf more than the real capacity, since n pieces need only n − 1 gaps. */
  readonly capacity: number;
  readonly cost: number;
  readonly min: number;
  readonly max: number;
}

/** What the search sees. Every number is a finite whole number, and every piece fits some type. */
export interface Problem {
  /** Heaviest first. */
  readonly classes: readonly ItemClass[];
  readonly types: readonly BinType[];
  /** Every plan's objective is a multiple of this, so a bound can be rounded up to one. */
  readonly costStep: number;
}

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

  const classes = groups.map(({ size, profit, members }) => ({
    weight: (size + kerf) / divisor,
    demand: sumOf(members, (index) => order.items[index].quantity),
    optional: profit !== null,
    profit: profit ?? 0,
    // Even a piece without size must count, or it could be left out for nothing.
    shortfall: profit === null ? Math.max(size, 1) : 0,
  }));
  const pieces = sumOf(classes, (itemClass) => itemClass.demand);
  const types = order.bins.map((bin) => ({
    capacity: Math.floor((toUnits(bin.capacity, order.sizeScale) + kerf) / divisor),
    cost: toUnits(bin.cost, order.moneyScale),
    min: bin.min,
    max: Math.min(bin.max, Math.max(bin.min, pieces)),
  }));
  const members = groups.map((group) => group.members);
  return { order, problem: problemOf(classes, types), members };
}

export function problemOf(classes: readonly ItemClass[], types: readonly BinType[]): Problem {
  const amounts = [...types.map((type) => type.cost), ...classes.map((item) => item.profit)];
  return { classes, types, costStep: commonDivisor(amounts) };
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

/** The one fit test: how many of `available` pieces go into `room`. */
export function piecesThatFit(room: number, weight: number, available: number): number {
  return weight === 0 ? available : Math.min(available, Math.floor(room / weight));
}
