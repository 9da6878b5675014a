/** Makes a file off the application's thread, so that a large plan does not freeze it. */
import { parentPort, workerData } from 'node:worker_threads';
import type { Tables } from '../../solver/core/table.ts';
import { isUsersToMend } from '../user-error.ts';
import { exportPlan } from './export.ts';
import type { ExportJob, ExportReport } from './in-worker.ts';

async function run({ plan, summary, tablesJson, format, table }: ExportJob): Promise<ExportReport> {
  const result = { ...summary, tables: JSON.parse(tablesJson) as Tables };
  try {
    const bytes = await exportPlan({ ...plan, result }, format, table);
    return { base64: bytes.toString('base64') };
  } catch (error) {
    if (isUsersToMend(error)) return { refusal: error.message };
    throw error;
  }
}

parentPort?.postMessage(await run(workerData as ExportJob));
