/** The timetable as a problem for the hedging engine, and the two presets of Jiang et al. (2022). */
import { sumOf } from '../core/arithmetic.ts';
import type { RunContext } from '../core/context.ts';
import type { Analysis } from '../core/score.ts';
import { Costing } from '../flows/costing.ts';
import { solveExtensive } from '../flows/extensive.ts';
import { FREE } from '../flows/problem.ts';
import type { Design, DesignProblem } from '../flows/problem.ts';
import { CARRIES_ALL, fixingsWithin, limitsOf, recipeToCarryAll } from '../hedging/carrying-all.ts';
import { binaryCost } from '../hedging/engine.ts';
import type { Preset } from '../hedging/presets.ts';
import type { Decision } from '../hedging/problem.ts';
import type { Recipe } from '../hedging/recipe.ts';
import { hedgeTwoStages } from '../hedging/two-stage.ts';
import type { BlockTask, TwoStage } from '../hedging/two-stage.ts';
import type { Desk } from './desk.ts';
import { TOLERANCE } from './problem.ts';
import type { Brief, Timetabling } from './problem.ts';
import { solveByGroups, startFor } from './proof/refinement.ts';
import { Balancer } from './search/balancer.ts';
import { countsOf, designOf } from './statement.ts';

/** A preset that may depend on the problem. */
export interface Variant extends Pick<Preset, 'name' | 'help'> {
  readonly parts: (brief: Brief) => Partial<Recipe>;
  /** The relative gap that every subproblem may leave. */
  readonly gap: number;
}

const TRAITS = { ...CARRIES_ALL, hasFeatures: true };
/** As a share of the mean cost of a leg. */
const PENALTY = 0.03;
const PAPERS_GAP = 0.005;
const STEPS_FOR_A_BLOCK = 1e5;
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
    gap: PAPERS_GAP,
  },
  {
    name: 'gmm-fw-ph',
    help: 'The same between bundles of like scenarios, from a Gaussian mixture. Its bound is tighter.',
    parts: (brief) => ({
      ...papersParts(brief),
      partition: 'mixture',
      bundleSize: 2 * Math.ceil(Math.sqrt(brief.scenarios.length)),
    }),
    gap: PAPERS_GAP,
  },
];

export function variantOf(preset: Preset): Variant {
  return { ...preset, parts: () => preset.parts(TRAITS), gap: 0 };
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
    decide: (task) => decideBlock(brief, task, context, variant.gap),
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

/** The own timetable of a block, at the costs that hedging gives it. Null if the run is stopped. */
export async function decideBlock(
  whole: Timetabling,
  { subproblem, scenarios, shares, start }: BlockTask,
  outer: RunContext<unknown>,
  leastGap: number,
): Promise<Decision | null> {
  const context = outer.forTask(subproblem.scenario, STEPS_FOR_A_BLOCK);
  if (context.budget.exhausted) return null;
  const own: DesignProblem = {
    ...whole,
    fixings: fixingsWithin(subproblem),
    fixedCosts: subproblem.costs,
    scenarios: scenarios.map((at, place) => ({
      ...whole.scenarios[at],
      probability: shares[place],
    })),
  };
  const priced = { ...own, fixedCosts: own.fixedCosts.map((_, at) => binaryCost(subproblem, at)) };
  const isKept = keepsRules(whole, start);
  if (isKept && !own.fixings.includes(FREE) && subproblem.centre === null) {
    const [{ cost }, { lower }] = [own, priced].map((problem) =>
      new Costing(problem).costOf(start),
    );
    return { values: start, cost, bound: lower };
  }
  const outcome = solveExtensive(priced, await context.highs(), context.budget, {
    gap: Math.max(leastGap, subproblem.gap ?? 0),
    start: isKept ? startFor(priced, start) : undefined,
  });
  // The paper takes the solution's value here, which is no bound while a gap is left.
  const bound = subproblem.centre ? -Infinity : outcome.bound;
  const { design } = outcome;
  if (design) return { values: design, cost: new Costing(own).costOf(design).cost, bound };
  return bound < Infinity && context.budget.exhausted
    ? null
    : { values: start, cost: Infinity, bound };
}

function keepsRules({ rules = [] }: DesignProblem, design: Design): boolean {
  return rules.every(({ lower, upper, entries }) => {
    const total = entries ? sumOf(entries.indices, (at, k) => design[at] * entries.values[k]) : 0;
    return total >= lower && total <= upper;
  });
}
