import type { Database } from 'better-sqlite3';
import type { Settings } from '../../solver/core/model.ts';
import { UserError } from '../user-error.ts';
import { DatasetStore, encodeSettings } from './datasets.ts';
import type { Origin, Recipe, ScenarioSet, ScenarioSetSummary } from './records.ts';

const SUMMARY = 'id, name, created_at AS createdAt';

type SetRow = Omit<ScenarioSet, 'settings' | 'origin'> & Record<'settings' | 'origin', string>;

export class ScenarioSetStore {
  readonly #database: Database;
  readonly #datasets: DatasetStore;

  constructor(database: Database) {
    this.#database = database;
    this.#datasets = new DatasetStore(database);
  }

  /** The newest first. */
  list(): ScenarioSetSummary[] {
    const query = `SELECT ${SUMMARY} FROM scenario_sets ORDER BY id DESC`;
    return this.#database.prepare<[], ScenarioSetSummary>(query).all();
  }

  get(id: number): ScenarioSet {
    const query = `
      SELECT ${SUMMARY}, dataset_id AS datasetId, settings, origin FROM scenario_sets WHERE id = ?`;
    const row = this.#database.prepare<[number], SetRow>(query).get(id);
    if (!row) throw new UserError('This scenario set no longer exists.');
    return {
      ...row,
      settings: JSON.parse(row.settings) as Settings,
      origin: JSON.parse(row.origin) as Origin,
    };
  }

  /** A set that has just this data and these settings. */
  find({ datasetId, settings }: Recipe): ScenarioSetSummary | undefined {
    const query = `SELECT ${SUMMARY} FROM scenario_sets WHERE dataset_id = ? AND settings = ?`;
    return this.#database
      .prepare<[number, string], ScenarioSetSummary>(query)
      .get(datasetId, encodeSettings(settings));
  }

  create(name: string, { datasetId, settings }: Recipe, origin: Origin): number {
    const insert = this.#database.prepare(`
      INSERT INTO scenario_sets (name, dataset_id, settings, origin, created_at)
      VALUES (?, ?, ?, ?, ?)`);
    const now = new Date().toISOString();
    const row = [name, datasetId, encodeSettings(settings), JSON.stringify(origin), now];
    return Number(insert.run(row).lastInsertRowid);
  }

  rename(id: number, name: string): void {
    this.#database.prepare('UPDATE scenario_sets SET name = ? WHERE id = ?').run(name, id);
  }

  delete(id: number): void {
    this.#database.transaction(() => {
      this.#database.prepare('DELETE FROM scenario_sets WHERE id = ?').run(id);
      this.#datasets.dropUnused();
    })();
  }
}
