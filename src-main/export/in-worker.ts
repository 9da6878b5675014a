import { Worker } from 'node:worker_threads';
import type { Result } from '../../solver/core/result.ts';
import type { EncodedDataset } from '../store/datasets.ts';
import { UserError } from '../user-error.ts';
import type { ExportFormat } from './export.ts';
import type { DocumentChoice, ReportFormat } from './formats.ts';
import type { ExportedPlan } from './plan-workbook.ts';

export interface ExportJob extends DocumentChoice {
  readonly plan: Omit<ExportedPlan, 'result'>;
  readonly summary: Omit<Result, 'tables'>;
  /** As they are stored. Text reaches a thread far sooner than a copy of every row would. */
  readonly tablesJson: string;
  /** In place of the plan's `input`, for the same reason. */
  readonly dataset?: EncodedDataset;
  readonly format: ExportFormat | ReportFormat | 'mps';
  readonly table?: string;
}

export interface ExportedFile {
  readonly base64: string;
  /** What the user should know about it, such as names that a PDF could not print. */
  readonly warning?: string;
}

/** An error loses its class between threads, so one that is the user's to mend comes as text. */
export type ExportReport = ExportedFile | { readonly refusal: string };

/**
 * Makes a file on a thread of its own. A `detached` one does not keep the process alive: a file that
 * no window is left to receive must not hold up a quit.
 */
export function makeInWorker(
  script: string,
  job: ExportJob,
  { detached = true } = {},
): Promise<ExportedFile> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(script, { workerData: job });
    worker.once('message', (report: ExportReport) => {
      if ('base64' in report) resolve(report);
      else reject(new UserError(report.refusal));
    });
    worker.once('error', reject);
    if (detached) worker.unref();
  });
}

/** Just the file, in base 64. */
export async function exportInWorker(script: string, job: ExportJob): Promise<string> {
  return (await makeInWorker(script, job)).base64;
}
