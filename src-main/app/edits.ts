/** A study's tables, edited in place. Each edit makes a new dataset, so past plans keep theirs. */
import { z } from 'zod';
import { withResources } from '../../solver/core/resources.ts';
import { validateInput } from '../../solver/core/validate.ts';
import { findModel } from '../../solver/registry.ts';
import type { Dataset } from '../store/datasets.ts';
import { faultsOf, revise } from './edits/revise.ts';
import type { EditRequest, Faults, Receipt } from './edits/revise.ts';
import { ROW_EDITS } from './edits/row-edits.ts';
import { handler, ID, LOCALE } from './handler.ts';
import type { Handler, Services } from './handler.ts';

export type { EditRequest, Faults, Receipt } from './edits/revise.ts';
export type { PlacedRow, RowEdit } from './edits/row-edits.ts';

export interface EditApi {
  /**
   * Stores the edits, valid or not. A study's revision is its dataset's id, and if that is no
   * longer the one given, nothing is stored and the reply is null.
   */
  'edits.apply': Handler<EditRequest & { studyId: number }, Receipt | null>;
  'edits.problems': Handler<{ studyId: number }, Faults>;
}

export const EDITS = z.strictObject({ revision: ID, edits: ROW_EDITS, locale: LOCALE.optional() });

export function editApi({ store, emit }: Services): EditApi {
  /** Parsing a large dataset takes longer than editing it, so the last one is kept. */
  let held: { id: number; dataset: Dataset } | undefined;

  function datasetOf(id: number): Dataset {
    if (held?.id !== id) held = { id, dataset: store.datasets.get(id) };
    return held.dataset;
  }

  function apply(request: EditRequest & { studyId: number }): Receipt | null {
    const { id, model, datasetId, settings, origin } = store.studies.outline(request.studyId);
    if (datasetId !== request.revision) return null;
    const before = datasetOf(datasetId);
    const schemas = withResources(findModel(model), before.resources).tables;
    const { tables, edits, notes } = revise(schemas, before, request);
    const dataset = { ...before, tables };
    store.studies.replaceInput(id, { ...dataset, settings }, origin);
    held = { id: store.studies.outline(id).datasetId, dataset };
    emit({ kind: 'changed', studyId: id, what: 'study' });
    return { revision: held.id, edits, notes };
  }

  return {
    'edits.apply': handler(EDITS.extend({ studyId: ID }), apply),

    'edits.problems': handler(z.strictObject({ studyId: ID }), ({ studyId }) => {
      const { model, datasetId, settings } = store.studies.outline(studyId);
      const input = { ...datasetOf(datasetId), settings };
      return faultsOf(datasetId, validateInput(findModel(model), input));
    }),
  };
}
