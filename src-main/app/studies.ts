import { z } from 'zod';
import { withDefaults } from '../../solver/core/model.ts';
import type { Settings } from '../../solver/core/model.ts';
import { validateSettings } from '../../solver/core/validate.ts';
import { findModel, MODELS } from '../../solver/registry.ts';
import { loadExample } from '../import/examples.ts';
import type { RunQueue } from '../runs/queue.ts';
import type { PlanSummary, Study, StudyOutline, StudySummary } from '../store/records.ts';
import { UserError } from '../user-error.ts';
import { CELLS, Encoded, handler, ID, NAME, NOTHING } from './handler.ts';
import type { Handler, Services } from './handler.ts';
import { deletionApi } from './studies/deletion.ts';
import type { DeletionApi } from './studies/deletion.ts';
import { distinctTags, TAGS } from './studies/names.ts';
import { whatIfApi } from './studies/what-ifs.ts';
import type { WhatIfApi } from './studies/what-ifs.ts';

export interface StudyListing extends StudySummary {
  readonly modelTitle: string;
  readonly latestPlan: PlanSummary | null;
}

export interface StudyApi extends DeletionApi, WhatIfApi {
  'studies.list': Handler<Record<string, never>, StudyListing[]>;
  'studies.get': Handler<{ id: number }, Study>;
  'studies.outline': Handler<{ id: number }, StudyOutline>;
  'studies.fromExample': Handler<{ model: string; example: string }, number>;
  'studies.rename': Handler<{ id: number; name: string }, void>;
  /** Of tags that differ only in letter case, the first is kept. */
  'studies.setTags': Handler<{ id: number; tags: readonly string[] }, void>;
  'studies.setSettings': Handler<{ id: number; settings: Settings }, void>;
  /** Settings that are not named stay as they are. */
  'studies.changeSettings': Handler<{ id: number; settings: Settings }, void>;
}

const SETTINGS = z.strictObject({ id: ID, settings: CELLS });

export function studyApi(services: Services, queue: RunQueue): StudyApi {
  const { store, installation, emit } = services;
  const changed = (studyId: number): void => emit({ kind: 'changed', studyId, what: 'study' });

  function setSettings(id: number, settings: Settings): void {
    const model = findModel(store.studies.summary(id).model);
    const problems = validateSettings(model, settings);
    if (problems.length > 0) throw new UserError(problems.map(({ cause }) => cause).join(' '));
    store.studies.setSettings(id, withDefaults(model, settings));
    changed(id);
  }

  return {
    ...deletionApi(services, queue),
    ...whatIfApi(services),

    'studies.list': handler(NOTHING, () => {
      const latest = new Map(store.plans.latestOfEachStudy().map((plan) => [plan.studyId, plan]));
      return store.studies.list().map((study) => ({
        ...study,
        modelTitle: MODELS.find(({ name }) => name === study.model)?.title ?? study.model,
        latestPlan: latest.get(study.id) ?? null,
      }));
    }),

    'studies.get': handler<{ id: number }, Study>(
      z.strictObject({ id: ID }),
      ({ id }) => new Encoded(store.studies.json(id)),
    ),

    'studies.outline': handler(z.strictObject({ id: ID }), ({ id }) => store.studies.outline(id)),

    'studies.fromExample': handler(
      z.strictObject({ model: z.string(), example: z.string() }),
      (params) => {
        const model = findModel(params.model);
        const example = model.examples.find(({ name }) => name === params.example);
        if (!example) throw new UserError('There is no such example.');
        const input = loadExample(installation.examples, model, example);
        const settings = withDefaults(model, input.settings);
        const id = store.studies.create(
          model.name,
          example.title,
          { ...input, settings },
          { sources: {}, notes: [] },
        );
        changed(id);
        return id;
      },
    ),

    'studies.rename': handler(z.strictObject({ id: ID, name: NAME }), ({ id, name }) => {
      store.studies.rename(id, name);
      changed(id);
    }),

    'studies.setTags': handler(z.strictObject({ id: ID, tags: TAGS }), ({ id, tags }) => {
      store.studies.setTags(store.studies.summary(id).id, distinctTags(tags));
      changed(id);
    }),

    'studies.setSettings': handler(SETTINGS, ({ id, settings }) => setSettings(id, settings)),

    'studies.changeSettings': handler(SETTINGS, ({ id, settings }) =>
      setSettings(id, { ...store.studies.outline(id).settings, ...settings }),
    ),
  };
}
