import { largestOf } from '../../core/arithmetic.ts';
import { fractionalValue, ROUNDING_MARGIN } from '../knapsack/goods.ts';
import type { Residual } from '../residual.ts';
import { safeBound } from './bound.ts';
import { goodsAt, safePrices } from './prices.ts';

const COVER_NODES = 5000;
const MOST_RATES = 8;

/** A bound that needs no LP: pieces are priced by weight, at the going rate of some bin type. */
export function volumeBound(residual: Residual): number {
  const { classes, types } = residual.problem;
  const rates = types
    .filter(({ capacity }, type) => capacity > 0 && residual.max[type] > 0)
    .map(({ cost, capacity }) => cost / capacity);
  const cheapest = [...new Set(rates)].sort((a, b) => a - b).slice(0, MOST_RATES);
  // The last rate prices each optional piece at its profit, which suits bins that are scarce.
  const bestProfitRate = largestOf(classes, ({ profit, weight }) => profit / (weight || 1));
  return Math.max(...[...cheapest, bestProfitRate].map((rate) => boundAtRate(residual, rate)));
}

function boundAtRate(residual: Residual, rate: number): number {
  const { classes, types } = residual.problem;
  const duals = classes.map(({ weight }) => weight * rate);
  const prices = safePrices(residual, duals);
  const goods = goodsAt(residual, prices.values);
  const ceilings = types.map(({ capacity }) =>
    Math.floor(fractionalValue(goods, 0, capacity) * ROUNDING_MARGIN),
  );
  return safeBound(residual, { prices, ceilings }, COVER_NODES);
}
