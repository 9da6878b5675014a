import type { StandardForm } from './standard-form.ts';

/** A primal-dual point, and how far it is from meeting the conditions of optimality. */
export class Iterate {
  /** The variables, then the prices of the rows. */
  readonly point: Float64Array;
  /** Each finite limit reads sign·(x − limit) = slack, and has a price. Both stay positive. */
  readonly limited: Int32Array;
  readonly signs: Float64Array;
  readonly limits: Float64Array;
  readonly slacks: Float64Array;
  readonly prices: Float64Array;
  /** The gradient of the Lagrangian, then A·x − targets. */
  readonly residuals: Float64Array;
  readonly limitResiduals: Float64Array;
  /** slacks·prices */
  complementarity = 0;
  /** The largest residual, as a share of the terms that make it. */
  infeasibility = Infinity;
  /** The size of the objective, against which gaps are measured. */
  magnitude = 1;
  /** The primal objective less the dual one. */
  gap = Infinity;
  readonly #form: StandardForm;
  readonly #sizes: Float64Array;

  constructor(form: StandardForm) {
    const { lower, upper, targets } = form;
    const limited: number[] = [];
    for (let at = 0; at < lower.length; at++) if (lower[at] > -Infinity) limited.push(at);
    const lowerCount = limited.length;
    for (let at = 0; at < upper.length; at++) if (upper[at] < Infinity) limited.push(at);
    this.#form = form;
    this.limited = new Int32Array(limited);
    this.signs = new Float64Array(limited.length).fill(1).fill(-1, lowerCount);
    this.limits = this.signs.map((sign, at) => (sign > 0 ? lower : upper)[limited[at]]);
    this.slacks = new Float64Array(limited.length);
    this.prices = new Float64Array(limited.length);
    this.limitResiduals = new Float64Array(limited.length);
    this.point = new Float64Array(lower.length + targets.length);
    this.residuals = new Float64Array(this.point.length);
    this.#sizes = new Float64Array(this.point.length);
  }

  measure(): void {
    this.#measureObjective();
    this.#measureRows();
    this.#measureLimits();
    const { point, residuals } = this;
    const sizes = this.#sizes;
    const count = this.#form.costs.length;
    let { infeasibility, gap } = this;
    for (let at = 0; at < point.length; at++) {
      infeasibility = Math.max(infeasibility, Math.abs(residuals[at]) / sizes[at]);
      gap += (at < count ? point[at] : -point[at]) * residuals[at];
    }
    this.infeasibility = infeasibility;
    this.gap = gap;
  }

  #measureObjective(): void {
    const { costs, curvature } = this.#form;
    const { point, residuals } = this;
    const sizes = this.#sizes;
    let objective = 0;
    for (let column = 0; column < costs.length; column++) {
      const slope = curvature[column] * point[column];
      residuals[column] = costs[column] + slope;
      sizes[column] = 1 + Math.abs(costs[column]);
      objective += (costs[column] + slope / 2) * point[column];
    }
    this.magnitude = 1 + Math.abs(objective);
  }

  #measureRows(): void {
    const { costs, targets, rows, columns, values } = this.#form;
    const { point, residuals } = this;
    const sizes = this.#sizes;
    const count = costs.length;
    for (let row = 0; row < targets.length; row++) residuals[count + row] = -targets[row];
    sizes.fill(1, count);
    for (let at = 0; at < values.length; at++) {
      const row = count + rows[at];
      const column = columns[at];
      const activity = values[at] * point[column];
      const charge = values[at] * point[row];
      residuals[row] += activity;
      sizes[row] += Math.abs(activity);
      residuals[column] += charge;
      sizes[column] += Math.abs(charge);
    }
  }

  #measureLimits(): void {
    const { point, residuals, limited, signs, limits, slacks, prices, limitResiduals } = this;
    let complementarity = 0;
    let infeasibility = 0;
    let gap = 0;
    for (let at = 0; at < limited.length; at++) {
      const value = point[limited[at]];
      const distance = signs[at] * (value - limits[at]);
      const residual = distance - slacks[at];
      const size = 1 + Math.abs(value) + Math.abs(limits[at]);
      limitResiduals[at] = residual;
      residuals[limited[at]] -= signs[at] * prices[at];
      infeasibility = Math.max(infeasibility, Math.abs(residual) / size);
      complementarity += slacks[at] * prices[at];
      gap += distance * prices[at];
    }
    this.complementarity = complementarity;
    this.infeasibility = infeasibility;
    this.gap = gap;
  }
}
