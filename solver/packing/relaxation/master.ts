/**
 * The pattern LP, kept warm in HiGHS:
 *
 *     min  Σ cost(p) λ(p) + Σ profit(k) declined(k)
 *          Σ count(p, i) λ(p) + Σ declined(k) + short(i) ≥ demand(i)   for each class i, with tiers k
 *          min(t) ≤ Σ λ(p) over type t ≤ max(t)                        for each type t
 *          Σ shortfall(i) short(i) ≤ allowance
 *          Σ λ(p) ≤ the bins left
 *          least spend ≤ Σ cost(p) λ(p) ≤ most spend
 *          the objective ≥ a floor, where one is set
 *          triplet cuts
 *
 * Each class also has a dear artificial variable, so that the LP always has a solution.
 */
import { indexesOf, largestOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { LpSolution, Program, Range, Variable } from '../../core/highs.ts';
import { keyOf } from '../pattern.ts';
import type { Batch, Pattern } from '../pattern.ts';
import { spendStepOf } from '../problem.ts';
import type { Problem } from '../problem.ts';
import type { Residual } from '../residual.ts';
import type { Duals } from './prices.ts';
import { pairsAvailable, pairsIn } from './triplet-cuts.ts';
import type { Triplet } from './triplet-cuts.ts';

/** In multiples of the largest cost or profit. */
const ARTIFICIAL_COST = 1000;
const FREE: Range = { lower: 0, upper: Infinity };
const BARRED: Range = { lower: 0, upper: 0 };
const UNLIMITED: Range = { lower: -Infinity, upper: Infinity };
/** Just above HiGHS's own dual tolerance, or it would ignore the patterns that we add. */
const DUAL_TOLERANCE = 2e-7;
/** LP values closer than this to a whole number count as whole. */
export const INTEGRALITY = 1e-6;

/** Money is in the problem's units throughout. */
export interface MasterSolution {
  /** The cost of the residual's fixed bins and of the fractional rest. It is not a bound. */
  readonly objective: number;
  /** The patterns in use, with fractional numbers of bins. */
  readonly batches: readonly Batch[];
  readonly duals: Duals;
  /** For each type, the value above which a pattern would improve the LP. */
  readonly breakEven: readonly number[];
  readonly effort: number;
}

/** The LP as plain data. */
export interface Tableau {
  readonly variables: readonly Variable[];
  readonly constraints: readonly Range[];
}

export class Master {
  readonly cuts: Triplet[] = [];
  readonly #problem: Problem;
  readonly #program: Program;
  /** The LP counts money in this unit, so that its tolerances mean the same in any currency. */
  readonly #moneyUnit: number;
  readonly #shortfallUnit: number;
  readonly #rows: Readonly<
    Record<'types' | 'allowance' | 'total' | 'spend' | 'floor' | 'cuts', number>
  >;
  readonly #hasFloor: boolean;
  /** Only then can a branch limit the spend. The row is dense, so it stays empty otherwise. */
  readonly #limitsSpend: boolean;
  /** The variables before the patterns: for each class, its artificial, `short` and tiers. */
  readonly #slacks: readonly Variable[];
  readonly #keys = new Set<string>();
  #patterns: Pattern[] = [];
  #residual: Residual | undefined;
  #floor = -Infinity;
  #reducedCosts: Float64Array = new Float64Array(0);
  #rangesChanged = true;

  constructor(problem: Problem, program: Program, hasFloor = false) {
    const { classes, types } = problem;
    const largestProfit = largestOf(classes, ({ tiers }) => tiers.at(0)?.profit ?? 0);
    const allowance = classes.length + types.length;
    this.#problem = problem;
    this.#program = program;
    this.#hasFloor = hasFloor;
    this.#limitsSpend = spendStepOf(problem) > problem.costStep;
    this.#moneyUnit = largestOf(types, (type) => type.cost) || largestProfit || 1;
    this.#shortfallUnit = largestOf(classes, (item) => item.shortfall) || 1;
    this.#rows = {
      types: classes.length,
      allowance,
      total: allowance + 1,
      spend: allowance + 2,
      floor: allowance + 3,
      cuts: allowance + 4,
    };

    const artificialCost = ARTIFICIAL_COST * Math.max(1, largestProfit / this.#moneyUnit);
    this.#slacks = [
      ...indexesOf(classes).flatMap((item) => this.#slacksOf(item, artificialCost)),
      // Money can always be thrown away, which keeps a least spend feasible and its dual at most 1.
      this.#variable(1, [this.#rows.spend], [1]),
    ];
    program.addConstraints(Array.from({ length: this.#rows.cuts }, () => UNLIMITED));
    program.addVariables(this.#slacks);
    this.add(indexesOf(types).map((type) => ({ type, portions: [] })));
  }

  get patterns(): readonly Pattern[] {
    return this.#patterns;
  }

  /** They must suit the current residual. Returns how many were new. */
  add(patterns: readonly Pattern[]): number {
    const fresh = patterns.filter((pattern) => {
      const key = keyOf(pattern);
      return !this.#keys.has(key) && this.#keys.add(key);
    });
    this.#program.addVariables(fresh.map((pattern) => this.#variableOf(pattern)));
    for (const pattern of fresh) this.#patterns.push(pattern);
    return fresh.length;
  }

  addCuts(residual: Residual, triplets: readonly Triplet[]): void {
    const constraints = triplets.map((triplet) => {
      const pairs = this.#patterns.map((pattern) => pairsIn(pattern, triplet));
      const used = indexesOf(pairs).filter((index) => pairs[index] > 0);
      const entries = {
        indices: used.map((index) => this.#slacks.length + index),
        values: used.map((index) => pairs[index]),
      };
      return { lower: -Infinity, upper: pairsAvailable(residual.demand, triplet), entries };
    });
    this.#program.addConstraints(constraints);
    this.cuts.push(...triplets);
    this.#rangesChanged = true;
  }

  /** Turns the LP into that of a residual problem. */
  restrictTo(residual: Residual, floor = -Infinity): void {
    this.#dropStalePatterns();
    this.#residual = residual;
    this.#floor = this.#hasFloor ? floor : -Infinity;
    this.#program.setConstraintRanges(this.#constraintRanges(residual));
    this.#program.setVariableRanges(this.#variableRanges(residual));
    this.#rangesChanged = true;
  }

  /** Null if HiGHS was stopped or failed. `refine` may replace the duals with more exact ones. */
  solve(
    budget: Budget,
    refine?: (tableau: Tableau, duals: Float64Array) => Float64Array,
  ): MasterSolution | null {
    const residual = this.#residual;
    const lp = this.#program.solveLp(budget, this.#rangesChanged ? 'dual' : 'primal');
    this.#rangesChanged = false;
    if (!residual || lp.status !== 'optimal') return null;
    this.#reducedCosts = lp.reducedCosts.subarray(this.#slacks.length);
    if (!refine) return this.#read(residual, lp, DUAL_TOLERANCE);
    return this.#read(residual, { ...lp, duals: refine(this.#tableau(residual), lp.duals) }, 1e-12);
  }

  #read(residual: Residual, lp: LpSolution, tolerance: number): MasterSolution {
    const rows = this.#rows;
    const unit = this.#moneyUnit;
    const duals = lp.duals.map((dual) => dual * unit);
    const batches: Batch[] = [];
    this.#patterns.forEach((pattern, index) => {
      const bins = lp.values[this.#slacks.length + index];
      if (bins > INTEGRALITY) batches.push({ pattern, bins });
    });
    // The rows that add up costs take their share of each.
    const costShare = 1 - lp.duals[rows.floor] - lp.duals[rows.spend];
    return {
      objective: residual.cost + lp.objective * unit - residual.profitLeft,
      batches,
      duals: {
        items: duals.subarray(0, rows.types),
        bin: -duals[rows.total],
        spend: -lp.duals[rows.spend],
        penalties: this.cuts.map((items, cut) => ({ items, price: -duals[rows.cuts + cut] })),
      },
      breakEven: this.#problem.types.map(
        ({ cost }, type) =>
          cost * costShare - duals[rows.types + type] - duals[rows.total] + tolerance * unit,
      ),
      effort:
        300 + lp.values.length * (0.5 + lp.iterations / 40) + lp.iterations * duals.length * 0.15,
    };
  }

  #tableau(residual: Residual): Tableau {
    const ranges = this.#variableRanges(residual);
    const variables = [
      ...this.#slacks,
      ...this.#patterns.map((pattern) => this.#variableOf(pattern)),
    ];
    return {
      variables: variables.map((variable, index) => ({ ...variable, ...ranges[index] })),
      constraints: this.#constraintRanges(residual),
    };
  }

  #constraintRanges(residual: Residual): Range[] {
    const { demand, min, max, allowance, binsLeft } = residual;
    const floor = (this.#floor - residual.cost + residual.profitLeft) / this.#moneyUnit;
    return [
      ...demand.map((pieces) => ({ lower: pieces, upper: Infinity })),
      ...min.map((lower, type) => ({ lower, upper: max[type] })),
      { lower: -Infinity, upper: allowance / this.#shortfallUnit },
      { lower: -Infinity, upper: binsLeft },
      { lower: residual.leastSpend / this.#moneyUnit, upper: residual.mostSpend / this.#moneyUnit },
      { lower: floor, upper: Infinity },
      ...this.cuts.map((triplet) => ({ lower: -Infinity, upper: pairsAvailable(demand, triplet) })),
    ];
  }

  #variableRanges(residual: Residual): Range[] {
    const { demand, allowance } = residual;
    const ranges = this.#problem.classes.flatMap(({ shortfall, tiers }, item) => {
      const declined = tiers.map(() => BARRED);
      for (const { tier, count } of residual.optionalLots(item))
        declined[tier] = { lower: 0, upper: count };
      const short = { lower: 0, upper: shortfall <= allowance ? residual.compulsoryLeft(item) : 0 };
      return [FREE, short, ...declined];
    });
    ranges.push(FREE);
    // A pattern with more of a class than is left would weaken the LP. Where none of the class is
    // left, the excess counts for nothing, and keeping the pattern keeps the basis warm.
    for (const pattern of this.#patterns) {
      const excess = pattern.portions.some(
        ({ item, count }) => demand[item] > 0 && count > demand[item],
      );
      ranges.push(excess || !residual.respectsPairings(pattern) ? BARRED : FREE);
    }
    return ranges;
  }

  /** Each solve takes time in proportion to the columns, so the least promising are let go. */
  #dropStalePatterns(): void {
    const keep = 3 * this.#problem.classes.length + 200;
    if (this.#reducedCosts.length < 2 * keep) return;
    const stale = indexesOf(this.#reducedCosts)
      .filter((index) => this.#patterns[index].portions.length > 0)
      .filter((index) => this.#reducedCosts[index] !== 0)
      .sort((a, b) => this.#reducedCosts[b] - this.#reducedCosts[a])
      .slice(0, this.#reducedCosts.length - keep)
      .sort((a, b) => a - b);
    this.#program.removeVariables(stale.map((index) => this.#slacks.length + index));
    for (const index of stale) this.#keys.delete(keyOf(this.#patterns[index]));
    const dropped = new Set(stale);
    this.#patterns = this.#patterns.filter((_, index) => !dropped.has(index));
    this.#reducedCosts = new Float64Array(0);
  }

  #slacksOf(item: number, artificialCost: number): Variable[] {
    const { shortfall, tiers } = this.#problem.classes[item];
    return [
      this.#variable(artificialCost, [item], [1]),
      this.#variable(0, [item, this.#rows.allowance], [1, shortfall / this.#shortfallUnit]),
      ...tiers.map(({ profit }) => this.#variable(profit / this.#moneyUnit, [item], [1])),
    ];
  }

  #variableOf(pattern: Pattern): Variable {
    const { type, portions } = pattern;
    const indices = [...portions.map(({ item }) => item), this.#rows.types + type];
    const values = [...portions.map(({ count }) => count), 1];
    const enter = (row: number, value: number): void =>
      void (indices.push(row), values.push(value));
    const cost = this.#problem.types[type].cost / this.#moneyUnit;
    if (this.#problem.maxBins < Infinity) enter(this.#rows.total, 1);
    if (cost > 0 && this.#limitsSpend) enter(this.#rows.spend, cost);
    this.cuts.forEach((triplet, cut) => {
      const pairs = pairsIn(pattern, triplet);
      if (pairs > 0) enter(this.#rows.cuts + cut, pairs);
    });
    return this.#variable(cost, indices, values);
  }

  #variable(cost: number, indices: number[], values: number[]): Variable {
    const entries =
      this.#hasFloor && cost > 0
        ? { indices: [...indices, this.#rows.floor], values: [...values, cost] }
        : { indices, values };
    return { ...FREE, cost, entries };
  }
}
