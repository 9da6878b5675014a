/** Notes on a table that can be read, but perhaps not as its author meant. */
import type { Selection } from './extract.ts';
import type { Header } from './headers.ts';
import { numberIn } from './numbers.ts';
import { listSome, quoteAll } from './problems.ts';
import type { Findings } from './problems.ts';
import { columnLetter, textOf, titleOf } from './sheet.ts';
import type { Sheet } from './sheet.ts';

const LARGEST_LIKELY_QUANTITY = 1000;
const FEWEST_LINE_NUMBERS = 4;
const MOST_ENCODINGS_OFFERED = 4;
const SHORTENED_NUMBER = /^\d([.,]\d+)?E\+\d\d$/;

export function noteDoubts(table: Selection, ignored: readonly Header[], findings: Findings): void {
  for (const doubt of [quantityDoubt(table, ignored), mergedNumbers(table), shortenedId(table)]) {
    if (doubt) findings.note(`${titleOf(table.sheet)}: ${doubt}`);
  }
}

/** Asks only where two code pages both make words of the text, and different ones. */
export function noteEncoding({ file, notes = [], encoding }: Sheet, findings: Findings): void {
  for (const note of notes) {
    if (encoding) findings.guess('encoding', note);
    else findings.note(note);
  }
  const likely = encoding?.readings.filter(({ isLikely }) => isLikely) ?? [];
  if (likely.length < 2) return;
  findings.ask({
    topic: 'encoding',
    subject: file,
    place: file,
    text: 'Which spelling is right? The file does not say what alphabet it is in.',
    readings: likely
      .slice(0, MOST_ENCODINGS_OFFERED)
      .map(({ name, label, example }) => ({ value: name, label, example })),
    answer: encoding?.isChosen ? encoding.name : undefined,
  });
}

function quantityDoubt(table: Selection, ignored: readonly Header[]): string | undefined {
  const quantity = table.schema.columns.find(({ name }) => name === 'quantity');
  if (!quantity) return undefined;
  const source = table.sources.get(quantity);
  if (source !== undefined) {
    const header = table.headers.find(({ index }) => index === source);
    if (header?.words.join(' ') !== 'amount') return undefined;
    return `"${header.text}" is taken as the number of pieces, not as money.`;
  }
  const suspects = ignored.filter(({ index }) => holdsCounts(table, index));
  if (suspects.length === 0) return undefined;
  const names = quoteAll(suspects.map(({ text }) => text));
  const which = suspects.length === 1 ? names : `one of ${names}`;
  return `no quantity column, so each row is one piece. If ${which} is the quantity, choose it or rename it.`;
}

function holdsCounts({ sheet, sheetRows }: Selection, source: number): boolean {
  const values = sheetRows
    .map((row) => sheet.rows[row][source])
    .filter((cell) => textOf(cell) !== '')
    .map((cell) => numberIn(cell, '.') ?? numberIn(cell, ',') ?? NaN);
  const isCount = (value: number): boolean =>
    Number.isInteger(value) && value >= 0 && value <= LARGEST_LIKELY_QUANTITY;
  const numbersTheLines =
    values.length >= FEWEST_LINE_NUMBERS && values.every((value, at) => value === values[0] + at);
  return values.every(isCount) && values.some((value) => value > 1) && !numbersTheLines;
}

/** A quantity or a weight that spans rows may be meant for all of them together. */
function mergedNumbers({ sheet, sheetRows, sources }: Selection): string | undefined {
  const numeric = [...sources]
    .filter(([{ type }]) => type === 'integer' || type === 'number')
    .map(([, source]) => source);
  if (!sheet.mergedDown?.length) return undefined;
  const read = new Set(sheetRows);
  const ranges = sheet.mergedDown
    .filter(({ column, first }) => numeric.includes(column) && read.has(first))
    .filter(({ column, first }) => textOf(sheet.rows[first][column]) !== '')
    .map(({ column, first, last }) =>
      [first, last].map((row) => `${columnLetter(column)}${row + 1}`).join(':'),
    );
  if (ranges.length === 0) return undefined;
  return `a merged number counts in full for each of its rows (${listSome(ranges)}).`;
}

/** A spreadsheet saves text as it shows it, and so drops the digits that tell long ids apart. */
function shortenedId({ sheet, sheetRows, sources }: Selection): string | undefined {
  const id = [...sources]
    .filter(([{ type }]) => type === 'text')
    .flatMap(([, source]) => sheetRows.map((row) => textOf(sheet.rows[row][source])))
    .find((text) => SHORTENED_NUMBER.test(text));
  if (!id) return undefined;
  return `"${id}" looks like a long number that a spreadsheet shortened, so different ids may now be the same. Import the workbook itself.`;
}
