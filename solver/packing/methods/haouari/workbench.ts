import type { Good } from '../../knapsack/goods.ts';
import { patternOf } from '../../pattern.ts';
import type { Batch, Portion } from '../../pattern.ts';
import type { Problem } from '../../problem.ts';
import { bestFill, goodsByWeight } from '../best-fill.ts';
import { BinStock } from '../bin-stock.ts';

/** The contents of a bin whose type may yet change. */
export interface Load {
  readonly portions: readonly Portion[];
  readonly weight: number;
}

/** A packing that is built one bin at a time: the bins so far, and the pieces and bins left. */
export class Workbench {
  readonly stock: BinStock;
  readonly batches: Batch[] = [];
  #goods: readonly Good[];

  /** The goods must be heaviest first. */
  constructor(goods: readonly Good[], stock: BinStock) {
    this.#goods = goods;
    this.stock = stock;
  }

  static whole(problem: Problem): Workbench {
    return new Workbench(goodsByWeight(problem), new BinStock(problem));
  }

  /** The pieces left, heaviest first. */
  get goods(): readonly Good[] {
    return this.#goods;
  }

  /** The subset sum. With `withHeaviest`, a piece of the heaviest class is forced in. */
  fullestLoad(capacity: number, withHeaviest = false): Load {
    if (!withHeaviest) return subsetSum(this.#goods, capacity);
    const heaviest = this.#goods[0];
    const others = this.#goods.with(0, { ...heaviest, available: heaviest.available - 1 });
    const { portions, weight } = subsetSum(others, capacity - heaviest.weight);
    return {
      portions: [{ item: heaviest.item, count: 1 }, ...portions],
      weight: weight + heaviest.weight,
    };
  }

  /** Fills up to `most` bins of the type this way, while the pieces and the bins last. */
  commit(type: number, { portions }: Load, most = Infinity): void {
    const pattern = patternOf(type, portions);
    const counts = new Map(pattern.portions.map(({ item, count }) => [item, count]));
    let bins = Math.min(most, this.stock.spare(type));
    for (const { item, available } of this.#goods) {
      const count = counts.get(item);
      if (count) bins = Math.min(bins, Math.floor(available / count));
    }
    this.#goods = this.#goods
      .map((good) => {
        const count = counts.get(good.item);
        return count ? { ...good, available: good.available - bins * count } : good;
      })
      .filter(({ available }) => available > 0);
    this.stock.take(type, bins);
    this.batches.push({ pattern, bins });
  }

  leaveOutHeaviest(): void {
    this.#goods = this.#goods.slice(1);
  }
}

/** Pieces without weight add nothing to the sum, so they ride along in the first bin. */
function subsetSum(goods: readonly Good[], capacity: number): Load {
  const fitting = goods.filter(({ weight, available }) => weight <= capacity && available > 0);
  const riders: Portion[] = [];
  for (let last = fitting.at(-1); last?.weight === 0; last = fitting.at(-1)) {
    riders.push({ item: last.item, count: last.available });
    fitting.pop();
  }
  const { portions, value } = bestFill(fitting, capacity);
  return { portions: [...portions, ...riders], weight: value };
}
