/** The instances of Tadei et al. (2011), §5, and large ones on a map. */
import { sumOf } from '../core/arithmetic.ts';
import type { Input } from '../core/model.ts';
import type { Random } from '../core/random.ts';
import { numberAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';

/** The least throughput, as a share of the most. */
export const CLASSES = { I: 0, II: 0.6, III: 0.85 } as const;

export interface Size {
  readonly origins: number;
  readonly facilities: number;
  readonly destinations: number;
  readonly scenarios: number;
}

function listOf<T>(length: number, make: (name: string, at: number) => T, prefix: string): T[] {
  return Array.from({ length }, (_, at) => make(`${prefix}${at + 1}`, at));
}

function between(random: Random, low: number, high: number): number {
  return Math.round(100 * (low + (high - low) * random.fraction())) / 100;
}

export function paperSize(random: Random): Size {
  return {
    origins: random.integer(2, 3),
    facilities: random.integer(10, 20),
    destinations: random.integer(30, 40),
    scenarios: 200,
  };
}

/** The classes of one seed differ in their least throughputs alone. */
export function generate(random: Random, leastShare: number, size = paperSize(random)): Input {
  const origins = listOf(
    size.origins,
    (origin) => ({ origin, supply: random.integer(900, 1000) }),
    'O',
  );
  const total = sumOf(origins, ({ supply }) => supply);
  const destinations = listOf(
    size.destinations,
    (destination) => ({
      destination,
      demand: random.integer(1, Math.floor(total / size.destinations)),
    }),
    'D',
  );
  destinations[size.destinations - 1].demand += total - sumOf(destinations, ({ demand }) => demand);

  const isCentral = (at: number): boolean => at < size.facilities / 2;
  const names = listOf(size.facilities, (name) => name, 'F');
  const routes = names.flatMap((facility, at) =>
    origins.flatMap(({ origin }) =>
      destinations.map(({ destination }) => ({
        origin,
        facility,
        destination,
        cost: between(random, isCentral(at) ? 1 : 5, 10),
      })),
    ),
  );
  const meanCost = sumOf(routes, ({ cost }) => cost) / routes.length;
  const facilities = names.map((facility, at) => {
    const max = Math.round((between(random, 0.5, 3) * total) / size.facilities);
    return {
      facility,
      fixed_cost: Math.round((isCentral(at) ? 30 : 3) * max * meanCost) / 100,
      min: Math.round(leastShare * max),
      max,
    };
  });
  const handling = drawHandling(random, names, size);
  return {
    tables: { origins, destinations, facilities, routes, handling },
    settings: {},
    units: {},
  };
}

function drawHandling(random: Random, facilities: readonly string[], { scenarios }: Size): Row[] {
  const rowsOf = (scenario: string): Row[] =>
    facilities.map((facility) => ({ scenario, facility, cost: between(random, 1, 10) }));
  return listOf(scenarios, rowsOf, 's').flat();
}

export interface MapRecipe extends Size {
  /** All facilities together have this many times the demand as their most throughput. */
  readonly spareFactor: number;
  readonly leastShare: number;
  /** A facility's fixed cost, for each unit of its most throughput. */
  readonly fixedRate: number;
}

/** Places at random in a square, with costs by leg in proportion to distance. */
export function generateOnMap(random: Random, recipe: MapRecipe): Input {
  const spot = (): Row => ({ x: random.fraction(), y: random.fraction() });
  const costOf = (a: Row, b: Row, rate: number): number =>
    Math.round(
      100 *
        rate *
        Math.hypot(numberAt(a, 'x') - numberAt(b, 'x'), numberAt(a, 'y') - numberAt(b, 'y')),
    ) / 100;
  const destinations = listOf(
    recipe.destinations,
    (destination) => ({ destination, demand: random.integer(5, 35), ...spot() }),
    'D',
  );
  const total = sumOf(destinations, ({ demand }) => demand);
  const origins = listOf(
    recipe.origins,
    (origin) => ({
      origin,
      supply: Math.ceil((between(random, 1, 1.4) * total) / recipe.origins),
      ...spot(),
    }),
    'O',
  );
  const facilities = listOf(
    recipe.facilities,
    (facility) => {
      const max = Math.round(
        (between(random, 0.5, 1.5) * recipe.spareFactor * total) / recipe.facilities,
      );
      const fixed_cost = Math.round(recipe.fixedRate * max * between(random, 0.7, 1.3));
      return { facility, fixed_cost, min: Math.round(recipe.leastShare * max), max, ...spot() };
    },
    'F',
  );
  const inbound = facilities.flatMap((to) =>
    origins.map((from) => ({
      origin: from.origin,
      facility: to.facility,
      cost: costOf(from, to, 10),
    })),
  );
  const outbound = facilities.flatMap((from) =>
    destinations.map((to) => ({
      facility: from.facility,
      destination: to.destination,
      cost: costOf(from, to, 40),
    })),
  );
  const handling = drawHandling(
    random,
    facilities.map(({ facility }) => facility),
    recipe,
  );
  return {
    tables: { origins, destinations, facilities, inbound, outbound, handling },
    settings: {},
    units: {},
  };
}
