/**
 * The main thread of a solver process. It does no searching, so it always hears Stop. It starts the
 * workers, passes their findings to each other, and sends out each better plan once it is checked.
 *
 * Under a work limit nothing may depend on timing. The workers then start together, hear nothing of
 * each other, and are all waited for. A crewed method needs none of this: its lead alone reports.
 */
import { once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import { NumberFormat } from '../../../solver/core/format.ts';
import { refereeFor } from '../../../solver/core/locked-referee.ts';
import type { Referee } from '../../../solver/core/referee.ts';
import type { Result } from '../../../solver/core/result.ts';
import { findModel } from '../../../solver/registry.ts';
import { heartbeatMs } from '../protocol.ts';
import type { Job, Update } from '../protocol.ts';
import type { Task, WorkerReport } from './messages.ts';
import { Standings } from './standings.ts';
import { Throttle } from './throttle.ts';

/** Most solves end sooner than this, and then their plan depends on the seed alone. */
const HELPERS_JOIN_MS = 300;
const POLL_MS = 50;
/** Left to itself, V8 gives each thread some 200 MB for new objects. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 48 };
/** How long a worker has to hand in its last plan. One that is stuck in HiGHS is not waited for. */
const GRACE_MS = 300;
/** However short the time limit, it is worth waiting this long to have any plan at all. */
const FIRST_PLAN_PATIENCE_MS = 30_000;

export class Supervisor {
  /** When the bound met the plan. A method may go on after that, to tidy or analyse the plan. */
  provedAfter: number | undefined;
  readonly #job: Job;
  readonly #workerScript: string;
  readonly #onUpdate: (update: Update) => void;
  readonly #stopFlag = new Int32Array(new SharedArrayBuffer(4));
  readonly #searching = new Set<Worker>();
  readonly #timers: NodeJS.Timeout[] = [];
  readonly #ending = Promise.withResolvers<undefined>();
  /** For a crewed method, a channel from the lead to each helper. */
  readonly #crew: readonly MessageChannel[] | null;
  /** Only for rival threads under a work limit. */
  readonly #standings: Standings | null;
  #start = 0;
  #checked: Result | null = null;
  #planIsNew = false;

  constructor(job: Job, workerScript: string, onUpdate: (update: Update) => void) {
    this.#job = job;
    this.#workerScript = workerScript;
    this.#onUpdate = onUpdate;
    const { method, threads, work } = job.options;
    const crewed = findModel(job.model).methods.some(
      ({ name, crewed }) => crewed && name === method,
    );
    this.#crew = crewed ? Array.from({ length: threads - 1 }, () => new MessageChannel()) : null;
    this.#standings = crewed || work === undefined ? null : new Standings(threads);
  }

  async run(): Promise<Result> {
    const { options } = this.#job;
    const length = this.#standings ? options.threads : 1;
    const { starters, referee } = await this.#startUp(length);
    const throttle = new Throttle(() => this.#guarded(() => this.#publish(referee)));

    starters.forEach((worker, index) => this.#employ(worker, index, referee, throttle));
    if (this.#crew) this.#addHelpers(referee, throttle);
    else if (!this.#standings)
      this.#after(HELPERS_JOIN_MS, () => this.#callHelpers(referee, throttle));
    this.#timers.push(setInterval(() => throttle.request(), heartbeatMs(options)));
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
    return this.#finalReferee(referee).result(this.#seconds);
  }

  stop(): void {
    Atomics.store(this.#stopFlag, 0, 1);
    this.#after(GRACE_MS, () => this.#searching.size > 0 && this.#ending.resolve(undefined));
  }

  get #seconds(): number {
    return Math.round(performance.now() - this.#start) / 1000;
  }

  /** The input is prepared while the workers load. The clock counts the one, and not the other. */
  async #startUp(workers: number): Promise<{ starters: Worker[]; referee: Referee }> {
    const loading = Promise.all(Array.from({ length: workers }, () => this.#startWorker()));
    // The first use of a locale loads its data.
    new NumberFormat(this.#job.locale).number(0);
    const before = performance.now();
    const referee = this.#newReferee();
    const preparing = performance.now() - before;
    const starters = await loading;
    this.#start = performance.now() - preparing;
    return { starters, referee };
  }

  #newReferee(): Referee {
    return refereeFor(findModel(this.#job.model), this.#job);
  }

  /** Of equal plans, the live referee holds the one that came first, which is a matter of timing. */
  #finalReferee(live: Referee): Referee {
    if (!this.#standings || this.#job.options.threads === 1) return live;
    const referee = this.#newReferee();
    for (const finding of this.#standings.findings()) referee.absorb(finding);
    return referee;
  }

  async #startWorker(): Promise<Worker> {
    const worker = new Worker(this.#workerScript, { resourceLimits: WORKER_LIMITS });
    await once(worker, 'message');
    return worker.on('error', this.#ending.reject);
  }

  /** They wait for the first plan to be out, since on a large order they would only delay it. */
  #callHelpers(referee: Referee, throttle: Throttle): void {
    if (!this.#checked) return this.#after(POLL_MS, () => this.#callHelpers(referee, throttle));
    this.#addHelpers(referee, throttle);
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
        const isOver = this.#standings ? this.#searching.size === 0 : index === 0;
        if (isOver) this.#ending.resolve(undefined);
        return;
      }
      this.#standings?.absorb(index, report);
      if (!referee.absorb(report)) return;
      this.provedAfter = referee.isProved ? (this.provedAfter ?? this.#seconds) : undefined;
      const listeners = this.#standings || this.#crew ? [] : this.#searching;
      for (const other of listeners) if (other !== worker) other.postMessage(report);
      this.#planIsNew ||= report.kind !== 'bound';
      throttle.request();
    });
    worker.on('exit', () => {
      if (!this.#searching.has(worker)) return;
      this.#ending.reject(new Error('A search thread ended without finishing.'));
    });
    this.#searching.add(worker);
    const crew = this.#portsOf(index);
    const task: Task = {
      model,
      method: options.method,
      problem: findModel(model).toThread?.(referee.problem) ?? referee.problem,
      limits: { seconds: options.seconds - this.#seconds, work: options.work },
      seed: options.seed,
      thread: { index, count: options.threads },
      stopFlag: this.#stopFlag,
      crew,
      findings: this.#crew ? [] : referee.findings(),
    };
    worker.postMessage(task, crew);
  }

  #portsOf(index: number): MessagePort[] {
    if (!this.#crew) return [];
    return index === 0 ? this.#crew.map(({ port1 }) => port1) : [this.#crew[index - 1].port2];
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
