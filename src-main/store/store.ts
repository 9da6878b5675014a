import { dirname, join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { Backups } from './backups.ts';
import type { Backup } from './backups.ts';
import { openDatabase } from './database.ts';
import { DatasetStore } from './datasets.ts';
import { lockFolder } from './folder-lock.ts';
import type { FolderLock } from './folder-lock.ts';
import { CatalogStore } from './catalogs.ts';
import { MappingStore } from './mappings.ts';
import { SweepStore } from './sweeps.ts';
import { PlanStore } from './plans.ts';
import { discardDraft, prepareDraft, putInPlace } from './restore.ts';
import type { BackupSource } from './restore.ts';
import { ScenarioSetStore } from './scenario-sets.ts';
import { StudyStore } from './studies.ts';

export const DATABASE_FILE = 'stowage.sqlite';

/** Everything that outlives the application, in one SQLite file. One instance has it at a time. */
export class Store {
  readonly studies: StudyStore;
  readonly plans: PlanStore;
  readonly scenarioSets: ScenarioSetStore;
  readonly catalogs: CatalogStore;
  readonly mappings: MappingStore;
  readonly sweeps: SweepStore;
  readonly datasets: DatasetStore;
  readonly backups: Backups;
  readonly #file: string;
  readonly #database: Database;
  readonly #lock: FolderLock;

  constructor(dataDir: string, lock = lockFolder(dataDir)) {
    this.#lock = lock;
    this.#file = join(dataDir, DATABASE_FILE);
    this.backups = new Backups(this.#file);
    try {
      this.#database = openDatabase(this.#file);
    } catch (error) {
      this.#lock.release();
      throw error;
    }
    this.studies = new StudyStore(this.#database);
    this.plans = new PlanStore(this.#database);
    this.scenarioSets = new ScenarioSetStore(this.#database);
    this.catalogs = new CatalogStore(this.#database);
    this.mappings = new MappingStore(this.#database);
    this.sweeps = new SweepStore(this.#database);
    this.datasets = new DatasetStore(this.#database);
  }

  /** All of the writes, or none. */
  transaction<T>(write: () => T): T {
    return this.#database.transaction(write)();
  }

  preference(name: string): string | undefined {
    const query = this.#database.prepare<[string], string>(
      'SELECT value FROM preferences WHERE name = ?',
    );
    return query.pluck().get(name);
  }

  setPreference(name: string, value: string): void {
    this.#database.prepare('INSERT OR REPLACE INTO preferences VALUES (?, ?)').run(name, value);
  }

  backUp(): Backup {
    return this.backups.create(this.#database, 'manual');
  }

  /**
   * `settle` is awaited once the backup is known to be sound. If the database then gets closed,
   * `onReopened` has the store that takes over from this one, even where the restoring fails.
   */
  async restore(
    source: BackupSource,
    settle: () => Promise<void>,
    onReopened: (store: Store) => void,
  ): Promise<void> {
    const draft = `${this.#file}.restoring`;
    try {
      prepareDraft(draft, source);
      await settle();
      this.backups.create(this.#database, 'before-restore');
      this.#database.close();
      putInPlace(draft, this.#file);
    } finally {
      discardDraft(draft);
      if (!this.#database.open) onReopened(new Store(dirname(this.#file), this.#lock));
    }
  }

  close(): void {
    this.#database.close();
    this.#lock.release();
  }
}
