/** What passes between a solver process's main thread and its workers. */
import type { MessagePort } from 'node:worker_threads';
import type { Limits } from '../../../solver/core/budget.ts';
import type { Finding } from '../../../solver/core/score.ts';

export interface Task {
  readonly model: string;
  readonly method: string;
  readonly problem: unknown;
  readonly limits: Limits;
  readonly seed: number;
  readonly thread: { readonly index: number; readonly count: number };
  /** Shared memory: nonzero means stop. A busy worker cannot take events, but it can look here. */
  readonly stopFlag: Int32Array;
  /** For a crewed method: the lead's line to each helper, or a helper's to the lead. */
  readonly crew: readonly MessagePort[];
  /** What was found before this worker joined. Later findings follow as messages of their own. */
  readonly findings: readonly Finding<unknown>[];
}

export type WorkerReport =
  Finding<unknown> | { readonly kind: 'ready' } | { readonly kind: 'done' };
