import { availableParallelism } from 'node:os';
import type { ModelDeclaration } from '../../solver/core/model.ts';
import type { Result, RunOptions } from '../../solver/core/result.ts';
import { heartbeatMs } from './protocol.ts';
import type {
  Command,
  Failure,
  Job,
  Report,
  SolverProcess,
  SpawnSolver,
  Update,
} from './protocol.ts';

export const LONGEST_RUN_SECONDS = 7 * 24 * 3600;
export const MOST_WORK = 1e15;
export const MOST_THREADS = 64;
export const LARGEST_SEED = 2 ** 32 - 1;
/** Each thread holds its own HiGHS, so more than this by default costs more than it finds. */
const MOST_DEFAULT_THREADS = 8;
/** A healthy process answers Stop at once. This is for one that does not answer at all. */
const STOP_PATIENCE_MS = 3000;

/** Preparing or checking a large plan keeps a healthy process silent for some seconds. */
const SILENCE = { seconds: 30, secondsPerMegabyte: 2, timesAsLongWithinLimit: 10 };

export function defaultOptions(model: ModelDeclaration): RunOptions {
  const threads = Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
  return { method: model.methods[0].name, seconds: 10, seed: 1, threads };
}

export interface Outcome {
  readonly state: 'finished' | 'stopped' | 'failed';
  /** The best checked plan, however the run ended. */
  readonly result: Result | null;
  readonly failure?: Failure;
  /** The seconds until the bound met the plan. */
  readonly provedAfter?: number;
}

/** One solve in a process of its own, seen from the application. */
export class Run {
  /** Never rejects. */
  readonly outcome: Promise<Outcome>;
  readonly #process: SolverProcess;
  readonly #onUpdate: (update: Update) => void;
  readonly #resolve: (outcome: Outcome) => void;
  #result: Result | null = null;
  #provedAfter: number | undefined;
  #stopTimer: NodeJS.Timeout | undefined;
  #ended = false;
  readonly #watch: NodeJS.Timeout;
  /** Counted in ticks, since the clock runs on while a laptop sleeps. */
  #seconds = 0;
  #lastHeard = 0;
  #longestMessage = 0;

  constructor(spawn: SpawnSolver, job: Job, onUpdate: (update: Update) => void = () => undefined) {
    const { promise, resolve } = Promise.withResolvers<Outcome>();
    this.outcome = promise;
    this.#resolve = resolve;
    this.#onUpdate = onUpdate;
    this.#process = spawn();
    this.#process.onMessage((message) => {
      this.#lastHeard = this.#seconds;
      this.#longestMessage = Math.max(this.#longestMessage, message.length);
      this.#receive(JSON.parse(message) as Report);
    });
    this.#process.onExit((how) => this.#end({ message: crashMessage(how), badInput: false }));
    this.#send({ kind: 'start', job });
    this.#watch = setInterval(() => this.#listen(job.options), 1000);
  }

  stop(): void {
    if (this.#ended || this.#stopTimer) return;
    this.#stopTimer = setTimeout(() => this.#end(), STOP_PATIENCE_MS);
    this.#send({ kind: 'stop' });
  }

  #send(command: Command): void {
    const message = JSON.stringify(command);
    this.#longestMessage = Math.max(this.#longestMessage, message.length);
    this.#process.send(message);
  }

  /** Ends a process that hangs, which would otherwise hold up every run behind it. */
  #listen(options: RunOptions): void {
    const usual = SILENCE.seconds + (SILENCE.secondsPerMegabyte * this.#longestMessage) / 1e6;
    const isOverdue = ++this.#seconds > options.seconds;
    const patience = isOverdue
      ? usual
      : SILENCE.timesAsLongWithinLimit * usual + heartbeatMs(options) / 1000;
    if (this.#seconds - this.#lastHeard > patience)
      this.#end({ message: HANG_MESSAGE, badInput: false });
  }

  #receive(report: Report): void {
    if (this.#ended) return;
    if (report.kind === 'failed') return this.#end(report.failure);
    if (report.kind === 'done') {
      this.#result = { ...report.result, tables: report.tables ?? this.#result?.tables ?? {} };
      this.#provedAfter = report.provedAfter;
      return this.#end();
    }
    this.#result = report.result ?? this.#result;
    this.#onUpdate(report);
  }

  #end(failure?: Failure): void {
    if (this.#ended) return;
    this.#ended = true;
    clearTimeout(this.#stopTimer);
    clearInterval(this.#watch);
    this.#process.kill();
    const orderly = this.#stopTimer ? 'stopped' : 'finished';
    const state = failure ? 'failed' : orderly;
    this.#resolve({ state, result: this.#result, failure, provedAfter: this.#provedAfter });
  }
}

const HANG_MESSAGE =
  'The solver stopped answering, and was ended. ' +
  'Solve again; if it happens again, close other programs, or try fewer threads or another method.';

function crashMessage(how: string): string {
  return (
    `The solver stopped unexpectedly (${how}). ` +
    'Solve again; if it happens again, the computer may be short of memory, so try fewer threads.'
  );
}
