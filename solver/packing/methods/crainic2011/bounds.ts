/** The knapsack bounds of Crainic, Perboli, Rei and Tadei (2011), §3. All pieces must be packable. */
import type { BinType, Problem } from '../../problem.ts';
import { cheapestCover } from '../../relaxation/cover.ts';
import { bestFill, goodsByWeight } from '../best-fill.ts';
import type { Proceed } from '../heuristic-run.ts';
import { SizeTally } from '../size-tally.ts';

const COVER_NODES = 50_000;

/** Stopping it early only makes it weaker. */
export type CostBound = (problem: Problem, proceed: Proceed) => number;

export function lb1(problem: Problem): number {
  return coverCost(problem, SizeTally.of(problem).volume, ({ capacity }) => capacity);
}

export function lb2(problem: Problem, proceed: Proceed): number {
  const goods = goodsByWeight(problem).filter(({ weight }) => weight > 0);
  // The ceiling, since a fill that is not proved best would make the bound too high.
  const usable = ({ capacity }: BinType): number =>
    proceed() ? Math.min(capacity, bestFill(goods, capacity).ceiling) : capacity;
  return coverCost(problem, SizeTally.of(problem).volume, usable);
}

export function lb3(problem: Problem, proceed: Proceed): number {
  return coverCost(problem, enlargedSizes(problem, proceed).volume, ({ capacity }) => capacity);
}

export function l4(problem: Problem, proceed: Proceed): number {
  return Math.max(lb2(problem, proceed), lb3(problem, proceed));
}

/**
 * Each piece in turn takes on the room that any bin with it must waste. Every packing stays
 * feasible after each turn. Enlarging all at once, as the paper does, counts shared waste twice.
 */
function enlargedSizes(problem: Problem, proceed: Proceed): SizeTally {
  const sizes = SizeTally.of(problem);
  const capacities = problem.types.filter(({ max }) => max > 0).map(({ capacity }) => capacity);
  for (const { size, count } of sizes.classes.toReversed()) {
    for (let piece = 0; piece < count && proceed(); piece++) {
      sizes.remove(size, 1);
      const waste = capacities
        .filter((capacity) => capacity >= size)
        .reduce((least, capacity) => Math.min(least, wasteIn(capacity - size, sizes)), Infinity);
      sizes.add(size + waste, 1);
      // Nothing changed, so the other pieces of this size would fare the same.
      if (waste === 0) break;
    }
  }
  return sizes;
}

/** With p = 2, room for two companions is taken to be filled. */
function wasteIn(room: number, companions: SizeTally): number {
  if (companions.leastTotal(2) <= room) return 0;
  return room - (companions.largestUpTo(room) ?? 0);
}

function coverCost(problem: Problem, volume: number, usable: (type: BinType) => number): number {
  const offers = problem.types.map((type) => ({
    cost: BigInt(type.cost),
    value: BigInt(usable(type)),
    most: BigInt(type.max),
  }));
  const cost = cheapestCover(offers, BigInt(volume), BigInt(problem.costStep), COVER_NODES);
  return cost === null ? Infinity : Number(cost);
}
