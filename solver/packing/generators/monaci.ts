import { sumOf } from '../../core/arithmetic.ts';
import type { Input } from '../../core/model.ts';
import type { Random } from '../../core/random.ts';
import { inputOf, uniformSizes } from './uniform.ts';

const SIZES = { 1: [1, 100], 2: [20, 100], 3: [50, 100] } as const;
const CAPACITIES = { 3: [100, 120, 150], 5: [60, 80, 100, 120, 150] } as const;

export interface MonaciClass {
  /** The published set has 25, 50, 100, 200 and 500. */
  readonly items: number;
  readonly sizes: keyof typeof SIZES;
  readonly types: keyof typeof CAPACITIES;
}

/** Monaci (2002): a bin costs its capacity, and each type alone has the volume for all items. */
export function monaci(random: Random, { items, sizes, types }: MonaciClass): Input {
  const drawn = uniformSizes(random, items, SIZES[sizes]);
  const volume = sumOf(drawn, (size) => size);
  const bins = CAPACITIES[types].map((capacity) => ({
    capacity,
    cost: capacity,
    max: Math.ceil(volume / capacity),
  }));
  return inputOf(drawn, bins);
}
