/** Finds the sheet and the header row of each table, by the sheet's name and by its columns. */
import { sumOf } from '../../solver/core/arithmetic.ts';
import { isNumeric, isRequired } from '../../solver/core/table.ts';
import type { Column, TableSchema } from '../../solver/core/table.ts';
import type { Choices } from './choices.ts';
import { isVague, matchesFor, parseHeaders, unitsInRow, wordsOf } from './headers.ts';
import type { Header } from './headers.ts';
import { isNetworkUnit, withBasis } from './network/basis.ts';
import { isLaneTable, isNetworkTable } from './network/tables.ts';
import type { RawCell, Sheet } from './sheet.ts';
import { isAllText, stack } from './stacked-headers.ts';

const ROWS_SEARCHED = 40;
/** A matrix of costs may be thousands of columns wide. */
const NETWORK_COLUMNS_SEARCHED = 40;

export interface Located {
  readonly schema: TableSchema;
  readonly sheet: Sheet;
  readonly headerRow: number;
  /** The row above it, where the header takes two. */
  readonly upperHeaderRow?: number;
  readonly headers: readonly Header[];
  /** The row after the header, or after a row of units below it. */
  readonly firstDataRow: number;
  /** Where two tables are mixed in one list: which rows are this one's, and which could be either's. */
  readonly hasRow?: (row: number) => boolean;
  readonly doubtfulRows?: readonly number[];
}

/** A table for which no sheet is found is missing from the result. Only `eligible` ones are guessed. */
export function locateTables(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
  eligible = sheets,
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
    .flatMap((schema) =>
      eligible.map((sheet) => ({ schema, sheet, score: likeness(schema, sheet) })),
    )
    .filter(({ schema, sheet, score }) => score > 0 && !isBetterAsRequired(schema, sheet, schemas))
    .sort((a, b) => b.score - a.score);
  for (const { schema, sheet } of candidates) {
    if (!found.has(schema) && ![...found.values()].includes(sheet)) found.set(schema, sheet);
  }

  const located = schemas.flatMap((schema) => {
    const sheet = found.get(schema);
    return sheet ? [locateIn(schema, sheet, choices.tables?.[schema.name]?.headerRow)] : [];
  });
  return schemas.flatMap((schema) => {
    const own = located.find((table) => table.schema === schema);
    return own ?? (choiceFor(schema) === undefined ? withinAnother(schema, located) : []);
  });
}

/** A table such as the scenarios, which says something about each name that other tables use. */
function isLookup({ optional, columns }: TableSchema): boolean {
  return Boolean(optional && columns[0].unique);
}

/** A probability may stand on every row of the items, in place of a table of its own. */
export function withinAnother(schema: TableSchema, located: readonly Located[]): Located[] {
  // A bare list of names has nothing to add, and any "Name" column would pass for it.
  if (!isLookup(schema) || schema.columns.length === 1) return [];
  const hasOwnName = (column: Column, headers: readonly Header[]): boolean =>
    matchesFor(column, headers).some(({ header }) => header.text.length > 1);
  const host = located.find(
    ({ schema: own, headers }) =>
      (!own.optional || isLaneTable(own)) &&
      schema.columns.every((column) => column.rare || hasOwnName(column, headers)),
  );
  return host ? [{ ...host, schema }] : [];
}

/** A sheet called "Scenarios" that has sizes is the items; a price list with capacities is the bins. */
function isBetterAsRequired(
  schema: TableSchema,
  sheet: Sheet,
  schemas: readonly TableSchema[],
): boolean {
  if (!isLookup(schema) && !(schema.optional && hasRequiredNumber(schema))) return false;
  const own = locateIn(schema, sheet);
  const rivals = schemas
    .filter(({ optional }) => !optional)
    .map((other) => locateIn(other, sheet))
    .filter((other) => isComplete(other.schema, other.headers));
  if (isLookup(schema) || !isComplete(schema, own.headers)) return rivals.length > 0;
  return !isNamedAfter(own) && rivals.some((other) => !readsMore(own, other));
}

/** Travel times by scenario have every column of the links, and one that the links would ignore. */
function readsMore(one: Located, other: Located): boolean {
  const [own, others] = [one, other].map(knownColumns);
  return own.size > others.size && [...others].every((index) => own.has(index));
}

function knownColumns({ schema, headers }: Located): Set<number> {
  const matches = schema.columns.flatMap((column) => matchesFor(column, headers));
  return new Set(matches.map(({ header }) => header.index));
}

/** By the sheet's name, or by a header such as "Spot price" where the sheet has no other price. */
export function isNamedAfter({ schema, sheet, headers }: Located): boolean {
  if (nameScore(schema, sheet) >= MENTIONED_NAME) return true;
  return schema.columns.some((column) => {
    const matches = matchesFor(column, headers);
    return matches.length > 0 && matches.every(({ header }) => header.words.includes(schema.name));
  });
}

export function hasRequiredNumber({ columns }: TableSchema): boolean {
  return columns.some((column) => isRequired(column) && isNumeric(column));
}

export function isComplete({ columns }: TableSchema, headers: readonly Header[]): boolean {
  return columns.every(
    (column) =>
      !isRequired(column) || column.numberedWhenAbsent || matchesFor(column, headers).length > 0,
  );
}

export function locateIn(schema: TableSchema, sheet: Sheet, chosenRow?: number): Located {
  const row = chosenRow ?? guessHeaderRow(schema, sheet);
  const single = headedBy(schema, sheet, row, sheet.rows[row] ?? []);
  if (isLaneTable(schema)) return single;
  const above = stackedAt(schema, sheet, row - 1);
  if (above && saysMore(above, single)) return above;
  const below = single.firstDataRow === row + 1 ? stackedAt(schema, sheet, row) : undefined;
  return below && (saysMore(below, single) || continuesHeader(single)) ? below : single;
}

function headedBy(
  schema: TableSchema,
  sheet: Sheet,
  headerRow: number,
  cells: readonly RawCell[],
): Located {
  const inNetwork = isNetworkTable(schema);
  const units = unitsInRow(sheet.rows[headerRow + 1] ?? [], inNetwork ? isNetworkUnit : undefined);
  const plain = parseHeaders(cells, units);
  const headers = inNetwork ? plain.map(withBasis) : plain;
  return { schema, sheet, headerRow, headers, firstDataRow: headerRow + (units ? 2 : 1) };
}

/** The table as headed by this row and the next, if they could be one header. */
function stackedAt(schema: TableSchema, sheet: Sheet, upperHeaderRow: number): Located | undefined {
  const [upper = [], lower = []] = [sheet.rows[upperHeaderRow], sheet.rows[upperHeaderRow + 1]];
  const isTitle = upper.slice(1).every((cell) => cell === null);
  if (isTitle || !isAllText(upper) || !isAllText(lower)) return undefined;
  const isKnown = (header: Header): boolean => headerScore(schema, [header]) > 0;
  const cells = stack(upper, lower, isKnown);
  return { ...headedBy(schema, sheet, upperHeaderRow + 1, cells), upperHeaderRow };
}

/** Whether it has more of the table's columns, or the same with more of their units. */
function saysMore({ schema, headers }: Located, other: Located): boolean {
  const known = (some: readonly Header[]): Header[] =>
    some.filter((header) => headerScore(schema, [header]) > 0);
  const worth = (some: readonly Header[]): number =>
    sumOf(known(some), ({ unit }) => (unit ? 1.1 : 1));
  return worth(headers) > worth(other.headers) + 0.05;
}

/** Text below the header cannot be data if its name is blank, or is the header's own merged cell. */
function continuesHeader({ schema, sheet, headerRow, headers }: Located): boolean {
  const name = matchesFor(schema.columns[0], headers).at(0)?.header;
  if (!name || !hasRequiredNumber(schema)) return false;
  return (sheet.rows[headerRow + 1][name.index] ?? name.text) === name.text;
}

/** Zero for a sheet that cannot be the table. */
export function likeness(schema: TableSchema, sheet: Sheet): number {
  const located = locateIn(schema, sheet);
  const { headers } = located;
  const byName = nameScore(schema, sheet);
  const complete = isComplete(schema, headers);
  if (schema.optional && !isClearly(located, byName, complete)) return 0;
  if (!complete && byName < EXACT_NAME) {
    return (byName > 0 && headers.length > 0) || hasVagueSize(located) ? 0.01 : 0;
  }
  return (byName + headerScore(schema, headers)) * (sheet.hidden ? 0.1 : 1);
}

/** A text file headed "Item" and "Value". In a workbook, such a sheet is more likely a summary. */
function hasVagueSize({ schema, sheet, headers }: Located): boolean {
  const hasOwnName = matchesFor(schema.columns[0], headers).at(0)?.rank === 0;
  const hasSize = schema.columns.some(({ perResource }) => perResource);
  return sheet.name === null && hasOwnName && hasSize && headers.some(isVague);
}

const EXACT_NAME = 100;
const MENTIONED_NAME = 20;
/** A sheet with this many of an optional table's columns may have others too. */
const TELLING_COLUMNS = 3;

/** An optional table adds rules, so a sheet that merely resembles it must not be taken for it. */
function isClearly(located: Located, byName: number, complete: boolean): boolean {
  const { schema, headers } = located;
  if (byName === EXACT_NAME || (byName > 0 && complete)) return headers.length > 0;
  const matches = schema.columns.map((column) => matchesFor(column, headers));
  const known = new Set(matches.flat().map(({ header }) => header));
  const hasNoOthers = known.size === headers.length;
  if (hasRequiredNumber(schema)) {
    return complete && (hasNoOthers || known.size >= TELLING_COLUMNS || isNamedAfter(located));
  }
  const hasAll = schema.columns.every(
    (column, at) => column.perResource || column.rare || matches[at].length > 0,
  );
  return hasAll && (hasNoOthers || isLookup(schema));
}

/** Whether the sheet's whole name is one that the table goes by. */
export function isCalled(schema: TableSchema, sheet: Sheet): boolean {
  return [inWords(schema), ...(schema.synonyms ?? [])].includes(nameOf(sheet));
}

function inWords({ name }: TableSchema): string {
  return name.replaceAll('_', ' ');
}

export function nameScore(schema: TableSchema, sheet: Sheet): number {
  const name = nameOf(sheet);
  const mentions = (phrase: string): boolean => ` ${name} `.includes(` ${phrase} `);
  if (name === inWords(schema)) return EXACT_NAME;
  if (mentions(inWords(schema))) return MENTIONED_NAME;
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
    const headers = isNetworkTable(schema)
      ? parseHeaders(row.slice(0, NETWORK_COLUMNS_SEARCHED)).map(withBasis)
      : parseHeaders(row);
    const hasNumbers = headers.some(({ text }) => /^[\d.,]+$/.test(text));
    // An item that happens to be called "Box" or "Part" must not pass for a header.
    return headerScore(schema, headers) * (hasNumbers ? 0.5 : 1) + headers.length / 1000;
  });
  return Math.max(0, scores.indexOf(Math.max(...scores)));
}
