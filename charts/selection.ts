import type { Row } from '../solver/core/table.ts';

/** Some rows of a result table, picked by a click in a chart. */
export interface RowSelection {
  readonly table: string;
  /** Other tables in which the filter holds when the user turns to them. */
  readonly alsoIn?: readonly string[];
  readonly label: string;
  readonly includes: (row: Row) => boolean;
}

export function wholeTable(table: string): RowSelection {
  return { table, label: '', includes: () => true };
}

export function rowsWith(table: string, column: string, name: string): RowSelection {
  return { table, label: name, includes: (row) => row[column] === name };
}
