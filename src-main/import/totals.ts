/**
 * Finds the rows that sum up others. "Total" is also an oil company, so a label is seldom enough:
 * the rows above must add up to every number in the row.
 */
import type { Mapped } from './columns.ts';
import { wordsOf } from './headers.ts';
import { hasRequiredNumber } from './locate.ts';
import { numberIn } from './numbers.ts';
import type { DecimalMark } from './numbers.ts';
import { isProgramTable } from './program-tables.ts';
import { textOf } from './sheet.ts';
import type { RawCell } from './sheet.ts';

export interface LabelledRow {
  readonly row: number;
  /** Empty for a row of bare numbers. */
  readonly label: string;
  /** `stated` is a total by its label alone, and `data` is no total. */
  readonly verdict: 'adds up' | 'stated' | 'data';
  /** Whether the opposite verdict could well be right. */
  readonly isDoubtful?: boolean;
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

/** Each of the rows that is labelled like a total, or adds up without a label, and whether it is one. */
export function judgeTotals(table: Mapped, rows: readonly number[]): LabelledRow[] {
  // A table of rules has nothing to sum up, and "Total" is a usual name for a constraint.
  if (isProgramTable(table.schema)) return [];
  const { optional, columns } = table.schema;
  const hasShares = columns.some(({ type }) => type === 'percent');
  if (optional && !hasShares && !hasRequiredNumber(table.schema)) return [];
  const labels = labelsOf(table, rows);
  if (labels.every((label) => label === undefined)) return [];

  // A "Total North" that repeats one row is a subtotal only if a longer section has one too.
  const lenient = judge(table, rows, labels, true);
  const hasSubtotals = lenient.some(
    ({ label, summed }) => summed > 1 && label && !isTotalLabel(label),
  );
  return hasSubtotals ? lenient : judge(table, rows, labels, false);
}

function judge(
  table: Mapped,
  rows: readonly number[],
  labels: readonly (string | undefined)[],
  expectsSubtotals: boolean,
): (LabelledRow & { summed: number })[] {
  const sums = new RunningSums(table);
  return rows.flatMap((row, position): (LabelledRow & { summed: number })[] => {
    const cells = table.sheet.rows[row];
    const label = labels[position];
    const summed = label === undefined ? 0 : sums.rowsSummedBy(cells);
    if (label === undefined || (label === '' && summed < 2)) {
      sums.add(cells);
      return [];
    }
    if (label === '') {
      sums.startSection();
      return [{ ...judgeBareRow(table, rows, row), summed }];
    }
    const isClear = isTotalLabel(label) || WORDED_AS_TOTAL.test(plain(label));
    const addsUp = summed >= (isClear || expectsSubtotals ? 1 : 2);
    const isStated =
      (isClear && !sums.hasNumbers(cells)) ||
      (isTotalLabel(label) && (position === rows.length - 1 || NEVER_DATA.test(plain(label))));

    if (addsUp || isStated) sums.startSection();
    else sums.add(cells);
    const otherwise = isStated ? 'stated' : 'data';
    const isDoubtful = isClear && !addsUp && !isStated;
    return [{ row, label, summed, verdict: addsUp ? 'adds up' : otherwise, isDoubtful }];
  });
}

/** Among named rows, one without a name is a total. Among bare ones, 2, 3 and 5 may be three items. */
function judgeBareRow(table: Mapped, rows: readonly number[], row: number): LabelledRow {
  const isDoubtful = isBare(table, rows[0]);
  const isSetApart = table.sheet.rows[row - 1].every((cell) => cell === null);
  const isTotal = !isDoubtful || isSetApart;
  return { row, label: '', verdict: isTotal ? 'adds up' : 'data', isDoubtful };
}

/** Undefined for a row that cannot be a total, and empty for one of bare numbers that could be. */
function labelsOf(table: Mapped, rows: readonly number[]): (string | undefined)[] {
  const labelOf = labelReader(table);
  const namesRows = rows.length > 0 && !isBare(table, rows[0]);
  return rows.map((row, position) => {
    const mayBeBare = namesRows || position === rows.length - 1;
    return labelOf(row) ?? (mayBeBare && isBare(table, row) ? '' : undefined);
  });
}

/** Whether the row has numbers only, and none of them is a name. */
function isBare({ sheet, sources }: Mapped, row: number): boolean {
  const cells = sheet.rows[row];
  for (const [{ type }, at] of sources) {
    if ((type === 'text' || type === 'date') && (cells[at] ?? null) !== null) return false;
  }
  return cells.every(
    (cell) => cell === null || MARKS.some((mark) => amountIn(cell, mark) !== undefined),
  );
}

function plain(text: string): string {
  return wordsOf(text).join(' ');
}

/** The label stands in the first filled cell, or where the row's name would. */
function labelReader({ sheet, schema, sources }: Mapped): (row: number) => string | undefined {
  const nameColumn = schema.columns.find((column) => column.numberedWhenAbsent);
  const nameAt = sources.get(nameColumn ?? schema.columns[0]) ?? -1;
  return (row) => {
    const cells = sheet.rows[row];
    return [cells.find((cell) => cell !== null), cells[nameAt]]
      .map(textOf)
      .find((text) => /tota|sum|gesamt/i.test(text) && MENTIONS_TOTAL.test(plain(text)));
  };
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
