/** Finds the sheet and the header row of each table, by the sheet's name and by its columns. */
import { sumOf } from '../../solver/core/arithmetic.ts';
import { isRequired } from '../../solver/core/table.ts';
import type { TableSchema } from '../../solver/core/table.ts';
import type { Choices } from './choices.ts';
import { matchesFor, parseHeaders, unitsInRow, wordsOf } from './headers.ts';
import type { Header } from './headers.ts';
import type { Sheet } from './sheet.ts';

const ROWS_SEARCHED = 40;

export interface Located {
  readonly schema: TableSchema;
  readonly sheet: Sheet;
  readonly headerRow: number;
  readonly headers: readonly Header[];
  /** The row after the header, or after a row of units below it. */
  readonly firstDataRow: number;
}

/** A table for which no sheet is found is missing from the result. */
export function locateTables(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
): Located[] {
  const choiceFor = (schema: TableSchema): number | null | undefined =>
    choices.tables?.[schema.name]?.sheet;
  const found = new Map<TableSchema, Sheet>();
  for (const schema of schemas) {
    const sheet = sheets[choiceFor(schema) ?? -1];
    if (sheet) found.set(schema, sheet);
  }

  const candidates = schemas
    .filter((schema) => choiceFor(schema) === undefined)
    .flatMap((schema) => sheets.map((sheet) => ({ schema, sheet, score: likeness(schema, sheet) })))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  for (const { schema, sheet } of candidates) {
    if (!found.has(schema) && ![...found.values()].includes(sheet)) found.set(schema, sheet);
  }

  return schemas.flatMap((schema) => {
    const sheet = found.get(schema);
    return sheet ? [locateIn(schema, sheet, choices.tables?.[schema.name]?.headerRow)] : [];
  });
}

export function locateIn(schema: TableSchema, sheet: Sheet, chosenRow?: number): Located {
  const headerRow = chosenRow ?? guessHeaderRow(schema, sheet);
  const units = unitsInRow(sheet.rows[headerRow + 1] ?? []);
  const headers = parseHeaders(sheet.rows[headerRow] ?? [], units);
  return { schema, sheet, headerRow, headers, firstDataRow: headerRow + (units ? 2 : 1) };
}

/** Zero for a sheet that cannot be the table. */
export function likeness(schema: TableSchema, sheet: Sheet): number {
  const { headers } = locateIn(schema, sheet);
  const byName = nameScore(schema, sheet);
  const complete = schema.columns.every(
    (column) =>
      !isRequired(column) || column.numberedWhenAbsent || matchesFor(column, headers).length > 0,
  );
  if (schema.optional && !isClearly(schema, headers, byName, complete)) return 0;
  if (!complete && byName < EXACT_NAME) return byName > 0 && headers.length > 0 ? 0.01 : 0;
  return (byName + headerScore(schema, headers)) * (sheet.hidden ? 0.1 : 1);
}

const EXACT_NAME = 100;

/** An optional table adds rules, so a sheet that merely resembles it must not be taken for it. */
function isClearly(
  { columns }: TableSchema,
  headers: readonly Header[],
  byName: number,
  complete: boolean,
): boolean {
  if (byName === EXACT_NAME || (byName > 0 && complete)) return headers.length > 0;
  const matches = columns.map((column) => matchesFor(column, headers));
  const known = new Set(matches.flat().map(({ header }) => header));
  return (
    known.size === headers.length &&
    columns.every((column, at) => column.perResource || matches[at].length > 0)
  );
}

function nameScore(schema: TableSchema, sheet: Sheet): number {
  const name = nameOf(sheet);
  const mentions = (phrase: string): boolean => ` ${name} `.includes(` ${phrase} `);
  if (name === schema.name) return EXACT_NAME;
  if (mentions(schema.name)) return 20;
  return schema.synonyms?.some(mentions) ? 3 : 0;
}

/** The sheet's name, or a text file's, in plain lower-case words. */
export function nameOf({ file, name }: Sheet): string {
  const unnamed = name === null || /^(sheet|tabelle|feuil|hoja|blad)\s*\d*$/i.test(name);
  return wordsOf(unnamed ? file.replace(/\.[^.]*$/, '') : name).join(' ');
}

function headerScore(schema: TableSchema, headers: readonly Header[]): number {
  return sumOf(schema.columns, (column) => {
    const best = matchesFor(column, headers).at(0);
    if (!best) return 0;
    return best.rank === 0 ? 3 : 2;
  });
}

/** The row with the most known headers; failing that, the first of the widest. */
function guessHeaderRow(schema: TableSchema, sheet: Sheet): number {
  const scores = sheet.rows.slice(0, ROWS_SEARCHED).map((row) => {
    const headers = parseHeaders(row);
    const hasNumbers = headers.some(({ text }) => /^[\d.,]+$/.test(text));
    // An item that happens to be called "Box" or "Part" must not pass for a header.
    return headerScore(schema, headers) * (hasNumbers ? 0.5 : 1) + headers.length / 1000;
  });
  return Math.max(0, scores.indexOf(Math.max(...scores)));
}
