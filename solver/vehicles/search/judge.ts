/** Prices balanced timetables on all scenarios, and keeps the best. */
import type { Budget } from '../../core/budget.ts';
import { Costing } from '../../flows/costing.ts';
import type { Design, DesignPlan } from '../../flows/problem.ts';
import type { Counts, Timetabling } from '../problem.ts';
import { countsOf, designOf } from '../statement.ts';

export interface Priced extends DesignPlan {
  readonly counts: Counts;
  readonly cost: number;
}

export class Judge {
  readonly problem: Timetabling;
  readonly costing: Costing;
  best: Priced | null = null;
  readonly #onBest: (best: Priced) => void;
  /** For each terminal at which vehicles may wait in every period, those legs. */
  readonly #standstills: readonly number[][];

  constructor(problem: Timetabling, onBest: (best: Priced) => void = () => undefined) {
    const { links, periods } = problem;
    const waits = [...links.keys()].filter((leg) => links[leg].isWait);
    const byTerminal = Map.groupBy(waits, (leg) => Math.floor(links[leg].tail / periods));
    this.problem = problem;
    this.costing = new Costing(problem);
    this.#onBest = onBest;
    this.#standstills = [...byTerminal.values()].filter((legs) => legs.length === periods);
  }

  get cutoff(): number {
    return this.best?.cost ?? Infinity;
  }

  /** Null unless it costs less than the cutoff. A vehicle that never moves is left out. */
  judge(balanced: Counts, cutoff = this.cutoff, budget?: Budget): Priced | null {
    const counts = [...balanced];
    for (const legs of this.#standstills) {
      const idle = Math.min(...legs.map((leg) => counts[leg]));
      for (const leg of legs) counts[leg] -= idle;
    }
    const design = designOf(this.problem.links, counts);
    const { cost, routings } = this.costing.costOf(design, cutoff, () => !!budget?.exhausted);
    if (!(cost < cutoff)) return null;
    const priced = { counts, design, cost, routings };
    if (cost < this.cutoff) {
      this.best = priced;
      this.#onBest(priced);
    }
    return priced;
  }

  judgeDesign(design: Design, cutoff = this.cutoff): Priced | null {
    return this.judge(countsOf(this.problem.links, design), cutoff);
  }
}
