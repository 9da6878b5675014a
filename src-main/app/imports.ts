import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { Choices } from '../import/choices.ts';
import { DATE_ORDERS } from '../import/dates/parse.ts';
import type { DraftJob, Finished } from '../import/drafts/desk.ts';
import { ImportThread } from '../import/drafts/thread.ts';
import { isEncoding } from '../import/files/decode.ts';
import type { Preview } from '../import/preview.ts';
import { UserError } from '../user-error.ts';
import { handler, ID, NAME, NOTHING } from './handler.ts';
import type { Handler, Services } from './handler.ts';

export type { Question } from '../import/questions.ts';

/** The files of an import, and how to read them. With a `studyId`, they replace that study's data. */
interface Draft {
  readonly fileIds: readonly number[];
  readonly model: string;
  readonly studyId?: number;
  readonly choices: Omit<Choices, 'settings' | 'earlierAnswers'>;
}

export interface ImportApi {
  /** Optional, before a file is sent. It only saves time. */
  'imports.expectFile': Handler<Record<string, never>, void>;
  /** Parses a file and holds it in memory. The window sends bytes, and can never name a path. */
  'imports.addFile': Handler<{ name: string; base64: string }, number>;
  'imports.dropFiles': Handler<{ fileIds: readonly number[] }, void>;
  /** The name of the model that the files are most likely meant for. */
  'imports.guessModel': Handler<{ fileIds: readonly number[] }, string>;
  /** What was corrected in earlier files with these headers is applied, below the draft's choices. */
  'imports.preview': Handler<Draft, Preview>;
  /** The only step that stores anything: the data, and the corrections. It gives the study's id. */
  'imports.commit': Handler<Draft & { name: string }, number>;
  /** Forgets mappings that a preview names as remembered. */
  'imports.forgetMappings': Handler<{ ids: readonly number[] }, void>;
}

const INDEX = z.int().nonnegative();
const TABLE_CHOICES = z.strictObject({
  sheet: INDEX.nullable().optional(),
  headerRow: INDEX.optional(),
  columns: z.record(z.string(), INDEX.nullable()).optional(),
});
const ANSWERS = z.strictObject({
  decimalMark: z.enum(['.', ',']).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  totals: z.enum(['skip', 'keep']).optional(),
  vagueSize: z.enum(['take', 'leave']).optional(),
});
const DRAFT = z.strictObject({
  fileIds: z.array(ID),
  model: z.string(),
  studyId: ID.optional(),
  choices: z.strictObject({
    tables: z.record(z.string(), TABLE_CHOICES).optional(),
    resources: z.array(z.array(z.string()).min(1)).optional(),
    decimalMark: ANSWERS.shape.decimalMark,
    dateOrder: ANSWERS.shape.dateOrder,
    answers: z.record(z.string(), ANSWERS).optional(),
    encodings: z.record(z.string(), z.string().refine(isEncoding, 'Unknown encoding')).optional(),
  }),
});

export function importApi({ store, installation, emit }: Services): ImportApi {
  const thread = new ImportThread(installation.bundle('import-worker'), (name, share) =>
    emit({ kind: 'reading', name, share }),
  );

  function jobOf({ fileIds, model, studyId, choices }: Draft): DraftJob {
    const job = { fileIds, model, choices, mappings: store.mappings.list() };
    if (!studyId) return job;
    const study = store.studies.outline(studyId);
    const dataset = store.datasets.encoded(study.datasetId);
    return { ...job, model: study.model, current: { dataset, settings: study.settings } };
  }

  async function commit(draft: Draft & { name: string }): Promise<number> {
    const job = jobOf(draft);
    const finished = await thread.ask('finish', job);
    if (!isDeepStrictEqual(jobOf(draft).current, job.current)) {
      throw new UserError(
        'The study was changed meanwhile. Check the import and confirm it again.',
      );
    }
    return store.transaction(() => {
      store.mappings.forget(finished.outdated);
      for (const mapping of finished.learnt) store.mappings.save(mapping);
      return save(draft, finished);
    });
  }

  function save(
    draft: Draft & { name: string },
    { input, filled, sources, notes }: Finished,
  ): number {
    if (!draft.studyId)
      return store.studies.create(draft.model, draft.name, input, { sources, notes });

    const earlier = Object.entries(store.studies.outline(draft.studyId).origin.sources);
    const kept = earlier.filter(([table]) => filled.includes(table));
    store.studies.replaceInput(draft.studyId, input, {
      sources: { ...Object.fromEntries(kept), ...sources },
      notes,
    });
    return draft.studyId;
  }

  return {
    'imports.expectFile': handler(NOTHING, () => thread.warmUp()),

    'imports.addFile': handler(
      z.strictObject({ name: z.string().max(300), base64: z.string() }),
      ({ name, base64 }) => thread.add({ name, bytes: Buffer.from(base64, 'base64') }),
    ),

    'imports.dropFiles': handler(DRAFT.pick({ fileIds: true }), ({ fileIds }) =>
      thread.drop(fileIds),
    ),

    'imports.guessModel': handler(DRAFT.pick({ fileIds: true }), ({ fileIds }) =>
      thread.ask('guessModel', { fileIds, mappings: store.mappings.list() }),
    ),

    'imports.preview': handler(DRAFT, (draft) => thread.ask('preview', jobOf(draft))),

    'imports.commit': handler(DRAFT.extend({ name: NAME }), async (draft) => {
      const studyId = await commit(draft);
      emit({ kind: 'changed', studyId, what: 'study' });
      return studyId;
    }),

    'imports.forgetMappings': handler(z.strictObject({ ids: z.array(ID) }), ({ ids }) =>
      store.mappings.forget(ids),
    ),
  };
}
