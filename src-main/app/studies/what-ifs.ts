/** Studies that start from another's input, or go back to that of an earlier plan. */
import { z } from 'zod';
import type { Input } from '../../../solver/core/model.ts';
import type { Contents } from '../../store/studies.ts';
import { handler, ID, NAME } from '../handler.ts';
import type { Handler, Services } from '../handler.ts';
import { freeName } from './names.ts';

export interface WhatIfApi {
  /** Gives the id of a new study with the same input and tags, and no plans. */
  'studies.duplicate': Handler<{ id: number; name?: string }, number>;
  /** The same, with the input that a plan was made from. */
  'studies.fromPlan': Handler<{ planId: number }, number>;
  'studies.inputOfPlan': Handler<{ planId: number }, Input>;
  /** Gives a plan's study that plan's input. `keepPresent` first saves its own as a what-if. */
  'studies.restoreInput': Handler<{ planId: number; keepPresent?: boolean }, void>;
}

const PLAN = z.strictObject({ planId: ID });

export function whatIfApi({ store, emit }: Services): WhatIfApi {
  function announced(studyId: number): number {
    emit({ kind: 'changed', studyId, what: 'study' });
    return studyId;
  }

  function duplicate(id: number, note: string, name?: string): number {
    const study = store.studies.outline(id);
    return store.studies.branch(id, name ?? freeName(store, study.name, note), study);
  }

  /** The study's origin is that of its present data, so it does not hold for other data. */
  function contentsOf(planId: number): Contents {
    const { studyId, datasetId, settings } = store.plans.summary(planId);
    const study = store.studies.outline(studyId);
    if (study.datasetId === datasetId) return { datasetId, settings, origin: study.origin };
    const note = `This is the data of plan ${store.plans.numberOf(planId)} of “${study.name}”.`;
    return { datasetId, settings, origin: { sources: {}, notes: [note] } };
  }

  return {
    'studies.duplicate': handler(
      z.strictObject({ id: ID, name: NAME.optional() }),
      ({ id, name }) => announced(duplicate(id, 'what-if', name)),
    ),

    'studies.fromPlan': handler(PLAN, ({ planId }) => {
      const study = store.studies.summary(store.plans.summary(planId).studyId);
      const name = freeName(store, study.name, 'what-if');
      return announced(store.studies.branch(study.id, name, contentsOf(planId)));
    }),

    'studies.inputOfPlan': handler(PLAN, ({ planId }) => {
      const { datasetId, settings } = store.plans.summary(planId);
      return { ...store.datasets.get(datasetId), settings };
    }),

    'studies.restoreInput': handler(
      PLAN.extend({ keepPresent: z.boolean().optional() }),
      ({ planId, keepPresent }) => {
        const { studyId } = store.plans.summary(planId);
        store.transaction(() => {
          if (keepPresent) duplicate(studyId, 'before restoring');
          store.studies.setContents(studyId, contentsOf(planId));
        });
        announced(studyId);
      },
    ),
  };
}
