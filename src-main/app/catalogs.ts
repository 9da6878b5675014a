/** Bin catalogs: lists of bin types that are kept apart from any study. */
import { z } from 'zod';
import type { TableSchema } from '../../solver/core/table.ts';
import { validateInput } from '../../solver/core/validate.ts';
import { readFilesInWorker } from '../import/files/in-worker.ts';
import type { Catalog, CatalogContents, CatalogSummary } from '../store/catalogs.ts';
import { CATALOG_FORMATS, catalogFile, readCatalog } from './catalogs/files.ts';
import type { CatalogFormat } from './catalogs/files.ts';
import type { Fit } from './catalogs/fit.ts';
import { capacitiesOf, withMeasures } from './catalogs/measures.ts';
import type { Measure } from './catalogs/measures.ts';
import { addStarterCatalogs } from './catalogs/starters.ts';
import { binsOf, fitToStudy, useInStudy } from './catalogs/studies.ts';
import type { CatalogUse } from './catalogs/studies.ts';
import { asInput, BINS, CATALOG_MODEL, hasPlaceholderCost, tableOf } from './catalogs/table.ts';
import { EDITS } from './edits.ts';
import { faultsOf, revise } from './edits/revise.ts';
import type { EditRequest, Faults, Receipt } from './edits/revise.ts';
import { handler, ID, LONGEST_NAME, NAME, NOTHING } from './handler.ts';
import type { Download, Handler, Services } from './handler.ts';

export type { CatalogFormat, Fit, Measure };

export interface CatalogListing extends CatalogSummary {
  readonly measures: readonly Measure[];
  readonly types: number;
  /** How many of the types have no cost but a placeholder. */
  readonly placeholders: number;
}

export interface CatalogDetail extends CatalogListing, Catalog {
  readonly table: TableSchema;
  readonly faults: Faults;
}

export interface Measuring {
  readonly measures: readonly Measure[];
  readonly currency?: string;
}

export interface CatalogApi {
  'catalogs.list': Handler<Record<string, never>, CatalogListing[]>;
  'catalogs.get': Handler<{ id: number }, CatalogDetail>;
  /** This and the next two give the new catalog's id. */
  'catalogs.create': Handler<Measuring & { name: string }, number>;
  'catalogs.duplicate': Handler<{ id: number }, number>;
  'catalogs.fromStudy': Handler<{ studyId: number; name: string }, number>;
  /** Makes a catalog of a file's bins table, named after the file. */
  'catalogs.import': Handler<
    { name: string; base64: string },
    { id: number; notes: readonly string[] }
  >;
  /** A file that imports as a catalog again, or as the bins beside a file of items. */
  'catalogs.export': Handler<{ id: number; format: CatalogFormat }, Download>;
  'catalogs.rename': Handler<{ id: number; name: string }, void>;
  /** As `edits.apply`, on the one table `bins`. */
  'catalogs.edit': Handler<EditRequest & { id: number }, Receipt | null>;
  'catalogs.setMeasures': Handler<Measuring & { id: number }, void>;
  'catalogs.delete': Handler<{ id: number }, void>;
  /** What `catalogs.use` would do. */
  'catalogs.fit': Handler<CatalogUse, Fit>;
  'catalogs.use': Handler<CatalogUse, Receipt>;
}

const CATALOG = z.strictObject({ id: ID });
const MEASURING = z.strictObject({
  measures: z.array(z.strictObject({ name: NAME, unit: NAME.optional() })).min(1),
  currency: NAME.optional(),
});
const USE = CATALOG.extend({
  studyId: ID,
  types: z.array(z.string()).optional(),
  measures: z.array(z.string().nullable()).optional(),
  keep: z.boolean().optional(),
});
const FILE = z.strictObject({ name: z.string().max(300), base64: z.string() });
const EMPTY: CatalogContents = { resources: [], units: {}, rows: [] };

export function catalogApi(services: Services): CatalogApi {
  const { store, installation, emit } = services;
  const { catalogs } = store;
  const changed = (): void => emit({ kind: 'catalogs' });
  addStarterCatalogs(services);

  function create(name: string, contents: CatalogContents): number {
    const id = catalogs.create(name.slice(0, LONGEST_NAME), contents);
    changed();
    return id;
  }

  function edit(request: EditRequest & { id: number }): Receipt | null {
    const catalog = catalogs.get(request.id);
    if (catalog.revision !== request.revision) return null;
    const { tables, edits, notes } = revise([tableOf(catalog)], asInput(catalog), request);
    catalogs.replaceContents(catalog.id, { ...catalog, rows: tables[BINS] });
    changed();
    return { revision: catalog.revision + 1, edits, notes };
  }

  return {
    'catalogs.list': handler(NOTHING, () =>
      catalogs.list().map(({ id }) => listingOf(catalogs.get(id))),
    ),

    'catalogs.get': handler(CATALOG, ({ id }) => detailOf(catalogs.get(id))),

    'catalogs.create': handler(MEASURING.extend({ name: NAME }), ({ name, measures, currency }) =>
      create(name, withMeasures(EMPTY, measures, currency)),
    ),

    'catalogs.duplicate': handler(CATALOG, ({ id }) => {
      const catalog = catalogs.get(id);
      return create(`Copy of ${catalog.name}`, catalog);
    }),

    'catalogs.fromStudy': handler(z.strictObject({ studyId: ID, name: NAME }), (params) =>
      create(params.name, binsOf(store.studies.get(params.studyId))),
    ),

    'catalogs.import': handler(FILE, async ({ name, base64 }) => {
      const source = { name, bytes: Buffer.from(base64, 'base64') };
      const files = await readFilesInWorker(installation.bundle('import-worker'), [source]);
      const { contents, notes } = readCatalog(files);
      const title = name.replace(/( bins( \(placeholder costs\))?)?\.\w+$/, '').trim();
      return { id: create(title || 'Imported catalog', contents), notes };
    }),

    'catalogs.export': handler(CATALOG.extend({ format: z.enum(CATALOG_FORMATS) }), (params) =>
      catalogFile(catalogs.get(params.id), params.format),
    ),

    'catalogs.rename': handler(CATALOG.extend({ name: NAME }), ({ id, name }) => {
      catalogs.rename(id, name);
      changed();
    }),

    'catalogs.edit': handler(EDITS.extend({ id: ID }), edit),

    'catalogs.setMeasures': handler(MEASURING.extend({ id: ID }), ({ id, measures, currency }) => {
      catalogs.replaceContents(id, withMeasures(catalogs.get(id), measures, currency));
      changed();
    }),

    'catalogs.delete': handler(CATALOG, ({ id }) => {
      catalogs.delete(id);
      changed();
    }),

    'catalogs.fit': handler(USE, (use) => fitToStudy(store, use)),

    'catalogs.use': handler(USE, (use) => {
      const receipt = useInStudy(store, use);
      emit({ kind: 'changed', studyId: use.studyId, what: 'study' });
      return receipt;
    }),
  };
}

function listingOf(catalog: Catalog): CatalogListing {
  return {
    id: catalog.id,
    name: catalog.name,
    measures: capacitiesOf(catalog).map(({ name, unit }) => ({ name, unit })),
    types: catalog.rows.length,
    placeholders: catalog.rows.filter(hasPlaceholderCost).length,
  };
}

function detailOf(catalog: Catalog): CatalogDetail {
  // A new catalog has no rows yet, which is no fault.
  const problems = catalog.rows.length > 0 ? validateInput(CATALOG_MODEL, asInput(catalog)) : [];
  const faults = faultsOf(catalog.revision, problems);
  return { ...catalog, ...listingOf(catalog), table: tableOf(catalog), faults };
}
