/** Reads a column of dates, all in one order. */
import { quoteAll } from '../problems.ts';
import { MOST_EXAMPLES } from '../questions.ts';
import type { Question } from '../questions.ts';
import { textOf } from '../sheet.ts';
import type { RawCell, Sheet } from '../sheet.ts';
import type { Reading } from '../values.ts';
import { findOrder, proves } from './order.ts';
import { dateIn } from './parse.ts';
import type { DateOrder, Grain, WrittenDate } from './parse.ts';
import { shortMonthsIn } from './short-months.ts';

export interface DateContext {
  readonly sheet: Sheet;
  readonly sheetRows: readonly number[];
  readonly cells: readonly (RawCell | undefined)[];
  readonly chosenOrder: DateOrder | undefined;
  /** It counts only where the dates leave their order open. */
  readonly answeredOrder?: DateOrder;
  readonly note: (text: string) => void;
  /** Takes the place of `note` for an order that had to be guessed. */
  readonly noteGuess?: (text: string) => void;
}

const FIRST_PART = { dmy: 'day', mdy: 'month', ymd: 'year' } as const;
const ORDER_LABELS = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' } as const;
const IN_WORDS = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

export class DateColumn {
  /** That of most of its cells. */
  readonly grain: Grain;
  /** What to ask, if the dates fit two orders. */
  readonly doubt: Pick<Question, 'text' | 'readings' | 'answer'> | undefined;
  readonly #context: DateContext;
  readonly #dates: readonly (WrittenDate | null)[];
  readonly #order: DateOrder;
  /** The position of a cell that fits this order only, or -1. */
  readonly #proof: number;

  constructor(context: DateContext) {
    const { sheet, cells, chosenOrder, answeredOrder } = context;
    this.#context = context;
    this.#dates = datesIn(cells, sheet);
    const dates = this.#dates.filter((date) => date !== null);
    const { order: likelier, rival } = findOrder(dates, cells, sheet);
    const fits =
      answeredOrder &&
      rival &&
      dates.every(({ readings }) => readings[answeredOrder] ?? !readings[likelier]);
    const answer = chosenOrder ?? (fits ? answeredOrder : undefined);
    const order = answer ?? likelier;
    const doubt = rival && this.#doubtBetween(likelier, rival);
    this.doubt = doubt && { ...doubt, answer };
    this.#order = order;
    this.#proof = this.#dates.findIndex((date) => date && proves(date, order));
    const byGrain = [...Map.groupBy(dates, ({ grain }) => grain)];
    this.grain = byGrain.sort(([, a], [, b]) => b.length - a.length).at(0)?.[0] ?? 'day';
    if (rival && !answer) this.#noteGuess(rival);
    this.#noteShortMonths();
    this.#noteSerials();
    this.#noteHalfConverted();
  }

  read(position: number): Reading {
    const cell = this.#context.cells[position];
    if (cell === null || cell === undefined) return { value: null };
    if (typeof cell === 'object' && 'fault' in cell) return { fault: cell.fault };
    const date = this.#dates[position];
    const day = date?.readings[this.#order];
    if (day && date.grain === this.grain) return { value: day };
    return { fault: `"${textOf(cell)}" ${this.#faultOf(date)}` };
  }

  #faultOf(date: WrittenDate | null): string {
    if (!date) return 'is not a date. Write it with its year, as 2026-01-31.';
    if (date.wrongWeekday) return 'does not fall on that day of the week. Correct one of the two.';
    if (date.readings[this.#order]) {
      return `is a ${date.grain}, but other rows have a ${this.grain}. Write them all alike.`;
    }
    const own = (['dmy', 'mdy'] as const).find((order) => date.readings[order]);
    if (!own) return `is not a ${date.grain} of the calendar.`;
    const mismatch = `has the ${FIRST_PART[own]} first, but`;
    const usual = `the ${FIRST_PART[this.#order]} first`;
    const { cells, sheetRows, chosenOrder } = this.#context;
    if (chosenOrder || this.#proof < 0) return `${mismatch} the date order puts ${usual}.`;
    const other = `"${textOf(cells[this.#proof])}" in row ${sheetRows[this.#proof] + 1}`;
    return `${mismatch} ${other} has ${usual}. Write them all alike.`;
  }

  #doubtBetween(...orders: DateOrder[]): Pick<Question, 'text' | 'readings'> | undefined {
    const examples = new Map<string, WrittenDate>();
    for (const [position, date] of this.#dates.entries()) {
      const [one, other] = orders.map((order) => date?.readings[order]);
      if (!date || !one || !other || one === other) continue;
      if (examples.set(textOf(this.#context.cells[position]), date).size === MOST_EXAMPLES) break;
    }
    if (examples.size === 0) return undefined;
    const readings = orders.map((order) => {
      const days = [...examples.values()].map((date) => inWords(date.readings[order] ?? ''));
      return { value: order, label: ORDER_LABELS[order], example: days.join('; ') };
    });
    const texts = quoteAll([...examples.keys()]);
    return { text: `Which ${examples.size > 1 ? 'days are' : 'day is'} ${texts}?`, readings };
  }

  #noteShortMonths(): void {
    const { cells, note } = this.#context;
    const at = this.#dates.findIndex((date) => date?.grain === 'month');
    const month = this.#dates[at]?.readings.dmy;
    if (!month || dateIn(cells[at])) return;
    note(`read "${textOf(cells[at])}" as ${inWords(month).replace(/^1 /, '')}, not as a day.`);
  }

  #noteGuess(rival: DateOrder): void {
    for (const [position, date] of this.#dates.entries()) {
      const [taken, other] = [date?.readings[this.#order], date?.readings[rival]];
      if (!taken || !other || taken === other) continue;
      const text = textOf(this.#context.cells[position]);
      (this.#context.noteGuess ?? this.#context.note)(
        `read "${text}" as ${inWords(taken)}, not ${inWords(other)}. If that is wrong, set the date order.`,
      );
      return;
    }
  }

  /** A text file does not say which of the two calendars of spreadsheets it counts from. */
  #noteSerials(): void {
    const { cells, note } = this.#context;
    const at = cells.findIndex((cell) => typeof cell === 'string' && /^\d{5}([.,]|$)/.test(cell));
    const day = this.#dates[at]?.readings.dmy;
    if (day) note(`read "${textOf(cells[at])}" as a spreadsheet's number for ${inWords(day)}.`);
  }

  /** A spreadsheet that opens foreign dates converts those it can, wrongly, and leaves the rest. */
  #noteHalfConverted(): void {
    const { cells, note } = this.#context;
    if (this.#proof < 0) return;
    const converted = cells.flatMap((cell) =>
      cell && typeof cell === 'object' && 'date' in cell ? (cell.date ?? []) : [],
    );
    if (converted.length === 0 || converted.some((day) => Number(day.slice(8)) > 12)) return;
    note(
      'some dates are text, and the date cells among them all fall on the 12th or before. ' +
        'Check that the spreadsheet has not exchanged their day and month.',
    );
  }
}

/** A long order list has few different dates, so each is parsed once. */
export function datesIn(
  cells: readonly (RawCell | undefined)[],
  { date1904 }: Sheet,
): (WrittenDate | null)[] {
  const distinct = new Set(cells);
  const known = new Map([...distinct].map((cell) => [cell, dateIn(cell, date1904)]));
  // Beside whole dates, "Jan 26" is a day that lacks its year.
  if (![...known.values()].some((date) => date?.grain === 'day')) {
    for (const [text, month] of shortMonthsIn(distinct)) known.set(text, month);
  }
  return cells.map((cell) => known.get(cell) ?? null);
}

function inWords(day: string): string {
  return IN_WORDS.format(Date.parse(day));
}
