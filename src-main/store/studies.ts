import type { Database } from 'better-sqlite3';
import type { Input, Settings } from '../../solver/core/model.ts';
import { UserError } from '../user-error.ts';
import { DatasetStore, encodeSettings } from './datasets.ts';
import type { Origin, Study, StudyOutline, StudySummary } from './records.ts';

const SUMMARY = 'id, model, name, updated_at AS updatedAt';

type StudyRow = Omit<StudyOutline, 'settings' | 'origin'> & Record<'settings' | 'origin', string>;

export class StudyStore {
  readonly #database: Database;
  readonly #datasets: DatasetStore;

  constructor(database: Database) {
    this.#database = database;
    this.#datasets = new DatasetStore(database);
  }

  /** The most recently used first. */
  list(): StudySummary[] {
    return this.#database
      .prepare<[], StudySummary>(`SELECT ${SUMMARY} FROM studies ORDER BY updated_at DESC, id DESC`)
      .all();
  }

  summary(id: number): StudySummary {
    const query = `SELECT ${SUMMARY} FROM studies WHERE id = ?`;
    return found(this.#database.prepare<[number], StudySummary>(query).get(id));
  }

  outline(id: number): StudyOutline {
    const query = `
      SELECT ${SUMMARY}, dataset_id AS datasetId, settings, origin FROM studies WHERE id = ?`;
    const row = found(this.#database.prepare<[number], StudyRow>(query).get(id));
    return {
      ...row,
      settings: JSON.parse(row.settings) as Settings,
      origin: JSON.parse(row.origin) as Origin,
    };
  }

  get(id: number): Study {
    const { settings, ...outline } = this.outline(id);
    return { ...outline, input: { ...this.#datasets.get(outline.datasetId), settings } };
  }

  create(model: string, name: string, input: Input, origin: Origin): number {
    const insert = this.#database.prepare(`
      INSERT INTO studies (model, name, dataset_id, settings, origin, created_at, updated_at)
      VALUES (@model, @name, @dataset, @settings, @origin, @now, @now)`);
    return this.#database.transaction(() => {
      const { lastInsertRowid } = insert.run({ model, name, ...this.#contents(input, origin) });
      return Number(lastInsertRowid);
    })();
  }

  replaceInput(id: number, input: Input, origin: Origin): void {
    const update = this.#database.prepare(`
      UPDATE studies SET dataset_id = @dataset, settings = @settings, origin = @origin, updated_at = @now
      WHERE id = @id`);
    this.#database.transaction(() => {
      update.run({ id, ...this.#contents(input, origin) });
      this.#datasets.dropUnused();
    })();
  }

  setSettings(id: number, settings: Settings): void {
    this.#database
      .prepare('UPDATE studies SET settings = ?, updated_at = ? WHERE id = ?')
      .run(encodeSettings(settings), new Date().toISOString(), id);
  }

  rename(id: number, name: string): void {
    this.#database.prepare('UPDATE studies SET name = ? WHERE id = ?').run(name, id);
  }

  touch(id: number): void {
    this.#database
      .prepare('UPDATE studies SET updated_at = ? WHERE id = ?')
      .run(new Date().toISOString(), id);
  }

  /** Its plans go with it. */
  delete(id: number): void {
    this.#database.transaction(() => {
      this.#database.prepare('DELETE FROM studies WHERE id = ?').run(id);
      this.#datasets.dropUnused();
    })();
  }

  #contents(input: Input, origin: Origin): Record<string, string | number | undefined> {
    return {
      dataset: this.#datasets.save(input),
      settings: encodeSettings(input.settings),
      origin: JSON.stringify(origin),
      now: new Date().toISOString(),
    };
  }
}

function found<T>(row: T | undefined): T {
  if (row === undefined) throw new UserError('This study no longer exists.');
  return row;
}
