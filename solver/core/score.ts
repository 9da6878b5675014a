import type { Figures } from './result.ts';
import type { Tables } from './table.ts';

/**
 * Plans are ranked by what they fail to serve, and then by cost.
 *
 * A lower bound has the same shape. Its `objective` may assume that a plan serves at least as much
 * as the best one known, since no other plan can be the optimum.
 */
export interface Score {
  /** Zero for a complete plan; otherwise in a unit of the model's choosing. */
  readonly shortfall: number;
  readonly objective: number;
}

export interface Candidate<Solution> extends Score {
  readonly solution: Solution;
  /** A last tidying of the best plan, which replaces it although it scores the same. */
  readonly polished?: boolean;
}

export const NO_BOUND: Score = { shortfall: 0, objective: -Infinity };

export function isBetter(score: Score, than: Score | null): boolean {
  if (than === null) return true;
  if (score.shortfall !== than.shortfall) return score.shortfall < than.shortfall;
  return score.objective < than.objective;
}

/** What-ifs around the best plan. They are estimates to read beside it, and no part of it. */
export interface Analysis {
  readonly tables: Tables;
  readonly figures: Figures;
  readonly warnings: readonly string[];
}

export const NO_ANALYSIS: Analysis = { tables: {}, figures: {}, warnings: [] };

/** What a search has to tell: a better plan, a higher bound, or an analysis of the best plan. */
export type Finding<Solution> =
  | { readonly kind: 'plan'; readonly candidate: Candidate<Solution> }
  | { readonly kind: 'bound'; readonly bound: Score }
  | { readonly kind: 'analysis'; readonly analysis: Analysis };

/** The best plan and the highest bound among the findings so far. */
export class Incumbent<Solution> {
  best: Candidate<Solution> | null = null;
  bound: Score = NO_BOUND;
  analysis: Analysis | null = null;

  /** Returns whether the finding was news. */
  absorb(finding: Finding<Solution>): boolean {
    if (finding.kind === 'plan') {
      const { candidate } = finding;
      const tidier =
        candidate.polished && this.best && !this.best.polished && !isBetter(this.best, candidate);
      if (!tidier && !isBetter(candidate, this.best)) return false;
      this.best = candidate;
      this.analysis = null;
      return true;
    }
    if (finding.kind === 'analysis') {
      this.analysis = finding.analysis;
      return true;
    }
    const { shortfall, objective } = finding.bound;
    if (!(shortfall > this.bound.shortfall || objective > this.bound.objective)) return false;
    this.bound = {
      shortfall: Math.max(shortfall, this.bound.shortfall),
      objective: Math.max(objective, this.bound.objective),
    };
    return true;
  }
}
