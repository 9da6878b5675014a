import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { RunContext } from '../../core/context.ts';
import type { Perform } from '../../core/crew.ts';
import type { Scenario } from '../problem.ts';
import { byType } from './market.ts';
import { perform, QUICK } from './task.ts';
import type { Job, Outcome, Task } from './task.ts';

/** Rough microseconds, by which searches share the time. Unlike a clock, they repeat. */
const EFFORT = { task: 500, step: 150 };
/** Under a work limit, this many steps of a task count as one of the run's. */
const TASK_STEPS_TO_A_STEP = 10;

export function performerOf(
  scenarios: readonly Scenario[],
  context: RunContext<unknown>,
): Perform<Task, Outcome> {
  return (task) => perform(scenarios[task.scenario], task, context);
}

/** Hands jobs to the crew, within a part of the run's budget. */
export class Dispatcher {
  effort = 0;
  readonly #scenarios: readonly Scenario[];
  readonly #context: RunContext<unknown>;
  readonly #budget: Budget;
  readonly #indexes: readonly number[] | undefined;

  constructor(
    scenarios: readonly Scenario[],
    context: RunContext<unknown>,
    budget = context.budget,
    indexes?: readonly number[],
  ) {
    this.#scenarios = scenarios;
    this.#context = context;
    this.#budget = budget;
    this.#indexes = indexes;
  }

  /** A dispatcher with a share of what this one has left. */
  part(share: number): Dispatcher {
    return new Dispatcher(this.#scenarios, this.#context, this.#budget.share(share), this.#indexes);
  }

  /** A dispatcher whose jobs name a scenario by its place among these. */
  among(indexes: readonly number[]): Dispatcher {
    return new Dispatcher(this.#scenarios, this.#context, this.#budget, indexes);
  }

  indexOf(scenario: Scenario): number {
    return this.#scenarios.indexOf(scenario);
  }

  get isExhausted(): boolean {
    return this.#budget.exhausted;
  }

  /** Counts a step, and says whether to go on. */
  proceed(): boolean {
    this.#budget.spendStep();
    return !this.#budget.exhausted;
  }

  async run(jobs: readonly Job[]): Promise<Outcome[]> {
    const { budget, crew, random } = this.#context;
    const reserve =
      budget.secondsLeft < Infinity ? budget.secondsLeft - this.#budget.secondsLeft : 0;
    const tasks = jobs.map((job) => ({
      ...job,
      scenario: this.#indexes?.[job.scenario] ?? job.scenario,
      reserve,
      seed: random.integer(0, 2 ** 31),
    }));
    const outcomes = await crew.share(tasks, performerOf(this.#scenarios, this.#context));
    const steps = sumOf(outcomes, (outcome) => outcome.steps);
    this.effort += EFFORT.task * tasks.length + EFFORT.step * steps;
    this.#budget.spendStep(Math.ceil(steps / TASK_STEPS_TO_A_STEP));
    return outcomes;
  }

  /** Packs each at rising levels, until its cost meets its floor or the deepest level is done. */
  async settle(jobs: readonly Omit<Job, 'level'>[], deepest: number): Promise<Outcome[]> {
    const outcomes = await this.run(jobs.map((job) => ({ ...job, level: QUICK })));
    for (let level = QUICK + 1; level <= deepest && this.proceed(); level++) {
      const open = indexesOf(jobs).filter((at) => outcomes[at].floor < outcomes[at].cost);
      const again = open.map((at) => {
        const { floor, packing } = outcomes[at];
        return { ...jobs[at], level, floor, start: byType(packing, jobs[at].offers) };
      });
      (await this.run(again)).forEach((outcome, rank) => (outcomes[open[rank]] = outcome));
    }
    return outcomes;
  }
}
