/** What a design costs over all scenarios. Most designs that a search tries are ruled out much sooner. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import { fixedCostOf, meanOf } from './problem.ts';
import type { Design, DesignProblem, Route } from './problem.ts';
import { boundBy, Router } from './router.ts';
import type { Tariff } from './router.ts';

export interface Costed {
  /** Infinite unless every scenario was routed. */
  readonly cost: number;
  /** Proved: the design costs no less. */
  readonly lower: number;
  /** For each scenario, with a finite cost. */
  readonly routings: readonly (readonly Route[])[];
  /** Of routing each of them. */
  readonly costs: readonly number[];
}

/** It is asked before each scenario, with how many of the order have been routed, and the costs by scenario. */
export type Interruption = (routed: number, costs: readonly number[]) => boolean;

/** With more scenarios, comparing each tariff with all the others costs more than it saves. */
const MOST_SHARED_TARIFFS = 8;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

export class Costing {
  readonly router: Router;
  readonly meanDemands: readonly number[];
  /** The scenarios, with those first that have lately ruled a design out. */
  readonly order: number[];
  readonly #problem: DesignProblem;

  constructor(problem: DesignProblem) {
    const totals = problem.scenarios.map(({ demands }) => sumOf(demands, Number));
    this.router = new Router(problem);
    this.meanDemands = meanOf(problem.scenarios).demands;
    this.order = spreadOut(indexesOf(totals).sort((a, b) => totals[b] - totals[a]));
    this.#problem = problem;
  }

  /** It ends once the cutoff is out of reach, or when it is told to. The problem's rules are not looked at. */
  costOf(design: Design, cutoff = Infinity, mustStop: Interruption = () => false): Costed {
    const { scenarios } = this.#problem;
    const fixed = fixedCostOf(this.#problem, design);
    const ruledOut = (lower: number): Costed => ({
      cost: Infinity,
      lower,
      routings: [],
      costs: [],
    });
    let tariff = this.router.open(design);
    let lower = fixed + boundBy(tariff, this.meanDemands);
    if (lower < cutoff && cutoff < Infinity && scenarios.length > 1) {
      const mean = this.router.route(this.meanDemands);
      [tariff, lower] = [mean.tariff, fixed + mean.lower];
    }
    if (lower >= cutoff) return ruledOut(lower);

    const bounds = scenarios.map(({ demands }) => boundBy(tariff, demands));
    const routings: (readonly Route[])[] = [];
    const costs: number[] = [];
    for (const [turn, scenario] of this.order.entries()) {
      if (lower >= cutoff || mustStop(turn, costs)) return ruledOut(lower);
      const routed = this.router.route(scenarios[scenario].demands);
      lower += this.#raise(bounds, scenario, routed.lower);
      if (routed.cost === Infinity) {
        this.order.unshift(...this.order.splice(turn, 1));
        return ruledOut(lower);
      }
      if (turn < MOST_SHARED_TARIFFS) lower += this.#raiseAll(bounds, routed.tariff);
      costs[scenario] = routed.cost;
      routings[scenario] = routed.routes;
    }
    const cost = fixed + sumOf(scenarios, ({ probability }, at) => probability * costs[at]);
    return { cost, lower: Math.min(lower, cost), routings, costs };
  }

  /** Gives by how much the expected bound rises. */
  #raise(bounds: number[], scenario: number, bound: number): number {
    const rise = Math.max(0, bound - bounds[scenario]);
    bounds[scenario] += rise;
    return this.#problem.scenarios[scenario].probability * rise;
  }

  #raiseAll(bounds: number[], tariff: Tariff): number {
    if (tariff.rent === 0) return 0;
    return sumOf(this.#problem.scenarios, ({ demands }, scenario) =>
      this.#raise(bounds, scenario, boundBy(tariff, demands)),
    );
  }
}

/** The first stays first, and any run of the others is a fair sample of the list. */
function spreadOut(ranked: readonly number[]): number[] {
  const turnOf = (rank: number): number => (rank * GOLDEN_RATIO) % 1;
  const byTurn = indexesOf(ranked).sort((a, b) => turnOf(a) - turnOf(b));
  const order: number[] = [];
  byTurn.forEach((turn, rank) => (order[turn] = ranked[rank]));
  return order;
}
