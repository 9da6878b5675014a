import { indexesOf } from '../../core/arithmetic.ts';

/** Bins that can be had at one price. */
export interface Supply {
  readonly capacity: number;
  readonly cost: number;
  readonly available: number;
}

const MOST_NODES = 3000;

/**
 * How many bins of each supply hold a volume for the least money; null if all together do not. Of
 * equal buys it takes the earlier ones. A long search is cut short, so the cost is no bound.
 */
export function cheapestFleet(supplies: readonly Supply[], volume: number): number[] | null {
  const rateOf = (at: number): number => supplies[at].cost / supplies[at].capacity;
  const order = indexesOf(supplies)
    .filter((at) => supplies[at].capacity > 0 && supplies[at].available > 0)
    .sort((a, b) => rateOf(a) - rateOf(b));
  const counts = supplies.map(() => 0);
  let best = { counts: null as number[] | null, cost: Infinity };
  let nodes = 0;

  function fractionalCost(from: number, missing: number): number {
    let total = 0;
    for (let rank = from; rank < order.length && missing > 0; rank++) {
      const { capacity, cost, available } = supplies[order[rank]];
      total += cost * Math.min(available, missing / capacity);
      missing -= capacity * available;
    }
    return missing > 0 ? Infinity : total;
  }

  function branch(rank: number, missing: number, spent: number): void {
    if (missing <= 0) best = { counts: [...counts], cost: spent };
    if (missing <= 0 || rank === order.length) return;
    const at = order[rank];
    const { capacity, cost, available } = supplies[at];
    for (let count = Math.min(available, Math.ceil(missing / capacity)); count >= 0; count--) {
      if (++nodes > MOST_NODES) break;
      const rest = missing - count * capacity;
      const isPromising = spent + count * cost + fractionalCost(rank + 1, rest) < best.cost;
      // Once the bins are all full, fewer of this better buy can only cost more.
      if (!isPromising && rest > 0) break;
      counts[at] = count;
      if (isPromising) branch(rank + 1, rest, spent + count * cost);
    }
    counts[at] = 0;
  }

  branch(0, volume, 0);
  return best.counts;
}
