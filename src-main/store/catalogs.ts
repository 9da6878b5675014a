import type { Database } from 'better-sqlite3';
import type { Resource } from '../../solver/core/resources.ts';
import type { Row, Units } from '../../solver/core/table.ts';
import { UserError } from '../user-error.ts';

/** Bin types, laid out as in a study: a capacity column for each of the measures. */
export interface CatalogContents {
  readonly resources: readonly Resource[];
  readonly units: Units;
  readonly rows: readonly Row[];
}

export interface CatalogSummary {
  readonly id: number;
  readonly name: string;
}

export interface Catalog extends CatalogSummary, CatalogContents {
  /** It goes up whenever the contents change. */
  readonly revision: number;
}

type CatalogRow = CatalogSummary & { revision: number; contents: string };

export class CatalogStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** By name. */
  list(): CatalogSummary[] {
    const query = 'SELECT id, name FROM catalogs ORDER BY name COLLATE NOCASE, id';
    return this.#database.prepare<[], CatalogSummary>(query).all();
  }

  get(id: number): Catalog {
    const query = 'SELECT id, name, revision, contents FROM catalogs WHERE id = ?';
    const row = this.#database.prepare<[number], CatalogRow>(query).get(id);
    if (!row) throw new UserError('This catalog no longer exists.');
    const { contents, ...summary } = row;
    return { ...summary, ...(JSON.parse(contents) as CatalogContents) };
  }

  create(name: string, contents: CatalogContents): number {
    const insert = this.#database.prepare('INSERT INTO catalogs (name, contents) VALUES (?, ?)');
    return Number(insert.run(name, encode(contents)).lastInsertRowid);
  }

  replaceContents(id: number, contents: CatalogContents): void {
    this.#database
      .prepare('UPDATE catalogs SET contents = ?, revision = revision + 1 WHERE id = ?')
      .run(encode(contents), id);
  }

  rename(id: number, name: string): void {
    this.#database.prepare('UPDATE catalogs SET name = ? WHERE id = ?').run(name, id);
  }

  delete(id: number): void {
    this.#database.prepare('DELETE FROM catalogs WHERE id = ?').run(id);
  }
}

function encode({ resources, units, rows }: CatalogContents): string {
  return JSON.stringify({ resources, units, rows });
}
