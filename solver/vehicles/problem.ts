import type { DesignProblem, Scenario } from '../flows/problem.ts';
import type { Recipe } from '../hedging/recipe.ts';

/** A move in one period of the cycle. Where it ends at the terminal that it left, the vehicle waits. */
export interface Leg {
  readonly from: number;
  readonly to: number;
  /** From 0. */
  readonly departs: number;
  readonly duration: number;
  /** For each vehicle, with its share of the cost of having one. */
  readonly cost: number;
  readonly capacity: number;
  readonly unitCost: number;
  /** Vehicles. */
  readonly most: number;
}

export interface Consignment {
  readonly name: string;
  readonly origin: number;
  readonly destination: number;
  /** From 0. */
  readonly release: number;
  /** The periods that it may take, at most a cycle. */
  readonly window: number;
  /** Infinite if it must be carried. */
  readonly outsourcingCost: number;
}

/** The question in the planner's terms. The checker reads nothing else. */
export interface Terms {
  readonly terminals: readonly string[];
  readonly periods: number;
  /** The number that the planner gives to the first period. */
  readonly firstPeriod: number;
  readonly legs: readonly Leg[];
  readonly consignments: readonly Consignment[];
  readonly scenarios: readonly (Scenario & { readonly name: string })[];
}

/** A leg between two nodes of the time–space network. Each vehicle on it is a decision. */
export interface Link extends Pick<Leg, 'cost' | 'capacity' | 'most'> {
  readonly tail: number;
  readonly head: number;
  readonly isWait: boolean;
  /** The decision of its first vehicle. The others follow. */
  readonly first: number;
}

export const FREIGHT_WAITS = -1;

export interface Timetabling extends DesignProblem {
  readonly periods: number;
  /** For each leg. */
  readonly links: readonly Link[];
  /** For each arc, its leg or FREIGHT_WAITS. */
  readonly legOf: readonly number[];
}

/** All that the methods read. */
export interface Brief extends Timetabling {
  /** For each decision. */
  readonly names: readonly string[];
  readonly wantsAnalysis: boolean;
  readonly hedging: Partial<Recipe>;
  /** The relative gap that a block of hedging may leave. */
  readonly blockGap: number;
}

export interface VehiclesProblem extends Terms {
  readonly brief: Brief;
}

/** For each leg, the vehicles on it. */
export type Counts = readonly number[];

/** The relative gap within which a plan is proved. HiGHS is no more exact. */
export const TOLERANCE = 1e-6;

/** The digits of an average do not end, so it is shown with this many. */
export const AVERAGE_DIGITS = 6;
