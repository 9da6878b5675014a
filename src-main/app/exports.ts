import { z } from 'zod';
import { safeStem } from '../../charts/file-name.ts';
import { declarationOf, withDefaults } from '../../solver/core/model.ts';
import { findModel } from '../../solver/registry.ts';
import { EXPORT_FORMATS, fileNameFor } from '../export/export.ts';
import { DOCUMENTS, isReportFormat, REPORT_FORMATS } from '../export/formats.ts';
import type { DocumentChoice } from '../export/formats.ts';
import { makeInWorker } from '../export/in-worker.ts';
import type { ExportedFile, ExportJob } from '../export/in-worker.ts';
import type { Origin } from '../store/records.ts';
import { UserError } from '../user-error.ts';
import { handler, ID, LOCALE } from './handler.ts';
import type { Download, Handler, Services } from './handler.ts';

interface ExportRequest extends DocumentChoice {
  readonly id: number;
  readonly format: ExportJob['format'];
  readonly table?: string;
  readonly locale?: string;
}

export interface ExportApi {
  'plans.export': Handler<ExportRequest, Download & ExportedFile>;
}

const EXPORT = z.strictObject({
  id: ID,
  format: z.enum([...EXPORT_FORMATS, ...REPORT_FORMATS, 'mps']),
  table: z.string().optional(),
  document: z.enum(DOCUMENTS).optional(),
  scenario: z.string().optional(),
  locale: LOCALE.optional(),
});

/** A study knows only where its present data came from. */
const EARLIER_DATA: Origin = {
  sources: {},
  notes: ["The study's data has changed since. The plan's workbook has the data as it was."],
};

export function exportApi({ store, installation }: Services): ExportApi {
  function jobFor({ id, locale, ...choice }: ExportRequest): ExportJob {
    const run = store.plans.summary(id);
    const { result: summary, datasetId, options, createdAt, appVersion, remark } = run;
    const tablesJson = store.plans.tablesJson(id);
    if (!summary || !tablesJson) throw new UserError('This run has no plan to export.');
    const study = store.studies.outline(run.studyId);
    const model = declarationOf(findModel(study.model));
    const plan = {
      model,
      title: study.name,
      settings: withDefaults(model, run.settings),
      origin: study.datasetId === datasetId ? study.origin : EARLIER_DATA,
      options,
      createdAt,
      appVersion,
      remark,
      trace: store.plans.trace(id),
      locale,
    };
    const needsInput = choice.format !== 'csv' && choice.format !== 'json';
    const dataset = needsInput ? store.datasets.encoded(datasetId) : undefined;
    return { ...choice, plan, summary, tablesJson, dataset };
  }

  async function download(request: ExportRequest): Promise<Download & ExportedFile> {
    const job = jobFor(request);
    const file = await makeInWorker(installation.bundle('export-worker'), job);
    return { ...file, name: fileNameFor(job.plan.title, `${contentOf(job)}.${job.format}`) };
  }

  return { 'plans.export': handler(EXPORT, download) };
}

function contentOf({ format, table = 'plan', document, scenario = '' }: ExportJob): string {
  if (format === 'mps') return 'extensive form';
  if (!isReportFormat(format)) return safeStem(table);
  return document === 'loading-list' ? safeStem(`loading list ${scenario}`) : 'report';
}
