/**
 * The constructive start: first fit decreasing, one bin at a time. Each available type is filled
 * around the heaviest piece left, the best buy is kept, and its pattern is repeated for as long as
 * the pieces last. The work grows with the number of patterns, never with the quantities.
 */
import { indexesOf, largestOf } from '../../core/arithmetic.ts';
import { netCostOf, patternOf, servedBy, timesAvailable } from '../pattern.ts';
import type { Packing, Pattern, Portion } from '../pattern.ts';
import { piecesThatFit } from '../problem.ts';
import type { ItemClass } from '../problem.ts';
import type { Residual } from '../residual.ts';
import { FirstFitIndex } from './first-fit-index.ts';

/** The residual's fixed bins, and bins for as much of the rest as possible. */
export function construct(start: Residual): Packing {
  const residual = start.copy();
  const queue = new Queue(residual);
  for (let head = queue.head(); head !== undefined; head = queue.head()) {
    const pattern = bestBuy(residual, queue, head);
    if (pattern) {
      const { type } = pattern;
      const atThisPrice = residual.min[type] || residual.max[type];
      residual.fix(pattern, Math.min(timesAvailable(pattern, residual.demand), atThisPrice));
      for (const { item } of pattern.portions) if (residual.demand[item] === 0) queue.remove(item);
    } else {
      queue.remove(head);
    }
  }
  return residual.fixed;
}

/** What a bin costs for each unit of compulsory load; for optional pieces alone, its net cost. */
export function priceOfFill(residual: Residual, pattern: Pattern): number {
  const { problem } = residual;
  const alreadyPaid = residual.min[pattern.type] > 0 ? problem.types[pattern.type].cost : 0;
  return (netCostOf(problem, pattern) - alreadyPaid) / (servedBy(problem, pattern) || 1);
}

export function byFallingProfitRate(a: ItemClass, b: ItemClass): number {
  const rate = ({ profit, weight }: ItemClass): number => profit / (weight || Number.EPSILON);
  return rate(b) - rate(a);
}

function bestBuy(residual: Residual, queue: Queue, head: number): Pattern | undefined {
  const { classes, types } = residual.problem;
  let best: Pattern | undefined;
  let lowestPrice = classes[head].optional ? 0 : Infinity;
  types.forEach(({ capacity }, type) => {
    if (residual.max[type] === 0 || capacity < classes[head].weight) return;
    const pattern = patternOf(type, queue.firstFit(capacity));
    const price = priceOfFill(residual, pattern);
    const largerAtSamePrice = best && price === lowestPrice && capacity > types[best.type].capacity;
    if (price < lowestPrice || largerAtSamePrice) {
      best = pattern;
      lowestPrice = price;
    }
  });
  return best;
}

/** The classes with pieces left: compulsory ones by falling weight, then optional ones by profit. */
class Queue {
  readonly #residual: Residual;
  readonly #items: number[];
  readonly #positions = new Map<number, number>();
  readonly #index: FirstFitIndex;
  readonly #largestCapacity: number;

  constructor(residual: Residual) {
    const { classes, types } = residual.problem;
    const open = indexesOf(classes).filter((item) => residual.demand[item] > 0);
    const optional = open
      .filter((item) => classes[item].profit > 0)
      .sort((a, b) => byFallingProfitRate(classes[a], classes[b]));
    this.#items = [...open.filter((item) => !classes[item].optional), ...optional];
    this.#items.forEach((item, position) => this.#positions.set(item, position));
    this.#index = new FirstFitIndex(this.#items.map((item) => classes[item].weight));
    this.#largestCapacity = largestOf(types, (type) => type.capacity);
    this.#residual = residual;
  }

  head(): number | undefined {
    const position = this.#index.find(this.#largestCapacity, 0);
    return position < 0 ? undefined : this.#items[position];
  }

  remove(item: number): void {
    const position = this.#positions.get(item);
    if (position !== undefined) this.#index.remove(position);
  }

  firstFit(capacity: number): Portion[] {
    const portions: Portion[] = [];
    let room = capacity;
    for (let at = this.#index.find(room, 0); at >= 0; at = this.#index.find(room, at + 1)) {
      const item = this.#items[at];
      const { weight } = this.#residual.problem.classes[item];
      const count = piecesThatFit(room, weight, this.#residual.demand[item]);
      portions.push({ item, count });
      room -= count * weight;
    }
    return portions;
  }
}
