import { indexesOf } from '../../core/arithmetic.ts';
import type { Box } from '../box.ts';
import type { Booking, BookingType } from '../problem.ts';

type Limits = Pick<Box, 'low' | 'high'>;

/** Steepest descent over bookings, until no neighbour is cheaper or `proceed` says to stop. */
export function descend(
  start: Booking,
  neighboursOf: (booking: Booking) => Iterable<Booking>,
  costOf: (booking: Booking) => number,
  proceed: () => boolean,
): Booking {
  let best = { booking: start, cost: costOf(start) };
  for (let centre: Booking | undefined; centre !== best.booking;) {
    centre = best.booking;
    for (const booking of neighboursOf(centre)) {
      if (!proceed()) return best.booking;
      const cost = costOf(booking);
      if (cost < best.cost) best = { booking, cost };
    }
  }
  return best.booking;
}

/** More or fewer of one type, or some of one type traded for about the same money's worth of another. */
export function* neighbours(
  booking: Booking,
  types: readonly BookingType[],
  { low, high }: Limits,
): Generator<Booking> {
  for (const type of indexesOf(types)) {
    for (const count of doublings(Math.min(high[type] - booking[type], booking[type] + 1))) {
      yield booking.with(type, booking[type] + count);
    }
    for (const count of doublings(booking[type] - low[type])) {
      const fewer = booking.with(type, booking[type] - count);
      yield fewer;
      for (const other of indexesOf(types).filter((at) => at !== type)) {
        const worth = (count * types[type].cost) / (types[other].cost || 1);
        for (const added of new Set([Math.floor(worth), Math.ceil(worth)])) {
          const total = Math.min(high[other], booking[other] + added);
          if (total > booking[other]) yield fewer.with(other, total);
        }
      }
    }
  }
}

/** 1, 2, 4 and so on, and last `most` itself. */
function* doublings(most: number): Generator<number> {
  for (let count = 1; count < most; count *= 2) yield count;
  if (most > 0) yield most;
}
