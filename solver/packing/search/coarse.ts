/**
 * For orders with too many sizes for the LP. Neighbouring sizes are merged into a few hundred
 * classes. With each class as heavy as its heaviest piece, any plan holds the real pieces too; with
 * each as light as its lightest, any bound holds for them.
 */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import { lotsOf } from '../lots.ts';
import { patternOf } from '../pattern.ts';
import type { Batch, Packing, Portion } from '../pattern.ts';
import type { ItemClass, Problem } from '../problem.ts';

const GROUPS = 320;

/** Pieces of one real class that are worth the same. */
interface Stack extends Portion {
  /** Infinity for compulsory pieces. */
  readonly profit: number;
}

export class CoarseProblem {
  readonly problem: Problem;
  /** For each merged class, its real pieces in the order of its line. */
  readonly #lines: readonly (readonly Stack[])[];

  /** The problem must be one-dimensional. */
  constructor(real: Problem, rounding: 'up' | 'down') {
    const { classes } = real;
    const lightest = classes[classes.length - 1].weight;
    const width = (classes[0].weight - lightest + 1) / GROUPS;
    const groups = [
      ...Map.groupBy(indexesOf(classes), (item) =>
        Math.floor((classes[item].weight - lightest) / width),
      ).values(),
    ];

    this.#lines = groups.map((items) => lineOf(classes, items));
    const merged = groups.map((items, group) => {
      const { weight, shortfall } = classes[rounding === 'up' ? items[0] : items[items.length - 1]];
      return mergedClass(this.#lines[group], weight, shortfall);
    });
    // Real loads are lower than rounded ones, so a least fill is left to the check of the real plan.
    const types = real.types.map((type) => ({ ...type, leastLoads: undefined }));
    this.problem = { ...real, classes: merged, types };
  }

  /** Deals the real pieces out to a coarse plan's bins. */
  lift(packing: Packing): Packing {
    const dealers = this.#lines.map(deal);
    return packing.flatMap(({ pattern, bins }) =>
      Array.from({ length: bins }, (): Batch => {
        const portions = pattern.portions.flatMap(({ item, count }) => dealers[item](count));
        return { pattern: patternOf(pattern.type, portions), bins: 1 };
      }),
    );
  }
}

function lineOf(classes: Problem['classes'], items: readonly number[]): Stack[] {
  const stacks = items.flatMap((item) =>
    lotsOf(classes[item], 0, classes[item].demand).map(({ count, profit, tier }) => ({
      item,
      count,
      profit: tier < 0 ? Infinity : profit,
    })),
  );
  return stacks.sort((a, b) => (a.profit === b.profit ? 0 : b.profit - a.profit));
}

function mergedClass(line: readonly Stack[], weight: number, shortfall: number): ItemClass {
  const optional = line.filter(({ profit }) => profit < Infinity);
  const tiers = [...Map.groupBy(optional, ({ profit }) => profit)].map(([profit, stacks]) => ({
    profit,
    count: sumOf(stacks, ({ count }) => count),
  }));
  const demand = sumOf(line, ({ count }) => count);
  return {
    needs: [weight],
    weight,
    demand,
    compulsory: demand - sumOf(tiers, ({ count }) => count),
    tiers,
    shortfall,
  };
}

/** Gives a function that hands out the next pieces of a line. */
function deal(line: readonly Stack[]): (count: number) => Portion[] {
  let at = 0;
  let taken = 0;
  return (count) => {
    const portions: Portion[] = [];
    while (count > 0) {
      const pieces = Math.min(count, line[at].count - taken);
      portions.push({ item: line[at].item, count: pieces });
      count -= pieces;
      taken += pieces;
      if (taken === line[at].count) [at, taken] = [at + 1, 0];
    }
    return portions;
  };
}
