/** What the searches see. A row is a requirement, a column is an option, and costs are whole. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';

export interface Instance {
  readonly costs: Float64Array;
  /** For each column, the rows that it covers. */
  readonly rowsOf: readonly Int32Array[];
  /** For each row, the columns that cover it. */
  readonly columnsOf: readonly Int32Array[];
}

/** The chosen columns. */
export type Cover = readonly number[];

/** Some rows and columns of an instance, numbered anew. */
export interface Part {
  readonly instance: Instance;
  /** The number that each column has in the whole. */
  readonly columns: readonly number[];
}

export function instanceOf(
  costs: ArrayLike<number>,
  rowsOf: readonly (readonly number[])[],
  rowCount: number,
): Instance {
  const columnsOf = Array.from({ length: rowCount }, (): number[] => []);
  rowsOf.forEach((rows, column) => {
    for (const row of rows) columnsOf[row].push(column);
  });
  return { costs: Float64Array.from(costs), rowsOf: packed(rowsOf), columnsOf: packed(columnsOf) };
}

/** Views of one buffer, which lie close in memory and cross to another thread in one copy. */
function packed(lists: readonly (readonly number[])[]): Int32Array[] {
  const entries = new Int32Array(sumOf(lists, ({ length }) => length));
  let end = 0;
  return lists.map((list) => {
    entries.set(list, end);
    end += list.length;
    return entries.subarray(end - list.length, end);
  });
}

export function partOf(
  whole: Instance,
  columns: readonly number[],
  rows: readonly number[] = indexesOf(whole.columnsOf),
): Part {
  const places = new Int32Array(whole.columnsOf.length).fill(-1);
  rows.forEach((row, place) => (places[row] = place));
  const rowsOf = columns.map((column) => {
    const kept: number[] = [];
    for (const row of whole.rowsOf[column]) if (places[row] >= 0) kept.push(places[row]);
    return kept;
  });
  const costs = columns.map((column) => whole.costs[column]);
  return { instance: instanceOf(costs, rowsOf, rows.length), columns };
}

export function costOf({ costs }: Instance, cover: Cover): number {
  return sumOf(cover, (column) => costs[column]);
}
