/**
 * Which scheduled services to run when travel times vary (Lanza et al., 2021). Services and
 * itineraries are both chosen in advance, and delays are then paid for. Times count periods from the
 * start of a cycle, which is 0, and run on past its end.
 */
import type { Design, Route } from '../flows/problem.ts';

export interface Terminal {
  readonly name: string;
  /** For one unit and one period. */
  readonly holdingCost: number;
}

export interface Link {
  readonly usual: number;
  readonly deviation: number;
  readonly least: number;
  /** It may be infinite. */
  readonly most: number;
}

/** A punctuality target. The penalties are for one period of delay, and add up. */
export interface Target {
  readonly latePenalty: number;
  /** For the delay beyond the tolerance. */
  readonly veryLatePenalty: number;
  readonly tolerance: number;
}

export interface Service {
  readonly name: string;
  readonly capacity: number;
  readonly fixedCost: number;
  /** 0, 1 or FREE. */
  readonly fixing: number;
  /** In the order of travel. */
  readonly legs: readonly number[];
}

export interface Leg extends Target {
  readonly service: number;
  readonly from: number;
  readonly to: number;
  /** Those that it travels without a stop. */
  readonly links: readonly number[];
  readonly departure: number;
  readonly arrival: number;
  readonly unitCost: number;
}

export interface Shipment extends Target {
  readonly name: string;
  readonly origin: number;
  readonly destination: number;
  readonly volume: number;
  readonly available: number;
  /** After it is available, by one cycle at most. */
  readonly due: number;
  /** For one unit. Infinite if it must be carried. */
  readonly outsourcingCost: number;
}

export interface TravelScenario {
  readonly name: string;
  readonly probability: number;
  /** For each link. */
  readonly times: readonly number[];
}

export const TARGETS = ['both', 'services', 'deliveries', 'none'] as const;

export interface Question {
  readonly periods: number;
  readonly terminals: readonly Terminal[];
  readonly links: readonly Link[];
  readonly services: readonly Service[];
  readonly legs: readonly Leg[];
  readonly shipments: readonly Shipment[];
  readonly scenarios: readonly TravelScenario[];
  /** Whose penalties count. */
  readonly targets: (typeof TARGETS)[number];
  /** Whether a split shipment is as late as its last part. Otherwise each part pays its share. */
  readonly goesByLatest: boolean;
  /** Whether a fast leg makes up for an earlier delay. */
  readonly recovers: boolean;
  /** Whether goods that arrive early pay for holding until they are due. */
  readonly holdsUntilDue: boolean;
  /** Null unless the scenarios were drawn, and so more can be. */
  readonly sampling: Sampling | null;
  readonly wantsAnalysis: boolean;
  readonly hedging: HedgingChoices;
}

export interface Sampling {
  readonly seed: number;
  readonly simulations: number;
  readonly stabilitySamples: number;
}

export interface HedgingChoices {
  readonly rho: number;
  readonly consensus: number;
  readonly iterations: number;
  /** What a scenario's own problem may leave. */
  readonly gap: number;
}

/** The first arcs of the space–time network are the legs, so a route's arcs name its legs. */
export interface Plan {
  readonly design: Design;
  readonly routes: readonly Route[];
}

export interface CostedPlan extends Plan {
  readonly cost: number;
}

/** HiGHS keeps to its rows within about this share. */
export const TOLERANCE = 1e-6;

export function legsOf({ legs }: Question, { arcs }: Route): number[] {
  return arcs.filter((arc) => arc < legs.length);
}

/** For each leg. */
export function loadsOf(question: Question, routes: readonly Route[]): number[] {
  const loads = question.legs.map(() => 0);
  for (const route of routes) for (const leg of legsOf(question, route)) loads[leg] += route.amount;
  return loads;
}

/** The question with the penalties that do not count set to zero. */
export function aimedAtTargets(question: Question): Question {
  const { targets, legs, shipments } = question;
  const waived = <T extends Target>(own: T): T => ({ ...own, latePenalty: 0, veryLatePenalty: 0 });
  return {
    ...question,
    legs: targets === 'both' || targets === 'services' ? legs : legs.map(waived),
    shipments: targets === 'both' || targets === 'deliveries' ? shipments : shipments.map(waived),
  };
}
