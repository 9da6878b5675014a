import type { RunContext } from '../core/context.ts';
import { costOf } from './instance.ts';
import type { Cover, Instance } from './instance.ts';
import { inMoney } from './problem.ts';
import type { Brief } from './problem.ts';
import type { Reduction } from './search/reduce.ts';
import { Selection } from './selection.ts';

/** What a tree needs to know, and whom it tells. */
export type Ledger = Pick<Desk, 'instance' | 'toBeat' | 'offer' | 'prove'>;

/** Where searches hand in covers and bounds. Both are in terms of what a reduction has left. */
export class Desk {
  readonly instance: Instance;
  readonly context: RunContext<Cover>;
  readonly #brief: Brief;
  readonly #reduction: Reduction;
  readonly #forcedCost: number;
  #best: { readonly cover: Cover | undefined; readonly cost: number } | undefined;

  constructor(brief: Brief, reduction: Reduction, context: RunContext<Cover>) {
    this.instance = reduction.instance;
    this.context = context;
    this.#brief = brief;
    this.#reduction = reduction;
    this.#forcedCost = costOf(brief.instance, reduction.forced);
  }

  /** A cover must cost less than this to be news. */
  get toBeat(): number {
    const cover = this.context.best?.solution;
    if (!this.#best || this.#best.cover !== cover) {
      const cost = cover ? costOf(this.#brief.instance, cover) - this.#forcedCost : Infinity;
      this.#best = { cover, cost };
    }
    return this.#best.cost;
  }

  /** Without any columns that the reduction has dropped, so it may need completing. */
  get bestCover(): Cover {
    const chosen = new Set(this.context.best?.solution);
    return this.#reduction.columns.flatMap((column, at) => (chosen.has(column) ? [at] : []));
  }

  /** Counts a step, and says whether there is both time and reason to go on. */
  proceed(): boolean {
    const { context } = this;
    return context.step() && (context.best?.objective ?? Infinity) > context.bound.objective;
  }

  offer(cover: Cover): void {
    if (costOf(this.instance, cover) >= this.toBeat) return;
    const { forced, columns } = this.#reduction;
    // A column that was forced because it is free may turn out to be needless.
    const whole = new Selection(this.#brief.instance);
    whole.become([...forced, ...cover.map((column) => columns[column])]);
    whole.dropRedundant();
    const objective = inMoney(this.#brief, whole.cost);
    this.context.offer({ shortfall: 0, objective, solution: whole.chosen.toArray() });
  }

  /** For a bound that holds for every cover which is cheaper than the best. */
  prove(cost: number): void {
    const least = Math.min(cost, this.toBeat) + this.#forcedCost;
    this.context.prove({ objective: inMoney(this.#brief, least) });
  }
}
