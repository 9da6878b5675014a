/** Styled worksheets, and the workarounds that keep users' text intact in them. */
import writeExcelFile from 'write-excel-file/node';
import type { CellObject, Sheet } from 'write-excel-file/node';
import { largestOf } from '../../solver/core/arithmetic.ts';
import { dayNumber, isIsoDate } from '../../solver/core/dates.ts';
import { decimalPlaces } from '../../solver/core/decimal.ts';
import { isNumeric } from '../../solver/core/table.ts';
import type { Cell, Field, Row } from '../../solver/core/table.ts';
import { UserError } from '../user-error.ts';

export type Worksheet = Sheet<Buffer>;
export type Style = Omit<CellObject, 'value' | 'type'>;

export const ACCENT = '#0f5f8c';
export const HEADER: Style = { fontWeight: 'bold', textColor: '#ffffff', backgroundColor: ACCENT };
export const TITLE: Style = { fontWeight: 'bold', fontSize: 16, textColor: ACCENT, height: 26 };
export const MOST_ROWS = 1_048_575;
const ROWS_MEASURED = 500;
const DATE_FORMAT = 'yyyy-mm-dd';
const FIRST_SERIAL_DAY = dayNumber('1899-12-30');
/** Spreadsheets disagree about the days before this. */
const EARLIEST_DATE = '1900-03-01';

export function writeWorkbook(sheets: Worksheet[]): Promise<Buffer> {
  return writeExcelFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer();
}

/** Always a text cell, so that "=1+1" is never a formula. */
export function textCell(text: string, style: Style = {}): CellObject {
  // Readers take _x0041_ for an escaped character, unless its underscore is escaped itself.
  const escaped = text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  // The library looks strings up in a plain object, where "constructor" is always found. A control
  // character in front makes the key harmless, and the library strips it when it writes the XML.
  const value = escaped in Object.prototype ? `\u0001${escaped}` : escaped;
  return { ...style, type: String, value };
}

export function valueCell(
  value: Cell | undefined,
  format: string,
  style: Style = {},
): CellObject | null {
  if (value === null || value === undefined) return null;
  if (format === DATE_FORMAT) {
    return { ...style, type: Number, value: dayNumber(String(value)) - FIRST_SERIAL_DAY, format };
  }
  if (typeof value === 'string') return textCell(value, style);
  return { ...style, type: Number, value, format };
}

/** As many decimals as the values have, so that a column lines up and nothing is hidden. */
export function numberFormatFor(field: Field, values: readonly (Cell | undefined)[]): string {
  if (field.type === 'percent') return '0.0%';
  const distinct = [...new Set(values)].filter((value) => value !== null && value !== undefined);
  if (holdsDates(field, distinct)) return DATE_FORMAT;
  if (!field.dimension && distinct.some(needsExponent)) return 'General';
  const needed = largestOf(distinct, (value) =>
    typeof value === 'number' ? placesShown(field, value) : 0,
  );
  const places = field.dimension === 'money' && needed === 1 ? 2 : Math.min(needed, 9);
  return places > 0 ? `#,##0.${'0'.repeat(places)}` : '#,##0';
}

/** Fixed decimals would show it as zero, or as a row of hashes. */
function needsExponent(value: Cell): boolean {
  return (
    typeof value === 'number' && value !== 0 && (Math.abs(value) < 1e-9 || Math.abs(value) >= 1e15)
  );
}

/** Scenarios that are named by their day sort and chart as dates too. */
function holdsDates({ type, name }: Field, values: readonly Cell[]): boolean {
  const isDate = (value: Cell): boolean => isIsoDate(value) && String(value) >= EARLIEST_DATE;
  return (type === 'date' || name === 'scenario') && values.every(isDate);
}

/** As in the window, a price keeps its digits and an average is shown to the cent. */
function placesShown({ dimension }: Field, value: number): number {
  const places = decimalPlaces(value);
  const isPrice = Math.abs(value) < 1 ? places <= 6 : Number(value.toPrecision(6)) === value;
  return dimension === 'money' && !isPrice ? Math.min(places, 2) : places;
}

export function tableSheet(
  name: string,
  columns: readonly Field[],
  rows: readonly Row[],
  headerOf = (column: Field): string => column.name,
): Worksheet {
  if (rows.length > MOST_ROWS) {
    throw new UserError(
      `The ${name} table has more rows than a worksheet holds. Export it as CSV.`,
    );
  }
  const formats = columns.map((column) =>
    numberFormatFor(
      column,
      rows.map((row) => row[column.name]),
    ),
  );
  // An indent keeps text from touching the numbers to its left.
  const styles = columns.map((column): Style => ({
    align: isNumeric(column) ? 'right' : 'left',
    indent: 1,
  }));
  const header = columns.map((column, at) =>
    textCell(headerOf(column), { ...HEADER, ...styles[at] }),
  );
  const body = rows.map((row) =>
    columns.map(({ name }, at) => valueCell(row[name], formats[at], styles[at])),
  );
  return {
    sheet: name,
    data: [header, ...body],
    columns: columns.map((column) => ({ width: widthOf(column, headerOf(column), rows) })),
    stickyRowsCount: 1,
    orientation: 'landscape',
  };
}

function widthOf(column: Field, header: string, rows: readonly Row[]): number {
  const sample = column.type === 'percent' ? [] : rows.slice(0, ROWS_MEASURED);
  const longest = largestOf(sample, ({ [column.name]: value }) =>
    typeof value === 'number'
      ? value.toFixed(Math.min(9, placesShown(column, value))).length
      : (value ?? '').length,
  );
  return Math.min(70, Math.max(5, header.length, longest * 1.15) + 4);
}
