/** Benders' master, with a clustered model of the operations inside it. Without cuts, it gives Jensen's bound. */
import { largestOf, sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { Constraint, Program } from '../../core/highs.ts';
import { dot } from '../../linear/program.ts';
import type { Desk } from '../desk.ts';
import type { Cut } from '../operations/operator.ts';
import type { Build, Periods } from '../system.ts';
import { rowOf, Statement } from './statement.ts';
import type { Term } from './statement.ts';

export interface Proposal {
  readonly build: Build;
  /** On the master's own optimum. With sampled cuts or settled upgrades, it proves nothing. */
  readonly bound: number;
  /** For each policy, what one unit stricter would cost. */
  readonly prices: readonly number[];
  /** The dual of (12): the part that the clustered model has in the bound, against the cuts'. */
  readonly embeddedDual: number;
  /** Of every column. */
  readonly values: Float64Array;
}

/** With whole upgrades. The bound stands even where there is no build. */
export interface WholeSolution {
  readonly build?: Build;
  readonly bound: number;
}

/** HiGHS drops smaller coefficients, which would make a cut claim too much. */
const LEAST_SLOPE = 2e-9;
/** A steeper cut is scaled down, so that its dual stays well above HiGHS's tolerance. */
const LARGEST_SLOPE = 1e6;
const LEAST_VIOLATION = 1e-9;

export function withMaster<T>(
  desk: Desk,
  periods: Periods,
  use: (master: Master) => Promise<T>,
): Promise<T> {
  return desk.context
    .highs()
    .then((highs) => highs.withProgramAsync((program) => use(new Master(desk, periods, program))));
}

export class Master {
  readonly #desk: Desk;
  readonly #weights: Float64Array;
  readonly #statement: Statement;
  /** It has no integers, so that it keeps its basis. */
  readonly #relaxation: Program;
  /** By row, the prices within each cut on θ. */
  readonly #pricesInCuts = new Map<number, readonly number[]>();
  #isWarm = false;

  constructor(desk: Desk, periods: Periods, program: Program) {
    this.#desk = desk;
    this.#weights = periods.weights;
    this.#statement = new Statement(desk.grid, periods);
    this.#relaxation = program;
    program.addVariables(this.#statement.variables);
    program.addConstraints(this.#statement.constraints);
  }

  get hasCuts(): boolean {
    return this.#pricesInCuts.size > 0;
  }

  /** With part upgrades allowed; or with the upgrades of `settled`, where they are not NaN. Undefined if it did not finish. */
  relax(budget: Budget, settled?: Build): Proposal | undefined {
    const { variables, theta } = this.#statement;
    const { sources, policies } = this.#desk.grid.system;
    this.#relaxation.setVariableRanges(
      variables.map((range, at) =>
        settled && at >= sources.length && at < theta && !Number.isNaN(settled[at])
          ? { lower: settled[at], upper: settled[at] }
          : range,
      ),
    );
    const byDual = this.#relaxation.solveLp(budget, 'dual', { presolve: !this.#isWarm });
    // Huge penalties can defeat the dual method.
    const { status, values, objective, duals } =
      byDual.status === 'optimal' || budget.exhausted
        ? byDual
        : this.#relaxation.solveLp(budget, 'primal');
    if (status !== 'optimal') return undefined;
    this.#isWarm = true;
    const prices = policies.map((_, at) =>
      Math.max(0, duals[1 + at] + sumOf(this.#pricesInCuts, ([row, own]) => duals[row] * own[at])),
    );
    return {
      build: this.#desk.tidy(values.slice(0, theta)),
      bound: objective - this.#doubtIn(duals),
      prices,
      embeddedDual: duals[0],
      values,
    };
  }

  /**
   * HiGHS lets pass a dual that has the wrong sign by a hair. On a row with huge entries, that hair
   * can hide a far better build, so what it could be worth comes off the bound.
   */
  #doubtIn(duals: Float64Array): number {
    return sumOf(this.#statement.constraints, ({ upper, entries }, row) =>
      upper === Infinity && duals[row] < 0
        ? -duals[row] * sumOf(entries?.values ?? [], Math.abs)
        : 0,
    );
  }

  async solveWhole(budget: Budget, relativeGap: number, start?: Build): Promise<WholeSolution> {
    const { variables, constraints, theta } = this.#statement;
    const isUpgrade = (at: number): boolean => at >= this.#desk.grid.firstShortage && at < theta;
    const values = start && this.relax(budget, start)?.values;
    const { best, bound } = (await this.#desk.context.highs()).withProgram((program) => {
      program.addVariables(
        variables.map((variable, at) => ({ ...variable, integer: isUpgrade(at) })),
      );
      program.addConstraints(constraints);
      return program.solveMip(budget, { relativeGap, start: values });
    });
    const build = best && this.#desk.withWholeUpgrades(best.values.slice(0, theta));
    // Building nothing is always possible, so "infeasible" could only be a numerical mishap.
    return {
      build: build ? this.#desk.tidy(build) : undefined,
      bound: bound < Infinity ? bound : -Infinity,
    };
  }

  /** The paper's cut (11), on θ. Returns whether it cuts the proposal off. */
  addCut(cut: Cut, proposal: Proposal): boolean {
    const scale = Math.max(1, largestOf(cut.slopes, Math.abs) / LARGEST_SLOPE);
    const row = this.#rowOf(cut, scale, [
      [this.#statement.theta, Math.max(LEAST_SLOPE, 1 / scale)],
    ]);
    const prices = cut.prices.map((price) => price / scale);
    this.#pricesInCuts.set(this.#statement.constraints.length, prices);
    this.#add([row]);
    return isViolated(row, proposal, 1 / scale);
  }

  /** Ours: a cut for each cluster, on its own block. Adds those that cut the proposal off, and says if any do. */
  addClusterCuts(passes: readonly (readonly Cut[])[], proposal: Proposal): boolean {
    const { policies } = this.#desk.grid.system;
    const rows = passes.flatMap((cuts) =>
      cuts.map((cut, cluster) => {
        const block = this.#statement.blocks[cluster];
        const charges = policies.map(({ sign }, at): Term => [
          block + 1 + at,
          sign * cut.prices[at],
        ]);
        return this.#rowOf(cut, this.#weights[cluster], [[block, 1], ...charges]);
      }),
    );
    const violated = rows.filter((row) => isViolated(row, proposal));
    this.#add(violated);
    return violated.length > 0;
  }

  #rowOf({ build, value, slopes }: Cut, weight: number, cost: readonly Term[]): Constraint {
    const { variables } = this.#statement;
    // The limit is taken before a slope is raised, so that the cut only gets weaker.
    const gains = Array.from(slopes, (slope, entry): Term => {
      const matters = slope < 0 && variables[entry].upper > 0;
      return [entry, matters ? Math.max(LEAST_SLOPE, -slope / weight) : 0];
    });
    return rowOf((value - dot(slopes, build)) / weight, [...cost, ...gains], Infinity);
  }

  #add(rows: readonly Constraint[]): void {
    this.#statement.constraints.push(...rows);
    this.#relaxation.addConstraints(rows);
  }
}

function isViolated(
  { lower, entries }: Constraint,
  { values, bound }: Proposal,
  unit = 1,
): boolean {
  const { indices = [], values: factors = [] } = entries ?? {};
  const activity = sumOf(indices, (column, at) => values[column] * factors[at]);
  return lower - activity > LEAST_VIOLATION * unit * (1 + bound);
}
