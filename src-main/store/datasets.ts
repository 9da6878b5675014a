import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { Input, Settings } from '../../solver/core/model.ts';
import type { Resource } from '../../solver/core/resources.ts';
import type { Tables, Units } from '../../solver/core/table.ts';

/** An input without its settings. */
export type Dataset = Omit<Input, 'settings'>;

/** Each part is JSON. Text reaches a thread far sooner than a copy of every row would. */
export interface EncodedDataset {
  readonly tables: string;
  readonly units: string;
  readonly resources: string | null;
}

/** Immutable rows, which studies, plans, sweeps and scenario sets share. */
export class DatasetStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  encoded(id: number): EncodedDataset {
    const query = 'SELECT tables, units, resources FROM datasets WHERE id = ?';
    const row = this.#database.prepare<[number], EncodedDataset>(query).get(id);
    if (!row) throw new Error(`Dataset ${id} is missing.`);
    return row;
  }

  get(id: number): Dataset {
    return decodeDataset(this.encoded(id));
  }

  /** Equal data gets the same id. */
  save(dataset: Dataset | EncodedDataset): number | undefined {
    const { tables, units, resources } = isEncoded(dataset) ? dataset : encodeDataset(dataset);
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

  dropUnused(): void {
    this.#database.exec(`
      DELETE FROM datasets WHERE id NOT IN (
        SELECT dataset_id FROM studies
        UNION SELECT dataset_id FROM plans
        UNION SELECT dataset_id FROM scenario_sets
        UNION SELECT dataset_id FROM sweeps)`);
  }
}

function isEncoded(dataset: Dataset | EncodedDataset): dataset is EncodedDataset {
  return typeof dataset.tables === 'string';
}

export function encodeDataset({ tables, units, resources }: Dataset): EncodedDataset {
  return {
    tables: JSON.stringify(tables),
    units: JSON.stringify(units),
    resources: resources ? JSON.stringify(resources) : null,
  };
}

export function decodeDataset({ tables, units, resources }: EncodedDataset): Dataset {
  return {
    tables: JSON.parse(tables) as Tables,
    units: JSON.parse(units) as Units,
    resources: resources === null ? undefined : (JSON.parse(resources) as Resource[]),
  };
}

/** With its keys in order, so that equal settings are equal text. */
export function encodeSettings(settings: Settings): string {
  return JSON.stringify(settings, Object.keys(settings).sort());
}
