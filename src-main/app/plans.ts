import { z } from 'zod';
import { findMethod } from '../../solver/core/referee.ts';
import type { RunOptions } from '../../solver/core/result.ts';
import { findModel } from '../../solver/registry.ts';
import type { RunQueue } from '../runs/queue.ts';
import { LARGEST_SEED, LONGEST_RUN_SECONDS, MOST_THREADS, MOST_WORK } from '../runs/run.ts';
import type { Plan, PlanSummary } from '../store/records.ts';
import { handler, ID, LOCALE } from './handler.ts';
import type { Handler, Services } from './handler.ts';

export interface PlanApi {
  'plans.list': Handler<{ studyId: number }, PlanSummary[]>;
  'plans.get': Handler<{ id: number }, Plan>;
  /** Queues a run, and gives the id of its plan. */
  'plans.solve': Handler<{ studyId: number; options: RunOptions; locale?: string }, number>;
  'plans.stop': Handler<{ id: number }, void>;
}

export const RUN_OPTIONS = z.strictObject({
  method: z.string(),
  seconds: z.number().positive().max(LONGEST_RUN_SECONDS),
  seed: z.int().nonnegative().max(LARGEST_SEED),
  threads: z.int().positive().max(MOST_THREADS),
  work: z.int().positive().max(MOST_WORK).optional(),
});
const SOLVE = z.strictObject({
  studyId: ID,
  options: RUN_OPTIONS,
  locale: LOCALE.optional(),
});
export function planApi({ store, emit }: Services, queue: RunQueue): PlanApi {
  return {
    'plans.list': handler(z.strictObject({ studyId: ID }), ({ studyId }) =>
      store.plans.ofStudy(studyId),
    ),

    'plans.get': handler(z.strictObject({ id: ID }), ({ id }) => store.plans.get(id)),

    'plans.solve': handler(SOLVE, ({ studyId, options, locale }) => {
      const { model, input } = store.studies.get(studyId);
      findMethod(findModel(model), options.method);
      const id = store.plans.create(studyId, options);
      store.studies.touch(studyId);
      emit({ kind: 'changed', studyId, what: 'plans' });
      queue.add(id, { model, input, options, locale });
      return id;
    }),

    'plans.stop': handler(z.strictObject({ id: ID }), ({ id }) => queue.stop(id)),
  };
}
