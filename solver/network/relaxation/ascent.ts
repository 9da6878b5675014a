/**
 * The volume algorithm (Barahona and Anbil, 2000) on the prices at the nodes. The running average of
 * the lanes that open approaches the LP's solution, and says which lanes are in doubt.
 */
import { FREE } from '../../flows/problem.ts';
import type { Fixings } from '../../flows/problem.ts';
import type { Lagrangian, Relaxed } from './lagrangian.ts';

export interface Pace {
  /** The first step, as a share of the one that would reach the target. */
  readonly stride: number;
  /** The most weight that a new subgradient gets in the average. */
  readonly novelty: number;
  /** After this many steps in vain, the stride is shortened. */
  readonly patience: number;
}

const LEAST_STRIDE = 1e-4;

export class Ascent {
  best: Relaxed;
  /** Those of the best. */
  prices: Float64Array;
  /** How far each lane is open, on average. */
  readonly shares: Float64Array;
  readonly #lagrangian: Lagrangian;
  readonly #fixings: Fixings;
  readonly #pace: Pace;
  readonly #metric: Metric;
  readonly #direction: Float64Array;
  readonly #excess: Float64Array;
  #trial: Float64Array;
  #norm: number;
  #stride: number;
  #failures = 0;

  constructor(lagrangian: Lagrangian, fixings: Fixings, prices: Float64Array, pace: Pace) {
    this.#lagrangian = lagrangian;
    this.#fixings = fixings;
    this.#pace = pace;
    this.#stride = pace.stride;
    this.#metric = metricOf(lagrangian);
    this.#direction = new Float64Array(prices.length);
    this.#excess = new Float64Array(prices.length);
    this.#trial = new Float64Array(prices.length);
    this.prices = prices.slice();
    this.best = lagrangian.relax(prices, fixings, this.#excess);
    this.shares = new Float64Array(fixings.length);
    this.#norm = this.#blend(1, this.best);
  }

  /** Without a direction nothing is out of balance, and no prices are better. */
  get isStalled(): boolean {
    return this.#stride < LEAST_STRIDE || this.#norm === 0;
  }

  /** `target` is somewhat above the bound that can be hoped for. */
  step(target: number): void {
    const { prices } = this;
    const [trial, direction, excess] = [this.#trial, this.#direction, this.#excess];
    const { scales, weights } = this.#metric;
    const length = (this.#stride * (target - this.best.value)) / this.#norm;
    for (let at = 0; at < trial.length; at++)
      trial[at] = prices[at] + length * scales[at] * direction[at];
    const relaxed = this.#lagrangian.relax(trial, this.#fixings, excess);

    let agreement = 0;
    let own = 0;
    for (let at = 0; at < excess.length; at++) {
      const weighted = weights[at] * excess[at];
      agreement += weighted * direction[at];
      own += weighted * excess[at];
    }
    const { novelty, patience } = this.#pace;
    const shortest = (this.#norm - agreement) / (this.#norm - 2 * agreement + own || 1);
    this.#norm = this.#blend(Math.min(novelty, Math.max(novelty / 10, shortest)), relaxed);

    if (relaxed.value > this.best.value) {
      [this.best, this.prices, this.#trial] = [relaxed, trial, prices];
      this.#failures = 0;
      if (agreement >= 0) this.#stride = Math.min(2, 1.1 * this.#stride);
    } else if (++this.#failures % patience === 0) {
      this.#stride *= 0.66;
    }
  }

  /** Takes the latest solution into the averages. Gives the direction's squared length. */
  #blend(weight: number, { slopes }: Relaxed): number {
    const [direction, excess, fixings] = [this.#direction, this.#excess, this.#fixings];
    const { weights } = this.#metric;
    let norm = 0;
    for (let at = 0; at < direction.length; at++) {
      direction[at] += weight * (excess[at] - direction[at]);
      norm += weights[at] * direction[at] * direction[at];
    }
    for (let arc = 0; arc < slopes.length; arc++) {
      const open = fixings[arc] === FREE ? Number(slopes[arc] < 0) : fixings[arc];
      this.shares[arc] += weight * (open - this.shares[arc]);
    }
    return norm;
  }
}

interface Metric {
  /** How far each price moves for the same excess. */
  readonly scales: Float64Array;
  /** The same, times its scenario's probability. */
  readonly weights: Float64Array;
}

const metrics = new WeakMap<Lagrangian, Metric>();

/** A price is part freight, which grows with the demand, and part fixed cost, which does not. */
function metricOf(lagrangian: Lagrangian): Metric {
  const known = metrics.get(lagrangian);
  if (known) return known;
  const { scenarios, nodeCount } = lagrangian.problem;
  const metric = {
    scales: new Float64Array(lagrangian.size),
    weights: new Float64Array(lagrangian.size),
  };
  scenarios.forEach(({ probability, demands }, scenario) => {
    const scales = demands.map(Math.sqrt);
    const weights = scales.map((scale) => probability * scale);
    for (let node = 0; node < nodeCount; node++) {
      metric.scales.set(scales, lagrangian.indexOf(scenario, node));
      metric.weights.set(weights, lagrangian.indexOf(scenario, node));
    }
  });
  metrics.set(lagrangian, metric);
  return metric;
}
