import type { Input, Settings } from '../../solver/core/model.ts';
import type { Progress, Result, RunOptions } from '../../solver/core/result.ts';
import type { Tables } from '../../solver/core/table.ts';

/** Where a study's data came from, and what the import had to say about it. */
export interface Origin {
  /** By table. */
  readonly sources: Readonly<Partial<Record<string, string>>>;
  readonly notes: readonly string[];
}

export interface StudySummary {
  readonly id: number;
  readonly model: string;
  readonly name: string;
  readonly updatedAt: string;
}

export interface Study extends StudySummary {
  /** It changes whenever the tables, units or resources do. */
  readonly datasetId: number;
  readonly input: Input;
  readonly origin: Origin;
}

/** An input, with its data by reference. */
export interface Recipe {
  readonly datasetId: number;
  readonly settings: Settings;
}

/** A study without its bulk. */
export interface StudyOutline extends StudySummary, Recipe {
  readonly origin: Origin;
}

export interface ScenarioSetSummary {
  readonly id: number;
  readonly name: string;
  readonly createdAt: string;
}

/** Its settings are those that make scenarios, the seed among them. */
export interface ScenarioSet extends ScenarioSetSummary, Recipe {
  readonly origin: Origin;
}

/** `interrupted` is a run whose application ended before it did. */
export type RunState = 'queued' | 'running' | 'finished' | 'stopped' | 'failed' | 'interrupted';

export interface PlanSummary {
  readonly id: number;
  readonly studyId: number;
  readonly createdAt: string;
  readonly state: RunState;
  readonly error: string | null;
  readonly options: RunOptions;
  /** The data that it was made from. */
  readonly datasetId: number;
  readonly settings: Settings;
  /** The version of Stowage that made it. */
  readonly appVersion: string;
  /** Where it came from, if not from a plain solve: "Moved by hand from plan 3". */
  readonly remark?: string;
  /** JSON that the store keeps for whoever made the plan. Null for a plain solve. */
  readonly basis: unknown;
  /** Whether the study's data or settings have changed since. */
  readonly outdated: boolean;
  readonly result: Omit<Result, 'tables'> | null;
}

export interface Plan extends PlanSummary {
  readonly tables: Tables | null;
  readonly trace: readonly Progress[];
}
