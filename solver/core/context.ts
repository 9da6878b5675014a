import type { Budget } from './budget.ts';
import { ALONE } from './crew.ts';
import type { Crew } from './crew.ts';
import type { Highs, HighsRuntime } from './highs.ts';
import { Random } from './random.ts';
import { Incumbent, NO_BOUND } from './score.ts';
import type { Analysis, Candidate, Finding, Score } from './score.ts';

/** A thread's line to the rest of its run. */
export interface Exchange<Solution> {
  publish(finding: Finding<Solution>): void;
  /** The next finding of another thread, if one is waiting. It never blocks. */
  receive?(): Finding<Solution> | undefined;
}

export interface Resources {
  readonly budget: Budget;
  readonly random: Random;
  readonly runtime: HighsRuntime;
  /** Thread 0 is the lead. */
  readonly thread: { readonly index: number; readonly count: number };
  readonly crew?: Crew;
}

/** All that a method knows of the world: when to stop, where to report, and its tools. */
export class RunContext<Solution> {
  readonly #resources: Resources;
  readonly #exchange: Exchange<Solution>;
  readonly #incumbent = new Incumbent<Solution>();

  constructor(resources: Resources, exchange: Exchange<Solution>) {
    this.#resources = resources;
    this.#exchange = exchange;
  }

  get random(): Random {
    return this.#resources.random;
  }

  get thread(): Resources['thread'] {
    return this.#resources.thread;
  }

  /** It has helpers only for a method that is `crewed`. */
  get crew(): Crew {
    return this.#resources.crew ?? ALONE;
  }

  get budget(): Budget {
    return this.#resources.budget;
  }

  /** The best plan of any thread, as of the last step. */
  get best(): Candidate<Solution> | null {
    return this.#incumbent.best;
  }

  get bound(): Score {
    return this.#incumbent.bound;
  }

  highs(): Promise<Highs> {
    return this.#resources.runtime.ready();
  }

  /**
   * Counts a step of work, takes in what other threads have found, and says whether to go on.
   * Every loop that can last longer than a few milliseconds must call it.
   */
  step(): boolean {
    this.budget.spendStep();
    let finding: Finding<Solution> | undefined;
    while ((finding = this.#exchange.receive?.())) this.#incumbent.absorb(finding);
    return !this.budget.exhausted;
  }

  /** Returns whether the plan is the best so far. The solution must not be changed afterwards. */
  offer(candidate: Candidate<Solution>): boolean {
    return this.#report({ kind: 'plan', candidate });
  }

  /** Only for what is proved of the whole problem: never an estimate or a restricted optimum. */
  prove(bound: Partial<Score>): void {
    this.#report({ kind: 'bound', bound: { ...NO_BOUND, ...bound } });
  }

  /** It stands until a better plan is offered. */
  explain(analysis: Analysis): void {
    this.#report({ kind: 'analysis', analysis });
  }

  /** A context for a crew's task. Short of a stop or the deadline, it runs alike on any thread. */
  forTask<Inner>(seed: number, work: number, reserve = 0): RunContext<Inner> {
    const resources = {
      budget: this.budget.apart(work, reserve),
      random: new Random(seed),
      runtime: this.#resources.runtime,
      thread: { index: 0, count: 1 },
    };
    return new RunContext(resources, { publish: () => undefined });
  }

  /** A context for a subproblem, with its own best plan and bound and a share of the budget. */
  nested<Inner>(share: number, onFinding: Exchange<Inner>['publish']): RunContext<Inner> {
    const resources = { ...this.#resources, budget: this.budget.share(share) };
    return new RunContext(resources, { publish: onFinding });
  }

  #report(finding: Finding<Solution>): boolean {
    const isNews = this.#incumbent.absorb(finding);
    if (isNews) this.#exchange.publish(finding);
    return isNews;
  }
}
