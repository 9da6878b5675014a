import { sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import { Costing } from '../../flows/costing.ts';
import type { Costed, Interruption } from '../../flows/costing.ts';
import { fixedCostOf } from '../../flows/problem.ts';
import type { Design, DesignPlan } from '../../flows/problem.ts';
import { PRECISION } from '../problem.ts';
import type { Lanes } from '../problem.ts';

export interface Best extends DesignPlan {
  readonly cost: number;
}

export interface Verdict {
  /** The design without the lanes that nothing uses. */
  readonly design: Design;
  /** Of that design. Infinite if it was ruled out before every scenario was routed. */
  readonly cost: number;
  /** Proved: the design as it was given costs no less. */
  readonly lower: number;
  /** Of routing each scenario, with a finite cost. */
  readonly costs: readonly number[];
}

/** In lanes, over all the designs that are remembered. */
const MOST_REMEMBERED = 1e7;

/** Costs designs, remembers them, and holds the best. */
export class Judge {
  best: Best | null = null;
  /** It may be replaced, to go on under another. */
  budget: Budget;
  readonly problem: Lanes;
  readonly costing: Costing;
  readonly #onBest: (best: Best) => void;
  readonly #verdicts = new Map<string, Verdict>();
  #lookups = 0;

  constructor(problem: Lanes, budget: Budget, onBest: (best: Best) => void = () => undefined) {
    this.problem = problem;
    this.budget = budget;
    this.costing = new Costing(problem);
    this.#onBest = onBest;
  }

  get cutoff(): number {
    return this.best?.cost ?? Infinity;
  }

  /** Rough microseconds so far. */
  get effort(): number {
    return this.costing.router.effort + (this.#lookups * this.problem.arcs.length) / 20;
  }

  isPromising(cost: number): boolean {
    return this.best ? cost < this.cutoff - PRECISION * Math.abs(this.cutoff) : cost < Infinity;
  }

  /** Counts a step, and says whether to go on. */
  proceed(): boolean {
    this.budget.spendStep();
    return !this.budget.exhausted;
  }

  /** The cost is worked out only so long as it may be below the limit, and the doubt allows. */
  judge(design: Design, limit = this.cutoff, doubt?: Interruption): Verdict {
    this.#lookups++;
    const key = keyOf(design);
    const known = this.#verdicts.get(key);
    if (known && (known.cost < Infinity || known.lower >= limit)) return known;
    const costed = this.costing.costOf(
      design,
      limit,
      (routed, costs) => this.budget.exhausted || (doubt?.(routed, costs) ?? false),
    );
    const verdict = this.#verdictOn(design, costed);
    if (this.#verdicts.size * design.length > MOST_REMEMBERED) this.#verdicts.clear();
    this.#verdicts.set(key, verdict);
    if (this.isPromising(verdict.cost)) {
      this.best = { design: verdict.design, cost: verdict.cost, routings: costed.routings };
      this.#onBest(this.best);
    }
    return verdict;
  }

  #verdictOn(design: Design, { cost, lower, routings, costs }: Costed): Verdict {
    if (cost === Infinity) return { design, cost, lower, costs };
    const { fixings, fixedCosts, scenarios } = this.problem;
    const used = design.map((open, arc) => (fixings[arc] === 1 || fixedCosts[arc] < 0 ? open : 0));
    for (const routes of routings) {
      for (const { arcs } of routes) for (const arc of arcs) used[arc] = 1;
    }
    const carrying = sumOf(scenarios, ({ probability }, at) => probability * costs[at]);
    return { design: used, cost: fixedCostOf(this.problem, used) + carrying, lower, costs };
  }
}

function keyOf(design: Design): string {
  let key = '';
  for (let first = 0; first < design.length; first += 15) {
    let bits = 0;
    for (let at = first; at < first + 15 && at < design.length; at++) bits = 2 * bits + design[at];
    key += String.fromCharCode(bits);
  }
  return key;
}
