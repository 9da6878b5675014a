/** Finds the tables of network design. Lanes and commodities both run from somewhere to somewhere. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import type { TableSchema, Tables } from '../../../solver/core/table.ts';
import type { Choices, TableChoices } from '../choices.ts';
import { isCalled, isComplete, nameScore } from '../locate.ts';
import type { Located } from '../locate.ts';
import { keyOf } from '../network/names.ts';
import { isSettingsSheet } from '../settings.ts';
import { textOf } from '../sheet.ts';
import type { RawCell, Sheet } from '../sheet.ts';
import { nameFreightByEnds } from './by-ends.ts';
import { asGrid, gridBeside, namesOfDemand } from './grids.ts';
import { headerOf, isArcsTable, knownHeaders, listIn } from './list.ts';

/** Having every required column counts for more than the sheet's name, and that for more than other columns. */
const SCORES = { complete: 200, called: 100, mentioned: 10 };
/** By table, the others whose sheet may hold its columns too. */
const HOSTS: Readonly<Partial<Record<string, readonly string[]>>> = {
  commodities: ['demand'],
  demand: ['commodities'],
  scenarios: ['demand', 'commodities'],
};

/** The first three schemas are the lanes, the commodities and the demand. */
export function locateDesign(
  schemas: readonly TableSchema[],
  given: readonly Sheet[],
  choices: Choices,
  kept: Tables = {},
): Located[] {
  const choiceFor = ({ name }: TableSchema): TableChoices => choices.tables?.[name] ?? {};
  const sheets = nameFreightByEnds(schemas, given);
  const found = schemas.flatMap((schema) => {
    const { sheet = null, headerRow } = choiceFor(schema);
    return sheet !== null && sheets[sheet] ? listIn(schema, sheets[sheet], headerRow) : [];
  });
  const open = schemas.filter((schema) => choiceFor(schema).sheet === undefined);
  const isMissing = (schema: TableSchema): boolean =>
    open.includes(schema) && !found.some((table) => table.schema === schema);
  const isSpare = (sheet: Sheet): boolean =>
    !isSettingsSheet(sheet) && !found.some((table) => table.sheet === sheet);

  const candidates = sheets.filter(isSpare).flatMap((sheet) => candidatesIn(sheet, schemas));
  for (const { table } of candidates.sort((a, b) => b.score - a.score)) {
    if (isMissing(table.schema) && isSpare(table.sheet)) found.push(table);
  }
  const shared = schemas.filter(isMissing).flatMap((schema) => sharing(schema, found) ?? []);
  const lists = withoutRepeats([...found, ...shared]);

  const demand = schemas[2];
  const { sheet, headerRow } = choiceFor(demand);
  const mayBeGrid = sheet !== null && headerRow === undefined;
  const grid = mayBeGrid ? gridOf(demand, lists, sheets.filter(isSpare), kept) : [];
  const all = [...grid, ...lists];
  return schemas.flatMap((schema) => all.find((table) => table.schema === schema) ?? []);
}

function candidatesIn(
  sheet: Sheet,
  schemas: readonly TableSchema[],
): { table: Located; score: number }[] {
  const tables = schemas.map((schema) => listIn(schema, sheet));
  const isRequiredHere = tables.some(
    ({ schema, headers }) => !schema.optional && isComplete(schema, headers),
  );
  return tables.flatMap((table) => {
    const { schema, headers } = table;
    const [complete, called] = [isComplete(schema, headers), isCalled(schema, sheet)];
    const known = knownHeaders(table).length;
    // An optional table adds rules, so a sheet that merely resembles it must not be taken for it.
    const isTelling = !schema.optional || known >= Math.min(3, schema.columns.length);
    const isLikely = called ? headers.length > 0 : complete && isTelling && !sheet.hidden;
    if (!isLikely || (schema.optional && isRequiredHere)) return [];
    const byName = called ? SCORES.called : SCORES.mentioned * Number(nameScore(schema, sheet) > 0);
    return { table, score: SCORES.complete * Number(complete) + byName + known };
  });
}

/** The tables that replace their lists, if the demand is a grid. */
function gridOf(
  demand: TableSchema,
  lists: readonly Located[],
  spare: readonly Sheet[],
  kept: Tables,
): Located[] {
  const own = lists.find(({ schema }) => schema === demand);
  const commodities = lists.find(({ schema }) => schema.name === 'commodities');
  const known = namesOfDemand(lists, kept);
  const isApart = own !== undefined && own.sheet !== commodities?.sheet;
  const apart = isApart ? [own] : spare.map((sheet) => listIn(demand, sheet));
  const grid = apart.map((list) => asGrid(list, known, isApart)).find(Boolean);
  if (grid) return [grid];
  return (!isApart && commodities && gridBeside(commodities, demand, known)) || [];
}

/** One list may give each commodity's ends, its demand and the scenario's probability, all on one row. */
function sharing(schema: TableSchema, found: readonly Located[]): Located | undefined {
  return found
    .filter((host) => HOSTS[schema.name]?.includes(host.schema.name))
    .map((host) => withNameOf(host, listIn(schema, host.sheet, host.headerRow)))
    .find((table) =>
      schema.optional
        ? knownHeaders(table).filter(({ text }) => text.length > 1).length === schema.columns.length
        : isComplete(schema, table.headers),
    );
}

/** In the commodities' own list, their name may be headed just "ID". */
function withNameOf(host: Located, table: Located): Located {
  const source = headerOf(host, 'commodity')?.index;
  const headers = table.headers.map((header) =>
    header.index === source ? { ...header, words: ['commodity'] } : header,
  );
  return { ...table, headers };
}

/** A commodity or a scenario that shares the demand's list recurs in it. */
function withoutRepeats(tables: readonly Located[]): Located[] {
  return tables.map((table) => {
    const isShared = tables.some((other) => other !== table && other.sheet === table.sheet);
    return isShared && table.schema.columns[0].unique ? firstRowsOf(table) : table;
  });
}

/** Rows that differ are all kept, so that the validation names the contradiction. */
function firstRowsOf(table: Located): Located {
  const parts = table.schema.columns.map(({ name, type }) => {
    const source = headerOf(table, name)?.index ?? -1;
    return (cells: readonly RawCell[]) => (type === 'text' ? keyOf : textOf)(cells[source]);
  });
  const keys = table.sheet.rows.map((cells) => parts.map((part) => part(cells)).join('\0'));
  const firstRows = new Map([...keys.entries()].reverse().map(([row, key]) => [key, row]));
  return { ...table, hasRow: (row) => firstRows.get(keys[row]) === row };
}

/** It takes lanes with a fixed cost, and either commodities or a sheet that is called lanes. */
export function isDesign({ tables }: ModelDeclaration, sheets: readonly Sheet[]): boolean {
  const arcs = tables[0];
  const lanes = sheets.filter((sheet) => isComplete(arcs, listIn(arcs, sheet).headers));
  if (lanes.length === 0) return false;
  return (
    lanes.some((sheet) => isCalled(arcs, sheet)) ||
    locateDesign(tables, sheets, {}).some(
      ({ schema, headers }) => schema.name === 'commodities' && isComplete(schema, headers),
    )
  );
}
