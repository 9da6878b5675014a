/**
 * Turns the scenarios' own costs into one figure. The service level lets some scenarios go, which
 * then cost nothing; the rest is a mix of the mean and the mean of the dearest (CVaR). The figure
 * never falls when a cost rises, so lower bounds on the costs give a lower bound on it.
 */
import { sumOf } from '../core/arithmetic.ts';
import type { Attitude } from './problem.ts';

/** Covers the rounding in sums of probabilities. */
export const PROBABILITY_MARGIN = 1e-10;
/** Probabilities are not whole numbers, so the objective is a sum in floating point. */
export const TOLERANCE = 1e-9;
const MOST_NODES = 20_000;

export interface Selection {
  /** Infinity if no choice was found that meets the service level. */
  readonly value: number;
  /** No choice is cheaper. It equals `value` unless the search was cut short. */
  readonly bound: number;
  readonly dropped: ReadonlySet<number>;
}

/** A state of the choice, over the scenarios from the dearest down. */
interface Choice {
  /** By rank, for those before `from`. */
  readonly goes: readonly boolean[];
  readonly from: number;
  /** The probability that may still be let go. */
  readonly allowance: number;
}

export class Objective {
  readonly #probabilities: readonly number[];
  readonly #attitude: Attitude;
  readonly #start: Choice;
  readonly #isUniform: boolean;

  constructor(probabilities: readonly number[], attitude: Attitude) {
    const allowance = 1 - attitude.serviceLevel + PROBABILITY_MARGIN;
    const anyMayGo = probabilities.some((probability) => probability <= allowance);
    this.#probabilities = probabilities;
    this.#attitude = attitude;
    this.#isUniform = probabilities.every((probability) => probability === probabilities[0]);
    this.#start = { goes: [], from: 0, allowance: anyMayGo ? allowance : 0 };
  }

  /** A bound, in which the last scenario that is let go may go in part. A cost may be Infinity. */
  lowest(costs: readonly number[]): number {
    if (this.#start.allowance === 0 && this.#attitude.riskWeight === 0) {
      const mean = sumOf(this.#probabilities, (probability, at) => probability * costs[at]);
      return mean * (this.#attitude.scale ?? 1);
    }
    return this.#valueOf(this.#ranked(costs), this.#start);
  }

  /** The scenarios to let go. With equal probabilities they are the dearest. */
  select(costs: readonly number[]): Selection {
    if (this.#start.allowance > 0 && !this.#isUniform) return this.#search(this.#ranked(costs));
    const count = Math.floor(this.#start.allowance / this.#probabilities[0]);
    const dearest = count > 0 ? this.#ranked(costs).slice(0, count) : [];
    const dropped = new Set(dearest.filter(({ cost }) => cost > 0).map(({ scenario }) => scenario));
    const value = this.lowest(costs);
    return { value, bound: value, dropped: value < Infinity ? dropped : new Set() };
  }

  /** A knapsack, by branch and bound. */
  #search(ranked: readonly Ranked[]): Selection {
    let best = { value: Infinity, goes: this.#start.goes };
    let nodesLeft = MOST_NODES + ranked.length;

    /** `kept` has the probabilities of dearer scenarios that stay. One as likely need not be tried. */
    const branch = (choice: Choice, kept: Set<number>): void => {
      const value = this.#valueOf(ranked, { ...choice, allowance: 0 });
      if (value < best.value) best = { value, goes: choice.goes };
      for (let from = choice.from; from < ranked.length && ranked[from].cost > 0; from++) {
        const { probability } = ranked[from];
        if (probability > choice.allowance || kept.has(probability)) continue;
        if (this.#valueOf(ranked, { ...choice, from }) >= best.value || --nodesLeft < 0) return;
        const goes = ranked.slice(0, from + 1).map((_, rank) => rank === from || choice.goes[rank]);
        branch({ goes, from: from + 1, allowance: choice.allowance - probability }, new Set(kept));
        kept.add(probability);
      }
    };
    branch(this.#start, new Set());
    return {
      value: best.value,
      bound: nodesLeft < 0 ? this.#valueOf(ranked, this.#start) : best.value,
      dropped: new Set(ranked.filter((_, rank) => best.goes[rank]).map(({ scenario }) => scenario)),
    };
  }

  /** The figure when the choice is completed with as many of the dearest as its allowance takes. */
  #valueOf(ranked: readonly Ranked[], { goes, from, allowance }: Choice): number {
    const tally = new Tally(this.#attitude);
    let gone = 0;
    ranked.forEach(({ cost, probability }, rank) => {
      if (cost <= 0) {
        // Those let go cost nothing, so this is their place in the order.
        tally.add(0, gone);
        gone = 0;
        return tally.add(cost, probability);
      }
      let going = goes[rank] ? probability : 0;
      if (rank >= from) {
        going = Math.min(allowance, probability);
        if (this.#isUniform && going < probability) going = 0;
        allowance -= going;
      }
      gone += going;
      tally.add(cost, probability - going);
    });
    return tally.value * (this.#attitude.scale ?? 1);
  }

  #ranked(costs: readonly number[]): Ranked[] {
    return costs
      .map((cost, scenario) => ({ scenario, cost, probability: this.#probabilities[scenario] }))
      .sort((a, b) => (a.cost === b.cost ? 0 : b.cost - a.cost));
  }
}

interface Ranked {
  readonly scenario: number;
  readonly cost: number;
  readonly probability: number;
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
