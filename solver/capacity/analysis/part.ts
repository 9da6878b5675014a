/** What the parts of the analysis have in common. */
import { sumOf } from '../../core/arithmetic.ts';
import { withoutNoise } from '../../core/format.ts';
import type { Figures } from '../../core/result.ts';
import type { Row, Tables } from '../../core/table.ts';
import type { Booking } from '../problem.ts';
import { QUICK } from '../recourse/task.ts';
import type { Appraiser, Priced } from '../search/appraiser.ts';
import type { WhatIfs } from '../study.ts';

export interface Subject extends WhatIfs {
  readonly appraiser: Appraiser;
  readonly chosen: Priced;
  /** No booking costs less. */
  readonly bound: number;
  /** The last level at which scenarios are packed. */
  readonly deepest: number;
  /** From whole units to the user's money. */
  readonly money: (units: number) => number;
}

export interface Part {
  readonly tables: Tables;
  readonly figures?: Figures;
  readonly warnings?: readonly string[];
}

export const NOTHING: Part = { tables: {} };

/** Where the true cost lies. Infinity stands for a service level that is not met. */
export interface Interval {
  readonly lower: number;
  readonly upper: number;
}

/** Each gets a quick price whatever the time, and a closer one while there is some. */
export async function priceAll(
  appraiser: Appraiser,
  bookings: readonly Booking[],
  deepest: number,
): Promise<void> {
  for (let level = QUICK; level <= deepest; level++) {
    for (const booking of bookings) {
      if (appraiser.nextLevelOf(booking) > level) continue;
      if (level === QUICK || appraiser.dispatcher.proceed()) await appraiser.deepen(booking);
    }
  }
}

export function intervalAt(appraiser: Appraiser, booking: Booking): Interval {
  return { lower: appraiser.appraise(booking).lower, upper: appraiser.price(booking).cost };
}

export function carriedAt({ ledgers }: Appraiser, booking: Booking): number {
  const lost = ledgers.filter((ledger) => !ledger.bestAt(booking).loading);
  return Math.max(0, withoutNoise(1 - sumOf(lost, ({ scenario }) => scenario.probability)));
}

export function costCells({ money }: Subject, { lower, upper }: Interval): Row {
  return {
    cost: upper < Infinity ? money(upper) : null,
    least_cost: lower < Infinity ? money(Math.min(lower, upper)) : null,
  };
}
