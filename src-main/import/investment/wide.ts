/** Profiles with a column for each series, on one sheet or on several. */
import { listed } from '../../../solver/core/format.ts';
import { period } from '../../../solver/investment/schema.ts';
import { cellAt, gridOf, isHeaded, listOf } from '../grid.ts';
import type { Grid, Line } from '../grid.ts';
import { parseNumber } from '../numbers.ts';
import { textOf } from '../sheet.ts';
import type { RawCell, Sheet, Unfolded } from '../sheet.ts';

const PART_OF_A_TIME =
  /^(year|season|month|week|day|hour of day|jahr|monat|tag|datum|stunde|uhrzeit|zeit)$/i;
const WEIGHT = /^(weights?|hours|duration)$/i;
const SERIES = /^(series|profile)$/i;
const ROWS_SAMPLED = 40;

export interface Wide {
  readonly grid: Grid;
  /** The rows, each named by all its columns of time. */
  readonly rows: readonly Line[];
  readonly columns: readonly Line[];
  /** Named rows below the last with a value. */
  readonly unfilled: readonly Line[];
  readonly periodsDown: boolean;
  /** Whether its corner says that it is one. */
  readonly isLabelled: boolean;
  readonly weights: Line | undefined;
}

function isTime(name: RawCell | undefined): boolean {
  return isHeaded(period, name) || PART_OF_A_TIME.test(textOf(name));
}

/** A first column of names is the periods, whatever its header. One of numbers may be a series. */
function gridOfProfiles(sheet: Sheet): Grid {
  const plain = gridOf(sheet);
  const isNumber = ({ name }: Line): boolean => name === null || isAmount(name);
  return plain.down.slice(0, ROWS_SAMPLED).every(isNumber) ? gridOf(sheet, isTime) : plain;
}

function isAmount(cell: RawCell): boolean {
  return parseNumber(textOf(cell).replace('%', '')) !== null;
}

/** Undefined unless most of its columns hold numbers. */
export function wideIn(sheet: Sheet): Wide | undefined {
  const grid = gridOfProfiles(sheet);
  const periodsDown = !SERIES.test(textOf(grid.label));
  const times = periodsDown ? grid.across.filter(({ name }) => isTime(name)) : [];
  const weights = grid.across.find(({ name }) => WEIGHT.test(textOf(name)));
  const columns = grid.across.filter((column) => column !== weights && !times.includes(column));
  const nameOf = (row: Line): RawCell =>
    [row.name, ...times.map((time) => cellAt(grid, row, time))]
      .map(textOf)
      .filter(Boolean)
      .join(' ') || null;
  const isFilled = (row: Line): boolean =>
    columns.some((column) => cellAt(grid, row, column) !== null);
  // A period without any value is a gap, unless the values have ended.
  const named = grid.down.filter((row) => row.name !== null || isFilled(row));
  const rows = named
    .slice(0, named.findLastIndex(isFilled) + 1)
    .map((row) => ({ ...row, name: nameOf(row) }));
  const hasNumbers = (column: Line): boolean =>
    rows.slice(0, ROWS_SAMPLED).some((row) => isAmount(cellAt(grid, row, column)));
  if (2 * columns.filter(hasNumbers).length <= columns.length) return undefined;
  const isLabelled = !periodsDown || isTime(grid.label);
  return {
    grid,
    rows,
    columns,
    unfilled: named.slice(rows.length),
    periodsDown,
    isLabelled,
    weights,
  };
}

/** Blank cells stay in the list, so that a gap is reported at its cell. */
function seriesOf({ grid, rows, columns, unfilled, periodsDown }: Wide): Sheet {
  const entries = rows.flatMap((row) =>
    columns.map((column) => ({
      row: row.at,
      column: column.at,
      cells: [row.name, column.name, cellAt(grid, row, column)],
    })),
  );
  const [side, head] = periodsDown ? ['period', 'series'] : ['series', 'period'];
  const notes = [`read with a row for each ${side} and a column for each ${head}.`];
  const leftOut = unfilled.map(({ name }) => textOf(name));
  if (leftOut.length > 0)
    notes.push(`left out ${listed(leftOut)} at the end, for lack of any value.`);
  return listOf(grid, [side, head, 'value'], entries, notes);
}

/** All the sheets must run the same way. */
export function profilesOf(sheets: readonly Wide[]): Sheet {
  const lists = sheets.map(seriesOf);
  return {
    ...lists[0],
    rows: lists.flatMap(({ rows }, at) => (at === 0 ? rows : rows.slice(1))),
    notes: lists.flatMap(({ notes = [] }) => notes),
    unfolded: lists.reduceRight<Unfolded | undefined>(
      (next, { unfolded }) => unfolded && { ...unfolded, next },
      undefined,
    ),
  };
}

export function periodsOf({ grid, rows, weights }: Wide): Sheet | undefined {
  if (!weights) return undefined;
  const entries = rows.map((row) => ({
    row: row.at,
    column: weights.at,
    cells: [row.name, null, cellAt(grid, row, weights)],
  }));
  return listOf(grid, ['period', null, 'weight'], entries);
}
