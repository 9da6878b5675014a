import type { Routing } from '../problem.ts';

/** The duals of a routing, from which the destinations' prices follow. */
export interface Duals {
  /** For each origin; none is negative. */
  readonly origins: readonly number[];
  /** For each open facility: its handling cost, and what its limits add or take off. */
  readonly facilities: readonly number[];
}

export interface Routed extends Duals {
  readonly routing: Routing;
}

/** What the nearest routing fails to do. Its duals are for lanes that cost nothing, and are at most 1. */
export interface Failure extends Duals {
  /** For each destination, the demand that is not met. */
  readonly unmet: readonly number[];
  /** For each open facility, what it lacks of its least throughput. */
  readonly idle: readonly number[];
}

/** Routes the demand through one siting, for one scenario after another. */
export interface Router {
  /** A running estimate of the microseconds spent. */
  readonly effort: number;
  /** Null if it finds no routing, or is stopped. */
  route(handling: readonly number[]): Routed | null;
  diagnose(): Failure | null;
}
