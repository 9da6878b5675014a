import type { Database } from 'better-sqlite3';
import type { Settings } from '../../solver/core/model.ts';
import type { Result, RunOptions } from '../../solver/core/result.ts';
import type { Dial } from '../../solver/core/sweep.ts';
import { UserError } from '../user-error.ts';
import type { Recipe, RunState } from './records.ts';

/** With neither a result nor an error, it has not been solved. */
export interface SweepPoint {
  readonly value: number;
  readonly result?: Omit<Result, 'tables'>;
  readonly error?: string;
}

export interface Sweep extends Recipe {
  readonly id: number;
  readonly studyId: number;
  readonly createdAt: string;
  readonly state: RunState;
  readonly options: RunOptions;
  readonly dial: Dial;
  readonly points: readonly SweepPoint[];
  /** Whether the study's data or settings have changed since. */
  readonly outdated: boolean;
}

type Encoded = 'settings' | 'options' | 'dial' | 'points';
type SweepRow = Omit<Sweep, Encoded | 'outdated'> & Record<Encoded, string> & { outdated: number };

export class SweepStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Tied to the study's data and settings as they are now. */
  create(studyId: number, dial: Dial, values: readonly number[], options: RunOptions): number {
    const insert = this.#database.prepare(`
      INSERT INTO sweeps (study_id, dataset_id, settings, options, dial, points, state, created_at)
      SELECT id, dataset_id, settings, ?, ?, ?, 'queued', ? FROM studies WHERE id = ?`);
    const points = values.map((value) => ({ value }));
    const encoded = [options, dial, points].map((part) => JSON.stringify(part));
    return Number(insert.run(...encoded, new Date().toISOString(), studyId).lastInsertRowid);
  }

  /** The newest first. */
  ofStudy(studyId: number): Sweep[] {
    return this.#select('study_id = ? ORDER BY sweeps.id DESC', studyId);
  }

  get(id: number): Sweep {
    const sweep = this.#select('sweeps.id = ?', id).at(0);
    if (!sweep) throw new UserError('This sweep no longer exists.');
    return sweep;
  }

  update(id: number, state: RunState, points: readonly SweepPoint[]): void {
    this.#database
      .prepare('UPDATE sweeps SET state = ?, points = ? WHERE id = ?')
      .run(state, JSON.stringify(points), id);
  }

  delete(id: number): void {
    this.#database.prepare('DELETE FROM sweeps WHERE id = ?').run(id);
  }

  /** For start-up, when no run can be alive. */
  markUnfinishedAsInterrupted(): void {
    this.#database.exec(
      `UPDATE sweeps SET state = 'interrupted' WHERE state IN ('queued', 'running')`,
    );
  }

  #select(clause: string, id: number): Sweep[] {
    const query = this.#database.prepare<[number], SweepRow>(`
      SELECT sweeps.id, study_id AS studyId, sweeps.dataset_id AS datasetId, sweeps.settings,
        sweeps.created_at AS createdAt, state, options, dial, points,
        sweeps.dataset_id != studies.dataset_id
          OR NOT same_settings(studies.model, sweeps.settings, studies.settings) AS outdated
      FROM sweeps JOIN studies ON studies.id = study_id WHERE ${clause}`);
    return query.all(id).map((row) => ({
      ...row,
      settings: JSON.parse(row.settings) as Settings,
      options: JSON.parse(row.options) as RunOptions,
      dial: JSON.parse(row.dial) as Dial,
      points: JSON.parse(row.points) as SweepPoint[],
      outdated: row.outdated === 1,
    }));
  }
}
