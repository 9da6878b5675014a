/** What can be done to a grid's selection. Those that edit do nothing in a read-only grid. */
import { largestOf } from '../../../solver/core/arithmetic.ts';
import { labelWithUnit } from '../../../solver/core/table.ts';
import type { Cell, Column, Row } from '../../../solver/core/table.ts';
import type { RowEdit } from '../../../src-main/app/edits.ts';
import { format } from '../../lib/locale.ts';
import { afterInsertion, afterRemoval } from './arrange.ts';
import { fromClipboard, toClipboard } from './clipboard.ts';
import type { Direction } from './editor.svelte.ts';
import { placesOf } from './edits.ts';
import type { GridView, Spot } from './view.svelte.ts';

type Block = readonly (readonly string[])[];

export function selectionText(view: GridView): string {
  const { rows } = view.source;
  return toClipboard(
    view.selectedColumns,
    view.selectedRows.map((at) => rows[at]),
  );
}

/** The rows that are shown, under their headers. */
export function tableText(view: GridView): string {
  const { rows, units } = view.source;
  const headers = view.columns.map(
    (column) => [column.name, labelWithUnit(column, units)] as const,
  );
  return toClipboard(view.columns, [
    Object.fromEntries(headers),
    ...view.order.map((at) => rows[at]),
  ]);
}

/** Writes entries down the lines that are shown. Those past the last line become new rows. */
export function write(view: GridView, from: Spot, block: Block): void {
  const { schema, rows, editor } = view.source;
  if (!editor) return;
  const { order } = view;
  const columns = view.columns.slice(from.column);
  const written = block.map((entries) => cellsOf(columns, entries));
  const changed = order
    .slice(from.line, from.line + block.length)
    .map((at, offset) => ({ at, cells: written[offset] }))
    .filter(({ at, cells }) => differs(rows[at], cells));
  const added = written
    .slice(order.length - from.line)
    .filter((cells) => differs({}, cells))
    .map((cells, offset) => ({ at: rows.length + offset, cells }));

  const edits: RowEdit[] = [
    { table: schema.name, kind: 'change', rows: changed },
    { table: schema.name, kind: 'insert', rows: added },
  ];
  editor.apply(
    schema.name,
    edits.filter((edit) => placesOf(edit).length > 0),
  );
  if (added.length > 0) view.order = [...order, ...added.map(({ at }) => at)];
}

function cellsOf(columns: readonly Column[], entries: readonly string[]): Row {
  const cells = entries
    .slice(0, columns.length)
    .map((entry, at): [string, Cell] => [columns[at].name, entry.trim() || null]);
  return Object.fromEntries(cells);
}

function differs(row: Row, cells: Row): boolean {
  return Object.entries(cells).some(([name, cell]) => cell !== (row[name] ?? null));
}

/** Puts one entry in every selected cell. */
export function fill(view: GridView, entry: string): void {
  const { top, bottom, left } = view.range;
  const entries = view.selectedColumns.map(() => entry);
  // The empty last line becomes a row only if nothing else is selected.
  const lines = bottom < 0 ? 0 : Math.max(1, view.selectedRows.length);
  write(
    view,
    { line: Math.max(0, top), column: left },
    Array.from({ length: lines }, () => entries),
  );
}

export function paste(view: GridView, text: string): void {
  const { editor } = view.source;
  if (!editor || text === '') return;
  const lines = fromClipboard(text);
  if (lines.length === 1 && lines[0].length === 1) return fill(view, lines[0][0]);

  const from = { line: Math.max(0, view.range.top), column: view.range.left };
  const width = largestOf(lines, (entries) => entries.findLastIndex((entry) => entry.trim()) + 1);
  const room = view.columns.length - from.column;
  if (width > room) {
    const sizes = `it has ${format.count(width, 'column')}, and there is room for ${room} from here`;
    editor.notes = [`Nothing was pasted: ${sizes}.`];
    return;
  }
  const hasHeaders = lines.length > 1 && areHeaders(view, from, lines[0]);
  const block = hasHeaders ? lines.slice(1) : lines;
  write(view, from, block);
  if (hasHeaders) editor.notes = ['The pasted row of headers was left out.'];
  const right = from.column + Math.max(1, width) - 1;
  view.select(from, {
    line: Math.min(from.line + block.length, view.order.length) - 1,
    column: right,
  });
}

/** Only the grid's own headers count. Under another unit, the numbers would mean something else. */
function areHeaders(view: GridView, from: Spot, entries: readonly string[]): boolean {
  return entries.every((entry, at) => {
    const column = view.columns.at(from.column + at);
    const names = column
      ? [column.name, column.label, labelWithUnit(column, view.source.units)]
      : [''];
    return names.some((name) => name.toLowerCase() === entry.trim().toLowerCase());
  });
}

/** As many blank rows as are selected, above them. */
export function insertRows(view: GridView): void {
  const { schema, rows, editor } = view.source;
  if (!editor) return;
  const { order } = view;
  const line = Math.max(0, view.range.top);
  const first = order.at(line) ?? rows.length;
  const added = Array.from(
    { length: view.selectedRows.length || 1 },
    (_, offset) => first + offset,
  );
  const blanks = added.map((at) => ({ at, cells: {} }));
  editor.apply(schema.name, [{ table: schema.name, kind: 'insert', rows: blanks }]);
  view.order = afterInsertion(order, added, line);
  view.select({ line, column: 0 });
}

export function removeRows(view: GridView): void {
  const { schema, rows, editor } = view.source;
  const { order, selectedRows: at, range, cursor } = view;
  if (!editor || at.length === 0) return;
  editor.apply(schema.name, [{ table: schema.name, kind: 'remove', at }]);
  view.order = afterRemoval(order, at, rows.length);
  view.select({ line: range.top, column: cursor.column });
}

/** Undoes or redoes a step, and shows where. */
export function travel(view: GridView, direction: Direction): void {
  const { schema, editor } = view.source;
  const edits = editor?.travel(direction, schema.name) ?? [];
  if (edits.length === 0) return;
  if (edits.some(({ kind }) => kind !== 'change')) view.rearrange();
  const change = edits.find(({ kind }) => kind === 'change') ?? edits[0];
  const cells = change.kind === 'change' ? change.rows[0].cells : {};
  view.goTo(placesOf(change).at(0) ?? 0, Object.keys(cells).at(0));
}
