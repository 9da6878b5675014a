/**
 * The deterministic approximation of Tadei, Perboli, Ricciardi and Baldi (2011), §3 and §4.1, in costs
 * rather than utilities. With the prices of the Lagrangian, the expected flow on a route is
 *
 *     supply × exp(β (destination's price − origin's price − facility's price − cost)),
 *
 * and iterative scaling finds the prices at which all limits hold. Everything is kept as a logarithm.
 */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import { costOfRoute } from '../problem.ts';
import type { Problem, Siting } from '../problem.ts';
import type { Cut } from '../relaxation/cut.ts';

const MOST_ROUNDS = 2000;
/** In the logarithm of any flow. */
const SETTLED = 1e-7;
/** Keeps the price of a limit that cannot be met from running away. */
const LARGEST_LOG = 1e9;

/** β = 6.12 / (M − m), with the range of a facility's handling cost averaged over the facilities. */
export function dispersionOf({ scenarios, facilities }: Problem): number {
  const ranges = facilities.map((_, at) => {
    const costs = scenarios.map(({ handling }) => handling[at]);
    return Math.max(...costs) - Math.min(...costs);
  });
  return (6.12 * ranges.length) / sumOf(ranges, (range) => range);
}

/** The logarithm of a sum of exponentials, one term at a time. */
class LogSums {
  readonly #peaks: Float64Array;
  readonly #sums: Float64Array;

  constructor(length: number) {
    this.#peaks = new Float64Array(length).fill(-Infinity);
    this.#sums = new Float64Array(length);
  }

  add(at: number, log: number): void {
    const peak = this.#peaks[at];
    if (log === -Infinity) return;
    if (log <= peak) {
      this.#sums[at] += Math.exp(log - peak);
      return;
    }
    this.#sums[at] = this.#sums[at] * Math.exp(peak - log) + 1;
    this.#peaks[at] = log;
  }

  at(at: number): number {
    return this.#peaks[at] + Math.log(this.#sums[at]);
  }
}

/** The prices for one siting. Each is held as the logarithm of the factor that it puts on a flow. */
export class Scaling {
  /** Rough microseconds. */
  effort = 0;
  readonly #problem: Problem;
  readonly #beta: number;
  readonly #open: readonly number[];
  readonly #origins: Float64Array;
  readonly #facilities: Float64Array;
  readonly #destinations: Float64Array;
  /** With no supply to spare, an origin's limit is an equation, and its price may have either sign. */
  readonly #isBalanced: boolean;

  /** The problem has one scenario, with the mean handling costs. */
  constructor(problem: Problem, beta: number, siting: Siting) {
    this.#problem = problem;
    this.#beta = beta;
    this.#open = indexesOf(siting).filter((at) => siting[at] === 1);
    this.#origins = new Float64Array(problem.supplies.length);
    this.#facilities = new Float64Array(siting.length);
    this.#destinations = new Float64Array(problem.demands.length);
    this.#isBalanced = sumOf(problem.supplies, (supply) => supply) === problem.total;
  }

  /** Returns whether it ran to its end. */
  settle(proceed: () => boolean): boolean {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (!proceed()) return false;
      this.#meetDemands();
      if (Math.max(this.#meetLimits(this.#open), this.#meetSupplies()) < SETTLED) break;
    }
    this.#meetDemands();
    return true;
  }

  /**
   * (45) as a function of the siting, at these prices: exact for this one, and a bound for the others.
   * A slope is the paper's revenue (58) with the opposite sign, for closed facilities too.
   */
  cut(): Cut {
    const { facilities, supplies, demands, total } = this.#problem;
    const all = indexesOf(facilities);
    this.#meetLimits(all);
    const sizes = this.#sumBy('facility', all);
    const slopes = facilities.map(({ fixedCost, min, max }, at) => {
      const log = this.#facilities[at];
      return fixedCost + (log * (log < 0 ? max : min) - Math.exp(sizes.at(at))) / this.#beta;
    });
    const prices =
      sumOf(demands, (demand, at) => demand * this.#destinations[at]) +
      sumOf(supplies, (supply, at) => supply * this.#origins[at]);
    return { constant: (prices + total) / this.#beta, slopes };
  }

  /** (52). */
  flowOn(origin: number, facility: number, destination: number): number {
    const cost = costOfRoute(this.#problem, origin, facility, destination);
    return Math.exp(
      this.#atOrigin(origin) +
        this.#atFacility(facility) +
        this.#destinations[destination] -
        this.#beta * cost,
    );
  }

  #meetDemands(): void {
    const received = this.#sumBy('destination', this.#open);
    this.#problem.demands.forEach(
      (demand, at) => (this.#destinations[at] += Math.log(demand) - received.at(at)),
    );
  }

  /** Returns the largest change. */
  #meetLimits(facilities: readonly number[]): number {
    const sizes = this.#sumBy('facility', facilities);
    return this.#rescale(this.#facilities, facilities, (at) => {
      const { min, max } = this.#problem.facilities[at];
      const unpriced = sizes.at(at) - this.#facilities[at];
      if (unpriced === -Infinity) return 0;
      return Math.max(Math.log(min), Math.min(unpriced, Math.log(max))) - unpriced;
    });
  }

  #meetSupplies(): number {
    const { supplies } = this.#problem;
    const sent = this.#sumBy('origin', this.#open);
    return this.#rescale(this.#origins, indexesOf(supplies), (at) => {
      const exact = this.#origins[at] + Math.log(supplies[at]) - sent.at(at);
      return this.#isBalanced ? exact : Math.min(0, exact);
    });
  }

  #rescale(logs: Float64Array, indexes: readonly number[], next: (at: number) => number): number {
    let largest = 0;
    for (const at of indexes) {
      const log = Math.max(-LARGEST_LOG, Math.min(next(at), LARGEST_LOG));
      largest = Math.max(largest, Math.abs(log - logs[at]));
      logs[at] = log;
    }
    return largest;
  }

  #atOrigin(origin: number): number {
    return Math.log(this.#problem.supplies[origin]) + this.#origins[origin];
  }

  #atFacility(facility: number): number {
    return this.#facilities[facility] - this.#beta * this.#problem.scenarios[0].handling[facility];
  }

  /** The flows through some facilities, added up by one of their three places. */
  #sumBy(place: Place, facilities: readonly number[]): LogSums {
    const { lanes, supplies, demands } = this.#problem;
    const [origins, destinations] = [
      this.#origins.map((_, at) => this.#atOrigin(at)),
      this.#destinations,
    ];
    const sums = new LogSums(Math.max(supplies.length, demands.length, this.#facilities.length));
    const add = (origin: number, facility: number, destination: number, log: number): void => {
      const end = place === 'origin' ? origin : destination;
      sums.add(place === 'facility' ? facility : end, log + this.#atFacility(facility));
    };
    for (const facility of facilities) {
      if (lanes.kind === 'routes') {
        lanes.routes[facility].forEach((cost, at) => {
          const [origin, destination] = [at % origins.length, Math.floor(at / origins.length)];
          add(
            origin,
            facility,
            destination,
            origins[origin] + destinations[destination] - this.#beta * cost,
          );
        });
        continue;
      }
      // The two legs are independent, so one side can be added up first.
      const inbound = origins.map((log, at) => log - this.#beta * lanes.inbound[facility][at]);
      const outbound = destinations.map(
        (log, at) => log - this.#beta * lanes.outbound[facility][at],
      );
      const [own, other] =
        place === 'origin' ? [inbound, logSumOf(outbound)] : [outbound, logSumOf(inbound)];
      own.forEach((log, at) => add(at, facility, at, log + other));
    }
    this.effort +=
      (facilities.length * demands.length * (lanes.kind === 'routes' ? supplies.length : 2)) / 30;
    return sums;
  }
}

type Place = 'origin' | 'facility' | 'destination';

function logSumOf(logs: Float64Array): number {
  const sum = new LogSums(1);
  for (const log of logs) sum.add(0, log);
  return sum.at(0);
}
