/** Reads what was typed or pasted in one column, with the import's parsers and the user's locale. */
import { isMeasure, isNumeric, unitOf } from '../../../solver/core/table.ts';
import type { Cell, Column, Units } from '../../../solver/core/table.ts';
import { proves } from '../../import/dates/order.ts';
import { dateIn } from '../../import/dates/parse.ts';
import type { DateOrder } from '../../import/dates/parse.ts';
import { marksShownBy } from '../../import/decimal-marks.ts';
import { isCoordinate } from '../../import/network/cells.ts';
import { isAmbiguous, parseNumber } from '../../import/numbers.ts';
import type { DecimalMark } from '../../import/numbers.ts';
import { cleanText } from '../../import/sheet.ts';
import { unitWithSymbol } from '../../import/units.ts';
import { ColumnReader, CommonUnits } from '../../import/values.ts';
import type { Reading } from '../../import/values.ts';

/** How the user writes numbers and dates. */
export interface Habits {
  readonly mark: DecimalMark;
  readonly dateOrder: DateOrder;
}

export interface EntryContext {
  readonly units: Units;
  readonly habits: Habits;
  /** Hears of each entry that could have meant something else, or could not be read. */
  readonly note: (text: string) => void;
}

type Reader = (text: string) => Reading;

const ORDERS: Readonly<Record<string, DateOrder>> = { day: 'dmy', month: 'mdy', year: 'ymd' };

export function habitsOf(locale: string | undefined): Habits {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0);
  return {
    mark: new Intl.NumberFormat(locale).format(0.5).includes(',') ? ',' : '.',
    dateOrder: parts.map(({ type }) => ORDERS[type]).find(Boolean) ?? 'dmy',
  };
}

/** The value of each text. One that cannot be read stays as it is, for the validation to mark. */
export function readEntries(
  column: Column,
  entries: readonly string[],
  context: EntryContext,
): Map<string, Cell> {
  const texts = entries.flatMap((entry) => cleanText(entry) ?? []);
  const read = (column.type === 'date' ? dateReader : valueReader)(column, texts, context);
  const values = new Map<string, Cell>();
  for (const entry of new Set(entries)) {
    const text = cleanText(entry);
    const reading = text === null ? { value: null } : read(text);
    if ('fault' in reading) context.note(reading.fault);
    values.set(entry, 'fault' in reading ? text : reading.value);
  }
  return values;
}

function valueReader(column: Column, texts: readonly string[], context: EntryContext): Reader {
  const { units, habits, note } = context;
  const symbol = unitOf(column, units) ?? '';
  const unit = unitWithSymbol(symbol);
  const isAmount = isNumeric(column) && column.type !== 'percent' && !isCoordinate(column);
  // As in a file, a pasted 3,5 shows how the 1.200 below it is meant, whatever the locale.
  const shown = [...marksShownBy(isAmount ? texts : [])];
  const reader = new ColumnReader(column, {
    header: { index: 0, text: column.label, words: [], unit },
    cells: column.type === 'percent' ? texts : [],
    convention: { mark: shown.length > 1 ? null : (shown.at(0) ?? habits.mark), settled: true },
    units: new CommonUnits(units),
    note,
  });
  const local = (value: number): string => String(value).replace('.', habits.mark);

  return (text) => {
    const written = isAmount ? parseNumber(text) : null;
    if (written?.unit && !unit && isMeasure(column)) {
      return { fault: `"${text}" has a unit, but the column has none. Write the number alone.` };
    }
    const reading = reader.read(text);
    if ('fault' in reading || typeof reading.value !== 'number') return reading;
    if (written && isAmbiguous(written)) {
      const mark = shown.at(0) ?? habits.mark;
      const [taken, other] = [written[mark] ?? 0, written[mark === '.' ? ',' : '.'] ?? 0];
      note(`read "${text}" as ${local(taken)}, not ${local(other)}.`);
    } else if (column.type === 'percent' && !text.includes('%')) {
      note(`read "${text}" as ${local(Number((100 * reading.value).toPrecision(12)))}%.`);
    }
    return reading;
  };
}

function dateReader(_: Column, texts: readonly string[], { habits, note }: EntryContext): Reader {
  const dates = new Map([...new Set(texts)].map((text) => [text, dateIn(text)]));
  const proved = (['dmy', 'mdy'] as const).filter((order) =>
    [...dates.values()].some((date) => date && proves(date, order)),
  );
  const order = proved.length === 1 && habits.dateOrder !== 'ymd' ? proved[0] : habits.dateOrder;

  return (text) => {
    const date = dates.get(text);
    const meanings = [...new Set(Object.values(date?.readings ?? {}))].filter(Boolean);
    if (meanings.length > 1 && proved.length > 1) {
      return { fault: `"${text}" is among dates with the day first and with the month first.` };
    }
    const day = date?.readings[order] ?? (meanings.length === 1 ? meanings[0] : undefined);
    if (!day) return { fault: `"${text}" is not a date. Write it with its year, as 2026-01-31.` };
    if (meanings.length > 1 || date?.grain !== 'day') note(`read "${text}" as ${day}.`);
    return { value: day };
  };
}
