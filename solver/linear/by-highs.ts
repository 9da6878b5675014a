/** Linear and mixed-integer programs through one HiGHS model, which stays warm while the matrix does. */
import type { Budget } from '../core/budget.ts';
import type { MipOptions, Program } from '../core/highs.ts';
import { dot, haveSameMatrix, noAnswer, relaxed, withIntegersFixed } from './program.ts';
import type { Answer, LinearProgram } from './program.ts';

export class ByHighs {
  readonly #model: Program;
  #loaded: LinearProgram | undefined;

  constructor(model: Program) {
    this.#model = model;
  }

  /** Integers are relaxed. */
  solveLp(program: LinearProgram, budget: Budget): Answer {
    const isWarm = this.#loaded !== undefined && haveSameMatrix(this.#loaded, program);
    if (isWarm) this.#model.reload(program);
    else this.#model.load(relaxed(program));
    this.#loaded = program;
    let solved = this.#model.solveLp(budget, 'dual', { presolve: !isWarm });
    // Presolve cannot always tell an infeasible program from an unbounded one.
    if (solved.status === 'failed') solved = this.#model.solveLp(budget, 'primal');
    const { status, objective, values, reducedCosts } = solved;
    if (status !== 'optimal') return noAnswer(status);
    return { status, objective, bound: objective, values, reducedCosts };
  }

  solveMip(program: LinearProgram, budget: Budget, options: MipOptions): Answer {
    this.#loaded = undefined;
    this.#model.load(program);
    const { status, best, bound } = this.#model.solveMip(budget, options);
    if (status === 'failed' && !best) return this.#diagnose(program, budget);
    if (!best || status === 'unbounded') return { ...noAnswer(status), bound };
    const values = this.#cleaned(program, best.values, budget);
    const objective = dot(program.costs, values);
    return { status, values, objective, bound: Math.min(bound, objective) };
  }

  /** HiGHS gives up on a program that is infeasible or unbounded without saying which. */
  #diagnose(program: LinearProgram, budget: Budget): Answer {
    const { status } = this.solveLp(program, budget);
    return noAnswer(status === 'optimal' ? 'failed' : status);
  }

  /** An integer that is a millionth off can, through a large coefficient, hide a broken row. */
  #cleaned(program: LinearProgram, values: Float64Array, budget: Budget): Float64Array {
    const rounded = withIntegersRounded(program, values);
    if (rounded.every((value, at) => Math.abs(value - values[at]) < 1e-11)) return rounded;
    return this.solveLp(withIntegersFixed(program, values), budget).values ?? rounded;
  }
}

export function withIntegersRounded(
  { integer }: LinearProgram,
  values: Float64Array,
): Float64Array {
  return values.map((value, at) => (integer[at] ? Math.round(value) : value));
}
