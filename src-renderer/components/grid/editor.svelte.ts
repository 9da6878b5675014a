import { SvelteMap } from 'svelte/reactivity';
import { messageOf } from '../../../solver/core/problems.ts';
import type { InputProblem } from '../../../solver/core/problems.ts';
import type { Row, Tables } from '../../../solver/core/table.ts';
import type { Faults, Receipt, RowEdit } from '../../../src-main/app/edits.ts';
import { perform } from './edits.ts';

/** Null if the data is no longer at that revision. */
export type Save = (revision: number, edits: readonly RowEdit[]) => Promise<Receipt | null>;
export type Direction = 'undo' | 'redo';

type Step = readonly RowEdit[];
type History = Readonly<Record<Direction, readonly Step[]>>;

const NO_HISTORY: History = { undo: [], redo: [] };
const MOST_STEPS = 200;
const OVERTAKEN = 'The data was changed in another window, so your last edit was not saved.';

/** The editors' sending that is under way. It rejects if their edits could not be stored. */
let underWay: readonly Promise<void>[] = [];

/** For whatever copies stored data, and must not miss the last edits. */
export async function editsStored(): Promise<void> {
  await Promise.all(underWay);
}

/**
 * Tables that are being edited. An edit shows at once, as it was typed, and is sent to the
 * application, whose receipt has the values. Edits made meanwhile go together in the next request.
 */
export class Editor {
  /** With the edits that are not saved yet. */
  tables = $state.raw<Tables>({});
  /** What the application has. */
  saved = $state.raw<{ revision: number; tables: Tables }>({ revision: 0, tables: {} });
  /** It goes up when the tables change by other means than an edit in the grid. */
  generation = $state(0);
  faults = $state.raw<Faults>();
  /** How the last entries were read, or what else the user should know about them. */
  notes = $state.raw<readonly string[]>([]);
  /** Why the unsaved edits could not be stored. */
  failure = $state<string>();

  #unsaved = $state.raw<readonly RowEdit[]>([]);
  /** By the row itself, so that a mark stays with it while rows come and go. */
  #marks = $state.raw<ReadonlyMap<Row | undefined, readonly InputProblem[]>>();
  #sending = false;
  readonly #histories = new SvelteMap<string, History>();
  readonly #save: Save;

  constructor(save: Save) {
    this.#save = save;
  }

  get isSaved(): boolean {
    return this.#unsaved.length === 0;
  }

  /** Takes the application's data, unless it is what the editor has already. */
  load(revision: number, tables: Tables): void {
    if (revision === this.saved.revision) return;
    this.saved = { revision, tables };
    this.faults = undefined;
    this.#startOver();
  }

  mark(faults: Faults): void {
    if (faults.revision !== this.saved.revision) return;
    const { tables } = this.saved;
    this.faults = faults;
    this.#marks = Map.groupBy(faults.problems, ({ table = '', row = -1 }) => tables[table]?.[row]);
  }

  problemsOf(row: Row): readonly InputProblem[] {
    return this.#marks?.get(row) ?? [];
  }

  /** One step of the table's history. */
  apply(table: string, edits: Step): void {
    if (edits.length > 0) this.#remember(table, this.#perform(edits));
  }

  /** Takes in a change that the application has made, so that it can be undone like an edit. */
  absorb(table: string, { revision, edits }: Receipt): void {
    const { tables, inverse } = perform(this.saved.tables, edits);
    this.saved = { revision, tables };
    this.tables = tables;
    this.generation++;
    this.#remember(table, inverse);
  }

  can(direction: Direction, table: string): boolean {
    return this.#historyOf(table)[direction].length > 0;
  }

  /** Gives the edits that it made. */
  travel(direction: Direction, table: string): Step {
    const history = this.#historyOf(table);
    const step = history[direction].at(-1);
    if (!step) return [];
    const opposite = direction === 'undo' ? 'redo' : 'undo';
    this.#histories.set(table, {
      ...history,
      [direction]: history[direction].slice(0, -1),
      [opposite]: [...history[opposite], this.#perform(step)],
    });
    return step;
  }

  /** Sends what is unsaved. After a failure, it tries again. */
  async flush(): Promise<void> {
    if (this.#sending) return;
    this.#sending = true;
    this.failure = undefined;
    const sending = this.#sendAll();
    underWay = [...underWay, sending];
    try {
      await sending;
    } catch (error) {
      this.failure = messageOf(error);
    }
    underWay = underWay.filter((other) => other !== sending);
  }

  async #sendAll(): Promise<void> {
    try {
      while (!this.isSaved) await this.#send(this.#unsaved);
    } finally {
      this.#sending = false;
    }
  }

  async #send(edits: Step): Promise<void> {
    const before = this.saved;
    const receipt = await this.#save(before.revision, edits);
    if (this.saved !== before) return;
    if (!receipt) return this.#startOver();
    const { tables } = perform(before.tables, receipt.edits);
    this.saved = { revision: receipt.revision, tables };
    this.#unsaved = this.#unsaved.slice(edits.length);
    this.tables = perform(tables, this.#unsaved).tables;
    this.notes = [...this.notes, ...receipt.notes];
  }

  #perform(edits: Step): Step {
    const { tables, inverse } = perform(this.tables, edits);
    if (this.isSaved) this.notes = [];
    this.tables = tables;
    this.#unsaved = [...this.#unsaved, ...edits];
    void this.flush();
    return inverse;
  }

  #startOver(): void {
    if (!this.isSaved) this.notes = [OVERTAKEN];
    this.tables = this.saved.tables;
    this.#unsaved = [];
    this.failure = undefined;
    this.#histories.clear();
    this.generation++;
  }

  #historyOf(table: string): History {
    return this.#histories.get(table) ?? NO_HISTORY;
  }

  #remember(table: string, inverse: Step): void {
    const undo = [...this.#historyOf(table).undo, inverse].slice(-MOST_STEPS);
    this.#histories.set(table, { undo, redo: [] });
  }
}
