import type { LinearProgram } from '../program.ts';

/** Minimise costs·x + ½ Σ curvature·x² within the limits, where each row of A·x equals its target. */
export interface StandardForm {
  readonly costs: Float64Array;
  readonly curvature: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly targets: Float64Array;
  /** The entries of A, row after row. None is zero, and no row is empty. */
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
  /** The program's variable behind each of the first columns. The rest are the rows' slacks. */
  readonly origins: readonly number[];
}

/** The share by which rounding may let fixed variables miss a row. */
const ROUNDING = 1e-9;

/** Without fixed variables and rows that say nothing. Null if those show it to be infeasible. */
export function standardFormOf(
  program: LinearProgram,
  curvature: Float64Array,
): StandardForm | null {
  const builder = new Builder(program);
  for (let variable = 0; variable < curvature.length; variable++) {
    if (program.lower[variable] > program.upper[variable]) return null;
    builder.addVariable(variable);
  }
  for (let row = 0; row < program.rowLower.length; row++) {
    if (!builder.addRow(row)) return null;
  }
  return builder.finish(curvature);
}

class Builder {
  readonly #program: LinearProgram;
  readonly #columnOf: Int32Array;
  readonly #origins: number[] = [];
  readonly #lower: number[] = [];
  readonly #upper: number[] = [];
  readonly #targets: number[] = [];
  readonly #rows: Int32Array;
  readonly #columns: Int32Array;
  readonly #values: Float64Array;
  #entries = 0;

  constructor(program: LinearProgram) {
    const room = program.values.length + program.rowLower.length;
    this.#program = program;
    this.#columnOf = new Int32Array(program.costs.length).fill(-1);
    this.#rows = new Int32Array(room);
    this.#columns = new Int32Array(room);
    this.#values = new Float64Array(room);
  }

  addVariable(variable: number): void {
    const { lower, upper } = this.#program;
    if (lower[variable] === upper[variable]) return;
    this.#columnOf[variable] = this.#addColumn(lower[variable], upper[variable]);
    this.#origins.push(variable);
  }

  /** False if the row cannot hold. */
  addRow(row: number): boolean {
    const { starts, columns, values, lower, rowLower, rowUpper } = this.#program;
    if (rowLower[row] === -Infinity && rowUpper[row] === Infinity) return true;
    const firstEntry = this.#entries;
    let fixed = 0;
    let size = 1;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const column = this.#columnOf[columns[at]];
      if (column < 0) {
        fixed += values[at] * lower[columns[at]];
        size = Math.max(size, Math.abs(values[at] * lower[columns[at]]));
      } else if (values[at] !== 0) this.#addEntry(column, values[at]);
    }
    const least = rowLower[row] - fixed;
    const most = rowUpper[row] - fixed;
    if (this.#entries === firstEntry) return Math.max(least, -most) <= ROUNDING * size;
    const target = Math.abs(least) < Math.abs(most) ? least : most;
    if (least < most) this.#addEntry(this.#addColumn(least - target, most - target), -1);
    this.#targets.push(target);
    return least <= most;
  }

  finish(curvature: Float64Array): StandardForm {
    const ofColumns = (numbers: Float64Array): Float64Array => {
      const picked = new Float64Array(this.#lower.length);
      this.#origins.forEach((variable, column) => (picked[column] = numbers[variable]));
      return picked;
    };
    return {
      costs: ofColumns(this.#program.costs),
      curvature: ofColumns(curvature),
      lower: new Float64Array(this.#lower),
      upper: new Float64Array(this.#upper),
      targets: new Float64Array(this.#targets),
      rows: this.#rows.subarray(0, this.#entries),
      columns: this.#columns.subarray(0, this.#entries),
      values: this.#values.subarray(0, this.#entries),
      origins: this.#origins,
    };
  }

  #addColumn(lower: number, upper: number): number {
    this.#lower.push(lower);
    return this.#upper.push(upper) - 1;
  }

  #addEntry(column: number, value: number): void {
    this.#rows[this.#entries] = this.#targets.length;
    this.#columns[this.#entries] = column;
    this.#values[this.#entries++] = value;
  }
}
