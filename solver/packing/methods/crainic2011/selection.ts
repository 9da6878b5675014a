import { indexesOf, sumOf } from '../../../core/arithmetic.ts';
import type { BinType } from '../../problem.ts';
import { bestFill } from '../best-fill.ts';
import type { BinStock } from '../bin-stock.ts';

/** The order in which to open bins: by rising cost per volume. */
export function byValueForMoney(
  types: readonly BinType[],
  firstOnTies: 'larger' | 'smaller' = 'larger',
): number[] {
  const sign = firstOnTies === 'larger' ? 1 : -1;
  const price = ({ cost, capacity }: BinType): number => cost / (capacity || Number.EPSILON);
  return indexesOf(types).sort(
    (a, b) => price(types[a]) - price(types[b]) || sign * (types[b].capacity - types[a].capacity),
  );
}

/**
 * The bins of LB1, by type: the cheapest in stock that have the volume, or all if none do. It
 * solves the knapsack (10)–(12), which chooses the dearest bins to do without.
 */
export function selectBins(stock: BinStock, volume: number): number[] {
  const { types } = stock;
  const counts = types.map(({ capacity }, type) =>
    capacity > 0 ? Math.min(stock.spare(type), Math.ceil(volume / capacity)) : 0,
  );
  const excess = sumOf(types, ({ capacity }, type) => capacity * counts[type]) - volume;
  if (excess <= 0) return counts;
  const goods = byValueForMoney(types)
    .filter((type) => counts[type] > 0)
    .reverse()
    .map((type) => {
      const { capacity, cost } = types[type];
      return { item: type, weight: capacity, value: cost, available: counts[type] };
    });
  for (const { item, count } of bestFill(goods, excess).portions) counts[item] -= count;
  return counts;
}
