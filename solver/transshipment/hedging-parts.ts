/** The decisions to open as a problem for every preset of the hedging engine. */
import {
  CARRIES_ALL,
  fixingsWithin,
  limitsOf,
  PRESETS_THAT_CARRY_ALL,
  recipeToCarryAll,
} from '../hedging/carrying-all.ts';
import type { Preset } from '../hedging/presets.ts';
import type { Recipe } from '../hedging/recipe.ts';
import { hedgeTwoStages } from '../hedging/two-stage.ts';
import type { TwoStage } from '../hedging/two-stage.ts';
import type { Desk } from './desk.ts';
import type { Brief } from './network.ts';
import type { Siting } from './problem.ts';
import { findFirstPlan, judgeFirstSiting, searchExactly } from './search/exact.ts';
import { PRECISION } from './search/judge.ts';
import { isAllowed, roundShares } from './sitings.ts';

export const HUB_PRESETS = PRESETS_THAT_CARRY_ALL;

export function recipeOf(preset: Preset, { hedging }: Brief): Recipe {
  return recipeToCarryAll(preset, hedging);
}

export async function hedgeByPreset(desk: Desk, preset: Preset): Promise<void> {
  const { brief, judge, context } = desk;
  await findFirstPlan(judge, desk.prove);
  if (!judge.best) return;
  const problem = twoStagesOf(desk, judge.best.siting);
  context.explain(await hedgeTwoStages(problem, recipeOf(preset, brief), context));
}

function twoStagesOf(desk: Desk, start: Siting): TwoStage {
  const { brief, judge } = desk;
  return {
    ...limitsOf(brief.fixings),
    traits: CARRIES_ALL,
    tolerance: 2 * PRECISION,
    probabilities: brief.scenarios.map(({ probability }) => probability),
    names: brief.names.facility,
    costs: brief.facilities.map(({ fixedCost }) => fixedCost),
    integer: brief.facilities.map(() => true),
    start,
    decide: desk.decideBlock,
    async consider(shares) {
      const siting = roundShares(brief, brief.fixings, shares);
      await judge.try(siting);
      // One that the cuts price out is not routed, and so not known to carry the demand.
      const carries = (judge.verdictOn(siting)?.cost ?? Infinity) < Infinity;
      return carries && isAllowed(brief, siting) ? siting : (judge.best?.siting ?? null);
    },
    async settle(lower, upper) {
      const restricted = desk.judgeWithin(fixingsWithin({ lower, upper }));
      await judgeFirstSiting(restricted);
      await searchExactly(restricted, () => undefined);
      if (restricted.best) await judge.try(restricted.best.siting);
    },
  };
}
