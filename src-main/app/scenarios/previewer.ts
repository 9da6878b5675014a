import { Worker } from 'node:worker_threads';
import type { Settings } from '../../../solver/core/model.ts';
import { encodeSettings } from '../../store/datasets.ts';
import type { EncodedDataset } from '../../store/datasets.ts';
import type { Recipe } from '../../store/records.ts';
import type { Services } from '../handler.ts';
import type { ScenarioPreview } from './preview.ts';

export interface PreviewJob {
  readonly dataset: EncodedDataset;
  readonly settings: Settings;
  readonly asSolve: boolean;
}

export type Previewer = (recipe: Recipe, asSolve: boolean) => Promise<ScenarioPreview>;

const MOST_REMEMBERED = 12;

/** `previewScenarios`, on a thread of its own. A dataset never changes, so answers are kept. */
export function previewer({ store, installation }: Services): Previewer {
  const remembered = new Map<string, Promise<ScenarioPreview>>();
  return ({ datasetId, settings }, asSolve) => {
    const key = `${datasetId} ${asSolve} ${encodeSettings(settings)}`;
    const known = remembered.get(key);
    if (known) return known;

    const job = { dataset: store.datasets.encoded(datasetId), settings, asSolve };
    const preview = inWorker(installation.bundle('scenario-worker'), job);
    preview.catch(() => remembered.delete(key));
    remembered.set(key, preview);
    const [oldest] = remembered.keys();
    if (remembered.size > MOST_REMEMBERED) remembered.delete(oldest);
    return preview;
  };
}

function inWorker(script: string, job: PreviewJob): Promise<ScenarioPreview> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(script, { workerData: job });
    worker.once('message', resolve);
    worker.once('error', reject);
    // A preview that no window is left to receive must not hold up a quit.
    worker.unref();
  });
}
