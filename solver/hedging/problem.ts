/** What a model gives to the engine. A block is a scenario, a bundle of them, or a subtree. */

/** Variables are the decisions that blocks must share. In a tree, each node has its own. */
export interface HedgingProblem {
  /** For each block. */
  readonly probabilities: readonly number[];
  /** For each variable. */
  readonly costs: readonly number[];
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** For each block. Without it there are two stages, and each block holds every variable. */
  readonly holdings?: readonly Holding[];
  /**
   * In the order of the subproblems, which may be those of any blocks. Null if the run must stop.
   * Bare values will do for parts that need neither costs nor bounds.
   */
  solve(subproblems: readonly Subproblem[]): Promise<(Decision | readonly number[])[] | null>;
}

export interface Holding {
  readonly variables: readonly number[];
  /** For each of them, the chance of reaching its node within the block. */
  readonly shares: readonly number[];
}

/**
 * Minimise the block's own cost + (costs + prices)·x + Σ (ρ/2)(x − centre)², within the limits. The
 * lists follow the block's holding, and each term is weighted by its share.
 */
export interface Subproblem {
  /** The block. */
  readonly scenario: number;
  readonly costs: readonly number[];
  readonly prices: readonly number[];
  /** Null for a subproblem without a proximal term. */
  readonly centre: readonly number[] | null;
  readonly rho: readonly number[];
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** The relative gap that may be left. */
  readonly gap?: number;
}

export interface Decision {
  /** Any values within the limits, if the cost is infinite. */
  readonly values: readonly number[];
  /** Of the whole solution, without prices or penalty. Infinite if there is none. */
  readonly cost: number;
  /**
   * Without a centre: no solution has a lower cost + prices·x. It must be proved, so a heuristic
   * gives minus infinity, and a search that was cut short its dual bound.
   */
  readonly bound: number;
}

/** What decides which parts apply to a problem. */
export interface Traits {
  readonly stages: number;
  /** Whether any variable, hedged or not, must be whole. */
  readonly hasIntegers: boolean;
  /** The least probability of the blocks that a plan must cover. */
  readonly serviceLevel: number;
  readonly hasRecourseCosts: boolean;
  /** Whether the model can solve several scenarios as one block. */
  readonly canBundle: boolean;
  /** Whether it describes each scenario by features, from which like ones can be told. */
  readonly hasFeatures?: boolean;
  /** Whether its subproblems can give the decisions that only one block makes. */
  readonly canHedgeAllStages: boolean;
}

/** Called for the next subproblem whenever a thread is free, until it gives none. */
export type Dispatch = () => Subproblem | undefined;
/** Null if the run must stop. */
export type Arrival = (subproblem: Subproblem, decision: Decision | null) => void;

/** A problem on which every preset can run, since it also judges plans and takes bounds. */
export interface Hedgeable extends HedgingProblem {
  readonly traits: Traits;
  /** For each variable. */
  readonly integer: readonly boolean[];
  /** Of the best plan so far, on the scale of the blocks' costs. Infinite without one. */
  readonly bestCost: number;
  /** (best cost − bound) / |best cost|, and 0 once the plan is proved. */
  readonly gap: number;
  /** Whether so little of the budget is left that a run with a last step to take should take it now. */
  readonly isLate?: boolean;
  solve(subproblems: readonly Subproblem[]): Promise<Decision[] | null>;
  /** Solves without waiting for other threads. Without it, one subproblem is solved at a time. */
  stream?(dispatch: Dispatch, arrive: Arrival): Promise<void>;
  /**
   * Evaluates a plan at or near these values on all scenarios, and keeps it if it is the best. Gives
   * the plan's own values, or null if none was found.
   */
  consider(target: readonly number[]): Promise<readonly number[] | null>;
  /** Looks for the best plan within the limits, for the blocks whose selection is 1. It proves nothing. */
  settle(
    lower: readonly number[],
    upper: readonly number[],
    selection: readonly number[],
  ): Promise<void>;
  /** Infinity says that there is no plan. */
  prove(bound: number): void;
}
