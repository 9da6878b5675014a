/** The uniform instances of Crainic, Perboli, Pezzuto and Tadei (2007), §5. */
import type { Input } from '../../core/model.ts';
import type { Random } from '../../core/random.ts';
import { inputOf, uniformSizes } from './uniform.ts';
import type { Range } from './uniform.ts';

export const SIZE_RANGES: readonly Range[] = [
  [1, 100],
  [1, 90],
  [1, 80],
  [10, 100],
  ...[100, 80, 70, 60, 50, 40, 35, 30].map((high): Range => [20, high]),
];

export interface UniformClass {
  /** The paper has 50, 100, 300, 500 and 1000. */
  readonly items: number;
  readonly sizes: Range;
  /** Scholl's first set has 120 and 150 as well. */
  readonly capacity?: number;
}

export function crainic2007(random: Random, { items, sizes, capacity = 100 }: UniformClass): Input {
  return inputOf(uniformSizes(random, items, sizes), [{ capacity, cost: 1 }]);
}
