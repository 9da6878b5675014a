/**
 * Finds the rows that sum up others. "Total" is also an oil company, so a label is seldom enough:
 * the rows above must add up to every number in the row.
 */
import type { Mapped } from './columns.ts';
import { wordsOf } from './headers.ts';
import { hasRequiredNumber } from './locate.ts';
import { numberIn } from './numbers.ts';
import type { DecimalMark } from './numbers.ts';
import { textOf } from './sheet.ts';
import type { RawCell } from './sheet.ts';

export interface LabelledRow {
  readonly row: number;
  readonly label: string;
  /** `stated` is a total by its label alone, and `data` is no total. */
  readonly verdict: 'adds up' | 'stated' | 'data';
}

const WORD = '(?:(?:sub|grand)?total[es]?|(?:sub)?totaal|sum|\\w*summe|(?:ins)?gesamt\\w*)';
const MENTIONS_TOTAL = new RegExp(`\\b${WORD}\\b`);
const ONLY_TOTAL = new RegExp(`^(?:(?:sub|grand) )?${WORD}$`);
/** "North total" and "Subtotal North" are worded as few products are, unlike "Total 5W30". */
const WORDED_AS_TOTAL = / totals?$|\b(?:sub|grand) ?total/;
const NEVER_DATA = /^(?:sub|grand|zwischen)/;
const MARKS: readonly DecimalMark[] = ['.', ','];

export function isTotalLabel(text: string): boolean {
  return ONLY_TOTAL.test(plain(text));
}

/** Each of the rows that is labelled like a total, and whether it is one. */
export function judgeTotals(table: Mapped, rows: readonly number[]): LabelledRow[] {
  // A table of rules has nothing to sum up.
  const { optional, columns } = table.schema;
  const hasShares = columns.some(({ type }) => type === 'percent');
  if (optional && !hasShares && !hasRequiredNumber(table.schema)) return [];
  const labels = rows.map((row) => totalLabel(table, row));
  if (!labels.some(Boolean)) return [];

  // A "Total North" that repeats one row is a subtotal only if a longer section has one too.
  const lenient = judge(table, rows, labels, true);
  const hasSubtotals = lenient.some(({ label, summed }) => summed > 1 && !isTotalLabel(label));
  return hasSubtotals ? lenient : judge(table, rows, labels, false);
}

function judge(
  table: Mapped,
  rows: readonly number[],
  labels: readonly (string | undefined)[],
  expectsSubtotals: boolean,
): (LabelledRow & { summed: number })[] {
  const sums = new RunningSums(table);
  return rows.flatMap((row, position) => {
    const cells = table.sheet.rows[row];
    const label = labels[position];
    if (!label) {
      sums.add(cells);
      return [];
    }
    const summed = sums.rowsSummedBy(cells);
    const isClear = isTotalLabel(label) || WORDED_AS_TOTAL.test(plain(label));
    const addsUp = summed >= (isClear || expectsSubtotals ? 1 : 2);
    const isStated =
      (isClear && !sums.hasNumbers(cells)) ||
      (isTotalLabel(label) && (position === rows.length - 1 || NEVER_DATA.test(plain(label))));

    if (addsUp || isStated) sums.startSection();
    else sums.add(cells);
    const otherwise = isStated ? 'stated' : 'data';
    return [{ row, label, summed, verdict: addsUp ? 'adds up' : otherwise }];
  });
}

function plain(text: string): string {
  return wordsOf(text).join(' ');
}

/** The label stands in the first filled cell, or where the row's name would. */
function totalLabel({ sheet, schema, sources }: Mapped, row: number): string | undefined {
  const cells = sheet.rows[row];
  const nameColumn = schema.columns.find((column) => column.numberedWhenAbsent);
  const name = cells[sources.get(nameColumn ?? schema.columns[0]) ?? -1];
  return [cells.find((cell) => cell !== null), name]
    .map(textOf)
    .find((text) => /tota|sum|gesamt/i.test(text) && MENTIONS_TOTAL.test(plain(text)));
}

function amountIn(cell: RawCell | undefined, mark: DecimalMark): number | undefined {
  return numberIn(typeof cell === 'string' ? cell.replace(/\s*%$/, '') : cell, mark);
}

/** One way to sum a column: as it stands or times a count, and under one decimal mark. */
interface Way {
  readonly column: number;
  readonly times: number | undefined;
  readonly mark: DecimalMark;
}

interface Tally {
  readonly rows: number;
  /** One for each way. */
  readonly sums: readonly number[];
}

/** The sums of the data so far, and what they were at the start of each section. */
class RunningSums {
  readonly #columns: readonly number[];
  readonly #ways: readonly Way[];
  readonly #starts: Tally[];
  #now: Tally;

  constructor({ sources }: Mapped) {
    const ofType = (wanted: string): number[] =>
      [...sources].filter(([{ type }]) => type === wanted).map(([, at]) => at);
    const counts = ofType('integer');
    const amounts = [...ofType('number'), ...counts];
    this.#columns = amounts.length > 0 ? amounts : ofType('percent');
    this.#ways = this.#columns.flatMap((column) => {
      const factors = counts.includes(column) ? [undefined] : [undefined, ...counts];
      return factors.flatMap((times) => MARKS.map((mark) => ({ column, times, mark })));
    });
    this.#now = { rows: 0, sums: this.#ways.map(() => 0) };
    this.#starts = [this.#now];
  }

  add(cells: readonly RawCell[]): void {
    const sums = this.#ways.map(({ column, times, mark }, way) => {
      const count = times === undefined ? 1 : (numberIn(cells[times], mark) ?? 1);
      return this.#now.sums[way] + count * (amountIn(cells[column], mark) ?? 0);
    });
    this.#now = { rows: this.#now.rows + 1, sums };
  }

  startSection(): void {
    this.#starts.push(this.#now);
  }

  hasNumbers(cells: readonly RawCell[]): boolean {
    return this.#filledIn(cells).length > 0;
  }

  /** How many rows the cells are the total of, or 0. A grand total spans several sections. */
  rowsSummedBy(cells: readonly RawCell[]): number {
    const filled = this.#filledIn(cells);
    if (filled.length === 0) return 0;
    const stated = this.#ways.map(({ column, mark }) => amountIn(cells[column], mark));
    const addsUpSince = (start: Tally, column: number): boolean =>
      stated.some((value, way) => {
        if (value === undefined || this.#ways[way].column !== column) return false;
        const sum = this.#now.sums[way];
        return Math.abs(sum - start.sums[way] - value) <= 1e-9 * Math.abs(sum);
      });
    const start = this.#starts.findLast((tally) => filled.every((at) => addsUpSince(tally, at)));
    return start ? this.#now.rows - start.rows : 0;
  }

  #filledIn(cells: readonly RawCell[]): number[] {
    return this.#columns.filter((at) =>
      MARKS.some((mark) => amountIn(cells[at], mark) !== undefined),
    );
  }
}
