/** For two-stage models of yes-or-no decisions, whose plans serve every scenario. */
import { InputError } from '../core/problems.ts';
import { PRESETS, recipeFor } from './presets.ts';
import type { Preset } from './presets.ts';
import type { Subproblem, Traits } from './problem.ts';
import type { Recipe } from './recipe.ts';
import { TWO_STAGES } from './two-stage.ts';

type Limits = Pick<Subproblem, 'lower' | 'upper'>;

/** A decision that is fixed neither to 0 nor to 1. */
const FREE = -1;

export const CARRIES_ALL: Traits = { ...TWO_STAGES, serviceLevel: 1, hasRecourseCosts: true };

/** There are no scenarios to select. */
export const PRESETS_THAT_CARRY_ALL = PRESETS.filter(({ parts }) => !parts(CARRIES_ALL).selection);

export function recipeToCarryAll(
  preset: Preset,
  choices: Partial<Recipe>,
  traits = CARRIES_ALL,
): Recipe {
  const recipe = recipeFor(preset, choices, traits);
  if (recipe.selection === 'none') return recipe;
  const fault = `this model carries every scenario, so it has no use for the selection "${recipe.selection}"`;
  throw new InputError([{ cause: `The method "${preset.name}" cannot run: ${fault}.` }]);
}

export function limitsOf(fixings: readonly number[]): Limits {
  return {
    lower: fixings.map((fixing) => Number(fixing === 1)),
    upper: fixings.map((fixing) => Number(fixing !== 0)),
  };
}

export function fixingsWithin({ lower, upper }: Limits): readonly number[] {
  return lower.map((least, at) => (least === upper[at] ? least : FREE));
}
