/** Paths or prices as a grid, with a column for each period or for each path. */
import { largestOf } from '../../../solver/core/arithmetic.ts';
import type { Column, TableSchema } from '../../../solver/core/table.ts';
import { momentOf } from '../../../solver/periods/input/calendar.ts';
import { path, period, probability, spotPrice } from '../../../solver/periods/schema.ts';
import { monthCalled, plain } from '../dates/names.ts';
import { dateIn } from '../dates/parse.ts';
import { matchesFor, parseHeader } from '../headers.ts';
import { locateIn } from '../locate.ts';
import type { Located } from '../locate.ts';
import { withBasis } from '../network/basis.ts';
import { parseNumber } from '../numbers.ts';
import { textOf, titleOf } from '../sheet.ts';
import type { Position, RawCell, Sheet } from '../sheet.ts';
import { isTotalLabel } from '../totals.ts';

const ROWS_SEARCHED = 40;
const SUMMARY = /^(average|avg|mean|median|min|max|notes?|comments?|mittelwert)$/i;
const COUNTED_PERIOD = /^(period|week|wk|cw|kw|month|quarter|year|[wmqt])\W*\d+$/i;

/** A row or a column, by its index and its name. */
interface Line {
  readonly at: number;
  readonly name: RawCell;
}

function isHeaded(column: Column, cell: RawCell | undefined): boolean {
  const [label] = textOf(cell).split(/[\\/]/);
  return matchesFor(column, [{ ...parseHeader(label, 0), unit: undefined }]).length > 0;
}

function arePeriods(lines: readonly Line[]): boolean {
  const isPeriod = ({ name }: Line): boolean => {
    const text = textOf(name);
    const isDated = dateIn(name) !== null || (momentOf(text)?.scale ?? 'count') !== 'count';
    return (
      isDated ||
      COUNTED_PERIOD.test(text) ||
      monthCalled(plain(text).replace(/[\W\d]+$/, '')) !== undefined
    );
  };
  return lines.length > 0 && lines.every(isPeriod);
}

/** Undefined if neither its corner nor its names tell which way the periods run. */
export function unfoldWide(
  schema: TableSchema,
  sheet: Sheet,
  isMeant: boolean,
): Located | undefined {
  const corner = cornerOf(sheet);
  const top = sheet.rows[corner.row] ?? [];
  const isData = ({ name }: Line): boolean =>
    !isTotalLabel(textOf(name)) && !SUMMARY.test(textOf(name));
  const across = top
    .map((name, at) => ({ at, name }))
    .filter((line) => line.at > corner.column && line.name !== null && isData(line));
  const down = sheet.rows
    .map((cells, at) => ({ at, name: cells[corner.column] ?? null }))
    .filter(
      (line) =>
        line.at > corner.row &&
        isData(line) &&
        across.some(({ at }) => textOf(sheet.rows[line.at][at])),
    );
  const besides = schema.name === 'paths' ? [probability, spotPrice] : [];
  const isValues = ({ name }: Line): boolean => !besides.some((column) => isHeaded(column, name));
  const [rows, columns] = [down.filter(isValues), across.filter(isValues)];
  const label = top[corner.column];
  const periodsDown = arePeriods(rows) || (!arePeriods(columns) && isHeaded(period, label));
  const isOriented = periodsDown || arePeriods(columns) || (isMeant && isHeaded(path, label));
  const cellAt = (row: Line, column: Line): RawCell => sheet.rows[row.at][column.at] ?? null;
  const numbers = columns.filter(
    (column) => rows.length > 0 && parseNumber(textOf(cellAt(rows[0], column))),
  );
  if (!isOriented || 2 * numbers.length <= columns.length) return undefined;

  const extras = [...down, ...across].filter((line) => !isValues(line));
  const list = rows.flatMap((row) =>
    columns.map((column): RawCell[] => [
      row.name,
      column.name,
      cellAt(row, column),
      ...extras.map((extra) => (down.includes(extra) ? cellAt(extra, column) : cellAt(row, extra))),
    ]),
  );
  const [side, head] = periodsDown ? ['period', 'path'] : ['path', 'period'];
  const unfolded: Sheet = {
    ...sheet,
    rows: [
      [side, head, valueHeader(schema, sheet, corner), ...extras.map(({ name }) => name)],
      ...list,
    ],
    mergedDown: undefined,
    notes: [
      ...(sheet.notes ?? []),
      `${titleOf(sheet)}: read with a row for each ${side} and a column for each ${head}.`,
    ],
    unfolded: {
      from: sheet,
      corner,
      cells: rows.flatMap((row) => columns.map(({ at }) => ({ row: row.at, column: at }))),
    },
  };
  return locateIn(schema, unfolded, 0);
}

/** The corner may be blank, and a title is narrower than that. */
function cornerOf({ rows }: Sheet): Position {
  const widths = rows.slice(0, ROWS_SEARCHED).map((cells) => cells.filter(textOf).length);
  const least = Math.max(2, largestOf(widths, Number) - 1);
  const row = Math.max(
    0,
    widths.findIndex((width) => width >= least),
  );
  const below = rows.slice(row + 1).find((cells) => cells.some(textOf)) ?? [];
  return { row, column: Math.max(0, below.findIndex(textOf)) };
}

/** With the unit of the corner or of a title, as in "Demand (pallets)". */
function valueHeader({ name }: TableSchema, { rows }: Sheet, corner: Position): string {
  const captions = [rows[corner.row][corner.column], ...rows.slice(0, corner.row).flat()].map(
    textOf,
  );
  const stated = captions
    .map((caption) => /[([]([^)\]]*)[)\]]/.exec(caption)?.[1] ?? '')
    .find((inner) => withBasis(parseHeader(`value (${inner})`, 0)).unit);
  const header = name === 'paths' ? 'demand' : 'spot price';
  return stated ? `${header} (${stated})` : header;
}
