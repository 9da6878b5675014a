/** Finds the tables of investment planning. Most have just a name in common, so sheets go by theirs first. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import { named } from '../../../solver/core/table.ts';
import type { TableSchema } from '../../../solver/core/table.ts';
import type { Choices } from '../choices.ts';
import { isCalled, isComplete, locateIn, locateTables, nameScore } from '../locate.ts';
import type { Located } from '../locate.ts';
import { isSettingsSheet } from '../settings.ts';
import type { Sheet } from '../sheet.ts';
import { isProfiles, withPower } from './units.ts';
import { periodsOf, profilesOf, wideIn } from './wide.ts';
import type { Wide } from './wide.ts';

export function locateInvestment(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  given: Choices,
): Located[] {
  const choices = withNamedSheets(schemas, sheets, given);
  const wide = findWide(schemas, sheets, choices);
  const spare = sheets.filter(
    (sheet) => !isSettingsSheet(sheet) && !wide.some(({ grid }) => grid.sheet === sheet),
  );
  const listed = schemas.filter((schema) => wide.length === 0 || !isProfiles(schema));
  const lists = locateTables(listed, sheets, choices, spare).map((table) => ({
    ...table,
    headers: table.headers.map(withPower),
  }));
  const weights =
    choices.tables?.periods?.sheet === null ? [] : wide.flatMap((one) => periodsOf(one) ?? []);
  const isWeightsSheet = ({ schema, sheet }: Located): boolean =>
    schema.name === 'periods' && wide.some(({ grid }) => grid.sheet === sheet);
  const found = [
    ...lists.filter((table) => !isWeightsSheet(table)),
    ...(wide.length > 0 ? [locateIn(named(schemas, 'profiles'), profilesOf(wide), 0)] : []),
    ...weights.map((sheet) => locateIn(named(schemas, 'periods'), sheet, 0)),
  ];
  return schemas.flatMap((schema) => found.find((table) => table.schema === schema) ?? []);
}

function withNamedSheets(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
): Choices {
  const tables = { ...choices.tables };
  for (const schema of schemas.filter((one) => !isProfiles(one))) {
    const taken = Object.values(tables).map((choice) => choice?.sheet);
    const sheet = sheets.findIndex(
      (one, at) =>
        !taken.includes(at) &&
        isCalled(schema, one) &&
        isComplete(schema, locateIn(schema, one).headers),
    );
    if (sheet >= 0 && tables[schema.name]?.sheet === undefined)
      tables[schema.name] = { ...tables[schema.name], sheet };
  }
  return { ...choices, tables };
}

/** None if the profiles are a list. Demand and availability often have a sheet each. */
function findWide(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
): Wide[] {
  const profiles = named(schemas, 'profiles');
  const { sheet: chosen, headerRow } = choices.tables?.profiles ?? {};
  if (chosen === null || headerRow !== undefined) return [];
  const taken = Object.values(choices.tables ?? {}).map((choice) => choice?.sheet);
  const free = sheets.filter(
    (sheet, at) =>
      at === chosen || (!taken.includes(at) && !isSettingsSheet(sheet) && !sheet.hidden),
  );
  const isList = (sheet: Sheet): boolean =>
    isComplete(profiles, locateIn(profiles, sheet).headers) && hasValues(profiles, sheet);
  if ((chosen === undefined ? free : [sheets[chosen]]).some(isList)) return [];
  const wide = free
    .flatMap((sheet) => wideIn(sheet) ?? [])
    .filter(
      ({ grid: { sheet, label }, isLabelled }) =>
        isLabelled || !label || sheet === sheets[chosen ?? -1] || nameScore(profiles, sheet) > 0,
    );
  return wide.filter(({ periodsDown }) => periodsDown === wide[0].periodsDown);
}

/** "Series, 1, 2, 3" and "Hour, North, South" each have some of a list's columns. */
function hasValues(profiles: TableSchema, sheet: Sheet): boolean {
  return locateIn(profiles, sheet).headers.some(({ words }) => words.join() === 'value');
}

/** It takes sources at nodes, and profiles. */
export function isInvestment({ tables }: ModelDeclaration, sheets: readonly Sheet[]): boolean {
  const sources = named(tables, 'sources');
  if (!sheets.some((sheet) => isComplete(sources, locateIn(sources, sheet).headers))) return false;
  const found = locateInvestment(tables, sheets, {});
  const pricesPower = ({ headers }: Located): boolean =>
    headers.some(({ words }) =>
      /^(existing|installed|technology|(build|operating|marginal),cost)/.test(words.join()),
    );
  return (
    found.some(({ schema, headers }) => isProfiles(schema) && isComplete(schema, headers)) &&
    found.some((table) => table.schema === sources && pricesPower(table))
  );
}
