import { messageOf } from '../../../solver/core/problems.ts';
import type {
  Choices,
  ParamsOf,
  Preview,
  StudyListing,
  TableChoices,
} from '../../../src-main/app/api.ts';
import { call } from '../../lib/api.ts';
import { toBase64 } from '../../lib/files.ts';
import type { ModelInfo } from '../../lib/plans.ts';

const LARGEST_FILE_MB = 200;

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
  #guessesModel: boolean;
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

  add(files: readonly File[]): Promise<void> {
    return this.#step(async () => {
      this.replaced = [];
      try {
        for (const file of files) await this.#upload(file);
      } finally {
        await this.#guessModel();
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

  /** Gives the study's id. */
  async commit(): Promise<number> {
    this.#pending++;
    try {
      return await call('imports.commit', { ...this.#params, name: this.name });
    } finally {
      this.#pending--;
    }
  }

  discard(): void {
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
      await call('imports.preview', this.#params).then(
        (preview) => (this.preview = preview),
        report,
      );
      this.#pending--;
    });
    return this.#lastStep;
  }

  async #guessModel(): Promise<void> {
    if (!this.#guessesModel) return;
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
    const { decimalMark, dateOrder } = this.choices;
    this.choices = { decimalMark, dateOrder };
  }

  async #upload(file: File): Promise<void> {
    if (file.size > LARGEST_FILE_MB * 2 ** 20) {
      throw new Error(
        `${file.name} is larger than ${LARGEST_FILE_MB} MB. Remove what is not needed, or split it.`,
      );
    }
    const id = await call('imports.addFile', { name: file.name, base64: await toBase64(file) });
    // The same name again is most likely the same file, mended. The user is told in case it is not.
    const earlier = this.files.find(({ name }) => name === file.name);
    if (earlier) {
      await this.#forget(earlier);
      this.replaced = [...this.replaced, file.name];
    }
    this.files = [...this.files, { id, name: file.name }];
    this.name ||= file.name.replace(/\.\w+$/, '').slice(0, 200);
  }

  async #forget(file: DraftFile): Promise<void> {
    this.files = this.files.filter((other) => other !== file);
    // Choices refer to sheets by position, and the positions have just moved.
    this.#forgetTableChoices();
    await call('imports.dropFiles', { fileIds: [file.id] });
  }
}
