/** Bin types between a catalog and a study. They are always copied, so neither changes the other. */
import { PLAIN_RESOURCE } from '../../../solver/core/resources.ts';
import { findModel } from '../../../solver/registry.ts';
import type { CatalogContents } from '../../store/catalogs.ts';
import type { Study } from '../../store/records.ts';
import type { Store } from '../../store/store.ts';
import { UserError } from '../../user-error.ts';
import type { Receipt } from '../edits.ts';
import { fitCatalog, PLACEHOLDER_NOTE } from './fit.ts';
import type { CatalogChoice, Fit } from './fit.ts';
import { capacitiesOf, restated } from './measures.ts';
import { BINS, binsTableOf, tableOf } from './table.ts';

export interface CatalogUse extends CatalogChoice {
  readonly id: number;
  readonly studyId: number;
}

export function fitToStudy(store: Store, use: CatalogUse): Fit {
  const { model, input } = store.studies.get(use.studyId);
  return fitCatalog(store.catalogs.get(use.id), findModel(model), input, use);
}

/** The receipt has the change as edits, so that the grid can undo it. */
export function useInStudy(store: Store, use: CatalogUse): Receipt {
  const { id, model, input, origin } = store.studies.get(use.studyId);
  const catalog = store.catalogs.get(use.id);
  const { rows, refusals, notes } = fitCatalog(catalog, findModel(model), input, use);
  if (refusals.length > 0) throw new UserError(refusals.join(' '));

  const earlier = origin.notes.filter((note) => use.keep || !note.startsWith(PLACEHOLDER_NOTE));
  const sources = [use.keep && origin.sources[BINS], `the catalog "${catalog.name}"`];
  store.studies.replaceInput(
    id,
    { ...input, tables: { ...input.tables, [BINS]: rows } },
    {
      sources: { ...origin.sources, [BINS]: [...new Set(sources)].filter(Boolean).join(' and ') },
      notes: [...new Set([...notes, ...earlier])],
    },
  );
  return {
    revision: store.studies.outline(id).datasetId,
    edits: [
      { table: BINS, kind: 'remove', at: (input.tables[BINS] ?? []).map((_, at) => at) },
      { table: BINS, kind: 'insert', rows: rows.map((cells, at) => ({ at, cells })) },
    ],
    notes: [],
  };
}

export function binsOf({ model, input }: Study): CatalogContents {
  const rows = input.tables[binsTableOf(findModel(model)).name] ?? [];
  const { units, resources = [{ name: PLAIN_RESOURCE }] } = input;
  const table = tableOf({ resources, units, rows: [] });
  const transfers = capacitiesOf(input).map((to) => ({ from: to, to, apply: Number }));
  return { resources, units, rows: rows.map((row) => restated(row, table, transfers)) };
}
