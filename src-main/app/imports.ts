import { z } from 'zod';
import { withDefaults } from '../../solver/core/model.ts';
import { findModel, MODELS } from '../../solver/registry.ts';
import type { Choices } from '../import/choices.ts';
import { DATE_ORDERS } from '../import/dates/parse.ts';
import { readFilesInWorker } from '../import/files/in-worker.ts';
import type { ReadFiles } from '../import/files/read.ts';
import { guessModel } from '../import/guess-model.ts';
import { interpret } from '../import/interpret.ts';
import type { Interpretation } from '../import/interpret.ts';
import { describeSources, previewOf } from '../import/preview.ts';
import type { Preview } from '../import/preview.ts';
import { ImportError } from '../import/problems.ts';
import { UserError } from '../user-error.ts';
import { handler, ID, NAME } from './handler.ts';
import type { Handler, Services } from './handler.ts';

/** The files of an import, and how to read them. With a `studyId`, they replace that study's data. */
interface Draft {
  readonly fileIds: readonly number[];
  readonly model: string;
  readonly studyId?: number;
  readonly choices: Omit<Choices, 'settings'>;
}

export interface ImportApi {
  /** Parses a file and holds it in memory. The window sends bytes, and can never name a path. */
  'imports.addFile': Handler<{ name: string; base64: string }, number>;
  'imports.dropFiles': Handler<{ fileIds: readonly number[] }, void>;
  /** The name of the model that the files are most likely meant for. */
  'imports.guessModel': Handler<{ fileIds: readonly number[] }, string>;
  'imports.preview': Handler<Draft, Preview>;
  /** The only step that stores anything. It gives the study's id. */
  'imports.commit': Handler<Draft & { name: string }, number>;
}

const INDEX = z.int().nonnegative();
const TABLE_CHOICES = z.strictObject({
  sheet: INDEX.nullable().optional(),
  headerRow: INDEX.optional(),
  columns: z.record(z.string(), INDEX.nullable()).optional(),
});
const DRAFT = z.strictObject({
  fileIds: z.array(ID),
  model: z.string(),
  studyId: ID.optional(),
  choices: z.strictObject({
    tables: z.record(z.string(), TABLE_CHOICES).optional(),
    resources: z.array(z.array(z.string()).min(1)).optional(),
    decimalMark: z.enum(['.', ',']).optional(),
    dateOrder: z.enum(DATE_ORDERS).optional(),
  }),
});
/** A window that is closed in mid-import never drops its files, so the oldest go by themselves. */
const MOST_FILES_HELD = 50;

export function importApi({ store, installation, emit }: Services): ImportApi {
  const held = new Map<number, ReadFiles>();
  let lastFileId = 0;

  function filesOf({ fileIds }: Pick<Draft, 'fileIds'>): ReadFiles {
    const files = fileIds.map((id) => held.get(id) ?? expired());
    return {
      sheets: files.flatMap((file) => file.sheets),
      problems: files.flatMap((file) => file.problems),
    };
  }

  function interpretDraft(draft: Draft): Interpretation {
    const study = draft.studyId ? store.studies.get(draft.studyId) : undefined;
    return interpret(
      findModel(study?.model ?? draft.model),
      filesOf(draft),
      draft.choices,
      study?.input,
    );
  }

  function commit(draft: Draft & { name: string }): number {
    const interpretation = interpretDraft(draft);
    const { input, problems, notes } = interpretation;
    if (problems.length > 0) throw new ImportError(problems);
    const complete = { ...input, settings: withDefaults(findModel(draft.model), input.settings) };
    const sources = describeSources(interpretation);
    if (!draft.studyId)
      return store.studies.create(draft.model, draft.name, complete, { sources, notes });

    const earlier = Object.entries(store.studies.get(draft.studyId).origin.sources);
    const kept = earlier.filter(([table]) => input.tables[table].length > 0);
    store.studies.replaceInput(draft.studyId, complete, {
      sources: { ...Object.fromEntries(kept), ...sources },
      notes,
    });
    return draft.studyId;
  }

  return {
    'imports.addFile': handler(
      z.strictObject({ name: z.string().max(300), base64: z.string() }),
      async (file) => {
        const source = { name: file.name, bytes: Buffer.from(file.base64, 'base64') };
        const parsed = await readFilesInWorker(installation.bundle('import-worker'), [source]);
        held.set(++lastFileId, parsed);
        held.delete(lastFileId - MOST_FILES_HELD);
        return lastFileId;
      },
    ),

    'imports.dropFiles': handler(DRAFT.pick({ fileIds: true }), ({ fileIds }) => {
      for (const id of fileIds) held.delete(id);
    }),

    'imports.guessModel': handler(
      DRAFT.pick({ fileIds: true }),
      (draft) => guessModel(MODELS, filesOf(draft).sheets).name,
    ),

    'imports.preview': handler(DRAFT, (draft) =>
      previewOf(findModel(draft.model), filesOf(draft).sheets, interpretDraft(draft)),
    ),

    'imports.commit': handler(DRAFT.extend({ name: NAME }), (draft) => {
      const studyId = commit(draft);
      emit({ kind: 'changed', studyId, what: 'study' });
      return studyId;
    }),
  };
}

function expired(): never {
  throw new UserError('The files of this import are no longer held. Add them again.');
}
