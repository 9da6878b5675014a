/** A sparse LDLᵀ factorisation without pivoting, computed row by row on a pattern found once. */

/** Where the entries of each line (a row or a column) begin in `indices`, and where the last ends. */
export interface Pattern {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
}

/** A pivot this much smaller than the terms that made it is rounding error. */
const CANCELLED = 1e-15;
/** In its place, this share of the terms all but removes the row, which depends on earlier ones. */
const REPLACEMENT = 1e-6;

export class Factor {
  readonly #matrix: Pattern;
  readonly #rows: Pattern;
  readonly #columns: Pattern;
  /** For each entry of `rows`, its place in `columns` and `values`. */
  readonly #places: Int32Array;
  readonly #values: Float64Array;
  readonly #inversePivots: Float64Array;
  readonly #work: Float64Array;

  /** `matrix` has the rows of the strictly lower triangle. */
  constructor(matrix: Pattern) {
    const size = matrix.starts.length - 1;
    this.#matrix = matrix;
    this.#rows = filled(matrix);
    const { pattern, places } = transposed(this.#rows, size);
    this.#columns = pattern;
    this.#places = places;
    this.#values = new Float64Array(places.length);
    this.#inversePivots = new Float64Array(size);
    this.#work = new Float64Array(size);
  }

  /** The matrix must be quasi-definite, so that each pivot has the sign of its diagonal entry. */
  compute(entries: Float64Array, diagonal: Float64Array): void {
    const { starts, indices } = this.#matrix;
    const work = this.#work;
    for (let row = 0; row < diagonal.length; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++) work[indices[at]] += entries[at];
      this.#computeRow(row, diagonal[row]);
    }
  }

  #computeRow(row: number, diagonal: number): void {
    const { starts, indices } = this.#rows;
    const { starts: columnStarts, indices: below } = this.#columns;
    const work = this.#work;
    const values = this.#values;
    const places = this.#places;
    const inversePivots = this.#inversePivots;
    let pivot = diagonal;
    let size = Math.abs(diagonal);
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
      const column = indices[at];
      const place = places[at];
      const entry = work[column];
      work[column] = 0;
      for (let other = columnStarts[column]; other < place; other++) {
        work[below[other]] -= values[other] * entry;
      }
      const value = entry * inversePivots[column];
      values[place] = value;
      pivot -= value * entry;
      size += Math.abs(value * entry);
    }
    const sign = diagonal > 0 ? 1 : -1;
    inversePivots[row] = 1 / (sign * pivot > CANCELLED * size ? pivot : sign * REPLACEMENT * size);
  }

  /** Overwrites the right-hand side with the solution. */
  solve(vector: Float64Array): void {
    const { starts, indices } = this.#columns;
    const values = this.#values;
    const inversePivots = this.#inversePivots;
    for (let column = 0, at = 0; column < vector.length; column++) {
      const known = vector[column];
      for (const end = starts[column + 1]; at < end; at++)
        vector[indices[at]] -= values[at] * known;
    }
    for (let column = vector.length - 1; column >= 0; column--) {
      let sum = vector[column] * inversePivots[column];
      for (let at = starts[column], end = starts[column + 1]; at < end; at++) {
        sum -= values[at] * vector[indices[at]];
      }
      vector[column] = sum;
    }
  }
}

/** The rows of the factor, each ascending: all that the matrix's row reaches in the elimination tree. */
function filled({ starts, indices }: Pattern): Pattern {
  const size = starts.length - 1;
  const parents = new Int32Array(size).fill(-1);
  const seenBy = new Int32Array(size).fill(-1);
  const rowStarts = new Int32Array(size + 1);
  const reached: number[] = [];
  for (let row = 0; row < size; row++) {
    seenBy[row] = row;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      for (let node = indices[at]; seenBy[node] !== row; node = parents[node]) {
        if (parents[node] < 0) parents[node] = row;
        seenBy[node] = row;
        reached.push(node);
      }
    }
    rowStarts[row + 1] = reached.length;
  }
  const columns = Int32Array.from(reached);
  for (let row = 0; row < size; row++) columns.subarray(rowStarts[row], rowStarts[row + 1]).sort();
  return { starts: rowStarts, indices: columns };
}

function transposed(rows: Pattern, size: number): { pattern: Pattern; places: Int32Array } {
  const lines = new Int32Array(rows.indices.length);
  for (let row = 0; row < size; row++) lines.fill(row, rows.starts[row], rows.starts[row + 1]);
  return gathered(rows.indices, lines, size);
}

/** Sorts entries into their lines, keeping their order, and tells where each one went. */
export function gathered(
  lines: Int32Array,
  indices: Int32Array,
  size: number,
): { pattern: Pattern; places: Int32Array } {
  const starts = new Int32Array(size + 1);
  for (const line of lines) starts[line + 1]++;
  for (let line = 0; line < size; line++) starts[line + 1] += starts[line];
  const next = starts.slice();
  const places = lines.map((line) => next[line]++);
  const sorted = new Int32Array(indices.length);
  places.forEach((place, at) => (sorted[place] = indices[at]));
  return { pattern: { starts, indices: sorted }, places };
}
