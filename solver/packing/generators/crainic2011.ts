/** Sets 1 and 3 of Crainic, Perboli, Rei and Tadei (2011), §5.1. Set 2 is Monaci's. */
import { sumOf } from '../../core/arithmetic.ts';
import type { Input } from '../../core/model.ts';
import type { Random } from '../../core/random.ts';
import { inputOf, uniformSizes } from './uniform.ts';

/** The first capacity and the step to the next, by the number of types. */
const SET_1_CAPACITIES = {
  1: [150, 0],
  3: [100, 100],
  6: [50, 50],
  12: [25, 25],
  55: [60, 5],
} as const;

export interface Set1Class {
  readonly items: number;
  readonly types: keyof typeof SET_1_CAPACITIES;
  /** Bins of each type beyond the fewest that give the volume of all items. */
  readonly extraBins: 0 | 1;
}

/** Costs are rounded down, as in the published files. */
export function crainicSet1(random: Random, { items, types, extraBins }: Set1Class): Input {
  const sizes = uniformSizes(random, items, [1, 20]);
  const [first, step] = SET_1_CAPACITIES[types];
  const capacities = Array.from({ length: types }, (_, index) => first + index * step);
  const max = Math.ceil(total(sizes) / total(capacities)) + extraBins;
  const bins = capacities.map((capacity) => ({
    capacity,
    cost: Math.floor(100 * Math.sqrt(capacity)),
    max,
  }));
  return inputOf(sizes, bins);
}

/** The percentages of big and of small items. The rest are medium. */
const MIXES = { T1: [0, 20], T2: [10, 15], T3: [20, 10] } as const;

export interface Set3Class {
  readonly items: number;
  readonly mix: keyof typeof MIXES;
  /** The volume, its square root, or three prices around the square root. */
  readonly costs: 'SC' | 'LC' | 'R';
}

/** The types of each capacity together have the volume of all items. Costs are whole numbers. */
export function crainicSet3(random: Random, { items, mix, costs }: Set3Class): Input {
  const [big, small] = MIXES[mix].map((percentage) => Math.round((items * percentage) / 100));
  const sizes = [
    ...uniformSizes(random, big, [20, 40]),
    ...uniformSizes(random, items - big - small, [15, 25]),
    ...uniformSizes(random, small, [5, 10]),
  ];
  const bins = [50, 100, 120].flatMap((capacity) => {
    const prices = pricesOf(random, costs, capacity);
    const max = Math.ceil(total(sizes) / (capacity * prices.length));
    return prices.map((price) => ({ capacity, cost: Math.round(price), max }));
  });
  return inputOf(sizes, bins);
}

function pricesOf(random: Random, costs: Set3Class['costs'], capacity: number): number[] {
  if (costs === 'SC') return [capacity];
  const base = Math.sqrt(capacity);
  if (costs === 'LC') return [base];
  const change = (): number => 0.05 + 0.25 * random.fraction();
  return [base, base * (1 + change()), base * (1 - change())];
}

function total(values: readonly number[]): number {
  return sumOf(values, (value) => value);
}
