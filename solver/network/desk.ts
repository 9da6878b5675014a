/** What a thread of any method works with. */
import { indexesOf } from '../core/arithmetic.ts';
import type { Budget } from '../core/budget.ts';
import type { RunContext } from '../core/context.ts';
import { widest } from '../flows/problem.ts';
import type { DesignPlan, Fixings } from '../flows/problem.ts';
import type { Brief } from './problem.ts';
import { firstFit } from './search/first-fit.ts';
import { Judge } from './search/judge.ts';
import { Proof } from './search/proof.ts';
import { search } from './search/search.ts';

/** How far past the time limit a first plan is worth waiting for. */
const OVERTIME_SECONDS = 25;
/** If the cheapest routing over all lanes takes longer, a plan is made by first fit. */
const FIRST_TRY = { share: 0.25, leastSeconds: 2 };
const SHARE_FOR_EARLY_BOUND = 0.5;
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

  /** Opens every lane, and keeps those that are used. If that cannot carry the demand, no design can. */
  findFirstPlan(): boolean {
    const { judge, context } = this;
    const { budget } = context;
    const overtime = budget.apart(Infinity, -OVERTIME_SECONDS);
    const seconds = Math.max(FIRST_TRY.leastSeconds, FIRST_TRY.share * budget.secondsLeft);
    const isDecided = this.#openAll(budget.isCounted ? overtime : overtime.share(1, seconds));
    if (!isDecided) {
      const plan = firstFit(this.brief, overtime);
      if (plan) {
        judge.consider(plan);
        // The search may not get past its first design.
        this.boundAtRoot(budget.share(SHARE_FOR_EARLY_BOUND));
      } else {
        this.#openAll(overtime);
      }
    }
    judge.budget = budget;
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

  /** Every commodity on its cheapest path. It is weak, but it is there however soon the run ends. */
  boundByPaths(): void {
    this.report(new Proof(this.judge, () => undefined).bound);
  }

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

  /** Gives whether it came to a plan, or to a proof that there is none. */
  #openAll(budget: Budget): boolean {
    const { judge, context, brief } = this;
    judge.budget = budget;
    const { lower } = judge.judge(widest(brief.fixings));
    if (lower < Infinity) return judge.best !== null;
    context.explain({ tables: {}, figures: {}, warnings: [this.#bottleneck()] });
    context.prove({ objective: Infinity });
    return true;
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
    const what = scenarios.length > 1 ? `scenario "${names.scenarios[order[0]]}"` : 'the demand';
    return [
      `Even with every lane open, ${what} cannot be carried.`,
      ...(lanes.length > 0 ? [`The bottleneck is ${list}.`] : []),
      'Add capacity, or give an outsourcing cost.',
    ].join(' ');
  }
}
