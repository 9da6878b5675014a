import { capacity } from '../../solver/capacity/model.ts';
import { solve } from '../../solver/core/solve.ts';
import { runtime } from './highs.ts';

export function solveCapacity(input, options = {}) {
  return solve(capacity, input, { runtime, work: 50_000, ...options });
}

export function bookingOf(result) {
  return Object.fromEntries(result.tables.booking.map((row) => [row.type, row.quantity]));
}

/** A bin costs 10 booked or 25 on the spot, and demand is 1 or 3 full bins. */
export const ONE_OR_THREE = {
  tables: {
    bins: [{ type: 'truck', capacity: 10, cost: 10 }],
    items: [
      { scenario: 'quiet', item: 'load', size: 10, quantity: 1 },
      { scenario: 'busy', item: 'load', size: 10, quantity: 3 },
    ],
    spot: [{ type: 'truck', cost: 25 }],
  },
  settings: {},
  units: {},
};
