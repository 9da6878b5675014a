import { priceOf } from './problem.ts';
import type { Booking, Problem } from './problem.ts';

type Catalog = Pick<Problem, 'types'>;

/** The bookings between two counts of each type, and between two prices. */
export interface Box {
  readonly low: Booking;
  readonly high: Booking;
  readonly leastSpend: number;
  readonly mostSpend: number;
  /** What may be spent beyond the price of `low`. */
  readonly spare: number;
}

type Limits = Pick<Box, 'low' | 'high'> & Partial<Box>;

/** With each limit as tight as the others make it. Null if they are seen to leave no booking. */
export function boxOf(catalog: Catalog, limits: Limits): Box | null {
  const { low, high } = limits;
  const [lowest, highest] = [priceOf(catalog, low), priceOf(catalog, high)];
  const leastSpend = Math.max(limits.leastSpend ?? 0, lowest);
  const mostSpend = Math.min(limits.mostSpend ?? Infinity, highest);
  if (leastSpend > mostSpend || low.some((count, type) => count > high[type])) return null;

  const affordable = (money: number, type: number): number =>
    catalog.types[type].cost > 0 ? Math.floor(money / catalog.types[type].cost) : Infinity;
  const spare = mostSpend - lowest;
  const box = { low, high, leastSpend, mostSpend, spare };
  const lowered = high.map((count, type) => Math.min(count, low[type] + affordable(spare, type)));
  if (!isSame(lowered, high)) return boxOf(catalog, { ...box, high: lowered });
  // Beyond the exact integers, the difference below could be rounded down.
  if (!Number.isSafeInteger(highest)) return box;
  const raised = low.map((count, type) =>
    Math.max(count, high[type] - affordable(highest - leastSpend, type)),
  );
  return isSame(raised, low) ? box : boxOf(catalog, { ...box, low: raised });
}

export function boxAt(catalog: Catalog, booking: Booking): Box {
  const price = priceOf(catalog, booking);
  return { low: booking, high: booking, leastSpend: price, mostSpend: price, spare: 0 };
}

export function isSame(a: Booking, b: Booking): boolean {
  return a.every((count, type) => count === b[type]);
}

export function isWithin(booking: Booking, limit: Booking): boolean {
  return booking.every((count, type) => count <= limit[type]);
}
