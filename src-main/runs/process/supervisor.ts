/**
 * The main thread of a solver process. It does no searching, so it always hears Stop. It starts the
 * workers, passes their findings to each other, and sends out each better plan once it is checked.
 */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Referee } from '../../../solver/core/referee.ts';
import type { Result } from '../../../solver/core/result.ts';
import { findModel } from '../../../solver/registry.ts';
import type { Job, Update } from '../protocol.ts';
import type { Task, WorkerReport } from './messages.ts';
import { Throttle } from './throttle.ts';

/** Most solves end sooner than this, and then their plan depends on the seed alone. */
const HELPERS_JOIN_MS = 300;
/** How long a worker has to hand in its last plan. One that is stuck in HiGHS is not waited for. */
const GRACE_MS = 300;
/** However short the time limit, it is worth waiting this long to have any plan at all. */
const FIRST_PLAN_PATIENCE_MS = 30_000;

/** Progress is reported even when nothing improves, so that the user sees the time pass. */
function heartbeatMs(limitSeconds: number): number {
  return Math.max(500, limitSeconds * 2);
}

export class Supervisor {
  readonly #job: Job;
  readonly #workerScript: string;
  readonly #onUpdate: (update: Update) => void;
  readonly #stopFlag = new Int32Array(new SharedArrayBuffer(4));
  readonly #searching = new Set<Worker>();
  readonly #timers: NodeJS.Timeout[] = [];
  readonly #ending = Promise.withResolvers<undefined>();
  #start = 0;
  #checked: Result | null = null;
  #planIsNew = false;

  constructor(job: Job, workerScript: string, onUpdate: (update: Update) => void) {
    this.#job = job;
    this.#workerScript = workerScript;
    this.#onUpdate = onUpdate;
  }

  async run(): Promise<Result> {
    const { model, input, options, locale } = this.#job;
    const lead = await this.#startWorker();
    this.#start = performance.now();
    const referee = new Referee(findModel(model), input, options, locale);
    const throttle = new Throttle(() => this.#guarded(() => this.#publish(referee)));

    this.#employ(lead, 0, referee, throttle);
    this.#after(HELPERS_JOIN_MS, () => this.#addHelpers(referee, throttle));
    this.#timers.push(setInterval(() => throttle.request(), heartbeatMs(options.seconds)));
    this.#after(options.seconds * 1000, () => {
      const hasPlan = referee.progress(0).objective !== null;
      this.#after(hasPlan ? GRACE_MS : FIRST_PLAN_PATIENCE_MS, () =>
        this.#ending.resolve(undefined),
      );
    });
    try {
      await this.#ending.promise;
    } catch (error) {
      // Whatever went wrong, a plan that passes the checker is worth keeping.
      this.#publish(referee);
      throw error;
    } finally {
      this.#dismissWorkers();
      throttle.cancel();
    }
    return referee.result(this.#seconds);
  }

  stop(): void {
    Atomics.store(this.#stopFlag, 0, 1);
    this.#after(GRACE_MS, () => this.#searching.size > 0 && this.#ending.resolve(undefined));
  }

  get #seconds(): number {
    return Math.round(performance.now() - this.#start) / 1000;
  }

  async #startWorker(): Promise<Worker> {
    const worker = new Worker(this.#workerScript);
    await once(worker, 'message');
    return worker.on('error', this.#ending.reject);
  }

  #addHelpers(referee: Referee, throttle: Throttle): void {
    for (let index = 1; index < this.#job.options.threads; index++) {
      this.#startWorker()
        .then((helper) => this.#employ(helper, index, referee, throttle))
        .catch(this.#ending.reject);
    }
  }

  #employ(worker: Worker, index: number, referee: Referee, throttle: Throttle): void {
    const { model, options } = this.#job;
    worker.on('message', (report: WorkerReport) => {
      if (report.kind === 'ready') return;
      if (report.kind === 'done') {
        this.#searching.delete(worker);
        if (index === 0) this.#ending.resolve(undefined);
      } else if (referee.absorb(report)) {
        for (const other of this.#searching) if (other !== worker) other.postMessage(report);
        this.#planIsNew ||= report.kind === 'plan';
        throttle.request();
      }
    });
    worker.on('exit', () => {
      if (!this.#searching.has(worker)) return;
      this.#ending.reject(new Error('A search thread ended without finishing.'));
    });
    this.#searching.add(worker);
    worker.postMessage({
      model,
      method: options.method,
      problem: referee.problem,
      seconds: options.seconds - this.#seconds,
      seed: options.seed,
      thread: { index, count: options.threads },
      stopFlag: this.#stopFlag,
      findings: referee.findings(),
    } satisfies Task);
  }

  /** Even the live cost is that of a checked plan. */
  #publish(referee: Referee): void {
    const result = this.#planIsNew ? referee.result(this.#seconds) : undefined;
    this.#planIsNew = false;
    this.#checked = result ?? this.#checked;
    const progress = {
      ...referee.progress(this.#seconds),
      objective: this.#checked?.objective ?? null,
    };
    this.#onUpdate({ progress, result });
  }

  #dismissWorkers(): void {
    Atomics.store(this.#stopFlag, 0, 1);
    for (const timer of this.#timers) clearTimeout(timer);
    for (const worker of this.#searching) void worker.removeAllListeners('message').terminate();
  }

  #after(milliseconds: number, action: () => void): void {
    this.#timers.push(setTimeout(action, milliseconds));
  }

  #guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#ending.reject(error);
    }
  }
}
