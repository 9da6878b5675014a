/** The parts of a decision that are a value for each name: so many of a type, a hub open or not. */
import { count } from '../../../solver/core/columns.ts';
import { tidied } from '../../../solver/core/format.ts';
import { isNumeric, keyOf, textAt } from '../../../solver/core/table.ts';
import type { Cell, Column, Row, TableSchema } from '../../../solver/core/table.ts';
import { differs } from './inputs.ts';
import { signature } from './match-rows.ts';
import { capped } from './report.ts';
import type { Line, Pair, Tally } from './report.ts';

type Rows = Pair<readonly Row[]>;

const MOST_LINES = 25;

/** One tally for each of the named columns. */
export function tallyColumns(schema: TableSchema, names: readonly string[], rows: Rows): Tally[] {
  const key = keyOf(schema);
  const columns = schema.columns.filter(({ name }) => names.includes(name));
  return columns.map((column) => {
    const title =
      columns.length > 1 ? `${schema.label}: ${column.label.toLowerCase()}` : schema.label;
    return tally(title, key, column, rows, (row) => row[column.name] ?? null);
  });
}

/** How many rows there are of each kind. */
export function tallyKinds(schema: TableSchema, kind: Column, rows: Rows): Tally {
  const title = `${schema.label} by ${kind.label.toLowerCase()}`;
  return tally(title, [kind], count('count', schema.label, ''), rows, () => 1);
}

function tally(
  title: string,
  key: readonly Column[],
  field: Column,
  rows: Rows,
  read: (row: Row) => Cell,
): Tally {
  const none = noneOf(field);
  const lines = new Map<string, Line>();
  for (const side of ['after', 'before'] as const) {
    for (const row of rows[side]) {
      const id = signature(key, row);
      const line = lines.get(id) ?? { label: labelOf(key, row), field, before: none, after: none };
      lines.set(id, { ...line, [side]: combined(line[side], read(row)) });
    }
  }
  const all = [...lines.values()];
  const differing = all.filter(differs);
  const alike = all.filter((line) => !differs(line) && line.after !== none);
  return {
    title,
    heading: key.map(({ label }) => label).join(' · '),
    differing: differing.length,
    lines: capped([...differing, ...alike], MOST_LINES),
  };
}

/** What a plan decides about something for which it has no row. */
function noneOf(field: Column): Cell {
  if (field.type === 'yesno') return 'no';
  return isNumeric(field) ? 0 : null;
}

/** Amounts under one key add up. */
function combined(held: Cell, cell: Cell): Cell {
  return typeof held === 'number' && typeof cell === 'number'
    ? tidied(held + cell)
    : (cell ?? held);
}

function labelOf(key: readonly Column[], row: Row): string {
  const parts = key.map(({ name }) => textAt(row, name));
  return parts.filter((part) => part !== '').join(' · ');
}
