/** `Jan-26` is how a spreadsheet shows a month, but it could also be a day without its year. */
import type { RawCell } from '../sheet.ts';
import { parseDate } from './parse.ts';
import type { WrittenDate } from './parse.ts';

const SHORT_MONTH = /^(\p{L}{3,})\.?[-/ ]?['’]?(\d\d)$/u;
/** Days that are taken for years leave most of the months between them empty. */
const LEAST_SHARE_OF_MONTHS = 0.5;

/** The month of each such text, if together they make a run of months. Otherwise none. */
export function shortMonthsIn(cells: Iterable<RawCell | undefined>): Map<string, WrittenDate> {
  const months = new Map<string, WrittenDate>();
  for (const cell of cells) {
    if (typeof cell !== 'string') continue;
    const [, name, year] = SHORT_MONTH.exec(cell) ?? [];
    const first = name ? parseDate(`1 ${name} ${year}`) : null;
    if (first?.readings.dmy) months.set(cell, { ...first, grain: 'month' });
  }
  const numbers = new Set([...months.values()].map(monthNumber));
  const span = Math.max(...numbers) - Math.min(...numbers) + 1;
  return numbers.size > 1 && numbers.size >= LEAST_SHARE_OF_MONTHS * span
    ? months
    : new Map<string, WrittenDate>();
}

function monthNumber({ readings }: WrittenDate): number {
  const [year, month] = (readings.dmy ?? '').split('-').map(Number);
  return 12 * year + month;
}
