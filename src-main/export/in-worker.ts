import type { Result } from '../../solver/core/result.ts';
import { askWorker } from '../one-off-worker.ts';
import type { EncodedDataset } from '../store/datasets.ts';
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

/** Makes a file on a thread of its own. */
export function makeInWorker(
  script: string,
  job: ExportJob,
  options?: { detached?: boolean },
): Promise<ExportedFile> {
  return askWorker(script, job, options);
}

/** Just the file, in base 64. */
export async function exportInWorker(script: string, job: ExportJob): Promise<string> {
  return (await makeInWorker(script, job)).base64;
}
