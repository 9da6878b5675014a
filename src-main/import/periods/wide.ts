/** Paths or prices as a grid, with a column for each period or for each path. */
import type { TableSchema } from '../../../solver/core/table.ts';
import { momentOf } from '../../../solver/periods/input/calendar.ts';
import { path, period, probability, spotPrice } from '../../../solver/periods/schema.ts';
import { monthCalled, plain } from '../dates/names.ts';
import { dateIn } from '../dates/parse.ts';
import { cellAt, filledRows, gridOf, isHeaded, listOf } from '../grid.ts';
import type { Line } from '../grid.ts';
import { parseHeader } from '../headers.ts';
import { locateIn } from '../locate.ts';
import type { Located } from '../locate.ts';
import { withBasis } from '../network/basis.ts';
import { parseNumber } from '../numbers.ts';
import { textOf } from '../sheet.ts';
import type { Position, Sheet } from '../sheet.ts';

const COUNTED_PERIOD = /^(period|week|wk|cw|kw|month|quarter|year|[wmqt])\W*\d+$/i;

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
  const grid = gridOf(sheet);
  const { across, corner, label } = grid;
  const down = filledRows(grid);
  const besides = schema.name === 'paths' ? [probability, spotPrice] : [];
  const isValues = ({ name }: Line): boolean => !besides.some((column) => isHeaded(column, name));
  const [rows, columns] = [down.filter(isValues), across.filter(isValues)];
  const periodsDown = arePeriods(rows) || (!arePeriods(columns) && isHeaded(period, label));
  const isOriented = periodsDown || arePeriods(columns) || (isMeant && isHeaded(path, label));
  const numbers = columns.filter(
    (column) => rows.length > 0 && parseNumber(textOf(cellAt(grid, rows[0], column))),
  );
  if (!isOriented || 2 * numbers.length <= columns.length) return undefined;

  const extras = [...down, ...across].filter((line) => !isValues(line));
  const entries = rows.flatMap((row) =>
    columns.map((column) => {
      const more = extras.map((extra) =>
        down.includes(extra) ? cellAt(grid, extra, column) : cellAt(grid, row, extra),
      );
      const cells = [row.name, column.name, cellAt(grid, row, column), ...more];
      return { row: row.at, column: column.at, cells };
    }),
  );
  const [side, head] = periodsDown ? ['period', 'path'] : ['path', 'period'];
  const header = [
    side,
    head,
    valueHeader(schema, sheet, corner),
    ...extras.map(({ name }) => name),
  ];
  const note = `read with a row for each ${side} and a column for each ${head}.`;
  return locateIn(schema, listOf(grid, header, entries, [note]), 0);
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
