import { messageOf } from '../../solver/core/problems.ts';
import type { Job, SpawnSolver, Update } from './protocol.ts';
import { Run } from './run.ts';
import type { Outcome } from './run.ts';

export interface RunObserver {
  started(id: number): void;
  updated(id: number, update: Update): void;
  ended(id: number, outcome: Outcome): void;
}

/** A number is a plan's id. Runs that make no plan go by a name. */
export type RunKey = number | string;

/** A job, and who is to hear of it. */
export interface Errand {
  readonly job: Job;
  started(): void;
  updated(update: Update): void;
  ended(outcome: Outcome): void;
}

/** Runs one solve at a time, since each uses every core. */
export class RunQueue {
  readonly #spawn: SpawnSolver;
  readonly #observer: RunObserver;
  readonly #waiting = new Map<RunKey, Errand>();
  #current: { key: RunKey; run: Run; settled: Promise<void> } | null = null;

  constructor(spawn: SpawnSolver, observer: RunObserver) {
    this.#spawn = spawn;
    this.#observer = observer;
  }

  /** The run under way, and then those that wait. */
  get keys(): RunKey[] {
    return [...(this.#current ? [this.#current.key] : []), ...this.#waiting.keys()];
  }

  /** Queues the run of a plan. */
  add(id: number, job: Job): void {
    this.enqueue(id, {
      job,
      started: () => this.#observer.started(id),
      updated: (update) => this.#observer.updated(id, update),
      ended: (outcome) => this.#observer.ended(id, outcome),
    });
  }

  enqueue(key: RunKey, errand: Errand): void {
    this.#waiting.set(key, errand);
    this.#startNext();
  }

  /** Resolves once the observer has been told of the run's end. */
  async stop(key: RunKey): Promise<void> {
    const waiting = this.#waiting.get(key);
    this.#waiting.delete(key);
    waiting?.ended({ state: 'stopped', result: null });
    if (this.#current?.key !== key) return;
    this.#current.run.stop();
    await this.#current.settled;
  }

  async stopAll(): Promise<void> {
    await Promise.all(this.keys.toReversed().map((key) => this.stop(key)));
  }

  #startNext(): void {
    for (const [key, errand] of this.#waiting) {
      if (this.#current) return;
      this.#waiting.delete(key);
      try {
        this.#start(key, errand);
      } catch (error) {
        const failure = {
          message: `The solver could not start: ${messageOf(error)}`,
          badInput: false,
        };
        errand.ended({ state: 'failed', result: null, failure });
      }
    }
  }

  #start(key: RunKey, errand: Errand): void {
    const run = new Run(this.#spawn, errand.job, (update) => errand.updated(update));
    const settled = run.outcome.then((outcome) => {
      this.#current = null;
      errand.ended(outcome);
      this.#startNext();
    });
    this.#current = { key, run, settled };
    errand.started();
  }
}
