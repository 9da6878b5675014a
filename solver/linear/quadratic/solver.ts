/** Convex programs with a separable quadratic objective, such as the proximal steps of hedging. */
import type { Budget } from '../../core/budget.ts';
import { noAnswer } from '../program.ts';
import type { Answer, LinearProgram } from '../program.ts';
import type { Iterate } from './iterate.ts';
import { NewtonSystem } from './newton-system.ts';
import { PredictorCorrector } from './predictor-corrector.ts';
import { scale } from './scaling.ts';
import { standardFormOf } from './standard-form.ts';
import type { StandardForm } from './standard-form.ts';

/** Tried in turn. Too much slows the search, and too little spoils its directions. */
const REGULARISATIONS = [1e-8, 1e-11, 1e-6];
const MOST_STEPS = 150;
/** The relative error at which a search ends, and the one that will do once it makes no progress. */
const AIM = 1e-10;
const ACCEPTABLE = 1e-8;
const PATIENCE = 3;
/** A value can be off by the square root of the complementarity, which is therefore held tighter. */
const COMPLEMENTARITY_WEIGHT = 1e3;

export class QuadraticSolver {
  /** Depends on the sparsity pattern alone, so keeping it changes no answer. */
  #system: NewtonSystem | undefined;

  /**
   * Minimises costs·x + ½ Σ curvature·x², with integers relaxed. An infeasible or unbounded program
   * has the status 'failed'. No bound is proved, and no step of the budget is spent.
   */
  solve(program: LinearProgram, curvature: Float64Array, budget: Budget): Answer {
    const form = standardFormOf(program, curvature);
    if (!form) return noAnswer('failed');
    const units = scale(form);
    if (!this.#system?.fits(form)) this.#system = new NewtonSystem(form);
    let point: Float64Array | null = null;
    for (const regularisation of REGULARISATIONS) {
      point ??= converge(new PredictorCorrector(form, this.#system, regularisation), budget);
    }
    if (!point) return noAnswer(budget.exhausted ? 'stopped' : 'failed');
    const values = valuesOf(program, form, point, units);
    const objective = values.reduce(
      (sum, value, at) => sum + (program.costs[at] + (curvature[at] * value) / 2) * value,
      0,
    );
    return { status: 'optimal', values, objective, bound: -Infinity };
  }
}

function converge(search: PredictorCorrector, budget: Budget): Float64Array | null {
  const { iterate } = search;
  const best = new Float64Array(iterate.point.length);
  let leastError = Infinity;
  let lastProgress = 0;
  for (let step = 0; step < MOST_STEPS; step++) {
    if (budget.exhausted) return null;
    const error = errorOf(iterate);
    if (error <= AIM) return iterate.point;
    if (Number.isNaN(error)) break;
    if (error < leastError / 2) lastProgress = step;
    if (error < leastError) {
      leastError = error;
      best.set(iterate.point);
    }
    if (leastError <= ACCEPTABLE && step >= lastProgress + PATIENCE) break;
    search.step();
  }
  return leastError <= ACCEPTABLE ? best : null;
}

function errorOf({ infeasibility, gap, complementarity, magnitude }: Iterate): number {
  const worstGap = Math.max(Math.abs(gap), COMPLEMENTARITY_WEIGHT * complementarity);
  return Math.max(infeasibility, worstGap / magnitude);
}

function valuesOf(
  { lower, upper }: LinearProgram,
  { origins }: StandardForm,
  point: Float64Array,
  units: Float64Array,
): Float64Array {
  const values = lower.slice();
  origins.forEach((variable, column) => {
    const value = point[column] * units[column];
    values[variable] = Math.min(Math.max(value, lower[variable]), upper[variable]);
  });
  return values;
}
