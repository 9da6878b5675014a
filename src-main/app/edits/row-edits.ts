/** The small changes of which every edit of a table is made. */
import { z } from 'zod';
import type { Row, TableSchema } from '../../../solver/core/table.ts';
import { UserError } from '../../user-error.ts';
import { CELLS } from '../handler.ts';

export interface PlacedRow {
  readonly at: number;
  readonly cells: Row;
}

export type RowEdit = { readonly table: string } & (
  | {
      /** A change names only the cells that change. An insertion says where each row ends up. */
      readonly kind: 'change' | 'insert';
      readonly rows: readonly PlacedRow[];
    }
  | { readonly kind: 'remove'; readonly at: readonly number[] }
);

const INDEX = z.int().nonnegative();

export const ROW_EDITS = z.array(
  z.discriminatedUnion('kind', [
    z.strictObject({
      table: z.string(),
      kind: z.enum(['change', 'insert']),
      rows: z.array(z.strictObject({ at: INDEX, cells: CELLS })),
    }),
    z.strictObject({ table: z.string(), kind: z.literal('remove'), at: z.array(INDEX) }),
  ]),
);

export function blankRow({ columns }: TableSchema): Row {
  return Object.fromEntries(columns.map(({ name }) => [name, null]));
}

/** The rows that are given stay as they are. */
export function applyEdit(rows: readonly Row[], edit: RowEdit): Row[] {
  if (edit.kind === 'remove') {
    const doomed = checkedPlaces(edit.at, rows.length);
    return rows.filter((_, at) => !doomed.has(at));
  }
  const length = rows.length + (edit.kind === 'insert' ? edit.rows.length : 0);
  const given = new Map(edit.rows.map(({ at, cells }) => [at, cells]));
  checkedPlaces(
    edit.rows.map(({ at }) => at),
    length,
  );
  if (edit.kind === 'change') {
    return rows.map((row, at) => (given.has(at) ? { ...row, ...given.get(at) } : row));
  }
  let next = 0;
  return Array.from({ length }, (_, at) => given.get(at) ?? rows[next++]);
}

function checkedPlaces(places: readonly number[], length: number): Set<number> {
  const distinct = new Set(places);
  if (distinct.size < places.length) throw new UserError('An edit names one row twice.');
  const beyond = places.find((at) => at >= length);
  if (beyond !== undefined) throw new UserError(`The table has no row ${beyond + 1}.`);
  return distinct;
}
