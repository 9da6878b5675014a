import type { CodePageReading } from './files/code-pages.ts';

/** A number in a workbook, with what the user sees in its cell. */
export interface FormattedNumber {
  readonly value: number;
  readonly text: string;
  readonly isDate: boolean;
  /** The day, as 2026-01-31, of a date that is more than a time. */
  readonly date?: string;
}

/** A cell with no usable value, such as #DIV/0!. */
export interface BrokenCell {
  readonly text: string;
  readonly fault: string;
}

/** Text is trimmed, and an empty cell is null. */
export type RawCell = null | string | number | FormattedNumber | BrokenCell;

/** A cell that spans the rows from `first` to `last`. Each of them holds its value. */
export interface MergedCell {
  readonly column: number;
  readonly first: number;
  readonly last: number;
}

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** How a list was made from a matrix. Its columns are the name down, the name across and the cost. */
export interface Unfolded {
  readonly from: Sheet;
  readonly corner: Position;
  /** Where the cost stood, for each row below the list's header. */
  readonly cells: readonly Position[];
  /** The matrix that the list goes on with. */
  readonly next?: Unfolded;
}

/** The matrix that a row of the list came from, and the cell. The list's header is row 0. */
export function originOf(unfolded: Unfolded, row: number): [Unfolded, Position | undefined] {
  const { cells, next } = unfolded;
  return next && row > cells.length
    ? originOf(next, row - cells.length)
    : [unfolded, cells[row - 1]];
}

/** The code page in which a text file was read, since it is not Unicode. */
export interface Encoding {
  readonly name: string;
  readonly isChosen: boolean;
  /** Those that it could be in, the likeliest first. */
  readonly readings: readonly CodePageReading[];
}

/** A grid as it was saved, with nothing interpreted yet. Row 0 is the spreadsheet's row 1. */
export interface Sheet {
  readonly file: string;
  /** Null in a text file, which has only one. */
  readonly name: string | null;
  readonly rows: readonly (readonly RawCell[])[];
  readonly hidden?: boolean;
  /** Whether its workbook counts days from 1904, as Excel for the Mac once did. */
  readonly date1904?: boolean;
  readonly mergedDown?: readonly MergedCell[];
  /** The separator of a text file. */
  readonly delimiter?: string;
  /** Guesses made in reading it, which the user should hear of if it is used. */
  readonly notes?: readonly string[];
  readonly encoding?: Encoding;
  readonly unfolded?: Unfolded;
  /** The sheet to which this one adds a last column of our own. */
  readonly widened?: Sheet;
}

/** The sheet as the user has it. */
export function sourceOf(sheet: Sheet): Sheet {
  const earlier = sheet.unfolded?.from ?? sheet.widened;
  return earlier ? sourceOf(earlier) : sheet;
}

/** Several, for a list that joins matrices. */
export function sourcesOf(sheet: Sheet): Sheet[] {
  const sources = [sourceOf(sheet)];
  for (let part = sheet.unfolded?.next; part; part = part.next) sources.push(part.from);
  return sources;
}

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export function textOf(cell: RawCell | undefined): string {
  if (cell === null || cell === undefined) return '';
  return typeof cell === 'object' ? cell.text : String(cell);
}

export function cleanText(text: string): string | null {
  return (
    text
      .replace(/[\0\u200b\ufeff]/g, '')
      .replace(/[\u00a0\u202f]/g, ' ')
      .trim()
      .normalize() || null
  );
}

export function titleOf({ file, name }: Pick<Sheet, 'file' | 'name'>): string {
  return name === null ? file : `${file}, sheet "${name}"`;
}

/** 0 is A, and 26 is AA. */
export function columnLetter(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetter(Math.floor(index / 26) - 1) + letter;
}
