/** Decides whether a column's dates begin with the day, the month or the year. */
import { largestOf } from '../../../solver/core/arithmetic.ts';
import { dayNumber } from '../../../solver/core/dates.ts';
import { textOf } from '../sheet.ts';
import type { RawCell, Sheet } from '../sheet.ts';
import { parseDate } from './parse.ts';
import type { DateOrder, WrittenDate } from './parse.ts';

export interface FoundOrder {
  readonly order: DateOrder;
  /** Where the dates fit another order too, and nothing settles it. */
  readonly rival?: DateOrder;
}

const ROWS_SEARCHED = 500;
/** An order list that seems to be longer than this may have its years taken for days. */
const LONGEST_LIKELY_DAYS = 5 * 365;

export function findOrder(
  dates: readonly WrittenDate[],
  cells: readonly (RawCell | undefined)[],
  sheet: Sheet,
): FoundOrder {
  const proofs = countProofs(dates);
  const proved = proofs.dmy + proofs.mdy > 0;
  const found = proved ? { order: likelier(proofs) } : unproved(dates, cells, sheet);
  return beginsWithYear(dates, found.order) ? { order: 'ymd', rival: found.order } : found;
}

/** Whether the date fits this order, and not the one with day and month exchanged. */
export function proves({ readings }: WrittenDate, order: DateOrder): boolean {
  return Boolean(readings[order]) && !readings[order === 'dmy' ? 'mdy' : 'dmy'];
}

type Proofs = Readonly<Record<'dmy' | 'mdy', number>>;

function countProofs(dates: readonly WrittenDate[]): Proofs {
  const count = (order: DateOrder): number => dates.filter((date) => proves(date, order)).length;
  return { dmy: count('dmy'), mdy: count('mdy') };
}

function likelier({ dmy, mdy }: Proofs): DateOrder {
  return mdy > dmy ? 'mdy' : 'dmy';
}

function unproved(
  dates: readonly WrittenDate[],
  cells: readonly (RawCell | undefined)[],
  sheet: Sheet,
): FoundOrder {
  if (dates.every(({ readings }) => readings.dmy === readings.mdy)) return { order: 'dmy' };
  const around = countProofs(datesInText(sheet));
  if (around.dmy > 0 !== around.mdy > 0) return { order: likelier(around) };

  // Countries that write the month first use neither dots in dates nor semicolons between cells.
  const isContinental =
    sheet.delimiter === ';' || cells.some((cell) => /\d\. ?\d+\. ?\d/.test(textOf(cell)));
  // Exchanging day and month scatters neighbouring days over a year.
  const monthFirst = !isContinental && spanOf(dates, 'mdy') < spanOf(dates, 'dmy');
  return monthFirst ? { order: 'mdy', rival: 'dmy' } : { order: 'dmy', rival: 'mdy' };
}

/** With a full year only, since a code such as 10-20-30 says nothing about dates. */
function datesInText({ rows }: Sheet): WrittenDate[] {
  return rows
    .slice(0, ROWS_SEARCHED)
    .flat()
    .filter((cell) => typeof cell === 'string' && /^\d\d?[-./]\d\d?[-./]\d{4}/.test(cell))
    .flatMap((cell) => parseDate(textOf(cell)) ?? []);
}

function beginsWithYear(dates: readonly WrittenDate[], usual: DateOrder): boolean {
  if (!dates.every(({ readings }) => readings.ymd)) return false;
  const span = spanOf(dates, usual);
  return span > LONGEST_LIKELY_DAYS && spanOf(dates, 'ymd') < span / 2;
}

function spanOf(dates: readonly WrittenDate[], order: DateOrder): number {
  const days = dates.flatMap(({ readings }) => readings[order] ?? []).map(dayNumber);
  const last = largestOf(days, (day) => day);
  return largestOf(days, (day) => last - day);
}
