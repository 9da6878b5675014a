/** Programs that measure how far something is from being feasible. */
import type { Constraint, Variable } from '../core/highs.ts';
import { extended } from './program.ts';
import type { LinearProgram } from './program.ts';

const SLACK: Variable = { cost: 1, lower: 0, upper: Infinity };

function withoutCosts(program: LinearProgram): LinearProgram {
  return { ...program, costs: new Float64Array(program.costs.length) };
}

/** Minimises the sum by which the rows are broken. */
export function elastic(program: LinearProgram): LinearProgram {
  const slacks = [...program.rowLower.keys()].flatMap((row) =>
    [program.rowLower[row] > -Infinity && 1, program.rowUpper[row] < Infinity && -1]
      .filter((sign) => sign !== false)
      .map((sign) => ({ ...SLACK, entries: { indices: [row], values: [Number(sign)] } })),
  );
  return extended(withoutCosts(program), slacks);
}

/** Minimises the sum of the distances from a target, which is for the variables from `first` on. */
export function nearest(
  program: LinearProgram,
  first: number,
  target: Float64Array,
): LinearProgram {
  const width = program.costs.length;
  const rows = Array.from(target, (value, at): Constraint => ({
    lower: value,
    upper: value,
    entries: { indices: [first + at, width + 2 * at, width + 2 * at + 1], values: [1, 1, -1] },
  }));
  return extended(
    withoutCosts(program),
    rows.flatMap(() => [SLACK, SLACK]),
    rows,
  );
}
