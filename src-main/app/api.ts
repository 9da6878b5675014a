/** The types of everything that passes between the window and the application. */
import type { Progress } from '../../solver/core/result.ts';
import type { BackupApi } from './backups.ts';
import type { BookingApi } from './booking.ts';
import type { HubsApi } from './hubs.ts';
import type { GeneralApi } from './general.ts';
import type { CatalogApi } from './catalogs.ts';
import type { EditApi } from './edits.ts';
import type { StudyFileApi } from './study-files.ts';
import type { ComparisonApi } from './comparisons.ts';
import type { AdjustmentApi } from './adjustments.ts';
import type { SweepApi } from './sweeps.ts';
import type { ExportApi } from './exports.ts';
import type { CommandId } from './commands.ts';
import type { Download, Encoded, Handler } from './handler.ts';
import type { ImportApi } from './imports.ts';
import type { PlanApi } from './plans.ts';
import type { RunApi } from './runs.ts';
import type { ScenarioSetApi } from './scenario-sets.ts';
import type { ScenarioApi } from './scenarios.ts';
import type { StudyApi } from './studies.ts';

export type { Choices, TableChoices } from '../import/choices.ts';
export type { Preview, TablePreview } from '../import/preview.ts';
export type { ImportProblem } from '../import/problems.ts';
export type {
  Plan,
  PlanSummary,
  RunState,
  ScenarioSet,
  ScenarioSetSummary,
  Study,
} from '../store/records.ts';
export type { Backup } from '../store/backups.ts';
export type { AppInfo, Theme } from './general.ts';
export type { Download } from './handler.ts';
export type { ScenarioPreview, ScenarioTotals } from './scenarios/preview.ts';
export type { StudyListing } from './studies.ts';

export type Api = GeneralApi &
  StudyApi &
  ImportApi &
  PlanApi &
  ScenarioApi &
  ScenarioSetApi &
  CatalogApi &
  EditApi &
  StudyFileApi &
  ComparisonApi &
  AdjustmentApi &
  SweepApi &
  RunApi &
  ExportApi &
  BackupApi &
  BookingApi &
  HubsApi;
export type Method = keyof Api;
export type ParamsOf<M extends Method> =
  Api[M] extends Handler<infer Params, unknown> ? Params : never;
export type ReplyOf<M extends Method> = Exclude<Awaited<ReturnType<Api[M]['handle']>>, Encoded>;

export type AppEvent =
  /** A study, or the state of one of its plans, has changed. */
  | {
      readonly kind: 'changed';
      readonly studyId: number;
      readonly what: 'study' | 'plans' | 'sweeps';
    }
  | {
      readonly kind: 'progress';
      readonly planId: number;
      readonly progress: Progress;
      readonly newPlan: boolean;
    }
  /** A scenario set may have been saved, renamed or deleted. */
  | { readonly kind: 'scenarioSets' }
  /** A bin catalog may have been made, edited or deleted. */
  | { readonly kind: 'catalogs' }
  /** How far a file has been read, from 0 to 1. */
  | { readonly kind: 'reading'; readonly name: string; readonly share: number }
  /** The user chose a command in the native menu. */
  | { readonly kind: 'command'; readonly id: CommandId }
  /** The user opened files from outside the window. */
  | { readonly kind: 'files'; readonly files: readonly Download[] }
  /** A backup was made or deleted. */
  | { readonly kind: 'backups' }
  /** A backup has replaced all that is stored, so whatever a window holds is void. */
  | { readonly kind: 'restored' }
  /** Something went wrong that no request was waiting for. */
  | { readonly kind: 'trouble'; readonly message: string };

export interface Request {
  readonly id: number;
  readonly method: string;
  readonly params: unknown;
}

export type Response =
  | { readonly id: number; readonly reply: unknown }
  | { readonly id: number; readonly error: string }
  | { readonly event: AppEvent };

/** What a host gives the window. Messages are JSON text, so every host carries the same bytes. */
export interface Bridge {
  send(message: string): void;
  onMessage(listener: (message: string) => void): void;
  /** Where there is a native menu: the commands that the window can run just now. */
  enableInMenu?(commands: readonly CommandId[]): void;
}
