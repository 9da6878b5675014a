/** A stochastic program as it is stated: one scenario's numbers, and a tree of changes to them. */
import type { Range } from '../core/highs.ts';

/** Stages count from 0. */
export interface StatedVariable extends Range {
  readonly stage: number;
  readonly cost: number;
  readonly integer: boolean;
}

/** Its variables are of its own stage or an earlier one, and each appears once. */
export interface StatedConstraint extends Range {
  readonly stage: number;
  readonly terms: readonly { readonly variable: number; readonly value: number }[];
}

export type Change =
  | { readonly kind: 'cost' | 'lower' | 'upper'; readonly variable: number; readonly value: number }
  | { readonly kind: 'rowLower' | 'rowUpper'; readonly constraint: number; readonly value: number }
  | {
      readonly kind: 'coefficient';
      readonly constraint: number;
      /** An index into the constraint's terms. */
      readonly term: number;
      readonly value: number;
    };

/** Its stage is its depth. Every leaf is at the last stage. */
export interface StatedNode {
  /** The root's is −1. */
  readonly parent: number;
  /** What its costs count for: the chance of reaching it, as written. The root's is 1. */
  readonly weight: number;
  /** To the numbers of its own stage. A later change overrules an earlier one. */
  readonly changes: readonly Change[];
}

export interface Statement {
  readonly variables: readonly StatedVariable[];
  readonly constraints: readonly StatedConstraint[];
  /** Added to the cost of every plan. */
  readonly constant: number;
  /** Depth first: each is followed at once by all that descend from it. */
  readonly nodes: readonly StatedNode[];
}

/** The objective is (1 − riskWeight) × the expected cost + riskWeight × its CVaR. */
export interface Attitude {
  readonly riskWeight: number;
  /** CVaR is the mean cost of the worst 1 − riskLevel of the scenarios. */
  readonly riskLevel: number;
  /**
   * Below 1, scenarios may be dropped so long as this much probability is kept. A dropped one has
   * no rules and no costs of its own. It takes two stages, and no weight on risk.
   */
  readonly serviceLevel: number;
}

export const NEUTRAL: Attitude = { riskWeight: 0, riskLevel: 0.9, serviceLevel: 1 };
