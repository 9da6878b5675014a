import type { Input } from '../../solver/core/model.ts';
import type { Progress, Result, RunOptions } from '../../solver/core/result.ts';

export interface Job {
  readonly model: string;
  readonly input: Input;
  readonly options: RunOptions;
  /** For the numbers in the plan's sentence. The system's, if absent. */
  readonly locale?: string;
  /** The rows of bins that the plan must have just as they are. */
  readonly locked?: Result['tables'];
}

export type Command = { readonly kind: 'start'; readonly job: Job } | { readonly kind: 'stop' };

/** `result` comes with each better plan; between them, only the bound moves. */
export interface Update {
  readonly progress: Progress;
  readonly result?: Result;
}

/** Progress is reported even when nothing improves, so that the user sees the time pass. */
export function heartbeatMs({ seconds, work }: RunOptions): number {
  const spaced = Math.max(500, seconds * 2);
  // Under a work limit, the time limit says little about how long the run will take.
  return work === undefined ? spaced : Math.min(spaced, 2000);
}

export interface Failure {
  readonly message: string;
  /** Whether the input is to blame, rather than Stowage. */
  readonly badInput: boolean;
}

export type Report =
  | ({ readonly kind: 'update' } & Update)
  /** Without `tables` if they are those of the last update. They can run to many megabytes. */
  | {
      readonly kind: 'done';
      readonly result: Omit<Result, 'tables'>;
      readonly tables?: Result['tables'];
      readonly provedAfter?: number;
    }
  | { readonly kind: 'failed'; readonly failure: Failure };

/** One end of a line between processes. Messages are JSON text, which every host carries alike. */
export interface Channel {
  send(message: string): void;
  onMessage(listener: (message: string) => void): void;
}

/** A solver process, as its host started it. */
export interface SolverProcess extends Channel {
  /** `how` describes the ending, such as "exit code 1". */
  onExit(listener: (how: string) => void): void;
  kill(): void;
}

export type SpawnSolver = () => SolverProcess;
