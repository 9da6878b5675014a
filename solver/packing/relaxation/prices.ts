import { largestOf, sumOf } from '../../core/arithmetic.ts';
import { byFallingRate, fractionalValue } from '../knapsack/goods.ts';
import type { Good } from '../knapsack/goods.ts';
import type { Residual } from '../residual.ts';

/**
 * A price for each class, in whole units of 1/`scale` of money. Any such prices give a valid
 * bound, provided that none is negative and no optional piece is priced above its profit. So the
 * LP's rounding errors can weaken a bound, but never make it wrong.
 */
export interface Prices {
  readonly values: readonly number[];
  readonly scale: number;
}

/** No bin's contents are priced above this, so their sums are exact in a double. */
const LARGEST_VALUE = 2 ** 50;
const FINEST_SCALE = 2 ** 44;

/** Rounds duals, in units of money, down to safe prices. */
export function safePrices(residual: Residual, duals: ArrayLike<number>): Prices {
  const { classes, types } = residual.problem;
  const clamped = classes.map(({ optional, profit }, item) => {
    const dual = residual.demand[item] > 0 && duals[item] > 0 ? duals[item] : 0;
    return Math.min(dual, optional ? profit : Number.MAX_SAFE_INTEGER);
  });
  const capacity = largestOf(types, (type) => type.capacity);
  const dearestBin = fractionalValue(goodsAt(residual, clamped), 0, capacity);
  // A power of two, so that multiplying by it is exact. Below 1, the prices shrink instead.
  const factor = Math.min(FINEST_SCALE, 2 ** Math.floor(Math.log2(LARGEST_VALUE / dearestBin)));
  return { values: clamped.map((dual) => Math.floor(dual * factor)), scale: Math.max(1, factor) };
}

/** The classes that have pieces left and a price, in falling rate. */
export function goodsAt({ problem, demand }: Residual, values: readonly number[]): Good[] {
  const goods: Good[] = [];
  problem.classes.forEach(({ weight }, item) => {
    if (values[item] > 0 && demand[item] > 0) {
      goods.push({ item, weight, value: values[item], available: demand[item] });
    }
  });
  return goods.sort(byFallingRate);
}

export function valueOf(
  prices: Prices,
  portions: readonly { item: number; count: number }[],
): number {
  return sumOf(portions, ({ item, count }) => prices.values[item] * count);
}
