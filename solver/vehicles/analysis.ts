/** What planning for the average demand would cost on the scenarios. */
import { sumOf } from '../core/arithmetic.ts';
import type { Budget } from '../core/budget.ts';
import { tidied } from '../core/format.ts';
import { NO_ANALYSIS } from '../core/score.ts';
import type { Analysis } from '../core/score.ts';
import { fixedCostOf, meanOf } from '../flows/problem.ts';
import type { Design } from '../flows/problem.ts';
import type { Desk } from './desk.ts';
import { branchAndBound } from './proof/tree.ts';
import { Annealing } from './search/annealing.ts';
import { Judge } from './search/judge.ts';

const TRIALS_FOR_A_LEG = 20;
const SHARE_FOR_ANNEALING = 0.5;
/** A timetable that is no better for the average than by this share does not replace the one found. */
const TIE = 1e-9;

export class AveragePlan {
  /** It sees the mean demand alone. */
  readonly judge: Judge;
  readonly #desk: Desk;
  #isSearched = false;

  constructor(desk: Desk) {
    const { brief } = desk;
    this.#desk = desk;
    this.judge = new Judge({
      ...brief,
      scenarios: [{ ...meanOf(brief.scenarios), probability: 1 }],
    });
  }

  search(budget: Budget): void {
    const { brief, context, judge } = this.#desk;
    if (judge.best) this.#consider(judge.best.design);
    if (!this.judge.best) return;
    this.#isSearched = true;
    const schedule = { trials: TRIALS_FOR_A_LEG * brief.links.length, heat: 0.4 };
    const annealing = new Annealing(this.judge, context.random);
    const { design } = annealing.cool(this.judge.best, schedule, budget.share(SHARE_FOR_ANNEALING));
    branchAndBound(this.judge, design, budget);
  }

  #consider(design: Design): void {
    this.judge.judgeDesign(design, this.judge.cutoff * (1 - TIE));
  }

  /** If the timetable for the average is better than the plan, it becomes the plan. */
  analyse(): Analysis {
    const { brief, judge } = this.#desk;
    // Unless it was looked for, the plan itself would pass for it, and seem to save nothing.
    if (!judge.best || !this.#isSearched) return NO_ANALYSIS;
    this.#consider(judge.best.design);
    if (!this.judge.best) return NO_ANALYSIS;
    const { design } = this.judge.best;
    const priced = judge.judgeDesign(design, Infinity);
    const figures: Analysis['figures'] = priced
      ? {
          averagePlanCost: tidied(priced.cost),
          averagePlanTimetable: tidied(fixedCostOf(brief, design)),
          vss: tidied(priced.cost - judge.cutoff),
        }
      : { averagePlanShort: tidied(this.#chanceOfFallingShort(design)) };
    return { ...NO_ANALYSIS, figures };
  }

  #chanceOfFallingShort(design: Design): number {
    const { brief, judge } = this.#desk;
    const { router } = judge.costing;
    router.open(design);
    return sumOf(brief.scenarios, ({ probability, demands }) =>
      router.route(demands).cost < Infinity ? 0 : probability,
    );
  }
}
