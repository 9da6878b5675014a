/**
 * The aggregate bound, (4.1)–(4.4) of Crainic et al. (2014): bins need only have the volume. A
 * booking then matters through its total capacity alone. One curve gives the cheapest booking for
 * each total, one for each scenario gives the cheapest spot cover of the rest, and a scan does the rest.
 */
import { largestOf, sumOf } from '../../core/arithmetic.ts';
import { cheapestFleet } from '../../packing/search/fleet.ts';
import { priceOf } from '../problem.ts';
import type { Booking } from '../problem.ts';
import { CoverCurve } from '../recourse/cover-curve.ts';
import type { Appraiser } from './appraiser.ts';

const MOST_TOTALS = 8192;

export interface Aggregate {
  readonly bound: number;
  /** The best booking if volume were all. */
  readonly booking: Booking;
}

/** With several resources, that of the one which bounds most. */
export function aggregateBound(appraiser: Appraiser): Aggregate {
  return appraiser.problem.types[0].limits
    .map((_, axis) => alongAxis(appraiser, axis))
    .reduce((best, other) => (other.bound > best.bound ? other : best));
}

function alongAxis({ problem, ledgers, objective }: Appraiser, axis: number): Aggregate {
  const least = problem.types.map(({ min }) => min);
  const largest = largestOf(problem.scenarios, ({ volumes }) => volumes[axis]);
  const supplies = problem.types.map(({ limits, cost, min, max }) => ({
    value: Math.min(limits[axis], largest),
    cost,
    available: max - min,
  }));
  const committed = sumOf(supplies, ({ value }, type) => value * least[type]);
  const reach = Math.max(0, largest - committed);
  const { values, costs } = new CoverCurve(supplies, reach, MOST_TOTALS).frontier;

  let best = { cost: Infinity, extra: 0 };
  values.forEach((extra, point) => {
    const lowers = ledgers.map(({ scenario, cuts }) =>
      scenario.isHopeless ? Infinity : cuts[axis].lossAt(committed + extra) - scenario.profit,
    );
    const cost = costs[point] + objective.lowest(lowers);
    if (cost < best.cost) best = { cost, extra };
  });
  const fleet = cheapestFleet(
    supplies.map(({ value, ...supply }) => ({ ...supply, capacity: value })),
    best.extra,
  );
  return {
    bound: priceOf(problem, least) + best.cost,
    booking: least.map((min, type) => min + (fleet?.[type] ?? 0)),
  };
}
