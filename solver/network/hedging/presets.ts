/** The lanes as a problem for every preset of the hedging engine. */
import type { Analysis } from '../../core/score.ts';
import type { Design } from '../../flows/problem.ts';
import { CARRIES_ALL, fixingsWithin, limitsOf } from '../../hedging/carrying-all.ts';
import type { Recipe } from '../../hedging/recipe.ts';
import { hedgeTwoStages } from '../../hedging/two-stage.ts';
import type { TwoStage } from '../../hedging/two-stage.ts';
import type { Desk } from '../desk.ts';
import { PRECISION } from '../problem.ts';
import { decideBlock } from './blocks.ts';

/** A lane that few scenarios want may still be needed to carry them, so the mean is rounded ever more generously. */
const THRESHOLDS = [0.5, 0.2, 1e-6];

export function hedgeByRecipe(desk: Desk, start: Design, recipe: Recipe): Promise<Analysis> {
  const { brief, judge, context } = desk;
  const model: TwoStage = {
    ...limitsOf(brief.fixings),
    traits: CARRIES_ALL,
    tolerance: 2 * PRECISION,
    probabilities: brief.scenarios.map(({ probability }) => probability),
    names: brief.names.arcs,
    costs: brief.fixedCosts,
    integer: brief.fixedCosts.map(() => true),
    start,
    decide: (task) => decideBlock(brief, task, context),
    consider(shares) {
      const designs = THRESHOLDS.map((threshold) =>
        shares.map((share) => Number(share >= threshold)),
      );
      const carrying = designs.filter((design) => judge.judge(design).cost < Infinity);
      return Promise.resolve(carrying.at(0) ?? judge.best?.design ?? null);
    },
    settle(lower, upper) {
      desk.settle(fixingsWithin({ lower, upper }), context.budget.share(0.8));
      return Promise.resolve();
    },
  };
  return hedgeTwoStages(model, recipe, context);
}
