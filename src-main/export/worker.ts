/** Makes a file off the application's thread, so that a large plan does not freeze it. */
import { join } from 'node:path';
import type { Tables } from '../../solver/core/table.ts';
import { answerJob } from '../one-off-worker.ts';
import { decodeDataset } from '../store/datasets.ts';
import { exportPlan } from './export.ts';
import { isReportFormat } from './formats.ts';
import type { ExportedFile, ExportJob } from './in-worker.ts';
import { exportMps } from './mps.ts';
import type { ExportedPlan } from './plan-workbook.ts';
import type { WrittenFile } from './report/write.ts';

/** It travels as one string of base64, and a string has a greatest length. */
const MOST_MPS_BYTES = 250e6;

function planOf({ plan, summary, tablesJson, dataset }: ExportJob): ExportedPlan {
  const result = { ...summary, tables: JSON.parse(tablesJson) as Tables };
  const input = dataset ? { ...decodeDataset(dataset), settings: plan.settings } : plan.input;
  return { ...plan, result, input };
}

async function writeMps({ model, input }: ExportedPlan): Promise<WrittenFile> {
  if (!input) throw new Error('An MPS file cannot be made without the input.');
  const { findModel } = await import('../../solver/registry.ts');
  return exportMps(findModel(model.name), input, MOST_MPS_BYTES);
}

async function write(job: ExportJob): Promise<WrittenFile> {
  const { format, table, document, scenario } = job;
  if (format === 'mps') return writeMps(planOf(job));
  if (!isReportFormat(format)) return { bytes: await exportPlan(planOf(job), format, table) };
  const { writeReport } = await import('./report/write.ts');
  const fontsDir = join(import.meta.dirname, 'fonts');
  return writeReport(planOf(job), { format, document, scenario, fontsDir });
}

await answerJob(async (job: ExportJob): Promise<ExportedFile> => {
  const { bytes, warning } = await write(job);
  return { base64: bytes.toString('base64'), warning };
});
