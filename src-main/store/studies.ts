import type { Database } from 'better-sqlite3';
import type { Input, Settings } from '../../solver/core/model.ts';
import { UserError } from '../user-error.ts';
import { DatasetStore, encodeSettings } from './datasets.ts';
import type { EncodedDataset } from './datasets.ts';
import type { DeletedStudy, Origin, Recipe, Study, StudyOutline, StudySummary } from './records.ts';

const SELECT_SUMMARIES = `
  SELECT study.id, study.model, study.name, study.updated_at AS updatedAt, study.tags,
    parent.id AS parentId, parent.name AS parentName
  FROM studies AS study
  LEFT JOIN studies AS parent ON parent.id = study.parent_id AND parent.deleted_at IS NULL
  WHERE study.deleted_at IS NULL`;

interface SummaryRow extends Omit<StudySummary, 'tags' | 'parent'> {
  readonly tags: string;
  readonly parentId: number | null;
  readonly parentName: string;
}

interface ContentsRow {
  readonly datasetId: number;
  readonly settings: string;
  readonly origin: string;
}

/** What a study can be set to without its tables being read or copied. */
export interface Contents extends Recipe {
  readonly origin: Origin;
}

export type EncodedInput = EncodedDataset & { readonly settings: Settings };
type StorableInput = Input | EncodedInput;

export class StudyStore {
  readonly #database: Database;
  readonly #datasets: DatasetStore;

  constructor(database: Database) {
    this.#database = database;
    this.#datasets = new DatasetStore(database);
  }

  /** The most recently used first. */
  list(): StudySummary[] {
    const query = `${SELECT_SUMMARIES} ORDER BY study.updated_at DESC, study.id DESC`;
    return this.#database.prepare<[], SummaryRow>(query).all().map(decodeSummary);
  }

  summary(id: number): StudySummary {
    const query = `${SELECT_SUMMARIES} AND study.id = ?`;
    return decodeSummary(found(this.#database.prepare<[number], SummaryRow>(query).get(id)));
  }

  outline(id: number): StudyOutline {
    const query = 'SELECT dataset_id AS datasetId, settings, origin FROM studies WHERE id = ?';
    const row = found(this.#database.prepare<[number], ContentsRow>(query).get(id));
    return {
      ...this.summary(id),
      datasetId: row.datasetId,
      settings: JSON.parse(row.settings) as Settings,
      origin: JSON.parse(row.origin) as Origin,
    };
  }

  get(id: number): Study {
    const { settings, ...outline } = this.outline(id);
    return { ...outline, input: { ...this.#datasets.get(outline.datasetId), settings } };
  }

  /** What `get` gives, as JSON, without the tables being parsed. */
  json(id: number): string {
    const { settings, ...outline } = this.outline(id);
    const { tables, units, resources } = this.#datasets.encoded(outline.datasetId);
    const parts = [
      `"tables":${tables}`,
      `"units":${units}`,
      `"settings":${JSON.stringify(settings)}`,
    ];
    if (resources !== null) parts.push(`"resources":${resources}`);
    return `${JSON.stringify(outline).slice(0, -1)},"input":{${parts.join()}}}`;
  }

  create(model: string, name: string, input: StorableInput, origin: Origin): number {
    const insert = this.#database.prepare(`
      INSERT INTO studies (model, name, dataset_id, settings, origin, created_at, updated_at)
      VALUES (@model, @name, @dataset, @settings, @origin, @now, @now)`);
    return this.#database.transaction(() => {
      const contents = encodeContents(this.#stored(input, origin));
      return Number(insert.run({ model, name, ...contents }).lastInsertRowid);
    })();
  }

  /** A what-if of the study, with its tags and without its plans. */
  branch(parentId: number, name: string, contents: Contents): number {
    const insert = this.#database.prepare(`
      INSERT INTO studies
        (model, name, tags, parent_id, dataset_id, settings, origin, created_at, updated_at)
      SELECT model, @name, tags, id, @dataset, @settings, @origin, @now, @now
      FROM studies WHERE id = @parentId`);
    return Number(insert.run({ parentId, name, ...encodeContents(contents) }).lastInsertRowid);
  }

  replaceInput(id: number, input: StorableInput, origin: Origin): void {
    this.#database.transaction(() => this.setContents(id, this.#stored(input, origin)))();
  }

  setContents(id: number, contents: Contents): void {
    const update = this.#database.prepare(`
      UPDATE studies SET dataset_id = @dataset, settings = @settings, origin = @origin, updated_at = @now
      WHERE id = @id`);
    this.#database.transaction(() => {
      update.run({ id, ...encodeContents(contents) });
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

  setTags(id: number, tags: readonly string[]): void {
    this.#database
      .prepare('UPDATE studies SET tags = ? WHERE id = ?')
      .run(JSON.stringify(tags), id);
  }

  touch(id: number): void {
    this.#database
      .prepare('UPDATE studies SET updated_at = ? WHERE id = ?')
      .run(new Date().toISOString(), id);
  }

  /** Hides the study and its plans from every query but `discarded`. */
  discard(id: number): void {
    this.#database
      .prepare('UPDATE studies SET deleted_at = ? WHERE id = ? AND deleted_at IS NULL')
      .run(new Date().toISOString(), id);
  }

  /** The last to be discarded first. */
  discarded(): DeletedStudy[] {
    const query = `
      SELECT id, model, name, deleted_at AS deletedAt,
        (SELECT count(*) FROM plans WHERE study_id = studies.id) AS plans
      FROM studies WHERE deleted_at IS NOT NULL ORDER BY deleted_at DESC, id DESC`;
    return this.#database.prepare<[], DeletedStudy>(query).all();
  }

  restore(id: number): void {
    const update = 'UPDATE studies SET deleted_at = NULL WHERE id = ? RETURNING id';
    found(this.#database.prepare(update).get(id));
  }

  /** For good. Its plans go with it. */
  delete(id: number): void {
    this.#database.transaction(() => {
      this.#database.prepare('DELETE FROM studies WHERE id = ?').run(id);
      this.#datasets.dropUnused();
    })();
  }

  #stored(input: StorableInput, origin: Origin): Contents {
    return { datasetId: Number(this.#datasets.save(input)), settings: input.settings, origin };
  }
}

function encodeContents(contents: Contents): Record<string, string | number> {
  return {
    dataset: contents.datasetId,
    settings: encodeSettings(contents.settings),
    origin: JSON.stringify(contents.origin),
    now: new Date().toISOString(),
  };
}

function decodeSummary({ tags, parentId, parentName, ...plain }: SummaryRow): StudySummary {
  return {
    ...plain,
    tags: JSON.parse(tags) as string[],
    parent: parentId === null ? null : { id: parentId, name: parentName },
  };
}

function found<T>(row: T | undefined): T {
  if (row === undefined) throw new UserError('This study no longer exists.');
  return row;
}
