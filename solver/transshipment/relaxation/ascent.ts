/**
 * Raises the Lagrangian bound by the volume algorithm (Barahona and Anbil, 2000): steps from the best
 * prices so far, along a running average of the subgradients. The same average of the sitings
 * approaches the LP's solution, and says which facilities are in doubt.
 */
import { indexesOf } from '../../core/arithmetic.ts';
import { openIn } from '../problem.ts';
import type { Fixings, Problem, Siting } from '../problem.ts';
import { lowestOf } from './cut.ts';
import type { Cut } from './cut.ts';
import { Lagrangian } from './lagrangian.ts';

export interface Pace {
  /** The first step, as a share of the one that would reach the target. */
  readonly stride: number;
  /** The most weight that a new subgradient gets in the average. */
  readonly novelty: number;
  /** After this many steps in vain, the stride is shortened. */
  readonly patience: number;
}

const LEAST_STRIDE = 5e-4;

/** Prices for all scenarios, one after another, and what follows from them. */
interface Point {
  readonly prices: Float64Array;
  /** It holds within the fixings only. */
  readonly cut: Cut;
  readonly value: number;
  readonly siting: Siting;
  /** By how much each demand is missed or each supply exceeded, as a share of it. */
  readonly excess: Float64Array;
}

export class Ascent {
  best: Point;
  /** How far each facility is open, on average. */
  shares: readonly number[];
  /** A running estimate of the microseconds spent. */
  effort = 0;
  readonly #problem: Problem;
  readonly #fixings: Fixings;
  readonly #pace: Pace;
  readonly #lagrangian: Lagrangian;
  /** The demands and then the supplies. */
  readonly #amounts: readonly number[];
  readonly #direction: Float64Array;
  #stride: number;
  #failures = 0;

  constructor(problem: Problem, fixings: Fixings, prices: Float64Array, pace: Pace) {
    this.#problem = problem;
    this.#fixings = fixings;
    this.#pace = pace;
    this.#stride = pace.stride;
    this.#lagrangian = new Lagrangian(problem);
    this.#amounts = [...problem.demands, ...problem.supplies];
    this.best = this.#pointAt(prices);
    this.shares = this.best.siting;
    this.#direction = this.best.excess.slice();
  }

  get isStalled(): boolean {
    return this.#stride < LEAST_STRIDE;
  }

  /** `target` is the cost of a plan. */
  step(target: number): void {
    const direction = this.#direction;
    const norm = this.#dot(direction, direction);
    if (norm === 0) {
      // Nothing is missed or exceeded, so no prices are better.
      this.#stride = 0;
      return;
    }
    const point = this.#pointAt(this.#moved((this.#stride * (target - this.best.value)) / norm));
    const [agreement, own] = [
      this.#dot(direction, point.excess),
      this.#dot(point.excess, point.excess),
    ];

    // The weight that makes the average shortest, within limits.
    const { novelty } = this.#pace;
    const ideal = (norm - agreement) / (norm - 2 * agreement + own || 1);
    const weight = Math.min(novelty, Math.max(novelty / 10, ideal));
    for (let at = 0; at < direction.length; at++)
      direction[at] += weight * (point.excess[at] - direction[at]);
    this.shares = this.shares.map((share, at) => share + weight * (point.siting[at] - share));

    if (point.value > this.best.value) {
      this.best = point;
      this.#failures = 0;
      if (agreement >= 0) this.#stride = Math.min(2, this.#stride * 1.1);
    } else if (++this.#failures % this.#pace.patience === 0) {
      this.#stride *= 0.66;
    }
  }

  #moved(length: number): Float64Array {
    const [width, destinations] = [this.#amounts.length, this.#problem.demands.length];
    return this.best.prices.map((price, at) => {
      const moved = price + length * this.#direction[at];
      return moved < 0 && at % width >= destinations ? 0 : moved;
    });
  }

  /** Weighted by amount and probability. A supply that is spare, and priced at zero, does not count. */
  #dot(a: Float64Array, b: Float64Array): number {
    const [amounts, destinations] = [this.#amounts, this.#problem.demands.length];
    let total = 0;
    this.#problem.scenarios.forEach(({ probability }, scenario) => {
      for (let row = 0, at = scenario * amounts.length; row < amounts.length; row++, at++) {
        const isIdle = row >= destinations && this.best.prices[at] === 0 && this.#direction[at] < 0;
        if (!isIdle) total += probability * amounts[row] * a[at] * b[at];
      }
    });
    return total;
  }

  #pointAt(prices: Float64Array): Point {
    const cut = this.#cutAt(prices);
    const { siting, value } = lowestOf(cut, this.#fixings, this.#problem);
    return { prices, cut, value, siting, excess: this.#excessAt(prices, siting) };
  }

  #cutAt(prices: Float64Array): Cut {
    const { facilities, scenarios, lanes, demands, supplies } = this.#problem;
    const possible = indexesOf(facilities).filter((at) => this.#fixings[at] !== 0);
    const slopes = facilities.map(({ fixedCost }) => fixedCost);
    let constant = 0;
    scenarios.forEach(({ probability, handling }, scenario) => {
      const own = this.#partOf(prices, scenario);
      constant += probability * this.#lagrangian.constantAt(own);
      for (const facility of possible) {
        slopes[facility] +=
          probability * this.#lagrangian.netCostOf(facility, handling[facility], own);
      }
    });
    const lanesEach = demands.length * (lanes.kind === 'legs' ? 1 : supplies.length);
    this.effort += 10 + scenarios.length * possible.length * (0.3 + lanesEach / 200);
    return { constant, slopes };
  }

  #excessAt(prices: Float64Array, siting: Siting): Float64Array {
    const { scenarios, demands } = this.#problem;
    const excess = new Float64Array(prices.length);
    const open = openIn(siting);
    scenarios.forEach(({ handling }, scenario) => {
      const [own, moved] = [this.#partOf(prices, scenario), this.#partOf(excess, scenario)];
      for (const facility of open)
        this.#lagrangian.netCostOf(facility, handling[facility], own, moved);
      this.#amounts.forEach((amount, row) => {
        moved[row] = row < demands.length ? 1 - moved[row] / amount : moved[row] / amount - 1;
      });
    });
    return excess;
  }

  #partOf(all: Float64Array, scenario: number): Float64Array {
    const width = this.#amounts.length;
    return all.subarray(scenario * width, (scenario + 1) * width);
  }
}

/** Each destination pays what its cheapest route costs. */
export function startingPrices(problem: Problem): Float64Array {
  const { demands, supplies, scenarios, fixings } = problem;
  const lagrangian = new Lagrangian(problem);
  const width = demands.length + supplies.length;
  const prices = new Float64Array(scenarios.length * width);
  scenarios.forEach((_, scenario) =>
    prices.fill(Infinity, scenario * width, scenario * width + demands.length),
  );
  for (const facility of indexesOf(fixings).filter((at) => fixings[at] !== 0)) {
    lagrangian.survey(facility, new Float64Array(width));
    scenarios.forEach(({ handling }, scenario) => {
      lagrangian.delivered.forEach((cost, destination) => {
        const at = scenario * width + destination;
        prices[at] = Math.min(prices[at], cost + handling[facility]);
      });
    });
  }
  return prices.map((price) => (price < Infinity ? price : 0));
}
