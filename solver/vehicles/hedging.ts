/** The timetable as a problem for the hedging engine, and the two presets of Jiang et al. (2022). */
import { sumOf } from '../core/arithmetic.ts';
import type { Analysis } from '../core/score.ts';
import { CARRIES_ALL, fixingsWithin, limitsOf, recipeToCarryAll } from '../hedging/carrying-all.ts';
import type { Preset } from '../hedging/presets.ts';
import type { Recipe } from '../hedging/recipe.ts';
import { hedgeTwoStages } from '../hedging/two-stage.ts';
import type { TwoStage } from '../hedging/two-stage.ts';
import { decideBlock } from './block.ts';
import type { Desk } from './desk.ts';
import { TOLERANCE } from './problem.ts';
import type { Brief } from './problem.ts';
import { solveByGroups } from './proof/refinement.ts';
import { Balancer } from './search/balancer.ts';
import { countsOf, designOf } from './statement.ts';

/** A preset that may depend on the problem. */
export interface Variant extends Pick<Preset, 'name' | 'help'> {
  readonly parts: (brief: Brief) => Partial<Recipe>;
}

const TRAITS = { ...CARRIES_ALL, hasFeatures: true };
/** As a share of the mean cost of a leg. */
const PENALTY = 0.03;
/** A vehicle that few scenarios want may still be needed to carry them, so the mean is also rounded up. */
const THRESHOLDS = [0.5, 1e-6];

function papersParts({ fixedCosts }: Brief): Partial<Recipe> {
  return {
    step: 'frank-wolfe',
    alpha: 1,
    rho: (PENALTY * sumOf(fixedCosts, Number)) / fixedCosts.length || 1,
    bound: 'none',
    incumbent: 'restricted',
    iterations: 190,
  };
}

export const PAPERS_VARIANTS: readonly Variant[] = [
  {
    name: 'fw-ph',
    help: 'Jiang et al. (2022): Frank–Wolfe hedging between single scenarios, for a bound.',
    parts: papersParts,
  },
  {
    name: 'gmm-fw-ph',
    help: 'The same between bundles of like scenarios, from a Gaussian mixture. Its bound is tighter.',
    parts: (brief) => ({
      ...papersParts(brief),
      partition: 'mixture',
      bundleSize: 2 * Math.ceil(Math.sqrt(brief.scenarios.length)),
    }),
  },
];

export function variantOf(preset: Preset): Variant {
  return { ...preset, parts: () => preset.parts(TRAITS) };
}

export function recipeOf(variant: Variant, brief: Brief): Recipe {
  const parts = variant.parts(brief);
  // A preset's number belongs to its own rule, and would be a wild factor in another.
  const { penalty = parts.penalty } = brief.hedging;
  const own = penalty === parts.penalty || penalty === 'fixed' ? parts : { ...parts, rho: null };
  return recipeToCarryAll({ ...variant, parts: () => own }, brief.hedging, TRAITS);
}

export function hedgeTimetable(desk: Desk, variant: Variant): Promise<Analysis> {
  const { brief, judge, context } = desk;
  const balancer = new Balancer(brief);
  const model: TwoStage = {
    ...limitsOf(brief.fixings),
    traits: TRAITS,
    tolerance: TOLERANCE,
    probabilities: brief.scenarios.map(({ probability }) => probability),
    features: brief.scenarios.map(({ demands }) => demands),
    names: brief.names,
    costs: brief.fixedCosts,
    integer: brief.fixedCosts.map(() => true),
    start: judge.best?.design ?? brief.fixedCosts.map(() => 0),
    decide: (task) => decideBlock(brief, task, context),
    onSolution: (design) => void judge.judgeDesign(design),
    consider(shares) {
      const carrying = THRESHOLDS.flatMap((threshold) => {
        const counts = balancer.nearest(countsOf(brief.links, shares), threshold);
        return counts && judge.judge(counts, Infinity) ? [designOf(brief.links, counts)] : [];
      });
      return Promise.resolve(carrying.at(0) ?? judge.best?.design ?? null);
    },
    async settle(lower, upper) {
      const fixings = fixingsWithin({ lower, upper });
      solveByGroups(judge, await context.highs(), context.budget.share(0.9), { fixings });
    },
  };
  return hedgeTwoStages(model, recipeOf(variant, brief), context);
}
