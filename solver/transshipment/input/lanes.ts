/** The cost of one unit on each lane, from tables or from distances. */
import type { Input, Settings } from '../../core/model.ts';
import { InputError } from '../../core/problems.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import type { Lanes } from '../problem.ts';

type Leg = 'inbound' | 'outbound';

/** The rows of the three tables of places, in the order of the problem's indexes. */
export interface Places {
  readonly origin: readonly Row[];
  readonly facility: readonly Row[];
  readonly destination: readonly Row[];
}

const EARTH_RADIUS_KM = 6371.0088;
const MOST_LANES = 2e7;

export function rateOf(leg: Leg, settings: Settings): number | undefined {
  const rate = settings[`${leg}_rate`] ?? settings.rate;
  return typeof rate === 'number' ? rate : undefined;
}

export function readLanes({ tables, settings }: Input, places: Places): Lanes {
  const { origin, facility, destination } = places;
  const routes = tables.routes ?? [];
  refuseTooMany(
    facility.length *
      (routes.length > 0 ? origin.length * destination.length : origin.length + destination.length),
  );
  if (routes.length > 0) return { kind: 'routes', routes: byRoute(routes, places) };

  const costsOf = (leg: Leg, end: 'origin' | 'destination'): Float64Array[] =>
    tables[leg]?.length
      ? byLeg(tables[leg], places, end)
      : byDistance(facility, places[end], leg, settings);
  return {
    kind: 'legs',
    inbound: costsOf('inbound', 'origin'),
    outbound: costsOf('outbound', 'destination'),
  };
}

function refuseTooMany(lanes: number): void {
  if (lanes <= MOST_LANES) return;
  const cause =
    `These places make more than ${MOST_LANES.toLocaleString('en')} possible lanes. ` +
    'Give costs by leg rather than by route, or group nearby destinations.';
  throw new InputError([{ cause }]);
}

/** Gives -1 for a place that was left out for having nothing to send or receive. */
function finderIn(places: Places, column: keyof Places): (row: Row) => number {
  const indexes = new Map(places[column].map((row, at) => [textAt(row, column), at]));
  return (row) => indexes.get(textAt(row, column)) ?? -1;
}

function byRoute(rows: readonly Row[], places: Places): Float64Array[] {
  const origins = places.origin.length;
  const costs = places.facility.map(() =>
    new Float64Array(origins * places.destination.length).fill(Infinity),
  );
  const finders = (['origin', 'facility', 'destination'] as const).map((column) =>
    finderIn(places, column),
  );
  for (const row of rows) {
    const [origin, facility, destination] = finders.map((find) => find(row));
    if (origin >= 0 && destination >= 0)
      costs[facility][destination * origins + origin] = numberAt(row, 'cost');
  }
  return costs;
}

function byLeg(rows: readonly Row[], places: Places, end: keyof Places): Float64Array[] {
  const costs = places.facility.map(() => new Float64Array(places[end].length).fill(Infinity));
  const [findFacility, findEnd] = [finderIn(places, 'facility'), finderIn(places, end)];
  for (const row of rows.filter((each) => findEnd(each) >= 0)) {
    costs[findFacility(row)][findEnd(row)] = numberAt(row, 'cost');
  }
  return costs;
}

function byDistance(
  facilities: readonly Row[],
  ends: readonly Row[],
  leg: Leg,
  settings: Settings,
): Float64Array[] {
  const rate = rateOf(leg, settings) ?? 0;
  const longest = leg === 'outbound' ? numberAt(settings, 'max_distance', Infinity) : Infinity;
  return facilities.map((facility) =>
    Float64Array.from(ends, (end) => {
      const distance = kilometresBetween(facility, end) * numberAt(settings, 'detour');
      return distance <= longest ? rate * distance : Infinity;
    }),
  );
}

/** On a great circle, by the haversine formula. */
function kilometresBetween(from: Row, to: Row): number {
  const radians = (row: Row, column: string): number => (numberAt(row, column) * Math.PI) / 180;
  const haversine = (column: string): number =>
    Math.sin((radians(to, column) - radians(from, column)) / 2) ** 2;
  const squeeze = Math.cos(radians(from, 'latitude')) * Math.cos(radians(to, 'latitude'));
  const chord = Math.sqrt(haversine('latitude') + squeeze * haversine('longitude'));
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord));
}
