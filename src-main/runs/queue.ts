import { messageOf } from '../../solver/core/problems.ts';
import type { Job, SpawnSolver, Update } from './protocol.ts';
import { Run } from './run.ts';
import type { Outcome } from './run.ts';

export interface RunObserver {
  started(id: number): void;
  updated(id: number, update: Update): void;
  ended(id: number, outcome: Outcome): void;
}

/** Runs one solve at a time, since each uses every core. */
export class RunQueue {
  readonly #spawn: SpawnSolver;
  readonly #observer: RunObserver;
  readonly #waiting = new Map<number, Job>();
  #current: { id: number; run: Run; settled: Promise<void> } | null = null;

  constructor(spawn: SpawnSolver, observer: RunObserver) {
    this.#spawn = spawn;
    this.#observer = observer;
  }

  /** The run under way, and those that wait. */
  get size(): number {
    return this.#waiting.size + (this.#current ? 1 : 0);
  }

  add(id: number, job: Job): void {
    this.#waiting.set(id, job);
    this.#startNext();
  }

  /** Resolves once the observer has been told of the run's end. */
  async stop(id: number): Promise<void> {
    if (this.#waiting.delete(id)) this.#observer.ended(id, { state: 'stopped', result: null });
    if (this.#current?.id !== id) return;
    this.#current.run.stop();
    await this.#current.settled;
  }

  async stopAll(): Promise<void> {
    const ids = [...this.#waiting.keys(), ...(this.#current ? [this.#current.id] : [])];
    await Promise.all(ids.map((id) => this.stop(id)));
  }

  #startNext(): void {
    for (const [id, job] of this.#waiting) {
      if (this.#current) return;
      this.#waiting.delete(id);
      try {
        this.#start(id, job);
      } catch (error) {
        const failure = {
          message: `The solver could not start: ${messageOf(error)}`,
          badInput: false,
        };
        this.#observer.ended(id, { state: 'failed', result: null, failure });
      }
    }
  }

  #start(id: number, job: Job): void {
    const run = new Run(this.#spawn, job, (update) => this.#observer.updated(id, update));
    const settled = run.outcome.then((outcome) => {
      this.#current = null;
      this.#observer.ended(id, outcome);
      this.#startNext();
    });
    this.#current = { id, run, settled };
    this.#observer.started(id);
  }
}
