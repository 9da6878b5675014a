import type { DesignProblem } from '../flows/problem.ts';
import type { Recipe } from '../hedging/recipe.ts';

/** A design problem without rules, in which each arc is opened by the decision of the same number. */
export type Lanes = Omit<DesignProblem, 'rules'>;

/** The choices that Crainic et al. (2009) leave open, or that we correct. */
export interface TabuChoices {
  /** From which mean the multipliers are updated. The paper prints the previous one. */
  readonly mean: 'new' | 'previous';
  readonly adjustsLocally: boolean;
  readonly subproblems: 'tabu' | 'mip';
}

/** All that the methods read. */
export interface Brief extends Lanes {
  readonly names: { readonly arcs: readonly string[]; readonly scenarios: readonly string[] };
  readonly wantsAnalysis: boolean;
  readonly hedging: Partial<Recipe>;
  readonly tabu: TabuChoices;
}

/** Costs that differ by less than this share count as equal. It is half of what a proof may leave. */
export const PRECISION = 5e-8;
