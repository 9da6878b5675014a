/** What the papers' generators share. */
import type { Input } from '../../core/model.ts';
import type { Random } from '../../core/random.ts';

export type Range = readonly [low: number, high: number];

export interface GeneratedBin {
  readonly capacity: number;
  readonly cost: number;
  readonly max?: number;
}

export function uniformSizes(random: Random, count: number, [low, high]: Range): number[] {
  return Array.from({ length: count }, () => random.integer(low, high));
}

/** One row for each piece, as in the papers' files. */
export function inputOf(sizes: readonly number[], bins: readonly GeneratedBin[]): Input {
  return {
    tables: {
      items: sizes.map((size, index) => ({ item: `item ${index + 1}`, size })),
      bins: bins.map((bin, index) => ({ type: `type ${index + 1}`, ...bin })),
    },
    settings: {},
    units: {},
  };
}
