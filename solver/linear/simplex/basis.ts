import type { Matrix } from './matrix.ts';

/** What is left where terms have cancelled. Dropping it keeps the inverse sparse. */
const NOISE = 1e-13;
const LEAST_PIVOT = 1e-8;

/** A basis and its whole inverse. For a few hundred rows, that is quicker than any factorisation. */
export class Basis {
  /** The basic variable of each row. */
  readonly variables: Int32Array;
  /** For each variable, its row, or −1 if it is not basic. */
  readonly rowOf: Int32Array;
  /** The squared length of each row of the inverse: the weights of the dual steepest edge. */
  readonly weights: Float64Array;
  /** The rows of the inverse. */
  readonly inverse: readonly Float64Array[];
  /** The column of the variable that was last expressed in this basis. */
  readonly column: Float64Array;
  pivotsSinceInversion = 0;
  readonly #nonzero: Int32Array;

  constructor({ width, height }: Matrix) {
    const cells = new Float64Array(height * height);
    this.inverse = Array.from({ length: height }, (_, row) =>
      cells.subarray(row * height, (row + 1) * height),
    );
    this.variables = new Int32Array(height);
    this.rowOf = new Int32Array(width + height);
    this.weights = new Float64Array(height);
    this.column = new Float64Array(height);
    this.#nonzero = new Int32Array(height);
    this.reset();
  }

  /** To the basis of slacks. */
  reset(): void {
    const width = this.rowOf.length - this.variables.length;
    this.rowOf.fill(-1);
    this.weights.fill(1);
    this.inverse.forEach((cells, row) => {
      cells.fill(0)[row] = -1;
      this.variables[row] = width + row;
      this.rowOf[width + row] = row;
    });
    this.pivotsSinceInversion = 0;
  }

  /** Inverts afresh. A variable that would make the basis singular gives way to a slack. */
  invert(matrix: Matrix): void {
    const { width, height } = matrix;
    const wanted = this.variables.filter((variable) => variable < width);
    const isTaken = this.rowOf.slice(width).map((row) => Number(row >= 0));
    this.reset();
    for (const variable of wanted) {
      this.express(matrix, variable);
      let best = -1;
      let largest = LEAST_PIVOT;
      for (let row = 0; row < height; row++) {
        if (isTaken[row] || Math.abs(this.column[row]) <= largest) continue;
        best = row;
        largest = Math.abs(this.column[row]);
      }
      if (best < 0) continue;
      this.pivot(best, variable);
      isTaken[best] = 1;
    }
    this.pivotsSinceInversion = 0;
  }

  express({ columnStarts, rows, columnValues }: Matrix, variable: number): void {
    const { inverse, column } = this;
    const first = columnStarts[variable];
    const end = columnStarts[variable + 1];
    for (let row = 0; row < column.length; row++) {
      const cells = inverse[row];
      let sum = 0;
      for (let at = first; at < end; at++) sum += cells[rows[at]] * columnValues[at];
      column[row] = Math.abs(sum) < NOISE ? 0 : sum;
    }
  }

  /** The variable must have been expressed just before. */
  pivot(pivotRow: number, variable: number): void {
    const { inverse, column, weights } = this;
    const nonzero = this.#nonzero;
    const source = inverse[pivotRow];
    let count = 0;
    weights[pivotRow] = 0;
    for (let at = 0; at < source.length; at++) {
      if (source[at] === 0) continue;
      source[at] /= column[pivotRow];
      weights[pivotRow] += source[at] * source[at];
      nonzero[count++] = at;
    }
    for (let row = 0; row < column.length; row++) {
      const factor = column[row];
      if (factor === 0 || row === pivotRow) continue;
      const cells = inverse[row];
      let growth = 0;
      for (let entry = 0; entry < count; entry++) {
        const at = nonzero[entry];
        const value = cells[at] - factor * source[at];
        growth += value * value - cells[at] * cells[at];
        cells[at] = Math.abs(value) < NOISE ? 0 : value;
      }
      weights[row] = Math.max(weights[row] + growth, NOISE);
    }
    this.rowOf[this.variables[pivotRow]] = -1;
    this.variables[pivotRow] = variable;
    this.rowOf[variable] = pivotRow;
    this.pivotsSinceInversion++;
  }
}
