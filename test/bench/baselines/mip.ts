import type { Constraint, Variable } from '../../../solver/core/highs.ts';

/** A variable's index and its coefficient. */
export type Term = readonly [variable: number, coefficient: number];

/** A minimisation that belongs to no solver, so that each gets the same model. */
export interface Mip {
  readonly variables: Variable[];
  readonly constraints: Required<Constraint>[];
}

export interface Outcome {
  readonly objective: number | null;
  readonly bound: number | null;
  /** Whether the solver called its plan optimal. */
  readonly proved: boolean;
  /** The solver's own time, without building the model or starting the solver. */
  readonly seconds: number;
}

/** How long after its time limit a solver is ended from outside. */
export const OVERRUN_SECONDS = 2;

/** Returns the variable's index. */
export function addVariable(mip: Mip, cost: number, lower: number, upper: number): number {
  return mip.variables.push({ cost, lower, upper, integer: true }) - 1;
}

export function addConstraint(
  mip: Mip,
  terms: readonly Term[],
  lower: number,
  upper: number,
): void {
  const indices = terms.map(([variable]) => variable);
  const values = terms.map(([, coefficient]) => coefficient);
  mip.constraints.push({ lower, upper, entries: { indices, values } });
}

export function totalOf(variables: readonly number[]): Term[] {
  return variables.map((variable) => [variable, 1]);
}
