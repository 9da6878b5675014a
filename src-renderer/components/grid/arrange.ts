/** Which rows a grid shows, and in what order. The table itself is never reordered. */
import { isNumeric } from '../../../solver/core/table.ts';
import type { Cell, Column, Row } from '../../../solver/core/table.ts';

export interface Sort {
  readonly column: string;
  readonly direction: 'ascending' | 'descending';
}

export interface Filter {
  readonly label: string;
  readonly keeps: (row: Row) => boolean;
}

export interface Criteria {
  readonly sort?: Sort;
  readonly search: string;
  readonly filters: readonly Filter[];
}

type Value = string | number;

const lower = (cell: Cell): string => String(cell ?? '').toLowerCase();
const isAlike = (cell: Cell, value: Value): cell is Value => typeof cell === typeof value;

const CONDITIONS = {
  contains: (cell, value) => lower(cell).includes(lower(value)),
  is: (cell, value) => lower(cell) === lower(value),
  'is not': (cell, value) => lower(cell) !== lower(value),
  'is at least': (cell, value) => isAlike(cell, value) && cell >= value,
  'is at most': (cell, value) => isAlike(cell, value) && cell <= value,
  'is blank': (cell) => cell === null,
} satisfies Record<string, (cell: Cell, value: Value) => boolean>;

export type Condition = keyof typeof CONDITIONS;

export function conditionsFor(column: Column): Condition[] {
  const isOrdered = isNumeric(column) || column.type === 'date';
  const own: Condition[] = isOrdered ? ['is at least', 'is at most'] : ['contains'];
  return [...own, 'is', 'is not', 'is blank'];
}

export function columnTest({ name }: Column, condition: Condition, value: Value): Filter['keeps'] {
  return (row) => CONDITIONS[condition](row[name] ?? null, value);
}

/** The indexes of the rows to show. */
export function arrange(rows: readonly Row[], criteria: Criteria, locale: string): number[] {
  const { sort, filters } = criteria;
  const wanted = criteria.search.trim().toLowerCase();
  const shown: number[] = [];
  rows.forEach((row, at) => {
    if (filters.every(({ keeps }) => keeps(row)) && mentions(row, wanted)) shown.push(at);
  });
  return sort ? sorted(shown, rows, sort, locale) : shown;
}

/** A number must be the whole cell, or a 1 would be found in nearly every row. */
function mentions(row: Row, wanted: string): boolean {
  if (wanted === '') return true;
  const number = Number(wanted.replace(',', '.'));
  return Object.values(row).some((cell) =>
    typeof cell === 'string' ? cell.toLowerCase().includes(wanted) : cell === number,
  );
}

/** Numbers come before text, and blanks last either way. Each distinct value is compared once. */
function sorted(shown: number[], rows: readonly Row[], sort: Sort, locale: string): number[] {
  const groups = Map.groupBy(shown, (at) => rows[at][sort.column] ?? null);
  const values = [...groups.keys()];
  const ascending = [
    ...values.filter((value) => typeof value === 'number').sort((a, b) => a - b),
    ...values
      .filter((value) => typeof value === 'string')
      // These two sorts are cheap, and leave the collator long runs that are in order already.
      .sort()
      .sort((a, b) => a.length - b.length)
      .sort(new Intl.Collator(locale, { numeric: true }).compare),
  ];
  if (sort.direction === 'descending') ascending.reverse();
  return [...ascending, null].flatMap((value) => groups.get(value) ?? []);
}

/** The same order, once the table has lost some rows. */
export function afterRemoval(
  order: readonly number[],
  removed: readonly number[],
  length: number,
): number[] {
  const gone = new Set(removed);
  let kept = 0;
  const moved = Array.from({ length }, (_, at) => (gone.has(at) ? -1 : kept++));
  return order.map((at) => moved[at]).filter((at) => at >= 0);
}

/** The same order, with new neighbouring rows shown from `position` on, whatever the criteria. */
export function afterInsertion(
  order: readonly number[],
  added: readonly number[],
  position: number,
): number[] {
  const moved = order.map((at) => (at >= added[0] ? at + added.length : at));
  return [...moved.slice(0, position), ...added, ...moved.slice(position)];
}
