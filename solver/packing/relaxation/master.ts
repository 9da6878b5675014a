/**
 * The pattern LP, kept warm in HiGHS:
 *
 *     min  Σ cost(p) λ(p) + Σ profit(i) out(i)
 *          Σ count(p, i) λ(p) + out(i) ≥ demand(i)        for each class i
 *          min(t) ≤ Σ λ(p) over type t ≤ max(t)           for each type t
 *          Σ shortfall(i) out(i) ≤ allowance
 *
 * A compulsory class also has a dear artificial variable, so the LP always has a solution.
 */
import { indexesOf, largestOf, sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { Program, Range, Variable } from '../../core/highs.ts';
import { keyOf } from '../pattern.ts';
import type { Batch, Pattern } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import type { Residual } from '../residual.ts';

/** In multiples of the largest cost or profit. */
const ARTIFICIAL_COST = 1000;
const FREE: Range = { lower: 0, upper: Infinity };
const BARRED: Range = { lower: 0, upper: 0 };
/** LP values closer than this to a whole number count as whole. */
export const INTEGRALITY = 1e-6;

/** Money is in the problem's units throughout. */
export interface MasterSolution {
  /** The cost of the residual's fixed bins and of the fractional rest. It is not a bound. */
  readonly objective: number;
  /** The patterns in use, with fractional numbers of bins. */
  readonly batches: readonly Batch[];
  readonly itemDuals: Float64Array;
  /** For each type, the total of duals above which a pattern would improve the LP. */
  readonly breakEven: readonly number[];
  readonly effort: number;
}

export class Master {
  readonly #problem: Problem;
  readonly #program: Program;
  /** The LP counts money in this unit, so that its tolerances mean the same in any currency. */
  readonly #moneyUnit: number;
  readonly #shortfallUnit: number;
  /** The variables before the patterns: for each class, `out` and then its artificial. */
  readonly #firstPattern: number;
  readonly #keys = new Set<string>();
  #patterns: Pattern[] = [];
  #reducedCosts: Float64Array = new Float64Array(0);
  #rangesChanged = true;

  constructor(problem: Problem, program: Program) {
    const { classes, types } = problem;
    const largestCost = largestOf(types, (type) => type.cost);
    const largestProfit = largestOf(classes, (item) => item.profit);
    this.#problem = problem;
    this.#program = program;
    this.#moneyUnit = largestCost || largestProfit || 1;
    this.#shortfallUnit = largestOf(classes, (item) => item.shortfall) || 1;
    this.#firstPattern = 2 * classes.length;

    program.addConstraints(Array.from({ length: classes.length + types.length + 1 }, () => FREE));
    const artificialCost = ARTIFICIAL_COST * Math.max(1, largestProfit / this.#moneyUnit);
    program.addVariables(
      indexesOf(classes).flatMap((item) => this.#slacksOf(item, artificialCost)),
    );
    this.add(indexesOf(types).map((type) => ({ type, portions: [] })));
  }

  /** Returns how many were new. */
  add(patterns: readonly Pattern[]): number {
    const fresh = patterns.filter((pattern) => {
      const key = keyOf(pattern);
      return !this.#keys.has(key) && this.#keys.add(key);
    });
    this.#program.addVariables(fresh.map((pattern) => this.#variableOf(pattern)));
    this.#patterns.push(...fresh);
    return fresh.length;
  }

  /** Turns the LP into that of a residual problem. */
  restrictTo(residual: Residual): void {
    this.#dropStalePatterns();
    const { demand, min, max, allowance } = residual;
    this.#program.setConstraintRanges([
      ...demand.map((pieces) => ({ lower: pieces, upper: Infinity })),
      ...min.map((lower, type) => ({ lower, upper: max[type] })),
      { lower: -Infinity, upper: allowance / this.#shortfallUnit },
    ]);
    const slacks = this.#problem.classes.flatMap(({ optional, shortfall }) => [
      shortfall <= allowance ? FREE : BARRED,
      optional ? BARRED : FREE,
    ]);
    // A pattern with more of a class than is left would weaken the LP. Where none of the class is
    // left, the excess counts for nothing, and keeping the pattern keeps the basis warm.
    const patterns = this.#patterns.map(({ portions }) =>
      portions.some(({ item, count }) => demand[item] > 0 && count > demand[item]) ? BARRED : FREE,
    );
    this.#program.setVariableRanges([...slacks, ...patterns]);
    this.#rangesChanged = true;
  }

  /** Null if HiGHS was stopped or failed. */
  solve(residual: Residual, budget: Budget): MasterSolution | null {
    const { classes, types } = this.#problem;
    const lp = this.#program.solveLp(budget, this.#rangesChanged ? 'dual' : 'primal');
    this.#rangesChanged = false;
    if (lp.status !== 'optimal') return null;
    this.#reducedCosts = lp.reducedCosts.subarray(this.#firstPattern);

    const duals = lp.duals.map((dual) => dual * this.#moneyUnit);
    const allProfit = sumOf(classes, ({ profit }, item) => profit * residual.demand[item]);
    const batches: Batch[] = [];
    this.#patterns.forEach((pattern, index) => {
      const bins = lp.values[this.#firstPattern + index];
      if (bins > INTEGRALITY) batches.push({ pattern, bins });
    });
    return {
      objective: residual.cost + lp.objective * this.#moneyUnit - allProfit,
      batches,
      itemDuals: duals.subarray(0, classes.length),
      breakEven: types.map(
        ({ cost }, type) => cost - duals[classes.length + type] + this.#tolerance,
      ),
      effort: 200 + lp.values.length * (0.5 + lp.iterations / 40),
    };
  }

  /** Just above HiGHS's own dual tolerance, or it would ignore the patterns that we add. */
  get #tolerance(): number {
    return 2e-7 * this.#moneyUnit;
  }

  /** Each solve takes time in proportion to the columns, so the least promising are let go. */
  #dropStalePatterns(): void {
    const keep = 4 * this.#problem.classes.length + 200;
    if (this.#reducedCosts.length < 2 * keep) return;
    const stale = indexesOf(this.#reducedCosts)
      .filter((index) => this.#patterns[index].portions.length > 0)
      .filter((index) => this.#reducedCosts[index] !== 0)
      .sort((a, b) => this.#reducedCosts[b] - this.#reducedCosts[a])
      .slice(0, this.#reducedCosts.length - keep)
      .sort((a, b) => a - b);
    this.#program.removeVariables(stale.map((index) => this.#firstPattern + index));
    for (const index of stale) this.#keys.delete(keyOf(this.#patterns[index]));
    const dropped = new Set(stale);
    this.#patterns = this.#patterns.filter((_, index) => !dropped.has(index));
    this.#reducedCosts = new Float64Array(0);
  }

  #slacksOf(item: number, artificialCost: number): Variable[] {
    const { classes, types } = this.#problem;
    const { optional, profit, shortfall } = classes[item];
    const covers = { indices: [item], values: [1] };
    const usesAllowance = {
      indices: [item, classes.length + types.length],
      values: [1, shortfall / this.#shortfallUnit],
    };
    return [
      { ...FREE, cost: profit / this.#moneyUnit, entries: optional ? covers : usesAllowance },
      { ...FREE, cost: artificialCost, entries: covers },
    ];
  }

  #variableOf({ type, portions }: Pattern): Variable {
    const { classes, types } = this.#problem;
    const indices = [...portions.map(({ item }) => item), classes.length + type];
    const values = [...portions.map(({ count }) => count), 1];
    return { ...FREE, cost: types[type].cost / this.#moneyUnit, entries: { indices, values } };
  }
}
