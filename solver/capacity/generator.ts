/** The instances of Crainic et al. (2014), §6.1. */
import { indexesOf, largestOf, sumOf } from '../core/arithmetic.ts';
import type { Input } from '../core/model.ts';
import type { Random } from '../core/random.ts';
import { numberAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';

export interface Shape {
  readonly capacities: readonly number[];
  readonly items: readonly [number, number];
}

export const SETS = {
  T3: { capacities: [50, 100, 150], items: [25, 100] },
  T5: { capacities: [50, 80, 100, 120, 150], items: [25, 100] },
  T10: { capacities: [50, 60, 70, 80, 100, 110, 120, 130, 140, 150], items: [100, 500] },
} as const satisfies Record<string, Shape>;

/** The shares of small, medium and big items. The paper leaves SP4 open; each scenario draws its own. */
export const SPREADS = {
  SP1: [0.6, 0.2, 0.2],
  SP2: [0.2, 0.6, 0.2],
  SP3: [0.2, 0.2, 0.6],
  SP4: null,
} as const;

const SIZES = [
  [5, 10],
  [15, 25],
  [20, 40],
] as const;

export interface Recipe extends Shape {
  readonly shares: readonly number[] | null;
  readonly scenarios?: number;
  /** (6.3) as printed raises spot prices by 50–100%. The text says at most 50%, and is the default. */
  readonly premium?: 'text' | 'printed';
}

export function generate(random: Random, recipe: Recipe): Input {
  const { capacities, scenarios = 100 } = recipe;
  const costs = capacities.map((capacity) => inCents(capacity * (0.7 + 0.6 * random.fraction())));
  const names = Array.from({ length: scenarios }, (_, at) => `s${at + 1}`);
  const demands = names.map((scenario) => drawItems(random, recipe, scenario));
  const most = largestOf(demands, (rows) =>
    sumOf(rows, (row) => numberAt(row, 'size') * numberAt(row, 'quantity')),
  );
  const bins = capacities.map((capacity, at) => ({
    type: `V${capacity}`,
    capacity,
    cost: costs[at],
    max: Math.ceil(most / capacity),
  }));
  const spot = names.flatMap((scenario) => drawSpot(random, recipe, bins, scenario));
  return { tables: { items: demands.flat(), bins, spot }, settings: {}, units: {} };
}

function drawItems(random: Random, { items, shares }: Recipe, scenario: string): Row[] {
  const weights = shares ?? SIZES.map(() => random.fraction());
  const total = sumOf(weights, (weight) => weight);
  const sizes = Array.from({ length: random.integer(...items) }, () => {
    let left = random.fraction() * total;
    const [low, high] =
      SIZES[
        Math.max(
          0,
          weights.findIndex((weight) => (left -= weight) < 0),
        )
      ];
    return random.integer(low, high);
  });
  return [...Map.groupBy(sizes, (size) => size)].map(([size, alike]) => ({
    scenario,
    item: `size ${size}`,
    size,
    quantity: alike.length,
  }));
}

function drawSpot(
  random: Random,
  { premium }: Recipe,
  bins: readonly Row[],
  scenario: string,
): Row[] {
  const counts = bins.map((bin) => random.integer(0, numberAt(bin, 'max')));
  const total = sumOf(counts, (count) => count) || 1;
  return indexesOf(bins).map((at) => {
    const [share, beta] = [counts[at] / total, random.fraction() / 2];
    const alpha = premium === 'printed' ? 1 - share * beta : (1 - share) * beta;
    const cost = inCents(numberAt(bins[at], 'cost') * (1 + alpha));
    return { scenario, type: bins[at].type, cost, available: counts[at] };
  });
}

function inCents(amount: number): number {
  return Math.round(amount * 100) / 100;
}
