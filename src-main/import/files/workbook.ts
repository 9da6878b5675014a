import { read, set_cptable, SSF } from '@e965/xlsx';
import type { CellObject, ParsingOptions, WorkBook, WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { withoutNoise } from '../../../solver/core/format.ts';
import { dayOfSerial } from '../dates/parse.ts';
import { cleanText } from '../sheet.ts';
import type { MergedCell, RawCell, Sheet } from '../sheet.ts';
import { storedArchive } from './archive.ts';
import type { Parts } from './archive.ts';
import { readLargeWorkbook } from './large-workbook.ts';
import { checkGrid } from './size.ts';

// Workbooks from before Excel 97 store their text in a code page.
set_cptable(codePages);

const OPTIONS: ParsingOptions = {
  dense: true,
  cellNF: true,
  cellHTML: false,
  // Otherwise a formula that was saved without its value would look like a blank cell.
  sheetStubs: true,
  // In HTML saved as .xls, text stays text, for our own parser to read.
  raw: true,
};

const LARGE_BYTES = 500_000;
const SHARE_OF_PARSING = 0.9;

/** An ods file may save a failed formula as 0, so that only its text tells. */
const ERROR_TEXT = /^(#[A-Z]|Err:\d)/;

/** `content` is the file's bytes, its parts if it is an archive, or its text if it is one of the XML and HTML kinds. */
export function readWorkbook(
  file: string,
  content: Uint8Array | Parts | string,
  onProgress: (share: number) => void = () => undefined,
): Sheet[] {
  const book = parse(content, onProgress);
  for (const sheet of Object.values(book.Sheets)) trimBlanks(sheet);
  checkExtent(file, Object.values(book.Sheets));
  onProgress(SHARE_OF_PARSING);
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return book.SheetNames.map((name, index) => ({
    file,
    name,
    rows: rowsOf(book.Sheets[name], date1904),
    date1904,
    mergedDown: mergedDownIn(book.Sheets[name]),
    hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
  }));
}

function parse(
  content: Uint8Array | Parts | string,
  onProgress: (share: number) => void,
): WorkBook {
  if (typeof content === 'string') return read(content, { ...OPTIONS, type: 'string' });
  const parts = content instanceof Uint8Array ? [content] : Object.values(content);
  if (sumOf(parts, ({ length }) => length) >= LARGE_BYTES) {
    try {
      return readLargeWorkbook(content, OPTIONS, (share) => onProgress(SHARE_OF_PARSING * share));
    } catch {
      // It is another kind of workbook, or a damaged one. The library can tell which.
    }
  }
  const bytes = content instanceof Uint8Array ? content : storedArchive(content);
  return read(bytes, { ...OPTIONS, type: 'array' });
}

/** Formatting whole rows leaves blank cells far to the right, which the user cannot see. */
function trimBlanks(sheet: WorkSheet): void {
  const isBlank = (cell: CellObject | undefined): boolean => !cell || (cell.t === 'z' && !cell.f);
  const rows: ((CellObject | undefined)[] | undefined)[] = sheet['!data'] ?? [];
  for (const row of rows) {
    if (!row?.length || !isBlank(row.at(-1))) continue;
    const filled = Object.keys(row).findLast((column) => !isBlank(row[Number(column)]));
    row.length = Number(filled ?? -1) + 1;
  }
}

/** A few far-flung or merged cells make a grid that is huge once its blanks are filled in. */
function checkExtent(file: string, sheets: readonly WorkSheet[]): void {
  let cells = 0;
  for (const sheet of sheets) {
    const rows: (unknown[] | undefined)[] = sheet['!data'] ?? [];
    checkGrid(file, rows.length, cells);
    const widths = Array.from(rows, (row) => row?.length ?? 0);
    for (const { column, first, last } of mergedDownIn(sheet)) {
      for (let row = first; row <= last && row < widths.length; row++)
        widths[row] = Math.max(widths[row], column + 1);
    }
    cells += sumOf(widths, Number);
  }
  checkGrid(file, 0, cells);
}

function mergedDownIn(sheet: WorkSheet | undefined): MergedCell[] {
  return (sheet?.['!merges'] ?? [])
    .map(({ s: start, e: end }) => ({ column: start.c, first: start.r, last: end.r }))
    .filter(({ first, last }) => last > first);
}

function rowsOf(sheet: WorkSheet | undefined, date1904: boolean): RawCell[][] {
  const cells: (CellObject | undefined)[][] = sheet?.['!data'] ?? [];
  // In a large workbook, equal dates share one cell, which is then converted once.
  const converted = new Map<CellObject, RawCell>();
  const convert = (cell: CellObject | undefined): RawCell => {
    if (!cell?.z || cell.z === 'General') return rawCellOf(cell, date1904);
    if (!converted.has(cell)) converted.set(cell, rawCellOf(cell, date1904));
    return converted.get(cell) ?? null;
  };
  const rows = Array.from(cells, (row) => [...(row ?? [])].map(convert));
  // A cell merged down several rows speaks for each of them.
  for (const { column, first, last } of mergedDownIn(sheet)) {
    for (let row = first + 1; row <= last && row < rows.length; row++) {
      while (rows[row].length < column) rows[row].push(null);
      rows[row][column] = rows[first][column] ?? null;
    }
  }
  return rows;
}

function rawCellOf(cell: CellObject | undefined, date1904: boolean): RawCell {
  if (!cell) return null;
  const hidesError = cell.t === 'n' && cell.f && ERROR_TEXT.test(cell.w ?? '');
  if ((cell.t === 'e' && cell.v !== undefined) || hidesError) {
    const text = cell.w ?? '#ERROR';
    return { text, fault: `The cell shows the error ${text}.` };
  }
  if (cell.t === 'z' || cell.v === undefined) {
    const fault = 'Its formula was saved without a value. Open the workbook and save it again.';
    return cell.f ? { text: `=${cell.f}`, fault } : null;
  }
  if (typeof cell.v !== 'number')
    return cleanText(cell.t === 's' ? String(cell.v) : (cell.w ?? ''));

  const value = withoutNoise(cell.v);
  if (!cell.z || cell.z === 'General') return value;
  // Shown as 1.23E+11, different ids would look the same.
  if (/\dE[+-]\d+$/i.test(cell.w?.trim() ?? '')) return value;
  const text = cell.w?.trim() || String(value);
  if (!SSF.is_date(cell.z)) return { value, text, isDate: false };
  return { value, text, isDate: true, date: dayOfSerial(value, date1904) };
}
