/**
 * Turns the scenarios' own costs into one figure. The service level lets some scenarios go, which
 * then cost nothing; the rest is a mix of the mean and the mean of the dearest (CVaR). The figure
 * never falls when a cost rises, so lower bounds on the costs give a lower bound on it.
 */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import type { Attitude } from './problem.ts';

/** Covers the rounding in sums of probabilities. */
export const PROBABILITY_MARGIN = 1e-10;
const MOST_NODES = 20_000;

export interface Selection {
  /** Infinity if no choice was found that meets the service level. */
  readonly value: number;
  /** No choice is cheaper. It equals `value` unless the search was cut short. */
  readonly bound: number;
  readonly dropped: ReadonlySet<number>;
}

export class Objective {
  readonly #probabilities: readonly number[];
  readonly #attitude: Attitude;
  /** The probability that may be let go. */
  readonly #allowance: number;
  readonly #isUniform: boolean;

  constructor(probabilities: readonly number[], attitude: Attitude) {
    const [first] = probabilities;
    const allowance = 1 - attitude.serviceLevel + PROBABILITY_MARGIN;
    this.#probabilities = probabilities;
    this.#attitude = attitude;
    this.#isUniform = probabilities.every((probability) => probability === first);
    this.#allowance = probabilities.some((probability) => probability <= allowance) ? allowance : 0;
  }

  /** A bound, in which the last scenario that is let go may go in part. A cost may be Infinity. */
  lowest(costs: ArrayLike<number>): number {
    if (this.#allowance === 0 && this.#attitude.riskWeight === 0) {
      return sumOf(this.#probabilities, (probability, at) => probability * costs[at]);
    }
    const order = dearestFirst(costs);
    return this.#relaxed(
      costs,
      order,
      order.map(() => false),
      0,
      this.#allowance,
    );
  }

  /** The scenarios to let go, by branch and bound. With equal probabilities they are the dearest. */
  select(costs: ArrayLike<number>, nodeLimit = MOST_NODES): Selection {
    if (this.#allowance === 0) {
      const value = this.lowest(costs);
      return { value, bound: value, dropped: new Set() };
    }
    const order = dearestFirst(costs);
    const goes = order.map(() => false);
    let best = { value: Infinity, dropped: new Set<number>() };
    let nodes = 0;

    /** `kept` has the probabilities of dearer scenarios that stay. One as likely need not be tried. */
    const branch = (from: number, allowance: number, kept: ReadonlySet<number>): void => {
      const staying = this.#relaxed(costs, order, goes, from, 0);
      if (staying < best.value) {
        best = { value: staying, dropped: new Set(order.filter((_, rank) => goes[rank])) };
      }
      const tried = new Set(kept);
      for (let rank = from; rank < order.length && costs[order[rank]] > 0; rank++) {
        const probability = this.#probabilities[order[rank]];
        if (probability > allowance || tried.has(probability)) continue;
        if (this.#relaxed(costs, order, goes, rank, allowance) >= best.value) return;
        if (++nodes > nodeLimit + order.length) return;
        goes[rank] = true;
        branch(rank + 1, allowance - probability, tried);
        goes[rank] = false;
        tried.add(probability);
      }
    };
    branch(0, this.#allowance, new Set());
    return { ...best, bound: nodes > nodeLimit + order.length ? this.lowest(costs) : best.value };
  }

  /** The figure when those in `goes` are let go, and from rank `from` on as many as `allowance` takes. */
  #relaxed(
    costs: ArrayLike<number>,
    order: readonly number[],
    goes: readonly boolean[],
    from: number,
    allowance: number,
  ): number {
    const tally = new Tally(this.#attitude);
    let gone = 0;
    order.forEach((scenario, rank) => {
      const probability = this.#probabilities[scenario];
      const cost = costs[scenario];
      if (cost <= 0) {
        // Those let go cost nothing, so this is their place in the order.
        tally.add(0, gone);
        gone = 0;
        return tally.add(cost, probability);
      }
      let going = goes[rank] ? probability : 0;
      if (rank >= from && !goes[rank]) {
        going = Math.min(allowance, probability);
        if (this.#isUniform && going < probability) going = 0;
        allowance -= going;
      }
      gone += going;
      tally.add(cost, probability - going);
    });
    return tally.value;
  }
}

function dearestFirst(costs: ArrayLike<number>): number[] {
  return indexesOf(costs).sort((a, b) => (costs[a] === costs[b] ? 0 : costs[b] - costs[a]));
}

/** Takes costs in falling order. */
class Tally {
  value = 0;
  readonly #riskWeight: number;
  readonly #tail: number;
  #tailLeft: number;

  constructor({ riskWeight, riskLevel }: Attitude) {
    this.#riskWeight = riskWeight;
    this.#tail = this.#tailLeft = 1 - riskLevel;
  }

  add(cost: number, probability: number): void {
    if (probability === 0) return;
    const inTail = Math.min(probability, this.#tailLeft);
    this.#tailLeft -= inTail;
    const weight = (1 - this.#riskWeight) * probability + (this.#riskWeight * inTail) / this.#tail;
    this.value += cost === Infinity ? Infinity : cost * weight;
  }
}
