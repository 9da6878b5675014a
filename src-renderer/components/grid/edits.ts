/** The window's own copy of the tables follows each edit at once, and can take it back. */
import type { Row, Tables } from '../../../solver/core/table.ts';
import type { RowEdit } from '../../../src-main/app/edits.ts';

export interface Outcome {
  readonly tables: Tables;
  /** The edits that lead back. */
  readonly inverse: readonly RowEdit[];
}

/** Rows that are not edited stay the same objects. */
export function perform(before: Tables, edits: readonly RowEdit[]): Outcome {
  const tables = { ...before };
  const inverse = edits.map((edit) => {
    const rows = tables[edit.table] ?? [];
    tables[edit.table] = edited(rows, edit);
    return inverseOf(rows, edit);
  });
  return { tables, inverse: inverse.reverse() };
}

export function placesOf(edit: RowEdit): readonly number[] {
  return edit.kind === 'remove' ? edit.at : edit.rows.map(({ at }) => at);
}

function edited(rows: readonly Row[], edit: RowEdit): Row[] {
  if (edit.kind === 'change') {
    const copy = [...rows];
    for (const { at, cells } of edit.rows) copy[at] = { ...copy[at], ...cells };
    return copy;
  }
  const places = new Set(placesOf(edit));
  if (edit.kind === 'remove') return rows.filter((_, at) => !places.has(at));
  const longer = new Array<Row>(rows.length + places.size);
  for (const { at, cells } of edit.rows) longer[at] = cells;
  let at = 0;
  for (const row of rows) {
    while (places.has(at)) at++;
    longer[at++] = row;
  }
  return longer;
}

function inverseOf(rows: readonly Row[], edit: RowEdit): RowEdit {
  const { table } = edit;
  if (edit.kind === 'remove') {
    return { table, kind: 'insert', rows: edit.at.map((at) => ({ at, cells: rows[at] })) };
  }
  if (edit.kind === 'insert') return { table, kind: 'remove', at: placesOf(edit) };
  const old = edit.rows.map(({ at, cells }) => ({
    at,
    cells: Object.fromEntries(Object.keys(cells).map((name) => [name, rows[at][name] ?? null])),
  }));
  return { table, kind: 'change', rows: old };
}
