import { clip, netCostOf, timesAvailable } from './pattern.ts';
import type { Batch, Pattern } from './pattern.ts';
import type { Problem } from './problem.ts';

/**
 * What is left to decide once some bins are fixed. It has the same form as the whole problem, so
 * one relaxation and one bound serve the root, every dive and every node of the tree.
 */
export class Residual {
  readonly problem: Problem;
  /** Pieces still to place, by class. */
  readonly demand: number[];
  /** Bins that must still be used, and that may still be used, by type. */
  readonly min: number[];
  readonly max: number[];
  readonly fixed: Batch[];
  /** The net cost of the fixed bins. */
  cost: number;
  /** How much shortfall a plan may still take on. It is 0 unless the best plan known is partial. */
  allowance: number;

  private constructor(state: Omit<Residual, 'copy' | 'fix' | 'leaveOut' | 'key'>) {
    this.problem = state.problem;
    this.demand = [...state.demand];
    this.min = [...state.min];
    this.max = [...state.max];
    this.fixed = [...state.fixed];
    this.cost = state.cost;
    this.allowance = state.allowance;
  }

  static whole(problem: Problem, allowance = 0): Residual {
    return new Residual({
      problem,
      demand: problem.classes.map((item) => item.demand),
      min: problem.types.map((type) => type.min),
      max: problem.types.map((type) => type.max),
      fixed: [],
      cost: 0,
      allowance,
    });
  }

  copy(): Residual {
    return new Residual(this);
  }

  /** Fixes up to `bins` bins of the pattern, without pieces that are already placed. */
  fix(pattern: Pattern, bins: number): void {
    const { type } = pattern;
    let left = Math.min(bins, this.max[type]);
    while (left > 0) {
      const wanted = clip(pattern, this.demand);
      const times = Math.min(left, timesAvailable(wanted, this.demand));
      for (const { item, count } of wanted.portions) this.demand[item] -= count * times;
      this.min[type] = Math.max(0, this.min[type] - times);
      this.max[type] -= times;
      this.cost += netCostOf(this.problem, wanted) * times;
      this.fixed.push({ pattern: wanted, bins: times });
      left -= times;
    }
  }

  /** Gives up the remaining pieces of a class. */
  leaveOut(item: number): void {
    this.allowance -= this.problem.classes[item].shortfall * this.demand[item];
    this.demand[item] = 0;
  }

  /** Equal for two residuals exactly when the same choices remain. */
  key(): string {
    return `${this.demand.join()}|${this.min.join()}|${this.max.join()}|${this.allowance}`;
  }
}
