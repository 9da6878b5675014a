/** What the lead thread of any method works with. */
import { sumOf } from '../core/arithmetic.ts';
import type { RunContext } from '../core/context.ts';
import type { Decision } from '../hedging/problem.ts';
import { decideAlone } from './hedging-step.ts';
import type { HedgingTask } from './hedging-step.ts';
import type { Brief } from './network.ts';
import { cannotCarry } from './obstacles.ts';
import type { NearMiss } from './obstacles.ts';
import type { Fixings, Plan, Siting } from './problem.ts';
import { joinShifts, tasksFor } from './routing/costing.ts';
import type { Routings, RoutingTask } from './routing/costing.ts';
import { routeScenarios } from './routing/shift.ts';
import type { Shift } from './routing/shift.ts';
import { Judge } from './search/judge.ts';
import type { Costed } from './search/judge.ts';

export class Desk {
  readonly brief: Brief;
  readonly context: RunContext<Plan>;
  /** It costs sitings on the scenarios, and offers each best one as the plan. */
  readonly judge: Judge<Routings>;
  #nearest: (NearMiss & { shortfall: number }) | undefined;

  constructor(brief: Brief, context: RunContext<Plan>) {
    this.brief = brief;
    this.context = context;
    this.judge = this.judgeWithin(brief.fixings);
  }

  /** A new judge, of the sitings within these fixings alone. */
  judgeWithin(fixings: Fixings): Judge<Routings> {
    const { brief, context } = this;
    return new Judge(
      { ...brief, fixings },
      context.budget,
      (siting, isEssential) => this.#cost(siting, isEssential && !context.best),
      ({ siting, cost, detail }) => {
        if ('routings' in detail)
          context.offer({ shortfall: 0, objective: cost, solution: { siting, ...detail } });
      },
    );
  }

  /** Infinity says that no siting works, which is the input's fault. */
  readonly prove = (bound: number): void => {
    if (bound === Infinity) throw cannotCarry(this.brief, this.#nearest);
    this.context.prove({ objective: Math.min(bound, this.judge.cutoff) });
  };

  /** On a helper thread, until the run ends. */
  serve(): Promise<void> {
    return this.context.crew.serve((task: RoutingTask | HedgingTask): Promise<unknown> =>
      task.kind === 'route' ? this.#route(task) : this.decideBlock(task),
    );
  }

  decideAll(tasks: readonly HedgingTask[]): Promise<(Decision | null)[]> {
    return this.context.crew.share(tasks, this.decideBlock);
  }

  readonly decideBlock = (task: HedgingTask): Promise<Decision | null> =>
    decideAlone(this.brief, task, this.context);

  #route(task: RoutingTask): Promise<Shift> {
    const scenarios = this.brief.scenarios.slice(task.first, task.end);
    const context = this.context.forTask(0, Infinity, task.reserve);
    return routeScenarios(this.brief, task.siting, scenarios, context);
  }

  async #cost(siting: Siting, isEssential: boolean): Promise<Costed<Routings> | null> {
    const tasks = tasksFor(this.brief, siting, isEssential);
    const costed = joinShifts(
      this.brief,
      siting,
      await this.context.crew.share(tasks, (task) => this.#route(task)),
    );
    if (costed && 'failure' in costed.detail) {
      const { failure } = costed.detail;
      const shortfall = sumOf([...failure.unmet, ...failure.idle], (amount) => amount);
      if (shortfall < (this.#nearest?.shortfall ?? Infinity))
        this.#nearest = { siting, failure, shortfall };
    }
    return costed;
  }
}
