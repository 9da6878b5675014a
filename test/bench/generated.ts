/** Families that are drawn from a seed instead of read from the data folder. */
import type { Input } from '../../solver/core/model.ts';
import { Random } from '../../solver/core/random.ts';
import { baldi } from '../../solver/packing/generators/baldi.ts';
import type { Family } from './families.ts';

/** One instance of each of Monaci's 30 combinations. */
export function baldiFamily(profits: 0 | 1 | 2): Family {
  const name = `baldi-class-${profits}`;
  const combinations = [25, 50, 100, 200, 500].flatMap((items) =>
    ([1, 2, 3] as const).flatMap((sizes) =>
      ([3, 5] as const).map((types) => ({ items, sizes, types, profits })),
    ),
  );
  const instances = (_: string, seed: number): ReturnType<Family['instances']> =>
    combinations.map((combination, index) => ({
      name: `${name}/${combination.items} items, sizes ${combination.sizes}, ${combination.types} types`,
      load: () => baldi(new Random(seed, index), combination),
    }));
  return { name, seconds: 10, instances };
}

/** From parcels, of which hundreds share a bin, to pieces that pair badly. */
export const ORDER_KINDS = [
  { name: 'parcels', sizes: [0.5, 60], capacity: 24_000 },
  { name: 'pallets', sizes: [80, 1400], capacity: 24_000 },
  { name: 'mixed', sizes: [5, 700], capacity: 1000 },
  { name: 'thirds', sizes: [250, 520], capacity: 1000 },
] as const;

export function orderLines(
  random: Random,
  { sizes: [low, high], capacity }: (typeof ORDER_KINDS)[number],
  lines = 100_000,
): Input {
  const items = Array.from({ length: lines }, (_, line) => ({
    item: `line ${line + 1}`,
    size: random.integer(low * 100, high * 100) / 100,
  }));
  const bins = [
    { type: 'large', capacity, cost: 100 },
    { type: 'small', capacity: capacity * 0.7, cost: 75 },
  ];
  return { tables: { items, bins }, settings: {}, units: {} };
}

export const ORDER_LINES: Family = {
  name: 'order-lines',
  seconds: 20,
  large: true,
  instances: (_, seed) =>
    ORDER_KINDS.map((kind) => ({
      name: `100,000 lines, ${kind.name}`,
      load: () => orderLines(new Random(seed), kind),
    })),
};
