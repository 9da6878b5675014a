/** Finds the tables of network design. Lanes and commodities both run from somewhere to somewhere. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import type { TableSchema, Tables } from '../../../solver/core/table.ts';
import type { Choices } from '../choices.ts';
import { matchesFor } from '../headers.ts';
import type { Header } from '../headers.ts';
import { isCalled, isComplete, locateIn, nameScore } from '../locate.ts';
import type { Located } from '../locate.ts';
import { asMatrix, orient, unfold } from '../network/matrix.ts';
import { keysBelow, keysOf } from '../network/names.ts';
import { withBases } from '../periods/locate.ts';
import { isSettingsSheet } from '../settings.ts';
import { sourceOf, textOf } from '../sheet.ts';
import type { Sheet } from '../sheet.ts';

/** Having every required column counts for more than the sheet's name, and that for more than other columns. */
const SCORES = { complete: 200, called: 100, mentioned: 10 };
/** By table, the others whose sheet may hold its columns too. */
const HOSTS: Readonly<Partial<Record<string, readonly string[]>>> = {
  commodities: ['demand'],
  demand: ['commodities'],
  scenarios: ['demand', 'commodities'],
};

export function isArcsTable({ name }: TableSchema): boolean {
  return name === 'arcs';
}

export function locateDesign(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
  kept: Tables = {},
): Located[] {
  const choiceFor = ({ name }: TableSchema): NonNullable<Choices['tables']>[string] =>
    choices.tables?.[name] ?? {};
  const found = schemas.flatMap((schema) => {
    const { sheet = null, headerRow } = choiceFor(schema);
    return sheet !== null && sheets[sheet] ? listIn(schema, sheets[sheet], headerRow) : [];
  });
  const open = schemas.filter((schema) => choiceFor(schema).sheet === undefined);
  const candidates = sheets
    .filter((sheet) => !isSettingsSheet(sheet))
    .flatMap((sheet) => candidatesIn(sheet, schemas))
    .sort((a, b) => b.score - a.score);
  for (const { table } of candidates) {
    const isTaken = found.some(
      ({ schema, sheet }) => schema === table.schema || sheet === table.sheet,
    );
    if (open.includes(table.schema) && !isTaken) found.push(table);
  }
  const spare = sheets.filter(
    (sheet) => !isSettingsSheet(sheet) && !found.some((table) => table.sheet === sheet),
  );
  return schemas.flatMap((schema) => {
    const own = found.find((table) => table.schema === schema);
    const isOpen = open.includes(schema);
    const mayBeGrid = schema.name === 'demand' && choiceFor(schema).headerRow === undefined;
    const lists = own ? [own] : spare.filter(() => isOpen).map((sheet) => listIn(schema, sheet));
    const grids = mayBeGrid
      ? lists.flatMap((list) => asGrid(list, found, kept, Boolean(own)) ?? [])
      : [];
    const table = grids.at(0) ?? own ?? (isOpen ? sharing(schema, found) : undefined);
    if (!table) return [];
    const isShared = found.some((other) => other.schema !== schema && other.sheet === table.sheet);
    const repeats = schema.columns[0].unique && (isShared || holdsDemand(table, schemas, found));
    return repeats ? withoutRepeats(table) : table;
  });
}

function listIn(schema: TableSchema, sheet: Sheet, headerRow?: number): Located {
  const table = withBases(locateIn(schema, sheet, headerRow));
  return isArcsTable(schema) ? { ...table, headers: table.headers.map(asFixedIfPeriodic) } : table;
}

/** "Cost per week" is the lane's own, where "Cost per pallet" is that of carrying. */
function asFixedIfPeriodic(header: Header): Header {
  const isFixed = header.words.join() === 'cost' && header.period && !header.basis;
  return isFixed ? { ...header, words: ['fixed', 'cost'] } : header;
}

/** For each column of the table that the sheet has, its header. */
function knownHeaders({ schema, headers }: Located): Header[] {
  return schema.columns.flatMap((column) => matchesFor(column, headers).at(0)?.header ?? []);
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

/** Demand with a row or a column for each scenario, and the commodities the other way. */
function asGrid(
  list: Located,
  found: readonly Located[],
  kept: Tables,
  isMeant: boolean,
): Located | undefined {
  const { schema, sheet, headers } = list;
  const namesBoth = schema.columns
    .slice(0, 2)
    .every((column) => matchesFor(column, headers).length > 0);
  if (isComplete(schema, headers) || namesBoth) return undefined;
  const homes = Object.entries({ commodity: 'commodities', scenario: 'scenarios' });
  const known = new Map(
    homes.map(([column, home]) => {
      const table = found.find((one) => one.schema.name === home);
      if (!table) return [column, keysOf((kept[home] ?? []).map((row) => row[column]))];
      return [column, keysBelow(table, knownHeaders(table).at(0)?.index ?? -1)];
    }),
  );
  const matrix = asMatrix(sheet, known);
  const orientation =
    matrix.across.size > 1 &&
    orient(matrix, schema, known, isMeant || nameScore(schema, sheet) > 0);
  return orientation ? withBases(unfold(matrix, schema, orientation, 'quantity')) : undefined;
}

/** One list may give each commodity's ends, its demand and the scenario's probability, all on one row. */
function sharing(schema: TableSchema, found: readonly Located[]): Located | undefined {
  return found
    .filter((host) => HOSTS[schema.name]?.includes(host.schema.name))
    .map(({ sheet, headerRow }) => listIn(schema, sheet, headerRow))
    .find((table) =>
      schema.optional
        ? knownHeaders(table).filter(({ text }) => text.length > 1).length === schema.columns.length
        : isComplete(schema, table.headers),
    );
}

function holdsDemand(
  table: Located,
  schemas: readonly TableSchema[],
  found: readonly Located[],
): boolean {
  const demand = schemas.find(({ name }) => name === 'demand');
  const hasOwnSheet = found.some(({ schema }) => schema === demand);
  return demand !== undefined && !hasOwnSheet && sharing(demand, [table]) !== undefined;
}

/** Rows that differ are all kept, so that the validation names the contradiction. */
function withoutRepeats(table: Located): Located {
  const sources = knownHeaders(table).map(({ index }) => index);
  const keys = table.sheet.rows.map((cells) => sources.map((at) => textOf(cells[at])).join('\0'));
  const firstRows = new Map([...keys.entries()].reverse().map(([row, key]) => [key, row]));
  return { ...table, hasRow: (row) => firstRows.get(keys[row]) === row };
}

/** It takes lanes with a fixed cost, and either commodities or a sheet that is called lanes. */
export function isDesign({ tables }: ModelDeclaration, sheets: readonly Sheet[]): boolean {
  const complete = locateDesign(tables, sheets, {}).filter(({ schema, headers }) =>
    isComplete(schema, headers),
  );
  const arcs = complete.find(({ schema }) => isArcsTable(schema));
  if (!arcs) return false;
  return (
    isCalled(arcs.schema, sourceOf(arcs.sheet)) ||
    complete.some(({ schema }) => schema.name === 'commodities')
  );
}
