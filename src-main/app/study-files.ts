import { z } from 'zod';
import { fileNameFor } from '../export/export.ts';
import { askWorker } from '../one-off-worker.ts';
import type { Dataset } from '../store/datasets.ts';
import type { Store } from '../store/store.ts';
import type { ReadJob, ReadStudy } from '../study-file/read.ts';
import { writeStudyFile } from '../study-file/write.ts';
import { UserError } from '../user-error.ts';
import { handler, ID, LOCALE } from './handler.ts';
import type { Download, Handler, Services } from './handler.ts';
import { distinctTags, freeName } from './studies/names.ts';

export interface OpenedStudy {
  readonly id: number;
  readonly name: string;
  /** How many were stored. */
  readonly plans: number;
  /** A sentence for each plan that failed its check. */
  readonly leftOut: readonly string[];
}

export interface StudyFileApi {
  'studyFiles.export': Handler<{ id: number; withoutPlans?: boolean }, Download>;
  /** Makes a new study, or stores nothing. `name` is that of the file. */
  'studyFiles.open': Handler<ReadJob & { name: string }, OpenedStudy>;
}

const EXPORT = z.strictObject({ id: ID, withoutPlans: z.boolean().optional() });
const OPEN = z.strictObject({ name: z.string(), base64: z.string(), locale: LOCALE.optional() });

export function studyFileApi({ store, installation, emit }: Services): StudyFileApi {
  async function read(name: string, job: ReadJob): Promise<ReadStudy> {
    try {
      return await askWorker<ReadStudy>(installation.bundle('study-file-worker'), job);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      throw new UserError(`${name} cannot be opened. ${error.message}`);
    }
  }

  return {
    'studyFiles.export': handler(EXPORT, async ({ id, withoutPlans }) => {
      const name = fileNameFor(store.studies.summary(id).name, '') || 'Study';
      const bytes = await writeStudyFile(store, id, !withoutPlans);
      return { name: `${name}.stowage`, base64: bytes.toString('base64') };
    }),

    'studyFiles.open': handler(OPEN, async ({ name, ...job }) => {
      const contents = await read(name, job);
      const opened = store.transaction(() => adopt(store, contents));
      emit({ kind: 'changed', studyId: opened.id, what: 'study' });
      return opened;
    }),
  };
}

function adopt(store: Store, { study, datasets, plans, leftOut }: ReadStudy): OpenedStudy {
  const datasetAt = (index: number): Dataset => JSON.parse(datasets[index]) as Dataset;
  const name = freeName(store, study.name);
  const input = { ...datasetAt(study.dataset), settings: study.settings };
  const origin = { ...study.origin, notes: [...study.origin.notes, ...leftOut] };
  const id = store.studies.create(study.model, name, input, origin);
  store.studies.setTags(id, distinctTags(study.tags));

  const stored = new Map([[study.dataset, store.studies.outline(id).datasetId]]);
  for (const plan of plans) {
    const index = plan.datasetId;
    const datasetId = stored.get(index) ?? Number(store.datasets.save(datasetAt(index)));
    stored.set(index, datasetId);
    store.plans.adopt(id, { ...plan, datasetId });
  }
  return { id, name, plans: plans.length, leftOut };
}
