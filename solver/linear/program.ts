import type { Constraint, ProgramStatus, Variable } from '../core/highs.ts';

/** Minimise costs·x within the limits. The matrix is stored row by row, and a missing limit is infinite. */
export interface LinearProgram {
  readonly costs: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** 1 for a variable that must be whole. */
  readonly integer: Uint8Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  /** Where each row begins in `columns` and `values`, and where the last one ends. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

export interface Answer {
  readonly status: ProgramStatus;
  /** The best solution that was found, if any. */
  readonly values: Float64Array | null;
  /** Infinite without a solution. */
  readonly objective: number;
  /** No solution costs less. */
  readonly bound: number;
  /** For the optimum of a program without integers. */
  readonly reducedCosts?: Float64Array;
}

export function noAnswer(status: ProgramStatus): Answer {
  const bound = status === 'infeasible' ? Infinity : -Infinity;
  return { status, values: null, objective: Infinity, bound };
}

export function dot(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += one[at] * other[at];
  return sum;
}

export function hasFreeIntegers({ integer, lower, upper }: LinearProgram): boolean {
  return integer.some((isInteger, at) => isInteger === 1 && lower[at] < upper[at]);
}

export function relaxed(program: LinearProgram): LinearProgram {
  return { ...program, integer: new Uint8Array(program.integer.length) };
}

/** What is left to decide once each integer has its value in the solution, rounded. */
export function withIntegersFixed(program: LinearProgram, solution: Float64Array): LinearProgram {
  const fix = (limit: number, at: number): number =>
    program.integer[at] ? Math.round(solution[at]) : limit;
  return { ...relaxed(program), lower: program.lower.map(fix), upper: program.upper.map(fix) };
}

/** The largest breach of a limit or row, as a share of the numbers involved, or of 1 if they are smaller. */
export function violationOf(program: LinearProgram, solution: Float64Array): number {
  const { lower, upper, rowLower, rowUpper, starts, columns, values } = program;
  let worst = 0;
  for (let at = 0; at < solution.length; at++) {
    const excess = Math.max(lower[at] - solution[at], solution[at] - upper[at]);
    worst = Math.max(worst, excess / Math.max(1, Math.abs(solution[at])));
  }
  for (let row = 0; row < rowLower.length; row++) {
    let [activity, size] = [0, 1];
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) {
      const term = values[entry] * solution[columns[entry]];
      activity += term;
      size = Math.max(size, Math.abs(term));
    }
    worst = Math.max(worst, (rowLower[row] - activity) / size, (activity - rowUpper[row]) / size);
  }
  return worst;
}

export function haveSameMatrix(one: LinearProgram, other: LinearProgram): boolean {
  return (
    one.costs.length === other.costs.length &&
    areEqual(one.starts, other.starts) &&
    areEqual(one.columns, other.columns) &&
    areEqual(one.values, other.values)
  );
}

export function areEqual(one: ArrayLike<number>, other: ArrayLike<number>): boolean {
  if (one === other) return true;
  if (one.length !== other.length) return false;
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return true;
}

const EMPTY: LinearProgram = {
  costs: new Float64Array(),
  lower: new Float64Array(),
  upper: new Float64Array(),
  integer: new Uint8Array(),
  rowLower: new Float64Array(),
  rowUpper: new Float64Array(),
  starts: new Int32Array(1),
  columns: new Int32Array(),
  values: new Float64Array(),
};

export function programOf(
  variables: readonly Variable[],
  constraints: readonly Constraint[],
): LinearProgram {
  return extended(EMPTY, variables, constraints);
}

/** A new variable's entries are in the old rows, and a new row's are on any variable. */
export function extended(
  program: LinearProgram,
  variables: readonly Variable[],
  constraints: readonly Constraint[] = [],
): LinearProgram {
  return {
    costs: joined(program.costs, variables, ({ cost }) => cost),
    lower: joined(program.lower, variables, ({ lower }) => lower),
    upper: joined(program.upper, variables, ({ upper }) => upper),
    integer: new Uint8Array(joined(program.integer, variables, ({ integer }) => (integer ? 1 : 0))),
    rowLower: joined(program.rowLower, constraints, ({ lower }) => lower),
    rowUpper: joined(program.rowUpper, constraints, ({ upper }) => upper),
    ...extendedMatrix(program, variables, constraints),
  };
}

function joined<T>(
  old: ArrayLike<number>,
  added: readonly T[],
  numberOf: (one: T) => number,
): Float64Array {
  const all = new Float64Array(old.length + added.length);
  all.set(old);
  all.set(added.map(numberOf), old.length);
  return all;
}

function extendedMatrix(
  program: LinearProgram,
  variables: readonly Variable[],
  constraints: readonly Constraint[],
): Pick<LinearProgram, 'starts' | 'columns' | 'values'> {
  const additions = Array.from(program.rowLower, (): [number, number][] => []);
  variables.forEach(({ entries }, offset) => {
    entries?.indices.forEach((row, at) => {
      additions[row].push([program.costs.length + offset, entries.values[at]]);
    });
  });
  const [starts, columns, values]: number[][] = [[0], [], []];
  const add = (column: number, value: number): void => {
    columns.push(column);
    values.push(value);
  };
  additions.forEach((added, row) => {
    for (let entry = program.starts[row]; entry < program.starts[row + 1]; entry++) {
      add(program.columns[entry], program.values[entry]);
    }
    for (const [column, value] of added) add(column, value);
    starts.push(columns.length);
  });
  for (const { entries } of constraints) {
    entries?.indices.forEach((column, at) => add(column, entries.values[at]));
    starts.push(columns.length);
  }
  return {
    starts: new Int32Array(starts),
    columns: new Int32Array(columns),
    values: new Float64Array(values),
  };
}
