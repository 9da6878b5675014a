import Papa from 'papaparse';
import { ImportError } from '../problems.ts';
import { cleanText } from '../sheet.ts';
import type { Sheet } from '../sheet.ts';

/** In order of preference: a file with decimal commas also splits evenly on commas. */
const DELIMITERS = ['\t', ';', ',', '|'];
const ROWS_SAMPLED = 60;

/** Reads CSV and its kin as text only. Numbers are parsed later, where their column is known. */
export function readDelimited(file: string, content: string): Sheet {
  const unified = content.replace(/\r\r\n|\r\n?/g, '\n').replace(/\cZ\s*$/, '');
  // Excel takes a first line like `sep=;` as an instruction, and does not count it as a row.
  const declared = /^"?sep=(.)"?[^\n]*\n/i.exec(unified);
  const body = withoutCodeFence(unified.slice(declared?.[0].length ?? 0));
  const delimiter = declared?.[1] ?? guessDelimiter(body);

  const { data, errors } = parse(body, delimiter);
  const unclosed = errors.find((error) => error.type === 'Quotes');
  if (unclosed) {
    const cause = 'A cell starts with a quotation mark that is not closed at the end of the cell.';
    throw new ImportError([{ file, row: (unclosed.row ?? 0) + 1, cause }]);
  }
  return { file, name: null, delimiter, rows: data.map((row) => row.map(cleanField)) };
}

/** A table copied from a chat may bring its fence along. The rows keep their numbers. */
function withoutCodeFence(text: string): string {
  const opening = /^```\w*(?=\n)/.exec(text);
  return opening ? text.slice(opening[0].length).replace(/\n```\s*$/, '') : text;
}

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(withoutPaddedQuotes(text, delimiter), {
    delimiter,
    newline: '\n',
    preview,
  });
}

/** People type `a, "b, c"`. The quotes count only once the space before them is gone. */
function withoutPaddedQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  const edge = `[\\u{${delimiter.charCodeAt(0).toString(16)}}\\n]`;
  const quotedField = new RegExp(`(?<=^|${edge}) *("(?:[^"]|"")*") *(?=$|${edge})`, 'gu');
  return text.replace(quotedField, '$1');
}

/** The separator that gives the most rows of one width. Titles and blank rows cannot sway it. */
function guessDelimiter(text: string): string {
  const sample = text.slice(0, 100_000);
  const scores = DELIMITERS.map((delimiter) => {
    const widths = parse(sample, delimiter, ROWS_SAMPLED).data.map((row) => row.length);
    const rowsByWidth = Map.groupBy(
      widths.filter((width) => width > 1),
      (width) => width,
    );
    return Math.max(0, ...[...rowsByWidth.values()].map((rows) => rows.length));
  });
  const best = Math.max(...scores);
  // In a file of one column, a comma is part of a number or a name.
  const firstLine = sample.trimStart().split('\n', 1)[0];
  const onlyCommas = scores.every((score, at) => score === 0 || DELIMITERS[at] === ',');
  if (onlyCommas && !firstLine.includes(',') && /^[\d\s.,]*$/.test(sample.replace(firstLine, ''))) {
    return '\t';
  }
  return DELIMITERS[scores.indexOf(best)];
}

function cleanField(field: string): string | null {
  // `="007"` is how exports keep Excel from dropping zeros; `'=` is how they disarm a formula.
  const forcedText = /^="([^"]*)"$/.exec(field)?.[1] ?? field.replace(/^'(?=[=+\-@])/, '');
  return cleanText(forcedText);
}
