/** Finds the tables of a covering. One sheet may hold them all, as a matrix or as a list. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import { named } from '../../../solver/core/table.ts';
import type { TableSchema, Tables } from '../../../solver/core/table.ts';
import type { Choices } from '../choices.ts';
import { matchesFor } from '../headers.ts';
import { isComplete, locateIn, locateTables, nameScore } from '../locate.ts';
import type { Located } from '../locate.ts';
import { keysBelow, keysOf } from '../network/names.ts';
import { isSettingsSheet } from '../settings.ts';
import { sourceOf } from '../sheet.ts';
import type { Sheet } from '../sheet.ts';
import { marksIn, optionsOf, pairsOf, sideOfOptions } from './marks.ts';
import type { Marks } from './marks.ts';
import { hasCosts, locatePairs, optionsWithin, repeatsOptions, withListsSplit } from './pairs.ts';

/** A sheet that could hold the coverage. */
interface Candidate {
  readonly list: Located;
  readonly marks: Marks | undefined;
}

export function isCoverageTable({ name }: TableSchema): boolean {
  return name === 'coverage';
}

export function locateCovering(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
  kept: Tables = {},
): Located[] {
  const found = findCoverage(schemas, sheets, choices);
  const spare = sheets.filter((sheet) => sheet !== found?.list.sheet && !isSettingsSheet(sheet));
  const others = schemas.filter((schema) => !isCoverageTable(schema));
  const lists = locateTables(others, sheets, choices, spare);
  if (!found) return lists;

  const known = {
    options: namesOf(named(schemas, 'options'), lists, kept),
    requirements: namesOf(named(schemas, 'requirements'), lists, kept),
  };
  const [options, coverage] = unpack(named(schemas, 'options'), found, known);
  const own = lists.find(({ schema }) => schema === options.schema);
  const isShared = own && sourceOf(own.sheet) === found.list.sheet;
  const isDeclined = choices.tables?.options?.sheet === null;
  const isKept = known.options.size > 0 && !hasCosts(options);
  const derives = own ? isShared : !isDeclined && !isKept;
  const tables = [...(derives ? [options] : []), coverage, ...lists];
  return schemas.flatMap((schema) => tables.find((table) => table.schema === schema) ?? []);
}

/** The options that the sheet names, and its pairs. */
function unpack(
  options: TableSchema,
  { list, marks }: Candidate,
  known: Parameters<typeof sideOfOptions>[1],
): [Located, Located] {
  if (!marks) return [optionsWithin(options, list), withListsSplit(list, known.requirements)];
  const side = sideOfOptions(marks, known);
  return [
    locateIn(options, optionsOf(marks, side), 0),
    locateIn(list.schema, pairsOf(marks, side), 0),
  ];
}

function namesOf(schema: TableSchema, lists: readonly Located[], kept: Tables): Set<string> {
  const [column] = schema.columns;
  const list = lists.find((table) => table.schema === schema);
  if (!list) return keysOf((kept[schema.name] ?? []).map((row) => row[column.name]));
  return keysBelow(list, matchesFor(column, list.headers).at(0)?.header.index ?? -1);
}

function candidateIn(schema: TableSchema, sheet: Sheet, headerRow?: number): Candidate {
  const list = locatePairs(schema, sheet, headerRow);
  const marks = headerRow === undefined ? marksIn(sheet) : undefined;
  // Pairs with a yes or no look like a narrow matrix, and a matrix may have a "City" beside its names.
  const isList = isComplete(schema, list.headers) && (repeatsOptions(list) || !isWide(marks));
  return { list, marks: isList ? undefined : marks };
}

function isWide(marks: Marks | undefined): boolean {
  return (marks?.columns.length ?? 0) > 2;
}

/** A list of depots with their towns has the columns of pairs, so the sheets compete. */
function findCoverage(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
): Candidate | undefined {
  const schema = named(schemas, 'coverage');
  const { sheet: index, headerRow } = choices.tables?.coverage ?? {};
  if (index !== undefined) {
    const chosen = sheets[index ?? -1];
    return chosen && candidateIn(schema, chosen, headerRow);
  }
  const scoreOf = ({ list, marks }: Candidate): number => {
    const rivals = schemas.map((other) => (other === schema ? 0 : nameScore(other, list.sheet)));
    const shape = marks ? 2 : Number(repeatsOptions(list));
    return (
      nameScore(schema, list.sheet) -
      Math.max(...rivals) +
      2 * shape -
      Number(list.sheet.hidden ?? 0)
    );
  };
  return sheets
    .filter((sheet) => !isSettingsSheet(sheet))
    .map((sheet) => candidateIn(schema, sheet))
    .filter(
      ({ list, marks }) =>
        marks ?? (isComplete(schema, list.headers) || nameScore(schema, list.sheet) > 3),
    )
    .map((candidate) => ({ candidate, score: scoreOf(candidate) }))
    .sort((a, b) => b.score - a.score)
    .at(0)?.candidate;
}

/** Depots and customers are everyday words, so it takes the name, marks, or pairs and nothing else. */
export function isCovering({ tables }: ModelDeclaration, sheets: readonly Sheet[]): boolean {
  const found = findCoverage(tables, sheets, {});
  if (!found) return false;
  const { list, marks } = found;
  if (marks) return hasOnlyMarksAndCosts(marks, sheets.length);
  if (!isComplete(list.schema, list.headers)) return false;
  const isTelling = list.headers.some(({ words }) => /^(requirement|covers)$/.test(words.join()));
  return isTelling || /^cover/i.test(list.sheet.name ?? list.sheet.file);
}

/** An order with one column of ones is no matrix, and packing's conflicts come with two more sheets. */
function hasOnlyMarksAndCosts({ grid, columns, isPure }: Marks, sheets: number): boolean {
  const isNamed = /cover|reach|abdeckung/i.test(grid.sheet.name ?? grid.sheet.file);
  return isNamed || (columns.length > 2 && isPure && sheets <= 2);
}
