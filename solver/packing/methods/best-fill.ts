import type { Fill, Good } from '../knapsack/goods.ts';
import { searchKnapsack } from '../knapsack/search.ts';
import { KnapsackTable } from '../knapsack/table.ts';
import type { Problem } from '../problem.ts';

/** Enough to find a perfect fill where there are many, which is the common case. */
const QUICK_NODES = 200;
/** Nodes times goods, since a node may look at every good. */
const MOST_SEARCH_WORK = 2_000_000;
const MOST_CELLS = 4_000_000;

/**
 * The bounded knapsack. The goods must be in falling rate, and ties go to the earlier ones. It is
 * exact unless both a table and a search would be too large; the ceiling holds even then.
 */
export function bestFill(goods: readonly Good[], capacity: number): Fill {
  const quick = searchKnapsack(goods, capacity, QUICK_NODES);
  if (quick.value >= quick.ceiling) return quick;
  if (KnapsackTable.cellsFor(goods, capacity) > MOST_CELLS) {
    return searchKnapsack(goods, capacity, Math.max(QUICK_NODES, MOST_SEARCH_WORK / goods.length));
  }
  const table = new KnapsackTable();
  table.solve(goods, capacity);
  return table.fillWithin(capacity);
}

/** All pieces, heaviest first and worth their weight, which makes a knapsack a subset sum. */
export function goodsByWeight({ classes }: Problem): Good[] {
  return classes
    .map(({ weight, demand }, item) => ({ item, weight, value: weight, available: demand }))
    .filter(({ available }) => available > 0);
}
