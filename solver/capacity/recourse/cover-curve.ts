/** The least cost of covering an amount with whole supplies, for every amount at once. */
import { firstAtLeast } from '../../core/arithmetic.ts';

/** Values and costs are whole numbers. `available` may be Infinity. */
export interface Supply {
  readonly value: number;
  readonly cost: number;
  readonly available: number;
}

interface Frontier {
  readonly values: readonly number[];
  readonly costs: readonly number[];
}

const MOST_POINTS = 2048;
/** Covers the rounding in a sum of quotients. */
const SHADE = 1 - 1e-12;

/**
 * A bounded knapsack by dynamic programming, which keeps only the purchases that no other beats in
 * both value and cost. It is exact up to `reach`, unless there are very many of those. It is never
 * above the true cost.
 */
export class CoverCurve {
  /** Both rise. Every purchase costs at least as much as some point that covers as much of the reach. */
  readonly frontier: Frontier;
  readonly #supplies: readonly Supply[];
  readonly #reach: number;
  readonly #isExact: boolean = true;

  constructor(supplies: readonly Supply[], reach: number, mostPoints = MOST_POINTS) {
    this.#reach = reach;
    this.#supplies = supplies
      .filter(({ value, available }) => value > 0 && available > 0)
      .sort((a, b) => a.cost / a.value - b.cost / b.value);
    this.frontier = { values: [0], costs: [0] };
    for (const { value, cost, available } of this.#supplies) {
      for (const count of inPowersOfTwo(Math.min(available, Math.ceil(reach / value)))) {
        this.frontier = extended(this.frontier, value * count, cost * count, reach);
        if (this.frontier.values.length <= mostPoints) continue;
        this.frontier = thinned(this.frontier);
        this.#isExact = false;
      }
    }
  }

  /** Infinity if all supplies together fall short. */
  costOf(amount: number): number {
    if (amount <= 0) return 0;
    const whole = this.#onFrontier(Math.min(amount, this.#reach));
    if (this.#isExact && amount <= this.#reach) return whole;
    return Math.max(whole, this.#fractional(amount));
  }

  #onFrontier(amount: number): number {
    const { values, costs } = this.frontier;
    const first = firstAtLeast(values, amount);
    return first < values.length ? costs[first] : Infinity;
  }

  #fractional(amount: number): number {
    let total = 0;
    for (const { value, cost, available } of this.#supplies) {
      if (value * available >= amount) return Math.ceil((total + (cost * amount) / value) * SHADE);
      total += cost * available;
      amount -= value * available;
    }
    return Infinity;
  }
}

/** Lots from which every count up to `total` can be made. */
function* inPowersOfTwo(total: number): Generator<number> {
  for (let lot = 1; total > 0; lot *= 2) {
    yield Math.min(lot, total);
    total -= lot;
  }
}

/** Merges the purchases without a lot and those with it, by rising cost. */
function extended(old: Frontier, value: number, cost: number, reach: number): Frontier {
  const values: number[] = [];
  const costs: number[] = [];
  const size = old.values.length;
  let last = -1;
  for (let without = 0, within = 0; within < size;) {
    const takes = without === size || old.costs[within] + cost < old.costs[without];
    const at = takes ? within++ : without++;
    const covered = takes ? Math.min(reach, old.values[at] + value) : old.values[at];
    const price = takes ? old.costs[at] + cost : old.costs[at];
    if (last >= 0 && covered <= values[last]) continue;
    if (last < 0 || price > costs[last]) last++;
    values[last] = covered;
    costs[last] = price;
  }
  return { values, costs };
}

/** Two neighbours become one point, with the higher value and the lower cost. */
function thinned({ values, costs }: Frontier): Frontier {
  const kept = costs.filter((_, at) => at % 2 === 0);
  const last = values.length - 1;
  return { values: kept.map((_, at) => values[Math.min(2 * at + 1, last)]), costs: kept };
}
