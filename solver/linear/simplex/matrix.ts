import type { LinearProgram } from '../program.ts';

/**
 * A program's rows, scaled, as equations: each gets a slack variable that equals its sum. The
 * slacks follow the program's own variables. It can be read by row and by column.
 */
export class Matrix {
  readonly width: number;
  readonly height: number;
  /** Powers of two, so that scaling rounds nothing. */
  readonly scales: Float64Array;
  readonly #starts: Int32Array;
  readonly #columns: Int32Array;
  readonly #values: Float64Array;
  readonly columnStarts: Int32Array;
  readonly rows: Int32Array;
  readonly columnValues: Float64Array;

  constructor({ costs, rowLower, starts, columns, values }: LinearProgram) {
    this.width = costs.length;
    this.height = rowLower.length;
    this.#starts = starts;
    this.#columns = columns;
    this.#values = new Float64Array(values.length);
    this.scales = new Float64Array(this.height);
    this.columnStarts = new Int32Array(this.width + this.height + 1);
    this.rows = new Int32Array(values.length + this.height);
    this.columnValues = new Float64Array(this.rows.length);
    for (let row = 0; row < this.height; row++) {
      this.scales[row] = scaleOf(values, starts[row], starts[row + 1]);
      for (let at = starts[row]; at < starts[row + 1]; at++)
        this.#values[at] = this.scales[row] * values[at];
    }
    this.#transpose();
  }

  /** Sets `sum` to the rows added up, each times its multiplier. */
  combineRows(multipliers: Float64Array, sum: Float64Array): void {
    const { width, height } = this;
    const starts = this.#starts;
    const columns = this.#columns;
    const values = this.#values;
    sum.fill(0);
    for (let row = 0; row < height; row++) {
      const multiplier = multipliers[row];
      if (multiplier === 0) continue;
      sum[width + row] = -multiplier;
      for (let at = starts[row]; at < starts[row + 1]; at++)
        sum[columns[at]] += multiplier * values[at];
    }
  }

  /** Sets `sum` to the columns added up, each times its multiplier. */
  combineColumns(multipliers: Float64Array, sum: Float64Array): void {
    const { columnStarts, rows, columnValues } = this;
    sum.fill(0);
    for (let column = 0; column < multipliers.length; column++) {
      const multiplier = multipliers[column];
      if (multiplier === 0) continue;
      for (let at = columnStarts[column]; at < columnStarts[column + 1]; at++) {
        sum[rows[at]] += multiplier * columnValues[at];
      }
    }
  }

  #transpose(): void {
    const { width, height, columnStarts, rows, columnValues } = this;
    for (const column of this.#columns) columnStarts[column + 1]++;
    columnStarts.fill(1, width + 1);
    for (let column = 0; column < width + height; column++)
      columnStarts[column + 1] += columnStarts[column];
    const next = columnStarts.slice();
    for (let row = 0; row < height; row++) {
      for (let at = this.#starts[row]; at < this.#starts[row + 1]; at++) {
        const place = next[this.#columns[at]]++;
        rows[place] = row;
        columnValues[place] = this.#values[at];
      }
      rows[next[width + row]] = row;
      columnValues[next[width + row]] = -1;
    }
  }
}

/** Brings the geometric mean of the largest and the smallest entry near 1. */
function scaleOf(values: Float64Array, first: number, end: number): number {
  let least = Infinity;
  let most = 0;
  for (let at = first; at < end; at++) {
    if (values[at] === 0) continue;
    least = Math.min(least, Math.abs(values[at]));
    most = Math.max(most, Math.abs(values[at]));
  }
  return most === 0 ? 1 : 2 ** -Math.round(Math.log2(least * most) / 2);
}
