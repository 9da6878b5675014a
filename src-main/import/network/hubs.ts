/**
 * Finds the tables of a network. Its four tables of costs look alike, and like its hubs, so the
 * places are found first and the costs by whose names they hold.
 */
import { sumOf } from '../../../solver/core/arithmetic.ts';
import type { TableSchema, Tables } from '../../../solver/core/table.ts';
import type { Choices } from '../choices.ts';
import { matchesFor } from '../headers.ts';
import {
  isCalled,
  isComplete,
  locateIn,
  locateTables,
  nameScore,
  withinAnother,
} from '../locate.ts';
import type { Located } from '../locate.ts';
import { isSettingsSheet } from '../settings.ts';
import { sourceOf } from '../sheet.ts';
import type { Sheet } from '../sheet.ts';
import { asMatrix, holdsOtherThanCosts, orient, unfold } from './matrix.ts';
import type { Matrix } from './matrix.ts';
import { areMostlyIn, keyOf, keysBelow, knownNames, overlap } from './names.ts';
import type { KnownNames } from './names.ts';
import { endsOf, isLaneTable } from './tables.ts';

/** A sheet's name counts for more than its columns, and those for more than the names in them. */
const FOR_ITS_NAME = 8;
const FOR_A_MENTION = 4;

interface Candidate {
  readonly schema: TableSchema;
  readonly sheet: Sheet;
  readonly score: number;
  readonly locate: () => Located;
}

export function locateHubs(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
  kept: Tables,
): Located[] {
  const places = locatePlaces(schemas, sheets, choices, kept);
  const known = knownNames(places, choices, kept);
  const free = sheets.filter(
    (sheet) => !isSettingsSheet(sheet) && !places.some((table) => table.sheet === sheet),
  );
  const lanes = locateLanes(schemas.filter(isLaneTable), { sheets, free }, choices, known);
  const found = [...places, ...withBothLegs(lanes, schemas, choices, known)];
  return schemas.flatMap((schema) => {
    const own = found.find((table) => table.schema === schema);
    const isChosen = choices.tables?.[schema.name]?.sheet !== undefined;
    return own ?? (isChosen ? [] : withinAnother(schema, found));
  });
}

function locatePlaces(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
  kept: Tables,
): Located[] {
  const lanes = schemas.filter(isLaneTable);
  const places = schemas.filter((schema) => !isLaneTable(schema));
  const chosenForLanes = lanes.map(({ name }) => sheets[choices.tables?.[name]?.sheet ?? -1]);
  const isCalledPlace = (sheet: Sheet): boolean =>
    places.some((schema) => !schema.optional && isCalled(schema, sheet));
  const isLanes = (sheet: Sheet): boolean =>
    lanes.some((schema) => isCalled(schema, sheet) || isList(locateIn(schema, sheet)));
  const others = sheets.filter(
    (sheet) =>
      !chosenForLanes.includes(sheet) &&
      !isSettingsSheet(sheet) &&
      (isCalledPlace(sheet) || !isLanes(sheet)),
  );
  // A matrix that is headed "Plant" has all that a list of origins needs.
  const first = locateTables(places, sheets, choices, others);
  const known = knownNames(first, choices, kept);
  const hubs = known.get('facility');
  const lists = others.filter((sheet) => !areMostlyIn(asMatrix(sheet, known).across, hubs));
  return lists.length === others.length ? first : locateTables(places, sheets, choices, lists);
}

function sourcesOf({ schema, headers }: Located): (number | undefined)[] {
  return endsOf(schema).map((end) => matchesFor(end, headers).at(0)?.header.index);
}

function isList({ schema, headers }: Located): boolean {
  return isComplete(schema, headers);
}

function locateLanes(
  schemas: readonly TableSchema[],
  { sheets, free }: Readonly<Record<'sheets' | 'free', readonly Sheet[]>>,
  choices: Choices,
  known: KnownNames,
): Located[] {
  const found = schemas.flatMap((schema) => {
    const { sheet: index, headerRow } = choices.tables?.[schema.name] ?? {};
    const sheet = sheets[index ?? -1];
    if (!sheet) return [];
    const matrix =
      headerRow === undefined && asCostMatrix(schema, asMatrix(sheet, known), known, true);
    const list = locateIn(schema, sheet, headerRow);
    return matrix && !isList(list) ? matrix.locate() : list;
  });
  const open = schemas.filter(({ name }) => choices.tables?.[name]?.sheet === undefined);
  const candidates = free
    .flatMap((sheet) => candidatesIn(sheet, open, known))
    .sort((a, b) => b.score - a.score);
  for (const { schema, sheet, locate } of candidates) {
    const isTaken = found.some((one) => one.schema === schema || sourceOf(one.sheet) === sheet);
    if (!isTaken) found.push(locate());
  }
  return found;
}

/** A second sheet of outbound costs is left unused, and never made to serve as the inbound. */
function candidatesIn(
  sheet: Sheet,
  schemas: readonly TableSchema[],
  known: KnownNames,
): Candidate[] {
  const matrix = asMatrix(sheet, known);
  const all = schemas.flatMap((schema) => {
    const list = locateIn(schema, sheet);
    const isMentioned = nameScore(schema, sheet) > 0;
    const byName = isCalled(schema, sheet) ? FOR_ITS_NAME : FOR_A_MENTION * Number(isMentioned);
    const readable = isList(list)
      ? asCostList(list, known)
      : !holdsOtherThanCosts(matrix) && asCostMatrix(schema, matrix, known, isMentioned);
    if (readable)
      return [{ ...readable, score: (readable.score + byName) * (sheet.hidden ? 0.1 : 1) }];
    // It is taken so that its missing columns are reported.
    const isMeant = isCalled(schema, sheet) && list.headers.length > 0;
    return isMeant ? [{ schema, sheet, score: 0, locate: () => list }] : [];
  });
  const best = Math.max(...all.map(({ score }) => score));
  return all.filter(({ score }) => score === best);
}

function asCostList(list: Located, known: KnownNames): Candidate {
  const { schema, sheet } = list;
  const ends = endsOf(schema);
  const sources = sourcesOf(list);
  const fits = ends.map(({ name }, at) =>
    overlap(keysBelow(list, sources[at] ?? -1), known.get(name)),
  );
  const score = ends.length + sumOf(fits, (fit) => fit) / (ends.length + 1);
  return { schema, sheet, score, locate: () => list };
}

function asCostMatrix(
  schema: TableSchema,
  matrix: Matrix,
  known: KnownNames,
  isMeant: boolean,
): Candidate | undefined {
  const orientation = orient(matrix, schema, known, isMeant);
  if (!orientation) return undefined;
  const locate = (): Located => unfold(matrix, schema, orientation);
  return { schema, sheet: matrix.sheet, score: orientation.fit, locate };
}

/** One list of "From, To, Cost" may hold both legs. Each then takes the rows that have its names. */
function withBothLegs(
  lanes: readonly Located[],
  schemas: readonly TableSchema[],
  choices: Choices,
  known: KnownNames,
): readonly Located[] {
  const legs = schemas.filter(({ name }) => name === 'inbound' || name === 'outbound');
  const found = lanes.filter(({ schema }) => legs.includes(schema));
  if (new Set(found.map(({ sheet }) => sheet)).size !== 1) return lanes;
  const [{ sheet, headerRow }] = found;
  const pair = legs.map((schema) => locateIn(schema, sheet, headerRow));
  const isDeclined = legs.some(({ name }) => choices.tables?.[name]?.sheet === null);
  if (isDeclined || !pair.every(isList)) return lanes;

  const [asInbound, asOutbound] = pair.map((leg) => namesKnownByRow(leg, known));
  const holdsBoth =
    asInbound.some((count, row) => count === 2 && asOutbound[row] < 2) &&
    asOutbound.some((count, row) => count === 2 && asInbound[row] < 2);
  if (!holdsBoth) return lanes;
  const isEither = (row: number): boolean => asInbound[row] === 2 && asOutbound[row] === 2;
  const isInbound = (row: number): boolean => asInbound[row] > asOutbound[row];
  const doubtfulRows = [...sheet.rows.keys()].filter(isEither);
  return [
    ...lanes.filter((table) => !found.includes(table)),
    { ...pair[0], hasRow: isInbound, doubtfulRows },
    { ...pair[1], hasRow: (row) => !isInbound(row) },
  ];
}

function namesKnownByRow(leg: Located, known: KnownNames): number[] {
  const ends = endsOf(leg.schema);
  const sources = sourcesOf(leg);
  return leg.sheet.rows.map(
    (cells) =>
      ends.filter(({ name }, at) => known.get(name)?.has(keyOf(cells[sources[at] ?? -1]))).length,
  );
}
