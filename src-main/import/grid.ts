/** A sheet with names down its side and across its top, and the list that is made of it. */
import { largestOf } from '../../solver/core/arithmetic.ts';
import type { Column } from '../../solver/core/table.ts';
import { matchesFor, parseHeader } from './headers.ts';
import { textOf, titleOf } from './sheet.ts';
import type { Position, RawCell, Sheet } from './sheet.ts';
import { isTotalLabel } from './totals.ts';

const ROWS_SEARCHED = 40;
const SUMMARY = /^(average|avg|mean|median|min|max|notes?|comments?|remarks?|mittelwert)$/i;

/** A row or a column, by its index and its name. */
export interface Line {
  readonly at: number;
  readonly name: RawCell;
}

/** Totals, averages and notes are left out. */
export interface Grid {
  readonly sheet: Sheet;
  /** The cell at which the two runs of names meet. */
  readonly corner: Position;
  readonly label: RawCell | undefined;
  readonly down: readonly Line[];
  readonly across: readonly Line[];
}

export interface Entry extends Position {
  /** The name down, the name across, the value, and whatever else the list has. */
  readonly cells: readonly RawCell[];
}

/** The names stand in the first column, unless that has a header and another one `headsNames`. */
export function gridOf(sheet: Sheet, headsNames?: (header: RawCell) => boolean): Grid {
  const first = cornerOf(sheet);
  const top = sheet.rows[first.row] ?? [];
  const named = headsNames && textOf(top[first.column]) ? top.findIndex(headsNames) : -1;
  const corner = named >= 0 && named !== first.column ? { ...first, column: named } : first;
  const isBeside = (at: number): boolean =>
    corner === first ? at > corner.column : at !== corner.column;
  const isData = ({ name }: Line): boolean =>
    !isTotalLabel(textOf(name)) && !SUMMARY.test(textOf(name));
  const across = top
    .map((name, at) => ({ at, name }))
    .filter((line) => isBeside(line.at) && line.name !== null && isData(line));
  const repeatsTop = (cells: readonly RawCell[]): boolean =>
    top.every((cell, at) => textOf(cell) === textOf(cells[at]));
  const down = sheet.rows
    .map((cells, at) => ({ at, name: cells[corner.column] ?? null }))
    .filter((line) => line.at > corner.row && isData(line) && !repeatsTop(sheet.rows[line.at]));
  return { sheet, corner, label: top[corner.column], down, across };
}

/** The corner may be blank, and a title is narrower than that. */
function cornerOf({ rows }: Sheet): Position {
  const widths = rows.slice(0, ROWS_SEARCHED).map((cells) => cells.filter(textOf).length);
  const least = Math.max(2, largestOf(widths, Number) - 1);
  const first = Math.max(
    0,
    widths.findIndex((width) => width >= least),
  );
  const headsOneColumn = widths[first] === 2 && widths[first - 1] === 1 && !rows[first - 1][0];
  const row = headsOneColumn && rows[first][0] !== null ? first - 1 : first;
  const below = rows.find((cells, at) => at > row && cells.some(textOf)) ?? [];
  return { row, column: Math.max(0, below.findIndex(textOf)) };
}

export function cellAt({ sheet }: Grid, row: Line, column: Line): RawCell {
  return sheet.rows[row.at][column.at] ?? null;
}

export function filledRows(grid: Grid): Line[] {
  return grid.down.filter((row) => grid.across.some((column) => textOf(cellAt(grid, row, column))));
}

/** Of a corner such as "Depot \ Town", the first part counts. */
export function isHeaded(column: Column, cell: RawCell | undefined): boolean {
  const [label] = textOf(cell).split(/[\\/]/);
  return matchesFor(column, [{ ...parseHeader(label, 0), unit: undefined }]).length > 0;
}

/** A sheet that remembers where each of its rows stood in the grid. */
export function listOf(
  { sheet, corner }: Grid,
  header: readonly RawCell[],
  entries: readonly Entry[],
  notes: readonly string[] = [],
): Sheet {
  return {
    ...sheet,
    rows: [header, ...entries.map(({ cells }) => cells)],
    mergedDown: undefined,
    notes: [...(sheet.notes ?? []), ...notes.map((note) => `${titleOf(sheet)}: ${note}`)],
    unfolded: { from: sheet, corner, cells: entries },
  };
}
