/** A catalog's one table: packing's bins, with a note and a placeholder cost for each. */
import type { Input, Model, ModelDeclaration } from '../../../solver/core/model.ts';
import { tableWithResources } from '../../../solver/core/resources.ts';
import type { Column, Row, TableSchema } from '../../../solver/core/table.ts';
import { packing } from '../../../solver/packing/model.ts';
import { bins } from '../../../solver/packing/schema.ts';
import type { CatalogContents } from '../../store/catalogs.ts';
import { UserError } from '../../user-error.ts';

export const BINS = bins.name;

const PLACEHOLDER: Column = {
  name: 'placeholder_cost',
  label: 'Placeholder cost',
  type: 'number',
  min: 0,
  dimension: 'money',
  rare: true,
  whenBlank: 'none',
  help: 'An invented figure, which stands in for the cost until you enter your own.',
};

const NOTE: Column = {
  name: 'note',
  label: 'Note',
  type: 'text',
  whenBlank: '',
  help: 'Anything that you want to remember, such as the dimensions or the carrier.',
  synonyms: ['notes', 'remark', 'remarks', 'comment', 'comments'],
};

function inCatalog(column: Column): Column[] {
  if (column.name === 'cost') return [column, PLACEHOLDER];
  // Any measure may become a study's first, so here none is special.
  if (column.perResource) return [{ ...column, whenBlank: 'unlimited', above: undefined, min: 0 }];
  return [column.name === 'min' || column.name === 'max' ? { ...column, rare: true } : column];
}

const TABLE: TableSchema = {
  ...bins,
  label: 'Bin types',
  synonyms: [...(bins.synonyms ?? []), 'catalog', 'catalogue'],
  columns: [...bins.columns.flatMap(inCatalog), NOTE],
};

/** What the import and the validation need to treat a catalog as an input with one table. */
export const CATALOG_MODEL: Model = {
  ...(packing as Model),
  tables: [TABLE],
  settings: [],
  validate: () => [],
  prepare: () => ({ problem: undefined, warnings: [] }),
  screen: undefined,
};

export function asInput({ resources, units, rows }: CatalogContents): Input {
  return { tables: { [BINS]: rows }, settings: {}, units, resources };
}

export function tableOf({ resources, rows }: CatalogContents): TableSchema {
  const table = tableWithResources(TABLE, resources);
  if (!rows.some((row) => typeof row.placeholder_cost === 'number')) return table;
  const columns = table.columns.map((column) =>
    column.name === 'cost' ? { ...column, whenBlank: 'placeholder' } : column,
  );
  return { ...table, columns };
}

export function hasPlaceholderCost(row: Row): boolean {
  return (row.cost ?? null) === null && typeof row.placeholder_cost === 'number';
}

/** The row with the cost that counts, and with its placeholder only if that is the one. */
export function priced(row: Row): Row {
  return hasPlaceholderCost(row)
    ? { ...row, cost: row.placeholder_cost }
    : { ...row, placeholder_cost: null };
}

/** The model's table of bin types that have capacities. */
export function binsTableOf(model: ModelDeclaration): TableSchema {
  const table = model.tables.find(({ name }) => name === BINS);
  if (!table?.columns.some(({ perResource }) => perResource)) {
    throw new UserError(`A study of ${model.title.toLowerCase()} has no bin types.`);
  }
  return table;
}
