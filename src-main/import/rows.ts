/** Tells a table's data from what people put around it: titles, blank rows, totals and footnotes. */
import type { Mapped } from './columns.ts';
import { parseNumber } from './numbers.ts';
import { problemAt } from './problems.ts';
import type { Findings } from './problems.ts';
import { textOf, titleOf } from './sheet.ts';
import type { RawCell } from './sheet.ts';

const TOTAL = /^(?:(?:grand|sub)[\s-]?)?(?:totals?|sum|summe|gesamt|totaal|totale)\s*:?$/i;
const MOST_ROWS_NAMED = 8;

/** The indexes of the rows that hold data. The table ends before row `end`. */
export function dataRows(table: Mapped, end: number, findings: Findings): number[] {
  const { sheet, headerRow } = table;
  const sources = [...table.sources.values()];
  const headerCells = sheet.rows[headerRow] ?? [];
  const filled: number[] = [];
  for (let row = table.firstDataRow; row < end; row++) {
    const cells = sheet.rows[row];
    const repeatsHeader = sources.every((at) => textOf(cells[at]) === textOf(headerCells[at]));
    if (!repeatsHeader && sources.some((at) => textOf(cells[at]) !== '')) filled.push(row);
  }

  const footnotes = takeFootnotes(table, filled);
  const totals = new Set(findTotals(table, filled));
  const above = sheet.rows
    .slice(0, headerRow)
    .flatMap((cells, row) => (isBlank(cells) ? [] : [row]));
  noteSkipped(table, above, 'above the header', findings);
  noteSkipped(table, [...totals], 'as a total', findings);
  noteSkipped(table, footnotes, 'as a note below the table', findings);

  const rows = filled.filter((row) => !totals.has(row));
  refuseOverflow(table, rows, findings);
  return rows;
}

function isBlank(cells: readonly RawCell[]): boolean {
  return cells.every((cell) => cell === null);
}

/** Removes the lone texts at the end that a blank row or a total sets apart from the data. */
function takeFootnotes({ sheet, sources }: Mapped, rows: number[]): number[] {
  const isLoneText = (row: number): boolean => {
    const cells = sheet.rows[row].filter((cell) => cell !== null);
    return cells.length === 1 && !parseNumber(textOf(cells[0]));
  };
  const setApart = (row: number): boolean =>
    isBlank(sheet.rows[row - 1]) ||
    hasTotalLabel(sheet.rows[row - 1]) ||
    textOf(sheet.rows[row][0]).startsWith('#');

  const lastData = rows.findLastIndex((row) => !isLoneText(row));
  const start = rows.findIndex((row, at) => at > lastData && setApart(row));
  return sources.size > 1 && lastData >= 0 && start >= 0 ? rows.splice(start) : [];
}

function hasTotalLabel(cells: readonly RawCell[]): boolean {
  return TOTAL.test(textOf(cells.find((cell) => cell !== null)));
}

/**
 * "Total" is also an oil company. So among the data, a row is a total only if the rows above it add
 * up to it. In the last row, the word alone is enough, and so is a longer label with the right sum.
 */
function findTotals({ sheet, sources }: Mapped, rows: readonly number[]): number[] {
  const numeric = [...sources].filter(([column]) => column.type !== 'text').map(([, at]) => at);
  const totals: number[] = [];
  let sectionStart = 0;
  rows.forEach((row, position) => {
    const cells = sheet.rows[row];
    const label = textOf(cells.find((cell) => cell !== null));
    if (!/total|^sum|^gesamt/i.test(label)) return;
    const section = rows.slice(sectionStart, position).map((above) => sheet.rows[above]);
    const addsUp = section.length > 1 && numeric.some((at) => isSumOf(cells[at], section, at));
    const plainlyTotal =
      TOTAL.test(label) && (position === rows.length - 1 || /sub|grand/i.test(label));
    if (!plainlyTotal && !addsUp) return;
    totals.push(row);
    sectionStart = position + 1;
  });
  return totals;
}

function isSumOf(total: RawCell, section: readonly (readonly RawCell[])[], at: number): boolean {
  return (['.', ','] as const).some((mark) => {
    const valueOf = (cell: RawCell | undefined): number =>
      typeof cell === 'object' && cell && 'value' in cell
        ? cell.value
        : (parseNumber(textOf(cell))?.[mark] ?? 0);
    const sum = section.reduce((soFar, cells) => soFar + valueOf(cells[at]), 0);
    return sum > 0 && Math.abs(sum - valueOf(total)) <= 1e-9 * sum;
  });
}

function noteSkipped({ sheet }: Mapped, rows: number[], how: string, findings: Findings): void {
  if (rows.length === 0) return;
  const named = rows.slice(0, MOST_ROWS_NAMED).map((row) => row + 1);
  const more = rows.length > named.length ? ` and ${rows.length - named.length} more` : '';
  const which = `${rows.length === 1 ? 'row' : 'rows'} ${named.join(', ')}${more}`;
  findings.note(`${titleOf(sheet)}: skipped ${which} ${how}.`);
}

/** An unquoted `1,5` in a comma-separated file shifts every cell after it into the wrong column. */
function refuseOverflow(table: Mapped, rows: readonly number[], findings: Findings): void {
  const { sheet, headerRow } = table;
  if (sheet.delimiter !== ',') return;
  const width = sheet.rows[headerRow]?.length ?? 0;
  for (const row of rows) {
    if (isBlank(sheet.rows[row].slice(width))) continue;
    const cause =
      'The row has more cells than the header. ' +
      'A name or number with a comma in it needs quotation marks around it.';
    findings.refuse(problemAt(table, { row }, cause));
  }
}
