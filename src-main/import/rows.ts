/** Tells a table's data from what people put around it: titles, blank rows, totals and footnotes. */
import type { Mapped } from './columns.ts';
import { parseNumber } from './numbers.ts';
import { listSome, problemAt } from './problems.ts';
import type { Findings } from './problems.ts';
import { MOST_EXAMPLES } from './questions.ts';
import type { Answers } from './questions.ts';
import { textOf, titleOf } from './sheet.ts';
import type { RawCell } from './sheet.ts';
import { isTotalLabel, judgeTotals } from './totals.ts';
import type { LabelledRow } from './totals.ts';

/** The indexes of the rows that hold data. The table ends before row `end`. */
export function dataRows(
  table: Mapped,
  end: number,
  findings: Findings,
  answers: Answers = {},
): number[] {
  const { sheet, headerRow } = table;
  const sources = [...table.sources.values()];
  const headerCells = sheet.rows[headerRow] ?? [];
  const filled: number[] = [];
  for (let row = table.firstDataRow; row < end; row++) {
    const cells = sheet.rows[row];
    const repeatsHeader = sources.every((at) => textOf(cells[at]) === textOf(headerCells[at]));
    if (!repeatsHeader && sources.some((at) => textOf(cells[at]) !== '')) filled.push(row);
  }

  const numbered = takeEmptyLines(table, filled);
  const footnotes = takeFootnotes(table, filled);
  const labelled = settleTotals(table, judgeTotals(table, filled), answers.totals, findings);
  const totals = new Set(
    labelled.filter(({ verdict }) => verdict !== 'data').map(({ row }) => row),
  );
  const above = sheet.rows
    .slice(0, table.upperHeaderRow ?? headerRow)
    .flatMap((cells, row) => (isBlank(cells) ? [] : [row]));
  noteSkipped(table, above, 'above the header', findings);
  noteSkipped(table, numbered, 'with nothing but a line number', findings);
  noteTotals(
    table,
    labelled.filter(({ isDoubtful }) => !isDoubtful),
    findings,
  );
  noteSkipped(table, footnotes, 'as a note below the table', findings);

  const rows = filled.filter((row) => !totals.has(row));
  refuseOverflow(table, rows, findings);
  return rows;
}

/** For a table that stands within another: each row that says something that no earlier one has. */
export function distinctRows({ sheet, sources }: Mapped, rows: readonly number[]): number[] {
  const textsAt = (row: number): string[] =>
    [...sources.values()].map((at) => textOf(sheet.rows[row][at]));
  const byName = Map.groupBy(rows, (row) => textsAt(row)[0]);
  return [...byName.values()].flatMap((own) => {
    const stating = own.filter((row) => textsAt(row).slice(1).some(Boolean));
    const versions = [...Map.groupBy(stating, (row) => textsAt(row).join('\n')).values()];
    return versions.length > 0 ? versions.map(([first]) => first) : own[0];
  });
}

function isBlank(cells: readonly RawCell[]): boolean {
  return cells.every((cell) => cell === null);
}

/** Removes the unused lines of a form, whose first column counts its lines whether filled or not. */
function takeEmptyLines({ sheet, sources }: Mapped, rows: number[]): number[] {
  const numberAt = (row: number): number => Number(textOf(sheet.rows[row][0]) || NaN);
  const isName = [...sources].some(([{ type }, at]) => at === 0 && type === 'text');
  const counts = rows.every((row, position) => numberAt(row) === numberAt(rows[0]) + position);
  // With two columns, the number is as likely that of an item whose size was forgotten.
  if (!isName || !counts || rows.every((row) => sheet.rows[row].length < 3)) return [];
  const { empty = [], used = [] } = Object.groupBy(rows, (row) =>
    isBlank(sheet.rows[row].slice(1)) ? 'empty' : 'used',
  );
  if (used.length === 0) return [];
  rows.length = 0;
  for (const row of used) rows.push(row);
  return empty;
}

/** Asks about the doubtful rows, and gives them the answer as their verdict if there is one. */
function settleTotals(
  table: Mapped,
  judged: readonly LabelledRow[],
  answer: Answers['totals'],
  findings: Findings,
): LabelledRow[] {
  const doubtful = judged.filter(({ isDoubtful }) => isDoubtful);
  if (doubtful.length === 0) return [...judged];
  const place = titleOf(table.sheet);
  const rows = nameRows(doubtful.map(({ row }) => row));
  const shown = doubtful
    .slice(0, MOST_EXAMPLES)
    .map(({ row }) => table.sheet.rows[row].map(textOf).filter(Boolean).join(' | '))
    .join('; ');
  const skips = answer ? answer === 'skip' : doubtful[0].verdict !== 'data';
  const why = doubtful[0].label
    ? 'is worded as a total, but the rows above do not add up to it'
    : 'has no label, but is the sum of the rows above';
  const readings = [
    { value: 'skip', label: 'A total', example: `Leave out ${shown}` },
    { value: 'keep', label: 'Data', example: `Import ${shown}` },
  ];
  findings.ask({
    topic: 'totals',
    subject: table.schema.name,
    place,
    text: `${doubtful.length > 1 ? `Are ${rows} totals? The first` : `Is ${rows} a total? It`} ${why}.`,
    readings: doubtful[0].verdict === 'data' ? readings.toReversed() : readings,
    answer,
  });
  const taken = `${place}: ${skips ? `skipped ${rows} as a total` : `kept ${rows} as data`} (${shown}).`;
  if (answer) findings.note(taken);
  else findings.guess('totals', `${taken} It ${why}.`);
  return judged.map((one) =>
    one.isDoubtful ? { ...one, verdict: skips ? 'stated' : 'data' } : one,
  );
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
  return isTotalLabel(textOf(cells.find((cell) => cell !== null)));
}

function noteTotals(table: Mapped, labelled: readonly LabelledRow[], findings: Findings): void {
  for (const [verdict, group] of Map.groupBy(labelled, (entry) => entry.verdict)) {
    const rows = nameRows(group.map(({ row }) => row));
    const labels = listSome([
      ...new Set(group.map(({ label }) => (label ? `"${label}"` : 'no label'))),
    ]);
    const skipped = `skipped ${rows} as a total (${labels})`;
    const notes = {
      'adds up': `${skipped}.`,
      stated: `${skipped}, although the rows above do not add up to it.`,
      data: `kept ${rows} as data (${labels}). Delete any row that is a total.`,
    };
    findings.note(`${titleOf(table.sheet)}: ${notes[verdict]}`);
  }
}

function noteSkipped({ sheet }: Mapped, rows: number[], how: string, findings: Findings): void {
  if (rows.length > 0) findings.note(`${titleOf(sheet)}: skipped ${nameRows(rows)} ${how}.`);
}

function nameRows(rows: readonly number[]): string {
  return `${rows.length === 1 ? 'row' : 'rows'} ${listSome(rows.map((row) => row + 1))}`;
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
