import { largestOf, sumOf } from '../../core/arithmetic.ts';
import type { Fill, Good } from '../knapsack/goods.ts';
import { searchKnapsack } from '../knapsack/search.ts';
import { KnapsackTable } from '../knapsack/table.ts';
import { patternOf } from '../pattern.ts';
import type { Pattern } from '../pattern.ts';
import type { Residual } from '../residual.ts';
import type { Certificate } from './bound.ts';
import { goodsAt } from './prices.ts';
import type { Prices } from './prices.ts';

/** About 40 ms and 40 MB. Past it, branch and bound does the pricing. */
const MOST_TABLE_CELLS = 4e7;
const SEARCH_NODES = 100_000;
const EXTRA_PATTERNS_PER_TYPE = 12;

export interface Pricing extends Certificate {
  /** Patterns worth more than their type's break-even value. */
  readonly patterns: readonly Pattern[];
  readonly effort: number;
}

/** Finds the most valuable way to fill each bin type at given prices. */
export class Pricer {
  readonly #table = new KnapsackTable();

  /** `breakEven` is, for each type, the value above which a pattern would improve the LP. */
  price(residual: Residual, prices: Prices, breakEven: readonly number[]): Pricing {
    const goods = goodsAt(residual, prices.values);
    // No bin needs more room than all the goods take, however large it is.
    const totalWeight = sumOf(goods, (good) => good.weight * good.available);
    const capacities = residual.problem.types.map(({ capacity }, type) =>
      residual.max[type] > 0 ? Math.min(capacity, totalWeight) : 0,
    );
    const largest = largestOf(capacities, (capacity) => capacity);
    const cells = KnapsackTable.cellsFor(goods, largest);
    const thresholds = breakEven.map((value, type) => (residual.max[type] > 0 ? value : Infinity));
    if (cells > MOST_TABLE_CELLS) return { prices, ...bySearch(goods, capacities, thresholds) };

    this.#table.solve(goods, largest);
    return {
      prices,
      ceilings: capacities.map((capacity) => this.#table.valueWithin(capacity)),
      patterns: capacities.flatMap((capacity, type) =>
        this.#patternsFromTable(goods, type, capacity, thresholds[type]),
      ),
      effort: cells / 800,
    };
  }

  /**
   * The best fill, and more that the table gives for free: one piece, with the best fill of the
   * room beside it. Many columns a round make for far fewer rounds.
   */
  #patternsFromTable(
    goods: readonly Good[],
    type: number,
    capacity: number,
    threshold: number,
  ): Pattern[] {
    const table = this.#table;
    if (table.valueWithin(capacity) <= threshold) return [];
    const patterns = [patternOf(type, table.fillWithin(capacity).portions)];
    const seen = new Set(patterns[0].portions.map(({ item }) => item));
    const seeds = goods
      .filter((good) => good.weight <= capacity)
      .map((good) => ({ good, value: good.value + table.valueWithin(capacity - good.weight) }))
      .filter(({ value }) => value > threshold)
      .sort((a, b) => b.value - a.value);

    for (const { good } of seeds) {
      if (patterns.length > EXTRA_PATTERNS_PER_TYPE) break;
      if (seen.has(good.item)) continue;
      const rest = table.fillWithin(capacity - good.weight).portions;
      const pattern = patternOf(type, [{ item: good.item, count: 1 }, ...rest]);
      const overdrawn = pattern.portions.some(
        ({ item, count }) => item === good.item && count > good.available,
      );
      if (overdrawn) continue;
      patterns.push(pattern);
      for (const { item } of pattern.portions) seen.add(item);
    }
    return patterns;
  }
}

function bySearch(
  goods: readonly Good[],
  capacities: readonly number[],
  thresholds: readonly number[],
): Omit<Pricing, 'prices'> {
  const nodeLimit = Math.ceil(
    SEARCH_NODES / Math.sqrt(capacities.length) / (1 + goods.length / 100),
  );
  const fills = capacities.map((capacity) => searchKnapsack(goods, capacity, nodeLimit));
  const worthAdding = (fill: Fill, type: number): Pattern[] =>
    fill.value > thresholds[type] ? [patternOf(type, fill.portions)] : [];
  return {
    ceilings: fills.map((fill) => fill.ceiling),
    patterns: fills.flatMap(worthAdding),
    effort: (sumOf(fills, (fill) => fill.nodes) * goods.length) / 200,
  };
}
