/**
 * The aggregate model (8)–(13): choose bins and optional items so that the total capacity holds the
 * total size. With a floor on its objective it is the rounding problem (21)–(26). Two dynamic programs
 * solve it exactly: the most capacity for each cost, and the least size for each profit.
 */
import { sumOf } from '../../../core/arithmetic.ts';
import type { Problem } from '../../problem.ts';
import type { Residual } from '../../residual.ts';

const MOST_CELLS = 2e8;
const MOST_FLEETS = 200_000;

export interface AggregateOptimum {
  /** Infinity if nothing is feasible. */
  readonly objective: number;
  /** By type. */
  readonly bins: readonly number[];
}

/** A choice of bins, as the last addition to a smaller choice. */
interface Fleet {
  readonly cost: number;
  readonly capacity: number;
  readonly bins: number;
  readonly added?: { readonly to: Fleet; readonly type: number; readonly count: number };
}

export class Aggregate {
  readonly #problem: Problem;
  /** By profit in cost steps: the least size that earns exactly that, and that or more. */
  readonly #exactly: Float64Array;
  readonly #atLeast: Float64Array;

  private constructor(problem: Problem, sizes: Float64Array) {
    this.#problem = problem;
    this.#exactly = sizes;
    this.#atLeast = sizes.slice();
    for (let profit = sizes.length - 2; profit >= 0; profit--) {
      this.#atLeast[profit] = Math.min(sizes[profit], this.#atLeast[profit + 1]);
    }
  }

  /** Undefined if the profits are too fine for a table. */
  static of(problem: Problem): Aggregate | undefined {
    const pieces = problem.classes.flatMap(({ weight, tiers }) =>
      tiers.flatMap(({ profit, count }) =>
        Array<{ weight: number; profit: number }>(count).fill({
          weight,
          profit: profit / problem.costStep,
        }),
      ),
    );
    const total = sumOf(pieces, ({ profit }) => profit);
    if ((total + 1) * (pieces.length + 16) > MOST_CELLS) return undefined;
    const sizes = new Float64Array(total + 1).fill(Infinity);
    sizes[0] = sumOf(problem.classes, ({ weight, compulsory }) => weight * compulsory);
    for (const { weight, profit } of pieces) {
      for (let earned = total; earned >= profit; earned--)
        sizes[earned] = Math.min(sizes[earned], sizes[earned - profit] + weight);
    }
    return new Aggregate(problem, sizes);
  }

  /** Within a node's limits on bins, which has none fixed. Undefined if there are too many choices. */
  solve(limits: Pick<Residual, 'min' | 'max'>, floor = -Infinity): AggregateOptimum | undefined {
    const { costStep } = this.#problem;
    const fleets = this.#fleets(limits);
    if (!fleets) return undefined;
    let best = { objective: Infinity, fleet: undefined as Fleet | undefined };
    for (const fleet of fleets) {
      const profit = this.#mostProfit(fleet.capacity, Math.floor((fleet.cost - floor) / costStep));
      const objective = fleet.cost - profit * costStep;
      if (profit >= 0 && objective < best.objective) best = { objective, fleet };
    }
    const bins = [...limits.min];
    for (let added = best.fleet?.added; added; added = added.to.added)
      bins[added.type] += added.count;
    return { objective: best.objective, bins };
  }

  /** In cost steps, and no more than `most`; -1 if not even the compulsory items fit. */
  #mostProfit(capacity: number, most: number): number {
    let [fits, tooMuch] = [-1, this.#atLeast.length];
    while (tooMuch - fits > 1) {
      const middle = (fits + tooMuch) >> 1;
      if (this.#atLeast[middle] <= capacity) fits = middle;
      else tooMuch = middle;
    }
    let profit = Math.max(-1, Math.min(fits, most));
    while (profit >= 0 && this.#exactly[profit] > capacity) profit--;
    return profit;
  }

  /** The roomiest choice for each cost; where the total is limited, for each cost and number of bins. */
  #fleets({ min, max }: Pick<Residual, 'min' | 'max'>): Fleet[] | undefined {
    const { types, maxBins } = this.#problem;
    const keyOf = ({ cost, bins }: Fleet): number | string =>
      maxBins < Infinity ? `${cost} ${bins}` : cost;
    const committed = {
      cost: sumOf(types, ({ cost }, type) => cost * min[type]),
      capacity: sumOf(types, ({ capacity }, type) => capacity * min[type]),
      bins: sumOf(min, (bins) => bins),
    };
    const fleets = new Map<number | string, Fleet>([[keyOf(committed), committed]]);
    for (const [type, { cost, capacity }] of types.entries()) {
      for (let size = 1, left = max[type] - min[type]; left > 0; left -= size, size *= 2) {
        const count = Math.min(size, left);
        for (const to of [...fleets.values()]) {
          const added = { to, type, count };
          const fleet = {
            cost: to.cost + count * cost,
            capacity: to.capacity + count * capacity,
            bins: to.bins + count,
            added,
          };
          const roomier = fleet.capacity > (fleets.get(keyOf(fleet))?.capacity ?? -1);
          if (roomier && fleet.bins <= maxBins) fleets.set(keyOf(fleet), fleet);
        }
        if (fleets.size > MOST_FLEETS) return undefined;
      }
    }
    return [...fleets.values()];
  }
}
