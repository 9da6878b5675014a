/**
 * Pay a price for each unit delivered to a destination, and charge one for each unit taken from an
 * origin. The facilities then have nothing to do with each other: each serves the destinations that
 * pay it best, within its limits. For any prices at all, with the origins' not negative,
 *
 *     cost of a siting  ≥  price of all demand − price of all supply + Σ net cost of each open facility.
 *
 * Every bound of this model is made of such cuts, so none rests on HiGHS's tolerances or its status.
 */
import type { Problem } from '../problem.ts';
import type { Cut } from './cut.ts';

/** One scenario's: those of the destinations, and then those of the origins. */
export type Prices = Float64Array;

/** Covers the rounding in sums of prices, which largely cancel. */
const ROUNDING = 1e-13;

export class Lagrangian {
  /** After `survey`: what a unit costs on its way to each destination, with its origin's price. */
  readonly delivered: Float64Array;
  readonly #problem: Problem;
  readonly #demands: Float64Array;
  readonly #origins: Int32Array;
  readonly #net: Float64Array;
  readonly #candidates: Int32Array;

  constructor(problem: Problem) {
    const { length } = problem.demands;
    this.#problem = problem;
    this.#demands = new Float64Array(problem.demands);
    this.delivered = new Float64Array(length);
    this.#origins = new Int32Array(length);
    this.#net = new Float64Array(length);
    this.#candidates = new Int32Array(length);
  }

  /** One scenario's cut, without fixed costs. */
  cutAt(handling: readonly number[], prices: Prices): Cut {
    const slopes = handling.map((cost, facility) => this.netCostOf(facility, cost, prices));
    return { constant: this.constantAt(prices), slopes };
  }

  constantAt(prices: Prices): number {
    const { demands, supplies } = this.#problem;
    let [total, magnitude] = [0, 0];
    for (let at = 0; at < prices.length; at++) {
      const term =
        prices[at] * (at < demands.length ? demands[at] : -supplies[at - demands.length]);
      total += term;
      magnitude += Math.abs(term);
    }
    return total - ROUNDING * magnitude;
  }

  /** A continuous knapsack. `moved` is laid out as the prices are, and receives the amounts. */
  netCostOf(facility: number, handling: number, prices: Prices, moved?: Float64Array): number {
    const { min, max } = this.#problem.facilities[facility];
    const [demands, net, candidates] = [this.#demands, this.#net, this.#candidates];
    this.survey(facility, prices);
    for (let at = 0; at < net.length; at++) net[at] = this.delivered[at] + handling - prices[at];

    let { count, offered } = this.#gatherBelow(0);
    let amount = Math.min(offered, max);
    if (offered < min) {
      ({ count, offered } = this.#gatherBelow(Infinity));
      amount = Math.min(offered, min);
    }
    if (amount < offered) this.#putCheapestFirst(count, amount);

    let total = 0;
    for (let rank = 0; rank < count && amount > 0; rank++) {
      const destination = candidates[rank];
      const served = Math.min(amount, demands[destination]);
      total += served * net[destination];
      amount -= served;
      if (!moved) continue;
      moved[destination] += served;
      moved[demands.length + this.#origins[destination]] += served;
    }
    return total;
  }

  /** Finds the cheapest origin for each destination, by way of one facility. */
  survey(facility: number, prices: Prices): void {
    const { lanes, supplies } = this.#problem;
    const { delivered } = this;
    const first = delivered.length;
    if (lanes.kind === 'legs') {
      const origin = cheapestOrigin(lanes.inbound[facility], 0, prices, first);
      const atFacility = lanes.inbound[facility][origin] + prices[first + origin];
      const outbound = lanes.outbound[facility];
      for (let at = 0; at < first; at++) delivered[at] = atFacility + outbound[at];
      this.#origins.fill(origin);
      return;
    }
    const routes = lanes.routes[facility];
    for (let at = 0; at < first; at++) {
      const origin = cheapestOrigin(routes, at * supplies.length, prices, first);
      delivered[at] = routes[at * supplies.length + origin] + prices[first + origin];
      this.#origins[at] = origin;
    }
  }

  #gatherBelow(limit: number): { count: number; offered: number } {
    const net = this.#net;
    let count = 0;
    let offered = 0;
    for (let at = 0; at < net.length; at++) {
      if (net[at] >= limit) continue;
      this.#candidates[count++] = at;
      offered += this.#demands[at];
    }
    return { count, offered };
  }

  /** A quickselect by weight: those that make up the amount come first, and the one that is split last. */
  #putCheapestFirst(count: number, amount: number): void {
    const [net, candidates] = [this.#net, this.#candidates];
    let [low, high] = [0, count];
    while (high - low > 1) {
      const pivot = net[candidates[(low + high) >> 1]];
      let [below, above, cheaper, equal] = [low, high, 0, 0];
      for (let at = low; at < above;) {
        const destination = candidates[at];
        if (net[destination] > pivot) {
          candidates[at] = candidates[--above];
          candidates[above] = destination;
        } else if (net[destination] < pivot) {
          candidates[at++] = candidates[below];
          candidates[below++] = destination;
          cheaper += this.#demands[destination];
        } else {
          at++;
          equal += this.#demands[destination];
        }
      }
      if (amount < cheaper) high = below;
      else if (amount <= cheaper + equal) return;
      else [low, amount] = [above, amount - cheaper - equal];
    }
  }
}

function cheapestOrigin(
  costs: Float64Array,
  offset: number,
  prices: Prices,
  first: number,
): number {
  let best = 0;
  let lowest = costs[offset] + prices[first];
  for (let origin = 1; first + origin < prices.length; origin++) {
    const cost = costs[offset + origin] + prices[first + origin];
    if (cost < lowest) {
      lowest = cost;
      best = origin;
    }
  }
  return best;
}
