import type { RunQueue } from '../runs/queue.ts';
import type { BackupSource } from '../store/restore.ts';
import type { Api } from './api.ts';
import { backupApi } from './backups.ts';
import type { Services } from './handler.ts';
import { bookingApi } from './booking.ts';
import { hubsApi } from './hubs.ts';
import { generalApi } from './general.ts';
import { catalogApi } from './catalogs.ts';
import { editApi } from './edits.ts';
import { studyFileApi } from './study-files.ts';
import { comparisonApi } from './comparisons.ts';
import { adjustmentApi } from './adjustments.ts';
import { sweepApi } from './sweeps.ts';
import { exportApi } from './exports.ts';
import { importApi } from './imports.ts';
import { planApi } from './plans.ts';
import { runApi } from './runs.ts';
import { scenarioSetApi } from './scenario-sets.ts';
import { scenarioApi } from './scenarios.ts';
import { previewer } from './scenarios/previewer.ts';
import { studyApi } from './studies.ts';

/** Every method that the window can call. */
export function apiOver(
  services: Services,
  queue: RunQueue,
  restore: (source: BackupSource) => Promise<void>,
): Api {
  const preview = previewer(services);
  return {
    ...generalApi(services),
    ...studyApi(services, queue),
    ...importApi(services),
    ...planApi(services, queue),
    ...scenarioApi(services, preview),
    ...scenarioSetApi(services, preview),
    ...catalogApi(services),
    ...editApi(services),
    ...studyFileApi(services),
    ...comparisonApi(services),
    ...adjustmentApi(services, queue),
    ...sweepApi(services, queue),
    ...runApi(services, queue),
    ...exportApi(services),
    ...backupApi(services, restore),
    ...bookingApi(),
    ...hubsApi(),
  };
}
