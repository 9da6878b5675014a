/**
 * Finds which row of one table became which of another, whatever their order. Equal rows cancel
 * first, one for one. The rest pair up by their key, and where a key repeats, by likeness.
 */
import { keyOf, textAt } from '../../../solver/core/table.ts';
import type { Column, Row, TableSchema } from '../../../solver/core/table.ts';
import type { Pair } from './report.ts';

type Rows = Pair<readonly Row[]>;

export interface Matching {
  readonly changed: readonly Pair<Row>[];
  readonly added: readonly Row[];
  readonly removed: readonly Row[];
  readonly renumbered: boolean;
}

/** Keeps the pairing linear where thousands of rows share a key. */
const MOST_CANDIDATES = 20;
/** What the import calls a row that has no name. */
const ROW_NUMBER = /^Row \d+$/;

export function matchRows(schema: TableSchema, rows: Rows): Matching {
  const unequal = withoutEqualRows(schema.columns, rows);
  const counter = counterOf(schema, rows);
  const contents = schema.columns.filter((column) => column !== counter);
  const rest = counter ? withoutEqualRows(contents, unequal) : unequal;
  return { ...pairByKey(schema, rest), renumbered: rest.after.length < unequal.after.length };
}

/** The column, if any, that only numbers the rows. One inserted row changes it in all that follow. */
export function counterOf({ columns }: TableSchema, { before, after }: Rows): Column | undefined {
  const isCounter = ({ name }: Column): boolean =>
    [before, after].every(
      (rows) => rows.length > 0 && rows.every((row) => ROW_NUMBER.test(textAt(row, name))),
    );
  return columns.find((column) => column.numberedWhenAbsent && isCounter(column));
}

export function differsIn({ name }: Column, { before, after }: Pair<Row>): boolean {
  return (before[name] ?? null) !== (after[name] ?? null);
}

export function signature(columns: readonly Column[], row: Row): string {
  return JSON.stringify(columns.map(({ name }) => row[name] ?? null));
}

/** Each group has its last row first, so that rows are taken from it in order at no cost. */
function stacksOf(columns: readonly Column[], rows: readonly Row[]): Map<string, Row[]> {
  return Map.groupBy(rows.toReversed(), (row) => signature(columns, row));
}

function withoutEqualRows(columns: readonly Column[], rows: Rows): Rows {
  const stacks = stacksOf(columns, rows.before);
  const after = rows.after.filter((row) => !stacks.get(signature(columns, row))?.pop());
  return { before: leftIn(stacks, rows.before), after };
}

function pairByKey(schema: TableSchema, rows: Rows): Omit<Matching, 'renumbered'> {
  const key = keyOf(schema);
  const stacks = stacksOf(key, rows.before);
  const changed: Pair<Row>[] = [];
  const added: Row[] = [];
  for (const after of rows.after) {
    const stack = stacks.get(signature(key, after));
    if (stack?.length) changed.push({ before: takeLikest(schema.columns, stack, after), after });
    else added.push(after);
  }
  return { changed, added, removed: leftIn(stacks, rows.before) };
}

function takeLikest(columns: readonly Column[], stack: Row[], after: Row): Row {
  const distances = stack
    .slice(-MOST_CANDIDATES)
    .map((before) => columns.filter((column) => differsIn(column, { before, after })).length);
  const fromEnd = distances.lastIndexOf(Math.min(...distances)) - distances.length;
  return stack.splice(fromEnd, 1)[0];
}

/** In the table's own order. */
function leftIn(stacks: ReadonlyMap<string, Row[]>, rows: readonly Row[]): Row[] {
  const left = new Set<Row>();
  for (const stack of stacks.values()) for (const row of stack) left.add(row);
  return rows.filter((row) => left.delete(row));
}
