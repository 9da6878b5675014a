import { largestOf, sumOf } from '../../core/arithmetic.ts';
import { Bulk } from '../hold.ts';
import { penaltyOn } from '../knapsack/cargo.ts';
import type { Penalty } from '../knapsack/cargo.ts';
import { byFallingRate } from '../knapsack/goods.ts';
import type { Good } from '../knapsack/goods.ts';
import { countOf } from '../pattern.ts';
import type { Pattern } from '../pattern.ts';
import type { Residual } from '../residual.ts';

/** The LP's duals, in units of money. */
export interface Duals {
  readonly items: ArrayLike<number>;
  /** Of the limit on the total of bins. */
  readonly bin?: number;
  /** Of the limits on the cost of all bins: positive for the upper one, negative for the lower. */
  readonly spend?: number;
  /** Of the triplet cuts. */
  readonly penalties?: readonly Penalty[];
}

/**
 * Duals as whole multiples of 1/`scale` of money. Any such prices give a valid bound, provided that
 * none is negative. So the LP's rounding errors can weaken a bound, but never make it wrong.
 */
export interface Prices {
  readonly values: readonly number[];
  readonly bin: number;
  /** For each unit of money spent on bins. It alone may be negative, though not below −`scale`. */
  readonly spend: number;
  readonly penalties: readonly Penalty[];
  readonly scale: number;
}

/** No bin's contents are priced above this, so their sums are exact in a double. */
const LARGEST_VALUE = 2 ** 50;
const FINEST_SCALE = 2 ** 44;

export function safePrices(residual: Residual, duals: Duals): Prices {
  const sane = (dual = 0): number => (dual > 0 ? Math.min(dual, Number.MAX_SAFE_INTEGER) : 0);
  const items = residual.demand.map((pieces, item) => (pieces > 0 ? sane(duals.items[item]) : 0));
  // A power of two, so that multiplying by it is exact. Below 1, the prices shrink instead.
  const affordable = 2 ** Math.floor(Math.log2(LARGEST_VALUE / dearestBin(residual, items)));
  const factor = Math.min(FINEST_SCALE, affordable);
  const whole = (dual?: number): number => Math.floor(sane(dual) * factor);
  const penalties = (duals.penalties ?? []).map(({ items, price }) => ({
    items,
    price: Math.min(whole(price), LARGEST_VALUE / 64),
  }));
  return {
    values: items.map(whole),
    bin: whole(duals.bin),
    spend: whole(duals.spend) - Math.min(whole(-(duals.spend ?? 0)), Math.max(1, factor)),
    penalties: penalties.filter(({ price }) => price > 0),
    scale: Math.max(1, factor),
  };
}

/** More than any bin's contents are worth. */
function dearestBin({ problem, demand }: Residual, duals: readonly number[]): number {
  const bulks = new Bulk(problem);
  const room = largestOf(problem.types, ({ limits }) => bulks.of(limits));
  let weightless = 0;
  let bestRate = 0;
  problem.classes.forEach((itemClass, item) => {
    const bulk = bulks.ofClass(itemClass);
    if (bulk === 0) weightless += duals[item] * demand[item];
    else bestRate = Math.max(bestRate, duals[item] / bulk);
  });
  return Math.min(
    weightless + bestRate * room,
    sumOf(duals, (dual, item) => dual * demand[item]),
  );
}

/** For one-dimensional problems: the classes that have pieces left and a price, in falling rate. */
export function goodsAt({ problem, demand }: Residual, values: readonly number[]): Good[] {
  const goods: Good[] = [];
  problem.classes.forEach(({ weight }, item) => {
    if (values[item] > 0 && demand[item] > 0) {
      goods.push({ item, weight, value: values[item], available: demand[item] });
    }
  });
  return goods.sort(byFallingRate);
}

export function valueOf(prices: Prices, pattern: Pattern): number {
  let value = 0;
  for (const { item, count } of pattern.portions) value += prices.values[item] * count;
  return value - penaltyOn(prices.penalties, (item) => countOf(pattern, item));
}
