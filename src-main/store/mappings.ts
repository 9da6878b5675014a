import type { Database } from 'better-sqlite3';
import type { Corrections, Mapping, StoredMapping } from '../import/memory/mapping.ts';

type MappingRow = Omit<StoredMapping, 'headers' | 'corrections'> &
  Record<'headers' | 'corrections', string>;

/** Each use saves a mapping anew, so those that go are the longest unused. */
const MOST_KEPT = 200;

/** The corrections that users have made to imports, for the next file with the same headers. */
export class MappingStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The latest first. */
  list(): StoredMapping[] {
    const query = `
      SELECT id, model, table_name AS "table", headers, sheet_name AS sheetName, corrections
      FROM mappings ORDER BY id DESC`;
    return this.#database
      .prepare<[], MappingRow>(query)
      .all()
      .map((row) => ({
        ...row,
        headers: JSON.parse(row.headers) as string[],
        corrections: JSON.parse(row.corrections) as Corrections,
      }));
  }

  /** It takes the place of one for the same table and headers. */
  save({ model, table, headers, sheetName, corrections }: Mapping): void {
    const insert = this.#database.prepare(`
      INSERT OR REPLACE INTO mappings (model, table_name, headers, sheet_name, corrections)
      VALUES (?, ?, ?, ?, ?)`);
    insert.run(model, table, JSON.stringify(headers), sheetName, JSON.stringify(corrections));
    const trim = this.#database.prepare(`
      DELETE FROM mappings WHERE id NOT IN (SELECT id FROM mappings ORDER BY id DESC LIMIT ?)`);
    trim.run(MOST_KEPT);
  }

  forget(ids: readonly number[]): void {
    const remove = this.#database.prepare('DELETE FROM mappings WHERE id = ?');
    for (const id of ids) remove.run(id);
  }
}
