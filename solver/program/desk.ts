import type { Budget } from '../core/budget.ts';
import type { RunContext } from '../core/context.ts';
import { withSolver } from '../linear/solver.ts';
import type { LinearSolver } from '../linear/solver.ts';
import type { Brief } from './brief.ts';
import { Plans } from './plans.ts';
import type { Job, Outcomes, Task, Workshop } from './tasks/workshop.ts';
import type { Policy, Tree } from './tree/tree.ts';

/** How far past the time limit a first plan is worth waiting for. */
const OVERTIME_SECONDS = 25;

/** What the lead thread of any method works with, on one tree. */
export class Desk {
  readonly tree: Tree;
  readonly plans: Plans;
  readonly brief: Brief;
  readonly context: RunContext<Policy>;
  readonly workshop: Workshop;
  /** That of the present phase. */
  budget: Budget;
  /** Subtrees that some first stage has left without a way on. Later ones are checked against them. */
  readonly awkward: number[] = [];
  /** A first stage to start from. */
  hint: Float64Array | undefined;
  readonly #index: number;

  /** `index` says which of the workshop's trees. */
  constructor(brief: Brief, context: RunContext<Policy>, workshop: Workshop, index = 0) {
    this.brief = brief;
    this.context = context;
    this.workshop = workshop;
    this.tree = workshop.trees[index];
    this.plans = new Plans(this.tree, context, { isSample: index > 0 });
    this.budget = context.budget;
    this.#index = index;
  }

  /** Counts a step, and says whether to go on. */
  proceed(): boolean {
    this.budget.spendStep();
    return !this.budget.exhausted;
  }

  /** Gives a phase a share of what is left, unless the plan is proved. */
  async phase(share: number, work: () => Promise<unknown>, mostSeconds?: number): Promise<void> {
    if (this.plans.isClosed) return;
    await this.within(this.budget.share(share, mostSeconds), work);
  }

  /** For what a run must do to have any plan at all. Only Stop ends it early. */
  essential<T>(work: () => Promise<T>): Promise<T> {
    return this.within(this.context.budget.apart(Infinity, -OVERTIME_SECONDS), work);
  }

  async within<T>(budget: Budget, work: () => Promise<T>): Promise<T> {
    const outer = this.budget;
    this.budget = budget;
    try {
      return await work();
    } finally {
      this.budget = outer;
    }
  }

  /** On the lead. */
  async solving<T>(use: (solver: LinearSolver) => T): Promise<T> {
    return withSolver(await this.context.highs(), this.budget, use);
  }

  /** On all threads. */
  async run<Own extends Job>(jobs: readonly Own[]): Promise<Outcomes[Own['kind']][]> {
    const tasks = jobs.map((job) => this.taskOf(job));
    const outcomes = await (tasks.length === 1
      ? Promise.all(tasks.map(this.workshop.perform))
      : this.context.crew.share(tasks, this.workshop.perform));
    return outcomes as Outcomes[Own['kind']][];
  }

  /** Every thread's clock has the run's deadline, even when this desk is a nested one. */
  taskOf(job: Job): Task {
    return {
      job,
      tree: this.#index,
      reserve: this.workshop.secondsLeft - this.budget.secondsLeft || 0,
    };
  }
}
