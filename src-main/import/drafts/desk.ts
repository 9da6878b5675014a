/**
 * The imports that a window has open. Their sheets stay on this thread from reading to commit, so
 * that no row is copied and the application answers meanwhile.
 */
import { withDefaults } from '../../../solver/core/model.ts';
import type { Model, Settings } from '../../../solver/core/model.ts';
import { findModel, MODELS } from '../../../solver/registry.ts';
import { decodeDataset, encodeDataset } from '../../store/datasets.ts';
import type { EncodedDataset } from '../../store/datasets.ts';
import type { EncodedInput } from '../../store/studies.ts';
import { UserError } from '../../user-error.ts';
import type { Choices } from '../choices.ts';
import { readFiles } from '../files/read.ts';
import type { ReadFiles } from '../files/read.ts';
import { guessModel } from '../guess-model.ts';
import { interpret } from '../interpret.ts';
import type { Interpretation } from '../interpret.ts';
import { learn } from '../memory/learn.ts';
import type { Mapping, StoredMapping } from '../memory/mapping.ts';
import { recall } from '../memory/recall.ts';
import type { Recalled } from '../memory/recall.ts';
import { recognise } from '../memory/recognise.ts';
import { describeSources, previewOf } from '../preview.ts';
import type { Preview } from '../preview.ts';
import { ImportError } from '../problems.ts';
import type { Sheet, SourceFile } from '../sheet.ts';
import { asLineFiles, finishLines, previewLines } from './by-line.ts';
import type { LineFiles } from './by-line.ts';

export interface FilesJob {
  readonly fileIds: readonly number[];
  readonly mappings: readonly StoredMapping[];
}

export interface DraftJob extends FilesJob {
  readonly model: string;
  readonly choices: Choices;
  /** The input of the study that is being added to. */
  readonly current?: { readonly dataset: EncodedDataset; readonly settings: Settings };
}

export interface Finished {
  readonly input: EncodedInput;
  /** The names of the tables that have rows. */
  readonly filled: readonly string[];
  readonly sources: Record<string, string>;
  readonly notes: readonly string[];
  readonly learnt: readonly Mapping[];
  /** The ids of the mappings that those take the place of. */
  readonly outdated: readonly number[];
}

interface HeldFile {
  readonly source: SourceFile;
  readonly asGuessed: ReadFiles;
  readonly byEncoding: Map<string, ReadFiles>;
}

interface Worked extends Recalled {
  readonly model: Model;
  readonly sheets: readonly Sheet[];
  readonly interpretation: Interpretation;
}

export class ImportDesk {
  readonly #files = new Map<number, HeldFile>();
  readonly #onProgress: (name: string, share: number) => void;
  /** A commit follows a preview of the same draft, and need not do its work again. */
  #last: { job: string; worked: Worked } | undefined;
  #lastGuess: { files: string; model: string } | undefined;

  constructor(onProgress: (name: string, share: number) => void) {
    this.#onProgress = onProgress;
  }

  add({ id, source }: { id: number; source: SourceFile }): void {
    const report = (share: number): void => this.#onProgress(source.name, share);
    const asGuessed = readFiles(asLineFiles([source]) ? [] : [source], undefined, report);
    this.#files.set(id, { source, asGuessed, byEncoding: new Map() });
    report(1);
  }

  /** For a file that ended an earlier thread. */
  addUnreadable({ id, name, cause }: { id: number; name: string; cause: string }): void {
    const asGuessed = { sheets: [], problems: [{ file: name, cause }] };
    const source = { name, bytes: new Uint8Array() };
    this.#files.set(id, { source, asGuessed, byEncoding: new Map() });
  }

  drop(fileIds: readonly number[]): void {
    for (const id of fileIds) this.#files.delete(id);
    this.#last = undefined;
  }

  guessModel(job: FilesJob): string {
    const files = this.#byLine(job);
    if (files) return files.format.model.name;
    const { sheets } = this.#read(job);
    const guessed = this.#guess(job);
    return modelCorrections(sheets, job.mappings, guessed).at(0)?.model ?? guessed;
  }

  preview(job: DraftJob): Preview {
    const files = this.#byLine(job);
    if (files) return previewLines(files, job.model);
    const { model, sheets, interpretation, remembered } = this.#work(job);
    return { ...previewOf(model, sheets, interpretation), remembered };
  }

  finish(job: DraftJob): Finished {
    const files = this.#byLine(job);
    if (files) return finishLines(files, job.model, job.current?.settings);
    const worked = this.#work(job);
    const { model, sheets, interpretation, remembered } = worked;
    const { input, problems, notes } = interpretation;
    if (problems.length > 0) throw new ImportError(problems);

    // New data for a study says nothing of the question, so what was known of that carries on.
    const applied = job.mappings.filter(({ id }) => remembered.some((one) => one.id === id));
    const guessed = job.current
      ? applied.map(({ corrections }) => corrections.insteadOf).find(Boolean)
      : this.#guess(job);
    const overruled = job.current ? [] : modelCorrections(sheets, job.mappings, guessed);
    return {
      input: { ...encodeDataset(input), settings: withDefaults(model, input.settings) },
      filled: Object.keys(input.tables).filter((name) => input.tables[name].length > 0),
      sources: describeSources(interpretation),
      notes: [...notes, ...remembered.map(({ text }) => `Remembered for ${text}`)],
      learnt: learn({ ...worked, insteadOf: guessed === model.name ? undefined : guessed }),
      outdated: [...applied, ...overruled].map(({ id }) => id),
    };
  }

  #byLine({ fileIds }: FilesJob): LineFiles | undefined {
    return asLineFiles(fileIds.map((id) => (this.#files.get(id) ?? expired()).source));
  }

  /** What the files alone suggest. */
  #guess({ fileIds }: FilesJob): string {
    const files = fileIds.join();
    if (this.#lastGuess?.files !== files) {
      const { sheets } = this.#read({ fileIds, mappings: [] });
      this.#lastGuess = { files, model: guessModel(MODELS, sheets).name };
    }
    return this.#lastGuess.model;
  }

  #work(job: DraftJob): Worked {
    const key = JSON.stringify([job.fileIds, job.model, job.choices, job.mappings, job.current]);
    if (this.#last?.job === key) return this.#last.worked;
    const model = findModel(job.model);
    const files = this.#read(job, job.choices);
    const { sheets } = files;
    const recognised = recognise(model, sheets, job.mappings, job.choices);
    const recalled = recall(model, sheets, recognised, job.choices);
    const current = job.current && {
      ...decodeDataset(job.current.dataset),
      settings: job.current.settings,
    };
    const interpretation = interpret(model, files, recalled.choices, current);
    this.#last = { job: key, worked: { ...recalled, model, sheets, interpretation } };
    return this.#last.worked;
  }

  #read({ fileIds, mappings }: FilesJob, { encodings = {} }: Choices = {}): ReadFiles {
    const files = fileIds.map((id) => {
      const file = this.#files.get(id) ?? expired();
      if (!file.asGuessed.sheets.some(({ encoding }) => encoding)) return file.asGuessed;
      const { name } = file.source;
      if (Object.hasOwn(encodings, name)) return inEncoding(file, encodings[name]);
      return inRememberedEncoding(file, mappings) ?? file.asGuessed;
    });
    return {
      sheets: files.flatMap((file) => file.sheets),
      problems: files.flatMap((file) => file.problems),
    };
  }
}

function inEncoding({ source, byEncoding }: HeldFile, encoding: string): ReadFiles {
  const read = byEncoding.get(encoding) ?? readFiles([source], encoding);
  byEncoding.set(encoding, read);
  return read;
}

/** The headers themselves may read rightly in that encoding alone. */
function inRememberedEncoding(
  file: HeldFile,
  mappings: readonly StoredMapping[],
): ReadFiles | undefined {
  for (const mapping of mappings) {
    const { encoding } = mapping.corrections;
    const read = encoding ? inEncoding(file, encoding) : undefined;
    if (read && fits(mapping, read.sheets)) return read;
  }
  return undefined;
}

/** The mappings in which the user changed this same guess about such files. */
function modelCorrections(
  sheets: readonly Sheet[],
  mappings: readonly StoredMapping[],
  guessed: string | undefined,
): StoredMapping[] {
  return mappings.filter((one) => one.corrections.insteadOf === guessed && fits(one, sheets));
}

function fits(mapping: StoredMapping, sheets: readonly Sheet[]): boolean {
  const model = MODELS.find(({ name }) => name === mapping.model);
  return model !== undefined && recognise(model, sheets, [mapping]).length > 0;
}

function expired(): never {
  throw new UserError('The files of this import are no longer held. Add them again.');
}
