/** Finds the tables of capacity over time. A tree, paths and prices can each pass for the next. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import type { TableSchema } from '../../../solver/core/table.ts';
import type { Choices } from '../choices.ts';
import { matchesFor } from '../headers.ts';
import type { Header } from '../headers.ts';
import { isCalled, isComplete, locateIn, locateTables, nameOf, nameScore } from '../locate.ts';
import type { Located } from '../locate.ts';
import { withBasis } from '../network/basis.ts';
import { isSettingsSheet } from '../settings.ts';
import { sourceOf } from '../sheet.ts';
import type { Sheet } from '../sheet.ts';
import { unfoldWide } from './wide.ts';

/** In the order in which they get their pick of the sheets. */
const DEMAND_TABLES = ['tree', 'paths', 'prices'];

export function isPeriodsTable({ name }: TableSchema): boolean {
  return name === 'contracts';
}

function has({ schema, headers }: Located, name: string): boolean {
  return schema.columns.some(
    (column) => column.name === name && matchesFor(column, headers).length > 0,
  );
}

export function locatePeriods(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
): Located[] {
  const chosen = schemas.map(({ name }) => sheets[choices.tables?.[name]?.sheet ?? -1]);
  const found: Located[] = [];
  const free = (): Sheet[] =>
    sheets.filter(
      (sheet) =>
        !isSettingsSheet(sheet) &&
        !chosen.includes(sheet) &&
        !found.some((table) => sourceOf(table.sheet) === sheet),
    );
  const [demands, others] = [
    DEMAND_TABLES.flatMap((name) => schemas.filter((schema) => schema.name === name)),
    schemas.filter(({ name }) => !DEMAND_TABLES.includes(name)),
  ];
  const isNamedFor = (some: readonly TableSchema[], sheet: Sheet): boolean =>
    some.some((schema) => isCalled(schema, sheet));
  found.push(
    ...locateTables(
      others,
      sheets,
      choices,
      free().filter((sheet) => !isNamedFor(demands, sheet)),
    ),
  );
  for (const schema of demands) {
    const { sheet: index, headerRow } = choices.tables?.[schema.name] ?? {};
    const sheet = sheets[index ?? -1];
    if (sheet) {
      const list = locateIn(schema, sheet, headerRow);
      found.push((headerRow === undefined && asWide(list, true)) || list);
    } else if (index === undefined) {
      found.push(...bestFor(schema, free(), demands));
    }
  }
  return schemas.flatMap((schema) =>
    found.filter((table) => table.schema === schema).map(withBases),
  );
}

function asWide(list: Located, isMeant: boolean): Located | undefined {
  const { schema, sheet, headers } = list;
  return schema.name === 'tree' || isComplete(schema, headers)
    ? undefined
    : unfoldWide(schema, sheet, isMeant);
}

function bestFor(
  schema: TableSchema,
  sheets: readonly Sheet[],
  rivals: readonly TableSchema[],
): Located[] {
  const lists = sheets
    .filter(
      (sheet) =>
        rivals.every((rival) => nameScore(rival, sheet) <= nameScore(schema, sheet)) ||
        schema.name === 'tree',
    )
    .sort((a, b) => nameScore(schema, b) - nameScore(schema, a))
    .map((sheet) => locateIn(schema, sheet))
    .filter(
      ({ sheet, headers }) => headers.length > 0 && (!sheet.hidden || isCalled(schema, sheet)),
    );
  const readable = lists.flatMap((list) => {
    const isMeant = nameScore(schema, list.sheet) > 0;
    if (isComplete(schema, list.headers))
      return schema.name !== 'tree' || has(list, 'parent') ? list : [];
    return (isMeant || schema.name === 'paths' ? asWide(list, isMeant) : undefined) ?? [];
  });
  // One that has the name is taken in any case, so that its missing columns are reported.
  return [...readable, ...lists.filter(({ sheet }) => isCalled(schema, sheet))].slice(0, 1);
}

/** Amounts may be counted in pallets, and prices may be per tonne or per month. */
export function withBases(table: Located): Located {
  const amounts = table.schema.columns.filter(({ dimension }) => dimension);
  const reread = (header: Header): Header => {
    const based = withBasis(header);
    const names = (one: Header): boolean =>
      amounts.some((column) => matchesFor(column, [one]).length > 0);
    const basis = based.basis?.text === 'period' ? undefined : based.basis;
    if (header.words.length > 0 && names(based)) return { ...based, basis };
    return names(header) ? { ...based, basis, words: header.words } : header;
  };
  return { ...table, headers: table.headers.map(reread) };
}

/** Bins look like contracts and a history like paths, so it takes a tree, or terms of time and no items. */
export function isPeriods(
  model: ModelDeclaration,
  usual: ModelDeclaration,
  sheets: readonly Sheet[],
): boolean {
  const complete = locatePeriods(model.tables, sheets, {}).filter(({ schema, headers }) =>
    isComplete(schema, headers),
  );
  const [contracts, tree, paths] = ['contracts', 'tree', 'paths'].map((name) =>
    complete.find(({ schema }) => schema.name === name),
  );
  if (tree && has(tree, 'parent') && (contracts ?? has(tree, 'probability'))) return true;
  if (paths && /\bpaths\b/.test(nameOf(paths.sheet))) return true;
  if (!contracts || !has(contracts, 'lead_time')) return false;
  const [items] = usual.tables;
  const isOrder = (sheet: Sheet): boolean => {
    const list = locateIn(items, sheet);
    return (
      sheet !== contracts.sheet &&
      isComplete(items, list.headers) &&
      has(list, items.columns[0].name)
    );
  };
  return has(contracts, 'duration') && !sheets.some(isOrder);
}
