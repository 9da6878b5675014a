import { z } from 'zod';
import { declarationOf } from '../../solver/core/model.ts';
import { findMethod } from '../../solver/core/referee.ts';
import type { RunOptions } from '../../solver/core/result.ts';
import { findModel } from '../../solver/registry.ts';
import { EXPORT_FORMATS, fileNameFor } from '../export/export.ts';
import type { ExportFormat } from '../export/export.ts';
import { exportInWorker } from '../export/in-worker.ts';
import type { RunQueue } from '../runs/queue.ts';
import { LARGEST_SEED, LONGEST_RUN_SECONDS, MOST_THREADS, MOST_WORK } from '../runs/run.ts';
import type { Plan, PlanSummary } from '../store/records.ts';
import { UserError } from '../user-error.ts';
import { handler, ID, LOCALE } from './handler.ts';
import type { Download, Handler, Services } from './handler.ts';

interface ExportRequest {
  readonly id: number;
  readonly format: ExportFormat;
  readonly table?: string;
  readonly locale?: string;
}

export interface PlanApi {
  'plans.list': Handler<{ studyId: number }, PlanSummary[]>;
  'plans.get': Handler<{ id: number }, Plan>;
  /** Queues a run, and gives the id of its plan. */
  'plans.solve': Handler<{ studyId: number; options: RunOptions; locale?: string }, number>;
  'plans.stop': Handler<{ id: number }, void>;
  'plans.export': Handler<ExportRequest, Download>;
}

const SOLVE = z.strictObject({
  studyId: ID,
  options: z.strictObject({
    method: z.string(),
    seconds: z.number().positive().max(LONGEST_RUN_SECONDS),
    seed: z.int().nonnegative().max(LARGEST_SEED),
    threads: z.int().positive().max(MOST_THREADS),
    work: z.int().positive().max(MOST_WORK).optional(),
  }),
  locale: LOCALE.optional(),
});
const EXPORT = z.strictObject({
  id: ID,
  format: z.enum(EXPORT_FORMATS),
  table: z.string().optional(),
  locale: LOCALE.optional(),
});

export function planApi({ store, installation, emit }: Services, queue: RunQueue): PlanApi {
  async function download({ id, format, table, locale }: ExportRequest): Promise<Download> {
    const { studyId, result: summary, settings } = store.plans.summary(id);
    const tablesJson = store.plans.tablesJson(id);
    if (!summary || !tablesJson) throw new UserError('This run has no plan to export.');
    const study = store.studies.summary(studyId);
    const model = declarationOf(findModel(study.model));
    const plan = { model, title: study.name, settings, locale };
    const job = { plan, summary, tablesJson, format, table };
    return {
      name: fileNameFor(study.name, `${table ?? 'plan'}.${format}`),
      base64: await exportInWorker(installation.bundle('export-worker'), job),
    };
  }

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

    'plans.export': handler(EXPORT, download),
  };
}
