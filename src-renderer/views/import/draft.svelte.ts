import { sumOf } from '../../../solver/core/arithmetic.ts';
import { messageOf } from '../../../solver/core/problems.ts';
import type {
  Choices,
  ParamsOf,
  Preview,
  StudyListing,
  TableChoices,
} from '../../../src-main/app/api.ts';
import type { Question } from '../../../src-main/app/imports.ts';
import { call, onEvent } from '../../lib/api.ts';
import { LARGEST_FILE_MB, toBase64 } from '../../lib/files.ts';
import { formatMoment } from '../../lib/locale.ts';
import type { ModelInfo } from '../../lib/plans.ts';

/** Reading takes most of the time, and checking the rows the rest. */
const SHARE_OF_READING = 0.7;

export interface DraftProgress {
  readonly label: string;
  /** From 0 to 1. */
  readonly share: number;
}

export interface DraftFile {
  readonly id: number;
  readonly name: string;
}

/** The questions that a new study's files may be for. */
export interface Questions {
  readonly models: readonly ModelInfo[];
  /** Whether the files decide, until the user does. */
  readonly guess: boolean;
}

/** An import that the user has not confirmed. Nothing is stored until `commit`. */
export class ImportDraft {
  model: ModelInfo;
  /** Those that the user may switch to. */
  readonly models: readonly ModelInfo[];
  /** The study whose data is replaced, if it is not a new one. */
  readonly study: StudyListing | undefined;
  name = $state('');
  files = $state.raw<readonly DraftFile[]>([]);
  choices = $state.raw<Choices>({});
  preview = $state.raw<Preview>();
  error = $state<string>();
  /** The files that took the place of one with the same name, when files were last added. */
  replaced = $state.raw<readonly string[]>([]);
  /** Set while files are being added. */
  progress = $state.raw<DraftProgress>();
  saving = $state(false);
  #guessesModel = $state(false);
  #discarded = false;
  #pending = $state(0);
  /** Steps run one after another, so the preview on show is always that of the last change. */
  #lastStep: Promise<void> = Promise.resolve();

  constructor(model: ModelInfo, study?: StudyListing, questions?: Questions) {
    this.model = $state.raw(model);
    this.models = questions && !study ? questions.models : [model];
    this.#guessesModel = this.models.length > 1 && Boolean(questions?.guess);
    this.study = study;
    this.name = study?.name ?? '';
  }

  get busy(): boolean {
    return this.#pending > 0;
  }

  /** Whether the files chose the model, and the user has not. */
  get modelIsGuessed(): boolean {
    return this.#guessesModel;
  }

  add(files: readonly File[]): Promise<void> {
    const total = Math.max(
      1,
      sumOf(files, ({ size }) => size),
    );
    let done = 0;
    return this.#step(async () => {
      this.replaced = [];
      try {
        for (const file of files) {
          await this.#upload(file, (share) => {
            const read = (done + share * file.size) / total;
            this.progress = { label: `Reading ${file.name}`, share: SHARE_OF_READING * read };
          });
          done += file.size;
        }
      } finally {
        this.progress = { label: 'Checking the rows', share: SHARE_OF_READING };
        await this.#guessModel();
        this.name ||= nameForStudy(this.files, this.model);
      }
    });
  }

  remove(file: DraftFile): Promise<void> {
    this.replaced = this.replaced.filter((name) => name !== file.name);
    return this.#step(async () => {
      await this.#forget(file);
      await this.#guessModel();
    });
  }

  chooseModel(name: string): Promise<void> {
    this.#guessesModel = false;
    return this.#step(() => Promise.resolve(this.#switchModel(name)));
  }

  choose(table: string, choices: TableChoices): Promise<void> {
    this.choices = { ...this.choices, tables: { ...this.choices.tables, [table]: choices } };
    return this.#step();
  }

  /** Undefined goes back to the measures that the tables share. */
  chooseResources(resources: Choices['resources']): Promise<void> {
    // The resources are about to change places, so a choice of their columns would be misread.
    const tables = Object.entries(this.choices.tables ?? {}).map(([name, table]) => {
      const schema = this.model.tables.find((candidate) => candidate.name === name);
      const columns = Object.entries(table?.columns ?? {}).filter(([column]) =>
        schema?.columns.some((own) => own.name === column && !own.perResource),
      );
      return [name, { ...table, columns: Object.fromEntries(columns) }] as const;
    });
    this.choices = { ...this.choices, resources, tables: Object.fromEntries(tables) };
    return this.#step();
  }

  chooseDecimalMark(decimalMark: Choices['decimalMark']): Promise<void> {
    this.choices = { ...this.choices, decimalMark };
    return this.#step();
  }

  chooseDateOrder(dateOrder: Choices['dateOrder']): Promise<void> {
    this.choices = { ...this.choices, dateOrder };
    return this.#step();
  }

  chooseEncoding(file: string, encoding: string): Promise<void> {
    this.choices = { ...this.choices, encodings: { ...this.choices.encodings, [file]: encoding } };
    return this.#step();
  }

  answer({ topic, subject }: Question, value: string): Promise<void> {
    if (topic === 'encoding') return this.chooseEncoding(subject, value);
    const { answers } = this.choices;
    const own = { ...answers?.[subject], [topic]: value };
    // A choice for the whole import would overrule the answer.
    const overruling = topic in this.choices ? { [topic]: undefined } : {};
    this.choices = { ...this.choices, ...overruling, answers: { ...answers, [subject]: own } };
    return this.#step();
  }

  /** Forgets the corrections that the preview took from earlier imports, and guesses afresh. */
  forgetRemembered(): Promise<void> {
    const ids = this.preview?.remembered.map(({ id }) => id) ?? [];
    return this.#step(async () => {
      await call('imports.forgetMappings', { ids });
      await this.#guessModel();
    });
  }

  /** Gives the study's id. */
  async commit(): Promise<number> {
    this.saving = true;
    this.#pending++;
    try {
      return await call('imports.commit', { ...this.#params, name: this.name });
    } finally {
      this.saving = false;
      this.#pending--;
    }
  }

  discard(): void {
    this.#discarded = true;
    // The application lets go of abandoned files by itself, so a failure here costs nothing.
    call('imports.dropFiles', { fileIds: this.#params.fileIds }).catch(() => undefined);
  }

  get #params(): ParamsOf<'imports.preview'> {
    const fileIds = this.files.map(({ id }) => id);
    return { fileIds, model: this.model.name, studyId: this.study?.id, choices: this.choices };
  }

  #step(change?: () => Promise<void>): Promise<void> {
    const report = (error: unknown): void => void (this.error = messageOf(error));
    this.#pending++;
    this.#lastStep = this.#lastStep.then(async () => {
      this.error = undefined;
      await change?.().catch(report);
      // A file that was still being read when the import was cancelled has only now got its id.
      if (this.#discarded) this.discard();
      else await this.#refresh().catch(report);
      this.progress = undefined;
      this.#pending--;
    });
    return this.#lastStep;
  }

  async #refresh(): Promise<void> {
    this.preview = await call('imports.preview', this.#params);
  }

  async #guessModel(): Promise<void> {
    if (!this.#guessesModel || this.#discarded) return;
    this.#switchModel(await call('imports.guessModel', { fileIds: this.#params.fileIds }));
  }

  #switchModel(name: string): void {
    const model = this.models.find((candidate) => candidate.name === name);
    if (!model || model.name === this.model.name) return;
    this.model = model;
    // The preview and the corrections are about the other model's tables.
    this.preview = undefined;
    this.#forgetTableChoices();
  }

  #forgetTableChoices(): void {
    const { decimalMark, dateOrder, encodings } = this.choices;
    this.choices = { decimalMark, dateOrder, encodings };
  }

  async #upload(file: File, onProgress: (share: number) => void): Promise<void> {
    if (file.size > LARGEST_FILE_MB * 2 ** 20) {
      throw new Error(
        `${file.name} is larger than ${LARGEST_FILE_MB} MB. Remove what is not needed, or split it.`,
      );
    }
    onProgress(0);
    const id = await send(file, onProgress);
    // The same name again is most likely the same file, mended. The user is told in case it is not.
    const earlier = this.files.find(({ name }) => name === file.name);
    if (earlier) {
      await this.#forget(earlier);
      this.replaced = [...this.replaced, file.name];
    }
    this.files = [...this.files, { id, name: file.name }];
  }

  async #forget(file: DraftFile): Promise<void> {
    this.files = this.files.filter((other) => other !== file);
    const encodings = Object.entries(this.choices.encodings ?? {});
    const others = encodings.filter(([name]) => name !== file.name);
    this.choices = { ...this.choices, encodings: Object.fromEntries(others) };
    // Choices refer to sheets by position, and the positions have just moved.
    this.#forgetTableChoices();
    await call('imports.dropFiles', { fileIds: [file.id] });
  }
}

/** After the first file whose name says more than which table it holds. */
function nameForStudy(files: readonly DraftFile[], { tables, title }: ModelInfo): string {
  if (files.length === 0) return '';
  const plainNames = ['settings', ...tables.map(({ name }) => name)];
  const telling = files
    .map(({ name }) => name.replace(/\.\w+$/, ''))
    .find((name) => !plainNames.includes(name.toLowerCase()));
  return telling?.slice(0, 200) ?? `${title}, ${formatMoment(new Date().toISOString())}`;
}

/** Gives the file's id, once the application has read it. */
async function send(file: File, onProgress: (share: number) => void): Promise<number> {
  const stopListening = onEvent((event) => {
    if (event.kind === 'reading' && event.name === file.name) onProgress(event.share);
  });
  try {
    const [base64] = await Promise.all([toBase64(file), call('imports.expectFile', {})]);
    return await call('imports.addFile', { name: file.name, base64 });
  } finally {
    stopListening();
  }
}
