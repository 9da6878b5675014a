/**
 * The aggregate bound, (4.1)–(4.4) of Crainic et al. (2014): bins need only have the volume. A
 * booking then matters through its total capacity alone. One curve gives the cheapest booking for
 * each total, one for each scenario gives the cheapest spot cover of the rest, and their sum is minimised.
 */
import TinyQueue from 'tinyqueue';
import { largestOf, sumOf } from '../../core/arithmetic.ts';
import { cheapestFleet } from '../../packing/search/fleet.ts';
import { priceOf } from '../problem.ts';
import type { Booking } from '../problem.ts';
import { CoverCurve } from '../recourse/cover-curve.ts';
import type { Appraiser } from './appraiser.ts';

const MOST_TOTALS = 8192;
/** So many are tried even when the time is up, since a first plan needs a booking. */
const LEAST_TOTALS = 30;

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

function alongAxis(
  { problem, ledgers, objective, dispatcher }: Appraiser,
  axis: number,
): Aggregate {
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

  function recourseAt(point: number): number {
    const lowers = ledgers.map(({ scenario, cuts }) =>
      scenario.isHopeless
        ? Infinity
        : cuts[axis].lossAt(committed + values[point]) - scenario.profit,
    );
    return objective.lowest(lowers);
  }
  const { bound, point } = minimise(costs, recourseAt, () => !dispatcher.isExhausted);
  const fleet = cheapestFleet(
    supplies.map(({ value, ...supply }) => ({ ...supply, capacity: value })),
    values[point],
  );
  return {
    bound: priceOf(problem, least) + bound,
    booking: least.map((min, type) => min + (fleet?.[type] ?? 0)),
  };
}

/** The least sum of a rising cost and a falling one, by halving the most promising range of points. */
function minimise(
  rising: readonly number[],
  fallingAt: (point: number) => number,
  proceed: () => boolean,
): { bound: number; point: number } {
  let best = { cost: Infinity, point: 0 };
  function rangeOf(first: number, last: number, falling = fallingAt(last)): Range {
    if (rising[last] + falling < best.cost) best = { cost: rising[last] + falling, point: last };
    return { first, last, falling, bound: rising[first] + falling };
  }
  const ranges = new TinyQueue([rangeOf(0, rising.length - 1)], (a, b) =>
    a.bound < b.bound ? -1 : 1,
  );
  for (let range = ranges.pop(); range && range.bound < best.cost; range = ranges.pop()) {
    if (ranges.length >= LEAST_TOTALS && !proceed())
      return { bound: range.bound, point: best.point };
    const middle = (range.first + range.last) >> 1;
    ranges.push(rangeOf(range.first, middle));
    ranges.push(rangeOf(middle + 1, range.last, range.falling));
  }
  return { bound: best.cost, point: best.point };
}

interface Range {
  readonly first: number;
  readonly last: number;
  /** The falling cost at its last point. */
  readonly falling: number;
  readonly bound: number;
}
