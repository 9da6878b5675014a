import { z } from 'zod';
import { declarationOf } from '../../solver/core/model.ts';
import { findModel } from '../../solver/registry.ts';
import { EXPORT_FORMATS, fileNameFor } from '../export/export.ts';
import type { ExportFormat } from '../export/export.ts';
import { exportInWorker } from '../export/in-worker.ts';
import { UserError } from '../user-error.ts';
import { handler, ID, LOCALE } from './handler.ts';
import type { Download, Handler, Services } from './handler.ts';

interface ExportRequest {
  readonly id: number;
  readonly format: ExportFormat;
  readonly table?: string;
  readonly locale?: string;
}

export interface ExportApi {
  'plans.export': Handler<ExportRequest, Download>;
}

const EXPORT = z.strictObject({
  id: ID,
  format: z.enum(EXPORT_FORMATS),
  table: z.string().optional(),
  locale: LOCALE.optional(),
});

export function exportApi({ store, installation }: Services): ExportApi {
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

  return { 'plans.export': handler(EXPORT, download) };
}
