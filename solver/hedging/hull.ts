/** The convex hull of the solutions that one block has found: an inner picture of all that it can do. */
import type { Decision, Subproblem } from './problem.ts';

interface Vertex {
  readonly values: readonly number[];
  cost: number;
  weight: number;
  /** The minimisation in which it last had weight, or was added. */
  lastUsed: number;
}

/** An inexact minimum slows hedging down, but leaves its bounds valid. */
const MOST_STEPS = 200;
const PRECISION = 1e-10;
/** Beyond those that have weight. This keeps the memory flat. */
const MOST_IDLE = 30;

export class Hull {
  readonly #shares: readonly number[];
  #vertices: Vertex[] = [];
  #uses = 0;

  constructor(shares: readonly number[]) {
    this.#shares = shares;
  }

  add({ values, cost }: Decision): void {
    if (!Number.isFinite(cost)) return;
    const twin = this.#vertices.find((vertex) =>
      vertex.values.every((value, at) => Math.abs(value - values[at]) <= 1e-9),
    );
    if (twin) {
      twin.cost = Math.min(twin.cost, cost);
      twin.lastUsed = this.#uses;
      return;
    }
    const idle = this.#vertices.filter(({ weight }) => weight === 0);
    if (idle.length >= MOST_IDLE) {
      const oldest = idle.reduce((a, b) => (b.lastUsed < a.lastUsed ? b : a));
      this.#vertices = this.#vertices.filter((vertex) => vertex !== oldest);
    }
    const weight = this.#vertices.length === 0 ? 1 : 0;
    this.#vertices.push({ values, cost, weight, lastUsed: this.#uses });
  }

  /**
   * The subproblem's minimum over the hull. Each step moves weight from the vertex in use with the
   * steepest slope to the one with the gentlest, as far as pays.
   */
  minimise(subproblem: Subproblem): Decision {
    const { prices, rho } = subproblem;
    const centre = subproblem.centre ?? prices.map(() => 0);
    const point = prices.map(() => 0);
    for (const { values, weight } of this.#vertices) {
      if (weight > 0) for (let at = 0; at < point.length; at++) point[at] += weight * values[at];
    }
    const gradient = new Float64Array(point.length);
    for (let step = 0; step < MOST_STEPS; step++) {
      for (let at = 0; at < point.length; at++) {
        gradient[at] = this.#shares[at] * (prices[at] + rho[at] * (point[at] - centre[at]));
      }
      if (!this.#shiftWeight(point, gradient, rho)) break;
    }
    this.#uses++;
    let cost = 0;
    for (const vertex of this.#vertices) {
      cost += vertex.weight * vertex.cost;
      if (vertex.weight > 0) vertex.lastUsed = this.#uses;
    }
    return { values: point, cost, bound: -Infinity };
  }

  #shiftWeight(point: number[], gradient: Float64Array, rho: readonly number[]): boolean {
    let [from, to] = [this.#vertices[0], this.#vertices[0]];
    let steepest = -Infinity;
    let gentlest = Infinity;
    for (const vertex of this.#vertices) {
      let slope = vertex.cost;
      for (let at = 0; at < point.length; at++) slope += gradient[at] * vertex.values[at];
      if (slope < gentlest) {
        gentlest = slope;
        to = vertex;
      }
      if (slope > steepest && vertex.weight > 0) {
        steepest = slope;
        from = vertex;
      }
    }
    if (steepest - gentlest <= PRECISION * (1 + Math.abs(gentlest))) return false;
    let curvature = 0;
    for (let at = 0; at < point.length; at++) {
      curvature += this.#shares[at] * rho[at] * (to.values[at] - from.values[at]) ** 2;
    }
    const shift = Math.min(from.weight, (steepest - gentlest) / curvature);
    from.weight -= shift;
    to.weight += shift;
    for (let at = 0; at < point.length; at++)
      point[at] += shift * (to.values[at] - from.values[at]);
    return true;
  }
}
