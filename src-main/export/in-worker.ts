import { Worker } from 'node:worker_threads';
import type { Result } from '../../solver/core/result.ts';
import { UserError } from '../user-error.ts';
import type { ExportFormat } from './export.ts';
import type { ExportedPlan } from './plan-workbook.ts';

export interface ExportJob {
  readonly plan: Omit<ExportedPlan, 'result'>;
  readonly summary: Omit<Result, 'tables'>;
  /** As they are stored. Text reaches a thread far sooner than a copy of every row would. */
  readonly tablesJson: string;
  readonly format: ExportFormat;
  readonly table?: string;
}

/** An error loses its class between threads, so one that is the user's to mend comes as text. */
export type ExportReport = { readonly base64: string } | { readonly refusal: string };

/** `exportPlan`, on a thread of its own. Gives the file in base 64. */
export function exportInWorker(script: string, job: ExportJob): Promise<string> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(script, { workerData: job });
    worker.once('message', (report: ExportReport) => {
      if ('base64' in report) resolve(report.base64);
      else reject(new UserError(report.refusal));
    });
    worker.once('error', reject);
    // A file that no window is left to receive must not hold up a quit.
    worker.unref();
  });
}
