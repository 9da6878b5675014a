/** Prices balanced timetables on all scenarios, and keeps the best. */
import type { Budget } from '../../core/budget.ts';
import { Costing } from '../../flows/costing.ts';
import { FREE } from '../../flows/problem.ts';
import type { Design, DesignPlan } from '../../flows/problem.ts';
import type { Counts, Timetabling } from '../problem.ts';
import { countsOf, decisionsOf, designOf, keepsFixings } from '../statement.ts';

export interface Priced extends DesignPlan {
  readonly counts: Counts;
  readonly cost: number;
}

export class Judge {
  readonly problem: Timetabling;
  readonly costing: Costing;
  best: Priced | null = null;
  /** The least that a timetable may cost which could neither be routed nor ruled out. No proof may pass it. */
  unsettled = Infinity;
  readonly #onBest: (best: Priced) => void;
  /** For each terminal at which a vehicle could wait in every period to no gain, those legs. */
  readonly #standstills: readonly number[][];

  constructor(problem: Timetabling, onBest: (best: Priced) => void = () => undefined) {
    const { links, periods, fixings, fixedCosts } = problem;
    const isSpare = (at: number): boolean => fixings[at] === FREE && fixedCosts[at] >= 0;
    const waits = [...links.keys()].filter(
      (leg) => links[leg].isWait && decisionsOf(links[leg]).every(isSpare),
    );
    const byTerminal = Map.groupBy(waits, (leg) => Math.floor(links[leg].tail / periods));
    this.problem = problem;
    this.costing = new Costing(problem);
    this.#onBest = onBest;
    this.#standstills = [...byTerminal.values()].filter((legs) => legs.length === periods);
  }

  get cutoff(): number {
    return this.best?.cost ?? Infinity;
  }

  /** Null unless it keeps the fixings and costs less than the cutoff. A vehicle that never moves is left out. */
  judge(balanced: Counts, cutoff = this.cutoff, budget?: Budget): Priced | null {
    const counts = [...balanced];
    for (const legs of this.#standstills) {
      const idle = Math.min(...legs.map((leg) => counts[leg]));
      for (const leg of legs) counts[leg] -= idle;
    }
    const design = designOf(this.problem.links, counts);
    if (!keepsFixings(this.problem, design)) return null;
    const mustStop = (): boolean => budget?.exhausted ?? false;
    const { cost, lower, routings } = this.costing.costOf(design, cutoff, mustStop);
    if (cost === Infinity && lower < cutoff && !mustStop())
      this.unsettled = Math.min(this.unsettled, lower);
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
