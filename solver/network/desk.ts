/** What a thread of any method works with. */
import { indexesOf } from '../core/arithmetic.ts';
import type { Budget } from '../core/budget.ts';
import type { RunContext } from '../core/context.ts';
import { widest } from '../flows/problem.ts';
import type { DesignPlan, Fixings } from '../flows/problem.ts';
import type { Brief } from './problem.ts';
import { Judge } from './search/judge.ts';
import { Proof } from './search/proof.ts';
import { search } from './search/search.ts';

/** How far past the time limit a first plan is worth waiting for. */
const OVERTIME_SECONDS = 25;
const MOST_LANES_NAMED = 5;

export class Desk {
  readonly brief: Brief;
  readonly context: RunContext<DesignPlan>;
  /** It offers each best design as the plan. */
  readonly judge: Judge;

  constructor(brief: Brief, context: RunContext<DesignPlan>) {
    this.brief = brief;
    this.context = context;
    this.judge = this.#judgeWithin(brief.fixings, context.budget);
  }

  /** Opens every lane, and keeps those that are used. If that fails, so does every design. */
  findFirstPlan(): boolean {
    const { judge, context, brief } = this;
    judge.budget = context.budget.apart(Infinity, -OVERTIME_SECONDS);
    const { lower } = judge.judge(widest(brief.fixings));
    judge.budget = context.budget;
    if (lower === Infinity) {
      context.explain({ tables: {}, figures: {}, warnings: [this.#bottleneck()] });
      context.prove({ objective: Infinity });
    }
    return judge.best !== null;
  }

  /** Takes in what the other threads have found. Gives whether the plan is still unproved. */
  readonly report = (bound: number): boolean => {
    const { judge, context } = this;
    context.step();
    const { best } = context;
    if (best && best.objective < judge.cutoff)
      judge.best = { ...best.solution, cost: best.objective };
    // There is a plan, so only a solver's tolerance could say that there is none.
    if (bound < Infinity) context.prove({ objective: bound });
    return judge.isPromising(context.bound.objective);
  };

  /** For a method without a bound of its own. */
  boundAtRoot(budget: Budget): void {
    this.judge.budget = budget;
    const proof = new Proof(this.judge, () => undefined);
    while (this.report(proof.bound) && !proof.tree && this.judge.proceed()) proof.advance();
    this.judge.budget = this.context.budget;
  }

  /** Looks for the best plan within the fixings. It proves nothing. */
  settle(fixings: Fixings, budget: Budget): void {
    search(this.#judgeWithin(fixings, budget), { random: this.context.random, proving: 0.6 });
    this.report(-Infinity);
  }

  #judgeWithin(fixings: Fixings, budget: Budget): Judge {
    return new Judge({ ...this.brief, fixings }, budget, ({ cost, ...solution }) => {
      this.context.offer({ shortfall: 0, objective: cost, solution });
    });
  }

  #bottleneck(): string {
    const { arcs, scenarios, names, fixings } = this.brief;
    const { router, order } = this.judge.costing;
    router.open(widest(fixings));
    router.route(scenarios[order[0]].demands);
    const { tolls } = router;
    const highest = Math.max(...tolls);
    const lanes = indexesOf(arcs)
      .filter((arc) => tolls[arc] > highest / 10)
      .map((arc) => `"${names.arcs[arc]}"`);
    const more = lanes.length > MOST_LANES_NAMED ? [`${lanes.length - MOST_LANES_NAMED} more`] : [];
    const list = new Intl.ListFormat('en-GB').format([
      ...lanes.slice(0, MOST_LANES_NAMED),
      ...more,
    ]);
    return [
      `Even with every lane open, ${scenarios.length > 1 ? `scenario "${names.scenarios[order[0]]}"` : 'the demand'} cannot be carried.`,
      ...(lanes.length > 0 ? [`The bottleneck is ${list}.`] : []),
      'Add capacity, or give an outsourcing cost.',
    ].join(' ');
  }
}
