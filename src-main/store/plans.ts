import type { Database } from 'better-sqlite3';
import type { Settings } from '../../solver/core/model.ts';
import type { Progress, Result, RunOptions } from '../../solver/core/result.ts';
import type { Tables } from '../../solver/core/table.ts';
import { VERSION } from '../installation.ts';
import { UserError } from '../user-error.ts';
import { encodeSettings } from './datasets.ts';
import type { Plan, PlanSummary, PortablePlan, RunState } from './records.ts';

const SELECT_SUMMARIES = `
  SELECT plans.id, study_id AS studyId, plans.created_at AS createdAt, state, error, options,
    plans.dataset_id AS datasetId, plans.settings, app_version AS appVersion, remark, basis, summary,
    plans.dataset_id != studies.dataset_id
      OR NOT same_settings(studies.model, plans.settings, studies.settings) AS outdated
  FROM plans JOIN studies ON studies.id = study_id AND studies.deleted_at IS NULL`;

type PlainColumn = 'id' | 'studyId' | 'createdAt' | 'state' | 'error' | 'datasetId' | 'appVersion';

interface PlanRow extends Pick<PlanSummary, PlainColumn> {
  readonly remark: string | null;
  readonly basis: string | null;
  readonly options: string;
  readonly settings: string;
  readonly summary: string | null;
  readonly outdated: number;
}

/** Without `tables`, those that are stored stay. */
type ResultUpdate = Omit<Result, 'tables'> & { readonly tables?: Tables };

/** For a plan that is not a plain solve. */
export interface Provenance {
  readonly remark?: string;
  readonly basis?: unknown;
}

export class PlanStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** A queued plan, tied to the study's data and settings as they are now. */
  create(studyId: number, options: RunOptions, { remark, basis }: Provenance = {}): number {
    const insert = this.#database.prepare(`
      INSERT INTO plans
        (study_id, dataset_id, settings, options, app_version, created_at, state, remark, basis)
      SELECT id, dataset_id, settings, @options, @version, @now, 'queued', @remark, @basis
      FROM studies WHERE id = @studyId AND deleted_at IS NULL`);
    const { changes, lastInsertRowid } = insert.run({
      studyId,
      options: JSON.stringify(options),
      version: VERSION,
      now: new Date().toISOString(),
      remark: remark ?? null,
      basis: encodeOptional(basis),
    });
    if (changes === 0) throw new UserError('This study no longer exists.');
    return Number(lastInsertRowid);
  }

  /** Adds a plan that was made elsewhere. The caller has checked it, and has stored its data. */
  adopt(studyId: number, plan: PortablePlan): void {
    const id = this.create(studyId, plan.options, { remark: plan.remark });
    const update = this.#database.prepare(`
      UPDATE plans SET dataset_id = ?, settings = ?, app_version = ?, created_at = ?, summary = ?
      WHERE id = ?`);
    const { datasetId, settings, appVersion, createdAt, result } = plan;
    update.run(
      datasetId,
      encodeSettings(settings),
      appVersion,
      createdAt,
      encodeOptional(result),
      id,
    );
    this.setState(id, plan.state, plan.error);
    for (const point of plan.trace) this.record(id, point);
    if (plan.tablesJson !== null) this.#saveTables(id, plan.tablesJson);
  }

  /** The newest first. */
  ofStudy(studyId: number): PlanSummary[] {
    return this.#summaries('WHERE study_id = ? ORDER BY plans.id DESC', studyId);
  }

  latestOfEachStudy(): PlanSummary[] {
    return this.#summaries('WHERE plans.id IN (SELECT max(id) FROM plans GROUP BY study_id)');
  }

  summary(id: number): PlanSummary {
    const summary = this.#summaries('WHERE plans.id = ?', id).at(0);
    if (!summary) throw new UserError('This plan no longer exists.');
    return summary;
  }

  /** The plan's tables as they are stored, for a caller that would rather not parse them. */
  tablesJson(id: number): string | undefined {
    return this.#database
      .prepare<[number], string>('SELECT tables FROM plan_tables WHERE plan_id = ?')
      .pluck()
      .get(id);
  }

  get(id: number): Plan {
    const json = this.tablesJson(id);
    const tables = json ? (JSON.parse(json) as Tables) : null;
    return { ...this.summary(id), tables, trace: this.trace(id) };
  }

  /** Its place among its study's plans, from 1. The window calls it by that number. */
  numberOf(id: number): number {
    const plans = this.ofStudy(this.summary(id).studyId);
    return plans.length - plans.findIndex((plan) => plan.id === id);
  }

  trace(id: number): Progress[] {
    return this.#database
      .prepare<[number], Progress>(
        'SELECT seconds, objective, bound FROM plan_progress WHERE plan_id = ? ORDER BY rowid',
      )
      .all(id);
  }

  setState(id: number, state: RunState, error: string | null = null): void {
    this.#database
      .prepare('UPDATE plans SET state = ?, error = ? WHERE id = ?')
      .run(state, error, id);
  }

  /** Adds a point to the trace, and stores the result if there is one. */
  record(id: number, { seconds, objective, bound }: Progress, result?: ResultUpdate): void {
    this.#database.transaction(() => {
      this.#database
        .prepare(
          'INSERT INTO plan_progress (plan_id, seconds, objective, bound) VALUES (?, ?, ?, ?)',
        )
        .run(id, seconds, objective, bound);
      if (!result) return;
      const { tables, ...summary } = result;
      this.#database
        .prepare('UPDATE plans SET summary = ? WHERE id = ?')
        .run(JSON.stringify(summary), id);
      if (tables) this.#saveTables(id, JSON.stringify(tables));
    })();
  }

  /** For start-up, when no run can be alive. Each keeps the best plan that it had reported. */
  markUnfinishedAsInterrupted(): void {
    this.#database.exec(
      `UPDATE plans SET state = 'interrupted' WHERE state IN ('queued', 'running')`,
    );
  }

  #saveTables(id: number, json: string): void {
    this.#database
      .prepare('INSERT OR REPLACE INTO plan_tables (plan_id, tables) VALUES (?, ?)')
      .run(id, json);
  }

  #summaries(clause: string, ...parameters: number[]): PlanSummary[] {
    const query = this.#database.prepare<number[], PlanRow>(`${SELECT_SUMMARIES} ${clause}`);
    return query.all(...parameters).map(decodeSummary);
  }
}

function decodeSummary(row: PlanRow): PlanSummary {
  const { options, settings, remark, basis, summary, outdated, ...plain } = row;
  return {
    ...plain,
    options: JSON.parse(options) as RunOptions,
    settings: JSON.parse(settings) as Settings,
    remark: remark ?? undefined,
    basis: basis === null ? null : JSON.parse(basis),
    outdated: outdated === 1,
    result: summary ? (JSON.parse(summary) as PlanSummary['result']) : null,
  };
}

function encodeOptional(value: unknown): string | null {
  return value === undefined || value === null ? null : JSON.stringify(value);
}
