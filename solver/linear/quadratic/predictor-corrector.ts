/**
 * The steps of Mehrotra's primal-dual interior-point method. Each is regularised as a proximal step
 * from the present point: that makes the system quasi-definite whatever the rank of the rows, and
 * leaves the optimum where it is.
 */
import { Iterate } from './iterate.ts';
import type { NewtonSystem } from './newton-system.ts';
import type { StandardForm } from './standard-form.ts';

/** After a prediction that reaches less far, its second-order term misleads and is damped. */
const SHORT_REACH = 0.1;
/** The share of the way to the boundary that a step leaves, which falls as the search closes in. */
const WIDEST_CLEARANCE = 1e-2;
const NARROWEST_CLEARANCE = 1e-4;

export class PredictorCorrector {
  readonly iterate: Iterate;
  readonly #form: StandardForm;
  readonly #system: NewtonSystem;
  readonly #regularisation: number;
  readonly #diagonal: Float64Array;
  readonly #direction: Float64Array;
  readonly #slackDirection: Float64Array;
  readonly #priceDirection: Float64Array;
  /** What the direction is to make of each slack times its price. */
  readonly #aims: Float64Array;
  /** How far the direction can be followed until a slack, or a price, is zero. */
  #primalReach = 0;
  #dualReach = 0;

  constructor(form: StandardForm, system: NewtonSystem, regularisation: number) {
    this.iterate = new Iterate(form);
    const { point, slacks } = this.iterate;
    this.#form = form;
    this.#system = system;
    this.#regularisation = regularisation;
    this.#diagonal = new Float64Array(point.length);
    this.#direction = new Float64Array(point.length);
    this.#slackDirection = new Float64Array(slacks.length);
    this.#priceDirection = new Float64Array(slacks.length);
    this.#aims = new Float64Array(slacks.length);
    system.load(form);
    this.#start();
  }

  step(): void {
    const { slacks, complementarity } = this.iterate;
    const aims = this.#aims;
    this.#factorise();
    aims.fill(0);
    this.#findDirection();
    const shrinkage = slacks.length > 0 ? this.#predictedComplementarity() / complementarity : 0;
    const centre = (Math.min(1, shrinkage) ** 3 * complementarity) / slacks.length;
    const reach = Math.min(1, this.#primalReach, this.#dualReach);
    const weight = reach < SHORT_REACH ? reach : 1;
    for (let at = 0; at < aims.length; at++) {
      aims[at] = centre - weight * this.#slackDirection[at] * this.#priceDirection[at];
    }
    this.#findDirection();
    this.#advance(1 - Math.min(WIDEST_CLEARANCE, Math.max(NARROWEST_CLEARANCE, shrinkage)));
  }

  /** The optimum of the rows with a pull towards the limits, then equal products well inside them. */
  #start(): void {
    const { costs, curvature, lower, upper, targets } = this.#form;
    const { point, limited, signs, limits, slacks, prices } = this.iterate;
    const anchorOf = (column: number): number =>
      Math.min(Math.max(0, lower[column]), upper[column]);
    for (let column = 0; column < costs.length; column++) {
      this.#diagonal[column] = curvature[column] + 1;
      point[column] = anchorOf(column) - costs[column];
    }
    point.set(targets, costs.length);
    this.#system.factorise(this.#diagonal.fill(-1e-6, costs.length));
    this.#system.solve(point);
    let margin = 1;
    let price = 1;
    for (let at = 0; at < limited.length; at++) {
      slacks[at] = signs[at] * (point[limited[at]] - limits[at]);
      margin = Math.max(margin, -slacks[at]);
      price = Math.max(price, Math.abs(point[limited[at]] - anchorOf(limited[at])));
    }
    for (let at = 0; at < limited.length; at++) {
      slacks[at] = Math.max(slacks[at], 0) + margin;
      prices[at] = (price * margin) / slacks[at];
    }
    this.iterate.measure();
  }

  #factorise(): void {
    const { curvature } = this.#form;
    const { limited, slacks, prices } = this.iterate;
    const diagonal = this.#diagonal;
    for (let column = 0; column < curvature.length; column++) {
      diagonal[column] = curvature[column] + this.#regularisation;
    }
    for (let at = 0; at < limited.length; at++) diagonal[limited[at]] += prices[at] / slacks[at];
    this.#system.factorise(diagonal.fill(-this.#regularisation, curvature.length));
  }

  #findDirection(): void {
    const { residuals, limited, signs, slacks, prices, limitResiduals } = this.iterate;
    const direction = this.#direction;
    const aims = this.#aims;
    for (let at = 0; at < direction.length; at++) direction[at] = -residuals[at];
    for (let at = 0; at < limited.length; at++) {
      const change = (aims[at] - prices[at] * limitResiduals[at]) / slacks[at] - prices[at];
      direction[limited[at]] += signs[at] * change;
    }
    this.#system.solve(direction);
    this.#followWithLimits();
  }

  #followWithLimits(): void {
    const { limited, signs, slacks, prices, limitResiduals } = this.iterate;
    const direction = this.#direction;
    const slackDirection = this.#slackDirection;
    const priceDirection = this.#priceDirection;
    const aims = this.#aims;
    let primalReach = 2;
    let dualReach = 2;
    for (let at = 0; at < limited.length; at++) {
      const slackChange = signs[at] * direction[limited[at]] + limitResiduals[at];
      const priceChange = (aims[at] - prices[at] * slackChange) / slacks[at] - prices[at];
      slackDirection[at] = slackChange;
      priceDirection[at] = priceChange;
      if (slacks[at] + primalReach * slackChange < 0) primalReach = -slacks[at] / slackChange;
      if (prices[at] + dualReach * priceChange < 0) dualReach = -prices[at] / priceChange;
    }
    this.#primalReach = primalReach;
    this.#dualReach = dualReach;
  }

  #predictedComplementarity(): number {
    const { slacks, prices } = this.iterate;
    const primal = Math.min(1, this.#primalReach);
    const dual = Math.min(1, this.#dualReach);
    let sum = 0;
    for (let at = 0; at < slacks.length; at++) {
      const slack = slacks[at] + primal * this.#slackDirection[at];
      sum += slack * (prices[at] + dual * this.#priceDirection[at]);
    }
    return sum;
  }

  #advance(shareOfReach: number): void {
    const { point, slacks, prices } = this.iterate;
    const count = this.#form.costs.length;
    const primal = Math.min(1, shareOfReach * this.#primalReach);
    const dual = Math.min(1, shareOfReach * this.#dualReach);
    for (let at = 0; at < point.length; at++) {
      point[at] += (at < count ? primal : dual) * this.#direction[at];
    }
    for (let at = 0; at < slacks.length; at++) {
      slacks[at] += primal * this.#slackDirection[at];
      prices[at] += dual * this.#priceDirection[at];
    }
    this.iterate.measure();
  }
}
