/** Reads a column of dates, all in one order. */
import { textOf } from '../sheet.ts';
import type { RawCell, Sheet } from '../sheet.ts';
import type { Reading } from '../values.ts';
import { findOrder, proves } from './order.ts';
import { dateIn } from './parse.ts';
import type { DateOrder, Grain, WrittenDate } from './parse.ts';

export interface DateContext {
  readonly sheet: Sheet;
  readonly sheetRows: readonly number[];
  readonly cells: readonly (RawCell | undefined)[];
  readonly chosenOrder: DateOrder | undefined;
  readonly note: (text: string) => void;
}

const FIRST_PART = { dmy: 'day', mdy: 'month', ymd: 'year' } as const;
const IN_WORDS = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

export class DateColumn {
  /** That of most of its cells. */
  readonly grain: Grain;
  readonly #context: DateContext;
  readonly #dates: readonly (WrittenDate | null)[];
  readonly #order: DateOrder;
  /** The position of a cell that fits this order only, or -1. */
  readonly #proof: number;

  constructor(context: DateContext) {
    const { sheet, cells, chosenOrder } = context;
    this.#context = context;
    this.#dates = datesIn(cells, sheet);
    const dates = this.#dates.filter((date) => date !== null);
    const { order, rival } = chosenOrder ? { order: chosenOrder } : findOrder(dates, cells, sheet);
    this.#order = order;
    this.#proof = this.#dates.findIndex((date) => date && proves(date, order));
    const byGrain = [...Map.groupBy(dates, ({ grain }) => grain)];
    this.grain = byGrain.sort(([, a], [, b]) => b.length - a.length).at(0)?.[0] ?? 'day';
    if (rival) this.#noteGuess(rival);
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

  #noteGuess(rival: DateOrder): void {
    for (const [position, date] of this.#dates.entries()) {
      const [taken, other] = [date?.readings[this.#order], date?.readings[rival]];
      if (!taken || !other || taken === other) continue;
      const text = textOf(this.#context.cells[position]);
      this.#context.note(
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
  const known = new Map<RawCell | undefined, WrittenDate | null>();
  return cells.map((cell) => {
    if (typeof cell === 'object') return dateIn(cell, date1904);
    if (!known.has(cell)) known.set(cell, dateIn(cell, date1904));
    return known.get(cell) ?? null;
  });
}

function inWords(day: string): string {
  return IN_WORDS.format(Date.parse(day));
}
