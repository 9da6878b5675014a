/**
 * Fixed-charge network design: yes-or-no decisions open arcs, and then each scenario's demands flow
 * over them at the least cost. Lanes, timetables and vehicle rotations are all stated this way.
 */
import { sumOf } from '../core/arithmetic.ts';
import type { Constraint } from '../core/highs.ts';

/** For each decision, 0 or 1. */
export type Design = readonly number[];
/** For each decision, 0, 1 or FREE. */
export type Fixings = readonly number[];

export const FREE = -1;
export const ALWAYS_OPEN = -1;

export interface Arc {
  readonly tail: number;
  readonly head: number;
  /** For all commodities together. It may be infinite. */
  readonly capacity: number;
  /** The decision that opens it, or ALWAYS_OPEN. One decision may open several arcs, or none. */
  readonly decision: number;
}

export interface Commodity {
  readonly origin: number;
  /** Another node than the origin. */
  readonly destination: number;
  /** For each unit that is not carried. Infinite if all must be. */
  readonly outsourcingCost: number;
  /**
   * For each arc. None is negative, and an arc that it may not use has an infinite one. Commodities
   * with the same costs should share the list, since one search for paths then serves them all.
   */
  readonly unitCosts: readonly number[];
}

export interface Scenario {
  /** Above zero. Together they make 1. */
  readonly probability: number;
  /** For each commodity. */
  readonly demands: readonly number[];
}

export interface DesignProblem {
  readonly nodeCount: number;
  readonly arcs: readonly Arc[];
  readonly commodities: readonly Commodity[];
  readonly scenarios: readonly Scenario[];
  /** For each decision. Under the prices of hedging, they may be negative. */
  readonly fixedCosts: readonly number[];
  readonly fixings: Fixings;
  /** Further rows on the decisions alone, such as the balance of vehicles. */
  readonly rules?: readonly Constraint[];
}

export interface Route {
  readonly commodity: number;
  /** From the origin to the destination. None, for what is outsourced. */
  readonly arcs: readonly number[];
  readonly amount: number;
}

export interface DesignPlan {
  readonly design: Design;
  /** For each scenario. */
  readonly routings: readonly (readonly Route[])[];
}

export function isOpen({ decision }: Arc, design: Design | Fixings): boolean {
  return decision === ALWAYS_OPEN || design[decision] !== 0;
}

/** Everything that the fixings do not close. */
export function widest(fixings: Fixings): number[] {
  return fixings.map((fixing) => Number(fixing !== 0));
}

export function fixedCostOf({ fixedCosts }: DesignProblem, design: Design): number {
  return sumOf(fixedCosts, (cost, decision) => cost * design[decision]);
}

export function costOfRoute(problem: DesignProblem, { commodity, arcs, amount }: Route): number {
  const { unitCosts, outsourcingCost } = problem.commodities[commodity];
  return amount * (arcs.length > 0 ? sumOf(arcs, (arc) => unitCosts[arc]) : outsourcingCost);
}

/** No cost is negative, so a commodity gains nothing by coming back to its origin or passing its destination. */
export function mayUse(commodity: Commodity, { tail, head }: Arc, arc: number): boolean {
  const isDetour = head === commodity.origin || tail === commodity.destination || tail === head;
  return !isDetour && commodity.unitCosts[arc] < Infinity;
}

/**
 * The cost of routing is convex in the demands. So a design costs no more in the mean of some
 * scenarios than it does in them on average, and a problem with merged scenarios bounds the true one.
 */
export function meanOf(scenarios: readonly Scenario[]): Scenario {
  if (scenarios.length === 1) return scenarios[0];
  const probability = sumOf(scenarios, (scenario) => scenario.probability);
  const demands = scenarios[0].demands.map(
    (_, commodity) =>
      sumOf(scenarios, (own) => own.probability * own.demands[commodity]) / probability,
  );
  return { probability, demands };
}
