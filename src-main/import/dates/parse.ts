/** What one cell can mean as a date. Its column decides between the meanings. */
import { dayNumber, isIsoDate, isoDate, weekdayOf } from '../../../solver/core/dates.ts';
import type { RawCell } from '../sheet.ts';
import { monthCalled, plain, weekdaysCalled } from './names.ts';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];
/** A week or a month is held as its first day. */
export type Grain = 'day' | 'week' | 'month';

export interface WrittenDate {
  /** What it means in each order that it fits. With none, it looks like a date but is no day. */
  readonly readings: Readonly<Partial<Record<DateOrder, string>>>;
  readonly grain: Grain;
  /** Whether the weekday beside it rules out every reading. */
  readonly wrongWeekday?: boolean;
}

/** From 1954 to 2119. Other numbers are more likely counts or ids. */
const SERIALS = { least: 20_000, most: 80_000 };
const EPOCHS = { 1900: dayNumber('1899-12-30'), 1904: dayNumber('1904-01-01') };
const YEARS = { least: 1900, most: 2199 };
/** A two-digit year below this is in the present century. */
const PIVOT_YEAR = 70;
const LONGEST_DATE = 80;

const ZONE = String.raw`(?:\s*(?:z|utc|gmt|[a-z]{1,3}[sd]?t))?(?:\s*[+-]\d\d?(?::?\d\d)?)?`;
const CLOCK = String.raw`\d\d?[:h]\d\d(?::\d\d(?:[.,]\d+)?)?(?:\s*(?:[ap]\.?m\.?|uhr))?`;
const TIME = new RegExp(
  String.raw`(?:(?<=\d)t|[\s,]+|^)${CLOCK}${ZONE}(?![\p{L}\d])(?:\s*[([].*[)\]])?`,
  'u',
);
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:[t\s]?\d{4}(?:\d\d)?(?:z|[+-]\d{4})?)?$/;
const ZONE_AFTER_DAY = /(?<=^\d{4}-\d\d-\d\d)(?:z|[+-]\d\d:\d\d)$/;
const WEEK_WORD = '(?:w|wk|week|cw|kw)';
const WEEKS = [
  new RegExp(String.raw`^(?<year>\d{4})[-/ ]?${WEEK_WORD} ?(?<week>\d\d?)(?:-(?<day>[1-7]))?$`),
  new RegExp(String.raw`^${WEEK_WORD} ?(?<week>\d\d?)[-/., ]+(?<year>\d{4})$`),
];
const FILLER = /^(st|nd|rd|th|er|o|of|the|at|de|del|den|um|a|r|г|feira|年|月|日)$/;

/** Null if the cell does not look like a date. */
export function dateIn(cell: RawCell | undefined, date1904 = false): WrittenDate | null {
  if (cell === null || cell === undefined) return null;
  if (typeof cell === 'string') return parseDate(cell) ?? fromSerialText(cell, date1904);
  if (typeof cell === 'number') return parseDate(String(cell)) ?? fromSerial(cell, date1904);
  if ('fault' in cell) return null;
  return cell.date ? certain(cell.date) : dateIn(cell.value, date1904);
}

/** The day of a spreadsheet's serial number. A time that shows as midnight is in the next day. */
export function dayOfSerial(serial: number, date1904: boolean): string | undefined {
  const day = Math.floor(serial + 0.5 / 86_400) + EPOCHS[date1904 ? 1904 : 1900];
  const isInRange = serial >= 61 && day < dayNumber(`${YEARS.most}-12-31`);
  return isInRange ? isoDate(day) : undefined;
}

/** A time and a zone are dropped: an order belongs to the day that is written. */
export function parseDate(written: string): WrittenDate | null {
  if (written.length > LONGEST_DATE) return null;
  const text = plain(written)
    .replace(/^'/, '')
    .replace(/[‐-―−]/g, '-');
  const compact = COMPACT.exec(text);
  if (compact) return certain(dayAt(compact[1], compact[2], compact[3]));
  const week = WEEKS.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (week) return fromWeek(Number(week.year), Number(week.week), week.day);
  return fromParts(text.replace(TIME, ' ').replace(ZONE_AFTER_DAY, '').trim());
}

function fromParts(text: string): WrittenDate | null {
  const numbers = text.match(/\d+/g) ?? [];
  const words = text.match(/\p{L}+/gu) ?? [];
  // "Mar" is a Tuesday as well as March, and the weekday comes first.
  const monthAt = numbers.length < 3 ? words.findLastIndex(monthCalled) : -1;
  const others = words.filter((word, at) => at !== monthAt && !FILLER.test(word));
  if (others.length > 1 || others.some((word) => weekdaysCalled(word).length === 0)) return null;
  const month = monthAt < 0 ? undefined : monthCalled(words[monthAt]);
  const date = month ? withMonth(String(month), numbers) : fromNumbers(numbers, text);
  return date && others.length > 0 ? onWeekday(date, weekdaysCalled(others[0])) : date;
}

/** "Jan 26" is refused: it could be a day without its year as well as a month. */
function withMonth(month: string, numbers: readonly string[]): WrittenDate | null {
  const [first, last] = numbers;
  if (numbers.length === 1 && first.length === 4) return certain(dayAt(first, month, '1'), 'month');
  if (numbers.length !== 2) return null;
  return certain(first.length === 4 ? dayAt(first, month, last) : dayAt(last, month, first));
}

function fromNumbers(numbers: readonly string[], text: string): WrittenDate | null {
  const [a, b, c] = numbers;
  if (/^\d{4}[-/]\d\d?$/.test(text)) return certain(dayAt(a, b, '1'), 'month');
  if (/^(\d\d?[-/]|\d\d\.)\d{4}$/.test(text)) return certain(dayAt(b, a, '1'), 'month');
  if (numbers.length !== 3 || b.length > 2) return null;
  if (a.length === 4) return certain(dayAt(a, b, c));
  const ymd = c.length <= 2 ? dayAt(a, b, c) : undefined;
  return { readings: { dmy: dayAt(c, b, a), mdy: dayAt(c, a, b), ymd }, grain: 'day' };
}

function onWeekday({ readings, grain }: WrittenDate, weekdays: readonly number[]): WrittenDate {
  const days = Object.entries(readings).filter(([, day]) => day);
  const fitting = days.filter(([, day]) => weekdays.includes(weekdayOf(dayNumber(day))));
  const wrongWeekday = days.length > 0 && fitting.length === 0;
  return { readings: Object.fromEntries(fitting), grain, wrongWeekday };
}

/** An ISO week belongs to the year of its Thursday, so the first has the 4th of January. */
function fromWeek(year: number, week: number, weekday: string | undefined): WrittenDate {
  if (year < YEARS.least || year > YEARS.most) return certain(undefined, 'week');
  const fourth = dayNumber(`${year}-01-04`);
  const monday = fourth - weekdayOf(fourth) + 7 * (week - 1);
  const exists = isoDate(monday + 3).startsWith(String(year));
  const day = exists ? isoDate(monday + Number(weekday ?? 1) - 1) : undefined;
  return certain(day, weekday ? 'day' : 'week');
}

function fromSerialText(text: string, date1904: boolean): WrittenDate | null {
  if (!/^\d{5}([.,]\d+)?$/.test(text)) return null;
  return fromSerial(Number(text.replace(',', '.')), date1904);
}

function fromSerial(serial: number, date1904: boolean): WrittenDate | null {
  const isLikely = serial >= SERIALS.least && serial <= SERIALS.most;
  return isLikely ? certain(dayOfSerial(serial, date1904)) : null;
}

function dayAt(year: string, month: string, day: string): string | undefined {
  const century = Number(year) < PIVOT_YEAR ? 2000 : 1900;
  const fullYear = Number(year) + (year.length === 2 ? century : 0);
  const date = `${fullYear}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return fullYear >= YEARS.least && fullYear <= YEARS.most && isIsoDate(date) ? date : undefined;
}

function certain(day: string | undefined, grain: Grain = 'day'): WrittenDate {
  return { readings: { dmy: day, mdy: day, ymd: day }, grain };
}
