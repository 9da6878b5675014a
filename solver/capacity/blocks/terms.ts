/**
 * The objective of a block of scenarios. Its variables are the bins booked of each type and, under
 * risk aversion, a threshold t. The mean of the dearest scenarios is the least value of
 * t + E(cost − t)⁺ / (1 − level), by Rockafellar and Uryasev. For a given t that is a plain mean,
 * so it splits by scenario, and t is hedged like any other decision.
 */
import { indexesOf, largestOf, sumOf } from '../../core/arithmetic.ts';
import { toUnits } from '../../core/decimal.ts';
import type { Subproblem } from '../../hedging/problem.ts';
import type { BlockTask } from '../../hedging/two-stage.ts';
import { priceOf } from '../problem.ts';
import type { Attitude, Booking, Problem } from '../problem.ts';
import type { Brief } from '../study.ts';

/** A tail needs some mass. Any gives a valid bound. */
const LEAST_TAIL = 1e-6;

export function hasRecourseCosts({ scenarios }: Problem): boolean {
  return scenarios.some(({ spot, profit }) => profit > 0 || spot.some(({ cost }) => cost > 0));
}

export function hasThreshold(problem: Problem): boolean {
  return problem.attitude.riskWeight > 0 && hasRecourseCosts(problem);
}

/** The threshold is counted in bins of the dearest type, so that one penalty suits all variables. */
export function thresholdUnitOf({ types }: Problem): number {
  return largestOf(types, ({ cost }) => cost) || 1;
}

/** In whole units of money. */
export interface Valued {
  readonly booking: Booking;
  readonly values: readonly number[];
  readonly cost: number;
  /** With the prices and the penalty. */
  readonly total: number;
}

export class Terms {
  readonly #brief: Brief;
  readonly #subproblem: Subproblem;
  readonly #shares: readonly number[];
  readonly #perMoney: number;
  readonly #unit: number;
  readonly #riskWeight: number;
  /** The weight on what a scenario costs beyond the threshold. */
  readonly #excessWeight: number;

  constructor(brief: Brief, { subproblem, shares }: BlockTask) {
    this.#brief = brief;
    this.#subproblem = subproblem;
    this.#shares = shares;
    this.#perMoney = toUnits(1, brief.moneyScale);
    this.#unit = thresholdUnitOf(brief);
    this.#riskWeight = subproblem.costs.length > brief.types.length ? brief.attitude.riskWeight : 0;
    this.#excessWeight = this.#riskWeight / (1 - brief.attitude.riskLevel);
  }

  /** What one bin of a type costs, with its price. It may be negative. */
  pricedCostOf(type: number): number {
    return this.#brief.types[type].cost + this.#perMoney * this.#subproblem.prices[type];
  }

  /** `recourses` are the scenarios' costs under the booking. The threshold is the best for them. */
  valueOf(booking: Booking, recourses: readonly number[]): Valued {
    const isAverse = this.#riskWeight > 0;
    const threshold = isAverse ? this.#bestThreshold(recourses) : 0;
    const values = isAverse ? [...booking, threshold] : booking;
    if (recourses.includes(Infinity)) return { booking, values, cost: Infinity, total: Infinity };
    const level = threshold * this.#unit;
    const weighted = (cost: number): number =>
      (1 - this.#riskWeight) * cost + this.#excessWeight * Math.max(0, cost - level);
    const cost =
      priceOf(this.#brief, booking) +
      this.#riskWeight * level +
      sumOf(recourses, (recourse, at) => this.#shares[at] * weighted(recourse));
    const { prices, centre, rho } = this.#subproblem;
    const pull = sumOf(
      values,
      (value, at) => prices[at] * value + (centre ? (rho[at] / 2) * (value - centre[at]) ** 2 : 0),
    );
    return { booking, values, cost, total: cost + this.#perMoney * pull };
  }

  /**
   * Without a penalty, the threshold can be taken out. For any mass τ, E(cost − t)⁺ is at least
   * τ · (the mean of the dearest τ − t), and the τ is chosen at which t then cancels. So the
   * scenarios count for no less than `constant` and their figure under `attitude`.
   */
  withoutThreshold(): { attitude: Required<Attitude>; constant: number } {
    if (this.#riskWeight === 0)
      return { attitude: { serviceLevel: 1, riskWeight: 0, riskLevel: 0, scale: 1 }, constant: 0 };
    const at = this.#brief.types.length;
    const { lower, upper } = this.#subproblem;
    const tail = Math.max(LEAST_TAIL, Math.min(1, this.#slope / this.#unit / this.#excessWeight));
    const onTail = this.#excessWeight * tail;
    const scale = 1 - this.#riskWeight + onTail;
    const left = this.#slope - onTail * this.#unit;
    return {
      attitude: { serviceLevel: 1, riskWeight: onTail / scale, riskLevel: 1 - tail, scale },
      constant: Math.min(left * lower[at], left * upper[at]),
    };
  }

  /** What a unit of the threshold costs with its price, where no scenario is beyond it. */
  get #slope(): number {
    const price = this.#subproblem.prices[this.#brief.types.length];
    return this.#riskWeight * this.#unit + this.#perMoney * price;
  }

  /** The total is convex in it, with a kink at each scenario's cost. This goes down the kinks. */
  #bestThreshold(recourses: readonly number[]): number {
    const at = this.#brief.types.length;
    const { centre, rho, lower, upper } = this.#subproblem;
    const flatAt = (slope: number): number => {
      if (centre) return centre[at] - slope / (this.#perMoney * rho[at]);
      return slope >= 0 ? -Infinity : Infinity;
    };
    let [slope, kink] = [this.#slope, Infinity];
    for (const scenario of indexesOf(recourses).sort((a, b) => recourses[b] - recourses[a] || 0)) {
      if (flatAt(slope) >= recourses[scenario] / this.#unit) break;
      kink = recourses[scenario] / this.#unit;
      slope -= this.#excessWeight * this.#unit * this.#shares[scenario];
    }
    return Math.max(lower[at], Math.min(upper[at], kink, flatAt(slope)));
  }
}
