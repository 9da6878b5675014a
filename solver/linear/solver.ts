/** Solves a series of programs, each by our own simplex if it is small, and otherwise by HiGHS. */
import type { Budget } from '../core/budget.ts';
import type { Highs, Program } from '../core/highs.ts';
import { ByHighs, withIntegersRounded } from './by-highs.ts';
import { dot, hasFreeIntegers, noAnswer, violationOf } from './program.ts';
import type { Answer, LinearProgram } from './program.ts';
import { BranchAndBound } from './simplex/branch-and-bound.ts';
import { DualSimplex } from './simplex/dual-simplex.ts';
import { Pseudocosts } from './simplex/pseudocosts.ts';

/** A pivot takes up to the square of this. */
const MOST_ROWS_FOR_LP = 600;
const MOST_ROWS_FOR_MIP = 200;
/** Nodes times coefficients. By then HiGHS, with its cuts and heuristics, would probably have been quicker. */
const MOST_EFFORT = 1e6;
const MOST_VIOLATION = 1e-7;

export interface MipSettings {
  readonly gap?: number;
  /** So many variables at the start are the first stage. */
  readonly leading?: number;
}

/** Each solve starts from the one before, so an answer depends on the series, and on nothing else. */
export function withSolver<T>(highs: Highs, budget: Budget, use: (solver: LinearSolver) => T): T {
  return highs.withProgram((model) => use(new LinearSolver(model, budget)));
}

export class LinearSolver {
  readonly budget: Budget;
  readonly #highs: ByHighs;
  #simplex: DualSimplex | undefined;
  #pseudocosts: Pseudocosts | undefined;

  constructor(model: Program, budget: Budget) {
    this.#highs = new ByHighs(model);
    this.budget = budget;
  }

  solve(program: LinearProgram, { gap = 0, leading = 0 }: MipSettings = {}): Answer {
    if (!hasFreeIntegers(program) && hasWholeFixings(program)) return this.solveRelaxation(program);
    if (this.budget.exhausted) return noAnswer('stopped');
    let start: Float64Array | undefined;
    if (program.rowLower.length <= MOST_ROWS_FOR_MIP) {
      const simplex = this.#loaded(program);
      this.#pseudocosts ??= new Pseudocosts(program.costs.length);
      const options = {
        gap,
        leading,
        mostNodes: MOST_EFFORT / (50 + program.values.length),
        pseudocosts: this.#pseudocosts,
      };
      const search = new BranchAndBound(simplex, program, options);
      const isComplete = search.search();
      if (isComplete && !search.best) return noAnswer('infeasible');
      const values = search.best && withIntegersRounded(program, search.best);
      if (values && violationOf(program, values) <= MOST_VIOLATION) start = values;
      if (start && isComplete) {
        const objective = dot(program.costs, start);
        return {
          status: 'optimal',
          values: start,
          objective,
          bound: Math.min(objective, search.bound),
        };
      }
    }
    return this.#highs.solveMip(program, this.budget, { relativeGap: gap, start });
  }

  solveRelaxation(program: LinearProgram): Answer {
    if (this.budget.exhausted) return noAnswer('stopped');
    if (program.rowLower.length <= MOST_ROWS_FOR_LP) {
      const simplex = this.#loaded(program);
      const status = simplex.solve();
      if (status === 'infeasible') return noAnswer(status);
      const values = simplex.values.slice(0, program.costs.length);
      if (status === 'optimal' && violationOf(program, values) <= MOST_VIOLATION) {
        const { objective } = simplex;
        const reducedCosts = simplex.reducedCosts.slice(0, values.length);
        return { status, values, objective, bound: objective, reducedCosts };
      }
    }
    return this.#highs.solveLp(program, this.budget);
  }

  #loaded(program: LinearProgram): DualSimplex {
    if (this.#simplex?.fits(program)) this.#simplex.load(program);
    else [this.#simplex, this.#pseudocosts] = [new DualSimplex(program), undefined];
    return this.#simplex;
  }
}

function hasWholeFixings({ integer, lower }: LinearProgram): boolean {
  return integer.every((isInteger, at) => !isInteger || Number.isInteger(lower[at]));
}
