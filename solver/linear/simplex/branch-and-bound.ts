/** Depth-first branch and bound for small programs, on which HiGHS spends its time getting ready. */
import type { LinearProgram } from '../program.ts';
import type { DualSimplex } from './dual-simplex.ts';
import { granuleOf } from './granule.ts';
import { Pseudocosts } from './pseudocosts.ts';

export interface SearchOptions {
  readonly gap: number;
  /** So many variables at the start may have any costs. Fixing them first lets bounds be rounded up. */
  readonly leading: number;
  readonly mostNodes: number;
  /** From like programs that were solved before. */
  readonly pseudocosts?: Pseudocosts;
}

interface Branch {
  readonly variable: number;
  readonly shift: number;
  /** The parent's relaxation. */
  readonly before: number;
}

const INTEGRALITY = 1e-8;
const PRECISION = 1e-10;
const DEEPEST = 500;

export class BranchAndBound {
  best: Float64Array | null = null;
  objective = Infinity;
  readonly #simplex: DualSimplex;
  readonly #program: LinearProgram;
  readonly #options: SearchOptions;
  readonly #integers: Int32Array;
  readonly #granule: number;
  readonly #pseudocosts: Pseudocosts;
  /** A variable and its two earlier limits, for each change to undo. */
  readonly #trail: number[] = [];
  #leastPruned = Infinity;
  #nodes = 0;

  /** The simplex must hold the program. */
  constructor(simplex: DualSimplex, program: LinearProgram, options: SearchOptions) {
    const integers: number[] = [];
    for (let at = 0; at < program.integer.length; at++) {
      if (!program.integer[at]) continue;
      simplex.lower[at] = Math.ceil(simplex.lower[at] - INTEGRALITY);
      simplex.upper[at] = Math.floor(simplex.upper[at] + INTEGRALITY);
      if (simplex.lower[at] < simplex.upper[at]) integers.push(at);
    }
    this.#simplex = simplex;
    this.#program = program;
    this.#options = options;
    this.#integers = new Int32Array(integers);
    this.#pseudocosts = options.pseudocosts ?? new Pseudocosts(program.costs.length);
    this.#granule = granuleOf(program, options.leading);
  }

  /** It holds only after a search that was completed. */
  get bound(): number {
    return Math.min(this.objective, this.#leastPruned);
  }

  /** Gives whether the search was completed. */
  search(depth = 0, branch?: Branch): boolean {
    if (++this.#nodes > this.#options.mostNodes || depth > DEEPEST) return false;
    const simplex = this.#simplex;
    const status = simplex.solve();
    if (status !== 'optimal') return status === 'infeasible';
    const relaxation = simplex.objective;
    if (branch) this.#pseudocosts.record(branch.variable, branch.shift, relaxation - branch.before);
    const bound = this.#roundedUp(relaxation);
    if (this.#prunes(bound)) return true;
    const variable = this.#branchingVariable();
    if (variable < 0) {
      this.best = simplex.values.slice(0, this.#program.costs.length);
      this.objective = relaxation;
      return true;
    }

    const start = this.#trail.length;
    this.#fixByReducedCosts(relaxation, variable);
    const kept = this.#trail.length;
    const value = simplex.values[variable];
    for (const [lower, upper] of this.#branchesOf(variable)) {
      if (this.#prunes(bound)) break;
      this.#limit(variable, lower, upper);
      const shift = Math.min(upper, Math.max(lower, value)) - value;
      if (!this.search(depth + 1, { variable, shift, before: relaxation })) return false;
      this.#undoTo(kept);
    }
    this.#undoTo(start);
    return true;
  }

  #prunes(bound: number): boolean {
    const size = Math.abs(this.objective);
    const slack = Math.max(PRECISION * (1 + size), this.#options.gap * size);
    if (!this.best || bound < this.objective - slack) return false;
    this.#leastPruned = Math.min(this.#leastPruned, bound);
    return true;
  }

  /** The cost of the leading variables, or NaN while one is free. */
  #leadingCost(): number {
    const { lower, upper } = this.#simplex;
    let cost = 0;
    for (let at = 0; at < this.#options.leading; at++) {
      if (this.#program.costs[at] === 0) continue;
      if (lower[at] < upper[at]) return Number.NaN;
      cost += this.#program.costs[at] * lower[at];
    }
    return cost;
  }

  #roundedUp(bound: number, fixed = this.#leadingCost()): number {
    if (this.#granule === 0 || Number.isNaN(fixed)) return bound;
    const granules = (bound - fixed) / this.#granule;
    return Math.max(
      bound,
      fixed + this.#granule * Math.ceil(granules - 1e-6 - 1e-9 * Math.abs(granules)),
    );
  }

  /** −1 if the solution is whole. */
  #branchingVariable(): number {
    const { values, lower, upper } = this.#simplex;
    const { leading } = this.#options;
    let best = -1;
    let bestScore = 0;
    let freeLeader = -1;
    for (const at of this.#integers) {
      if (this.#granule > 0 && at >= leading && best >= 0 && best < leading) break;
      if (at < leading && lower[at] < upper[at] && upper[at] - lower[at] < 10) freeLeader = at;
      const distance = Math.abs(values[at] - Math.round(values[at]));
      if (distance <= INTEGRALITY) continue;
      const score = this.#pseudocosts.score(at, values[at] - Math.floor(values[at]));
      if (score <= bestScore) continue;
      best = at;
      bestScore = score;
    }
    // Bounds can be rounded up only once the leading variables are fixed.
    return best >= leading && freeLeader >= 0 && this.#granule > 0 ? freeLeader : best;
  }

  /** Up first, which in an assignment settles a whole row. */
  #branchesOf(variable: number): [number, number][] {
    const { values, lower, upper } = this.#simplex;
    const below = Math.min(Math.floor(values[variable] + INTEGRALITY), upper[variable] - 1);
    const down: [number, number] = [lower[variable], below];
    const up: [number, number] = [below + 1, upper[variable]];
    return values[variable] - below > INTEGRALITY ? [up, down] : [down, up];
  }

  #fixByReducedCosts(relaxation: number, spared: number): void {
    if (!this.best) return;
    const { values, lower, upper, reducedCosts } = this.#simplex;
    const fixed = this.#leadingCost();
    for (const at of this.#integers) {
      if (lower[at] === upper[at] || reducedCosts[at] === 0 || at === spared) continue;
      const isAtLimit = values[at] === (reducedCosts[at] > 0 ? lower[at] : upper[at]);
      if (
        isAtLimit &&
        this.#prunes(this.#roundedUp(relaxation + Math.abs(reducedCosts[at]), fixed))
      ) {
        this.#limit(at, values[at], values[at]);
      }
    }
  }

  #limit(variable: number, lower: number, upper: number): void {
    const simplex = this.#simplex;
    this.#trail.push(variable, simplex.lower[variable], simplex.upper[variable]);
    simplex.lower[variable] = lower;
    simplex.upper[variable] = upper;
  }

  #undoTo(length: number): void {
    const trail = this.#trail;
    for (let at = trail.length - 3; at >= length; at -= 3) {
      this.#simplex.lower[trail[at]] = trail[at + 1];
      this.#simplex.upper[trail[at]] = trail[at + 2];
    }
    trail.length = length;
  }
}
