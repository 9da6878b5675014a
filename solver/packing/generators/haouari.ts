/** The instances of Haouari and Serairi (2009), §5. Every bin type is unlimited. */
import type { Input } from '../../core/model.ts';
import type { Random } from '../../core/random.ts';
import { inputOf, uniformSizes } from './uniform.ts';

const SET_B_CAPACITIES = [70, 100, 130, 160, 190, 220, 250];

const COSTS = {
  B1: (capacity: number) => capacity,
  B2: (capacity: number) => Math.ceil(10 * Math.sqrt(capacity)),
  B3: (capacity: number) => Math.ceil((capacity * Math.sqrt(capacity)) / 10),
};

export interface HaouariClass {
  /** The paper has 25 to 500 in set A, and 100 to 2000 in the others. */
  readonly items: number;
  /** The costs are linear in A and B1, concave in B2 and convex in B3. */
  readonly set: 'A' | keyof typeof COSTS;
}

export function haouari(random: Random, { items, set }: HaouariClass): Input {
  if (set === 'A') {
    const bins = [100, 120, 150].map((capacity) => ({ capacity, cost: capacity }));
    return inputOf(uniformSizes(random, items, [1, 100]), bins);
  }
  const bins = SET_B_CAPACITIES.map((capacity) => ({ capacity, cost: COSTS[set](capacity) }));
  return inputOf(uniformSizes(random, items, [1, 250]), bins);
}
