/** The volume algorithm (Barahona and Anbil, 2000): steps along a running average of the broken rules. */
import type { Budget } from '../../core/budget.ts';
import type { Lagrangian } from './lagrangian.ts';

export interface Pace {
  readonly steps: number;
  /** The first step, as a share of the one that would reach the target. */
  readonly stride: number;
  /** Whether the averages start from nothing. */
  readonly isCold?: boolean;
  /** After this many steps in vain, the stride is shortened. */
  readonly patience: number;
}

/** Where an ascent ended, and from where the next one goes on. */
export interface Footing {
  readonly prices: Float32Array;
  /** How far each rule is broken, on average. */
  readonly direction: Float32Array;
  /** The vehicles on each leg, on average. They approach the solution of the linear relaxation. */
  readonly means: Float32Array;
}

/** Steps that aimed at the cutoff itself would never get there. */
const OVERSHOOT = 0.02;
/** The weight of each new solution in the averages. */
const NOVELTY = 0.015;
const STEPS_BETWEEN_POLLS = 16;
const GROWTH = 1.1;
const SHRINKAGE = 0.66;

/** It ends early at the cutoff. The relaxation is left at the best prices. */
export function ascend(
  lagrangian: Lagrangian,
  start: Footing,
  pace: Pace,
  { cutoff, budget }: { cutoff: number; budget: Budget },
): Footing & { bound: number } {
  const { live, excess, weights, counts, problem } = lagrangian;
  const { nodeCount } = problem;
  const target = cutoff + OVERSHOOT * Math.abs(cutoff);
  let prices = new Float64Array(lagrangian.size);
  for (const at of live) prices[at] = start.prices[at];
  let trial = prices.slice();
  let bound = lagrangian.relax(prices);
  let { stride } = pace;
  let failures = 0;
  const [direction, means] = [start.direction.slice(), start.means.slice()];
  for (let step = 0; step < pace.steps && bound < cutoff; step++) {
    if (step % STEPS_BETWEEN_POLLS === 0 && budget.exhausted) break;
    const novelty = pace.isCold ? Math.max(NOVELTY, 1 / (step + 1)) : NOVELTY;
    let norm = 0;
    for (let place = 0; place < live.length; place++) {
      const at = live[place];
      const slope = (direction[at] += novelty * (excess[at] - direction[at]));
      if (slope > 0 || prices[at] > 0 || at < nodeCount) norm += weights[at] * slope * slope;
    }
    for (let leg = 0; leg < means.length; leg++) means[leg] += novelty * (counts[leg] - means[leg]);
    if (norm === 0) break;
    const length = (stride * (target - bound)) / Math.max(norm, 1e-3);
    for (let place = 0; place < live.length; place++) {
      const at = live[place];
      const price = prices[at] + length * direction[at];
      trial[at] = price > 0 || at < nodeCount ? price : 0;
    }
    const value = lagrangian.relax(trial);
    if (value > bound) {
      [bound, prices, trial, failures] = [value, trial, prices, 0];
      stride = Math.min(2, GROWTH * stride);
    } else if (++failures % pace.patience === 0) stride *= SHRINKAGE;
  }
  if (bound < cutoff) lagrangian.relax(prices);
  return { bound, prices: new Float32Array(prices), means, direction };
}
