/** Helpers for a model's rules that span cells and tables. */
import type { CheckedRows } from './model.ts';
import type { InputProblem } from './problems.ts';
import { textAt } from './table.ts';
import type { Row } from './table.ts';

type Rows = CheckedRows[string];
/** Null where some row is invalid: its name is missing, and others must not be blamed for that. */
export type Names = ReadonlySet<string> | null;

type Fault = readonly [column: string, cause: string];

export function problemsIn(
  table: string,
  rows: Rows,
  faultOf: (cells: Row) => Fault | undefined,
): InputProblem[] {
  const problems: InputProblem[] = [];
  rows.forEach((cells, row) => {
    const fault = cells && faultOf(cells);
    if (fault) problems.push({ table, row, column: fault[0], cause: fault[1] });
  });
  return problems;
}

export function namesIn(rows: Rows, ...columns: string[]): Names {
  if (rows.length === 0 || rows.includes(null)) return null;
  return new Set(rows.flatMap((cells) => columns.map((column) => textAt(cells ?? {}, column))));
}

/** Each name that its own table lacks, once, at the first row that has it. */
export function unknownNames(
  tables: CheckedRows,
  [table, column]: readonly [table: string, column: string],
  [home, homeColumn]: readonly [table: string, column: string],
): InputProblem[] {
  // An invalid row has lost its name, and others must not be blamed for that.
  if (tables[home].includes(null)) return [];
  const known = new Set(tables[home].map((cells) => cells?.[homeColumn]));
  return problemsIn(table, tables[table], (cells) => {
    const name = cells[column] ?? null;
    if (name === null || known.has(name)) return undefined;
    known.add(name);
    return [column, `"${name}" is not in the ${home} table. Add it there, or correct the name.`];
  });
}
