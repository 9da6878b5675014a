import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { Input, Settings } from '../../solver/core/model.ts';
import type { Resource } from '../../solver/core/resources.ts';
import type { Tables, Units } from '../../solver/core/table.ts';
import { UserError } from '../user-error.ts';
import type { Origin, Study, StudySummary } from './records.ts';

const SUMMARY = 'studies.id, model, name, updated_at AS updatedAt';

type StudyRow = StudySummary &
  Record<'settings' | 'origin' | 'units' | 'tables', string> & { resources: string | null };

export class StudyStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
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

  get(id: number): Study {
    const query = `
      SELECT ${SUMMARY}, settings, origin, units, resources, tables
      FROM studies JOIN datasets ON datasets.id = dataset_id WHERE studies.id = ?`;
    const row = found(this.#database.prepare<[number], StudyRow>(query).get(id));
    const { settings, origin, units, resources, tables, ...summary } = row;
    const input = {
      tables: JSON.parse(tables) as Tables,
      settings: JSON.parse(settings) as Settings,
      units: JSON.parse(units) as Units,
      resources: resources === null ? undefined : (JSON.parse(resources) as Resource[]),
    };
    return { ...summary, input, origin: JSON.parse(origin) as Origin };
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
      this.#dropUnusedDatasets();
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
      this.#dropUnusedDatasets();
    })();
  }

  #contents(input: Input, origin: Origin): Record<string, string | number | undefined> {
    return {
      dataset: this.#saveDataset(input),
      settings: encodeSettings(input.settings),
      origin: JSON.stringify(origin),
      now: new Date().toISOString(),
    };
  }

  #saveDataset(input: Input): number | undefined {
    const units = JSON.stringify(input.units);
    const tables = JSON.stringify(input.tables);
    const resources = input.resources ? JSON.stringify(input.resources) : null;
    const digest = createHash('sha256')
      .update(units)
      .update(resources ?? '')
      .update(tables)
      .digest('hex');
    this.#database
      .prepare(
        'INSERT OR IGNORE INTO datasets (digest, units, resources, tables) VALUES (?, ?, ?, ?)',
      )
      .run(digest, units, resources, tables);
    const find = this.#database.prepare<[string], number>(
      'SELECT id FROM datasets WHERE digest = ?',
    );
    return find.pluck().get(digest);
  }

  #dropUnusedDatasets(): void {
    this.#database.exec(`
      DELETE FROM datasets
      WHERE id NOT IN (SELECT dataset_id FROM studies UNION SELECT dataset_id FROM plans)`);
  }
}

/** With its keys in order, so that equal settings are equal text. */
function encodeSettings(settings: Settings): string {
  return JSON.stringify(settings, Object.keys(settings).sort());
}

function found<T>(row: T | undefined): T {
  if (row === undefined) throw new UserError('This study no longer exists.');
  return row;
}
