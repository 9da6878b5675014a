/** Catalogs from and to files, by the ordinary import and export. */
import { PLAIN_RESOURCE, resourceKey } from '../../../solver/core/resources.ts';
import { labelWithUnit, withoutUnusedColumns } from '../../../solver/core/table.ts';
import type { Field, Row } from '../../../solver/core/table.ts';
import { tableCsv } from '../../export/csv.ts';
import { fileNameFor } from '../../export/export.ts';
import { tableSheet, writeWorkbook } from '../../export/sheets.ts';
import type { ReadFiles } from '../../import/files/read.ts';
import { PALLET_PLACES } from '../../import/headers.ts';
import { interpret } from '../../import/interpret.ts';
import { ImportError } from '../../import/problems.ts';
import { MEASURES } from '../../import/units.ts';
import type { Catalog, CatalogContents } from '../../store/catalogs.ts';
import type { Download } from '../handler.ts';
import { capacitiesOf, described, withMeasures } from './measures.ts';
import type { Measure } from './measures.ts';
import { BINS, CATALOG_MODEL, hasPlaceholderCost, priced, tableOf } from './table.ts';

export const CATALOG_FORMATS = ['xlsx', 'csv'] as const;
export type CatalogFormat = (typeof CATALOG_FORMATS)[number];

const MOST_PROBLEMS = 8;

export function readCatalog(files: ReadFiles): {
  contents: CatalogContents;
  notes: readonly string[];
} {
  const { input, problems, notes } = interpret(CATALOG_MODEL, files);
  if (problems.length > 0) {
    const more = problems.length - MOST_PROBLEMS;
    const rest = more > 0 ? [{ cause: `There are ${more} more problems.` }] : [];
    throw new ImportError([...problems.slice(0, MOST_PROBLEMS), ...rest]);
  }
  // A file has the placeholder in its cost column too, so that it can serve as a study's bins.
  const rows = input.tables[BINS].map((row) =>
    row.cost === row.placeholder_cost ? { ...row, cost: null } : row,
  );
  const resources = input.resources ?? [{ name: PLAIN_RESOURCE }];
  return { contents: inUsualOrder({ resources, units: input.units, rows }), notes };
}

/** The import puts a length first, for the sake of the kerf. A catalog has no such need. */
function inUsualOrder(contents: CatalogContents): CatalogContents {
  const rank = ({ name }: Measure): number => ['length', 'volume', 'weight'].indexOf(name);
  const measures = capacitiesOf(contents).toSorted((a, b) => rank(b) - rank(a));
  return withMeasures(contents, measures, contents.units.money);
}

/** It imports as a catalog again, or as the bins beside a file of items. */
export async function catalogFile(catalog: Catalog, format: CatalogFormat): Promise<Download> {
  const rows = catalog.rows.map(priced);
  const table = withoutUnusedColumns(tableOf(catalog), rows);
  const capacities = capacitiesOf(catalog);
  const headerOf = (field: Field): string => {
    const measure = capacities.find(({ column }) => column === field.name);
    return measure ? capacityHeader(measure) : labelWithUnit(field, catalog.units);
  };
  const headed = (row: Row): Row =>
    Object.fromEntries(table.columns.map((column) => [headerOf(column), csvCell(column, row)]));
  const columns = table.columns.map((column) => ({ ...column, name: headerOf(column) }));
  const bytes =
    format === 'csv'
      ? tableCsv({ ...table, columns }, rows.map(headed))
      : await writeWorkbook([tableSheet(BINS, table.columns, rows, headerOf)]);
  const warning = catalog.rows.some(hasPlaceholderCost) ? ' (placeholder costs)' : '';
  return {
    name: fileNameFor(catalog.name, `bins${warning}.${format}`),
    base64: bytes.toString('base64'),
  };
}

/** A fourth decimal keeps 5.898 from looking like 5,898 to a reader with another decimal mark. */
function csvCell({ name }: Field, row: Row): Row[string] {
  const cell = row[name] ?? null;
  return typeof cell === 'number' && /^[1-9]\d{0,2}\.\d{3}$/.test(String(cell)) ? `${cell}0` : cell;
}

/** One that the import knows the measure by. */
function capacityHeader({ name, unit }: Measure): string {
  if (name === PLAIN_RESOURCE) return described({ name: 'Capacity', unit });
  if (name === PALLET_PLACES && !unit) return 'Pallet places';
  const isKnown = MEASURES.some((measure) => measure === name);
  return described({ name: isKnown ? `Max ${name}` : `capacity_${resourceKey(name)}`, unit });
}
