import type { Recipe } from '../hedging/recipe.ts';
import type { Tree } from './tree/tree.ts';

/** What the methods on a tree are given. Any model that can state itself as a tree can use them. */
export interface Brief {
  /** The plan is made for this tree. */
  readonly tree: Tree;
  /**
   * Where the tree is only a sample: other samples, smallest first, on which the first stage is
   * decided. Nothing is then proved.
   */
  readonly samples: readonly Tree[];
  /** Of the stated variables of the first stage, in their order. */
  readonly decisionNames: readonly string[];
  /** Whether to end with the plan, and not ask what each scenario would decide on its own. */
  readonly skipsAnalysis?: boolean;
  /** The parts of hedging that the settings choose. */
  readonly choices: Partial<Recipe>;
}
