import type { Hedgeable } from './problem.ts';
import type { Randomised } from './randomised.ts';
import type { Recipe } from './recipe.ts';
import { disagreement, isAgreed, movement, relativeDeviation, squaredSize } from './state.ts';
import type { State } from './state.ts';

/** Each paper's own. */
const TOLERANCES: Readonly<Record<Recipe['stop'], number>> = {
  residual: 1e-3,
  relative: 1e-5,
  deviation: 0.01,
  violation: 1e-3,
  step: 1e-4,
  gap: 1e-4,
};
/** Once nothing moves, no iteration will narrow the gap. */
const STANDSTILL = 1e-9;

/** Whatever the rule, a proved plan or the limit on iterations ends the run. */
export function stoppingRule(
  recipe: Recipe,
  problem: Hedgeable,
  randomised?: Randomised,
): (state: State) => boolean {
  const tolerance = recipe.tolerance ?? TOLERANCES[recipe.stop];
  const residualOf = (state: State): number => Math.sqrt(movement(state) + disagreement(state));
  const sizeOf = (state: State): number => Math.sqrt(squaredSize(state, state.previousMean));
  const relativeOf = (state: State): number => residualOf(state) / Math.max(1, sizeOf(state));

  const rules: Record<Recipe['stop'], (state: State) => boolean> = {
    residual: (state) => residualOf(state) < tolerance,
    relative: (state) => relativeOf(state) <= tolerance,
    // Slamming begins at the tolerance, and goes on until nothing is in dispute.
    deviation: (state) =>
      recipe.slamming
        ? state.mean.every((_, variable) => isAgreed(state, variable))
        : relativeDeviation(state) <= tolerance,
    violation: (state) => disagreement(state) / problem.traits.stages < tolerance,
    step: (state) =>
      (randomised?.stepLength ?? residualOf(state)) <=
      1e-8 + tolerance * (randomised?.size ?? sizeOf(state)),
    gap: (state) => problem.gap <= tolerance || relativeOf(state) <= STANDSTILL,
  };
  const hasLastStep = recipe.bound === 'final' || !['mean', 'maximum'].includes(recipe.incumbent);
  return (state) =>
    problem.gap === 0 ||
    (hasLastStep && problem.isLate === true) ||
    state.iterations > recipe.iterations ||
    rules[recipe.stop](state);
}
