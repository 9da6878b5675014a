/** Order lists have several dates, under any header. This finds the likeliest. */
import type { Column } from '../../../solver/core/table.ts';
import { matchesFor } from '../headers.ts';
import type { Header } from '../headers.ts';
import type { Located } from '../locate.ts';
import { textOf } from '../sheet.ts';
import type { RawCell } from '../sheet.ts';
import { datesIn } from './column.ts';
import { dateIn } from './parse.ts';

const ROWS_SAMPLED = 200;
const LEAST_SHARE_OF_DATES = 0.8;
const DATE_WORD = /date|datum|fecha/;

interface Candidate {
  readonly header: Header;
  readonly rank: number;
  /** Whether nearly every row has a date in it. */
  readonly isFull: boolean;
}

/** The headers whose columns could be the date, likeliest first. */
export function dateHeaders(column: Column, table: Located, free: readonly Header[]): Header[] {
  const matches = matchesFor(column, free);
  const rows = table.sheet.rows
    .slice(table.firstDataRow, table.firstDataRow + ROWS_SAMPLED)
    .filter((cells) => cells.filter((cell) => cell !== null).length > 1);
  const candidates = free.flatMap((header): Candidate[] => {
    const rank = matches.find((match) => match.header === header)?.rank;
    const isCalledDate = DATE_WORD.test(header.words.join(' '));
    const isNamed = rank !== undefined || isCalledDate;
    const dates = rows.filter((cells) => looksLikeDate(cells[header.index], isNamed)).length;
    const isFull =
      (dates > 0 && dates >= LEAST_SHARE_OF_DATES * rows.length) ||
      (isNamed && holdsMonths(table, header));
    // A "Ship date" with bad cells must be refused, but a "Day" of Mondays is just another column.
    const counts = isFull || (rank !== undefined && (isCalledDate || dates > 0));
    return counts ? [{ header, rank: rank ?? Number.MAX_SAFE_INTEGER, isFull }] : [];
  });
  return candidates
    .sort((a, b) => Number(b.isFull) - Number(a.isFull) || a.rank - b.rank)
    .map(({ header }) => header);
}

/** It takes the whole column to tell that `Jan-26` is a month. */
function holdsMonths({ sheet, firstDataRow }: Located, { index }: Header): boolean {
  const cells = sheet.rows.slice(firstDataRow).flatMap((row) => row[index] ?? []);
  const months = datesIn(cells, sheet).filter((date) => date?.grain === 'month');
  return months.length > 0 && months.length >= LEAST_SHARE_OF_DATES * cells.length;
}

/** Without a header to say so, a bare number is an order number, and 10-12-14 is a size. */
function looksLikeDate(cell: RawCell | undefined, isNamed: boolean): boolean {
  const date = dateIn(cell);
  if (!date || isNamed) return date !== null;
  if (cell && typeof cell === 'object') return 'date' in cell && cell.date !== undefined;
  const isDay = date.grain === 'day' && Object.values(date.readings).some(Boolean);
  return isDay && !/^(\d+([.,]\d+)?|\d\d?-\d\d?-\d\d)$/.test(textOf(cell));
}
