/** What the searches see. Money and sizes are whole numbers, on one scale for all scenarios. */
import { sumOf } from '../core/arithmetic.ts';
import type { Packing } from '../packing/pattern.ts';
import type { Problem as PackingProblem } from '../packing/problem.ts';

/** How many bins of each type are booked. */
export type Booking = readonly number[];

export interface BookingType {
  readonly name: string;
  readonly cost: number;
  readonly min: number;
  /** Finite: more than this could never be used. */
  readonly max: number;
  /** On each axis. It may be Infinity. */
  readonly limits: readonly number[];
}

/** Bins of one type that can be had at one price. */
export interface Offer {
  readonly type: number;
  readonly cost: number;
  /** It may be Infinity. */
  readonly available: number;
}

export interface Scenario {
  readonly name: string;
  readonly probability: number;
  /** It has a type for each booking type. Their costs and counts mean nothing. */
  readonly packing: PackingProblem;
  /** By rising cost. */
  readonly spot: readonly Offer[];
  /** What its compulsory pieces take on each axis. */
  readonly volumes: readonly number[];
  /** The same in the first resource, as the planner counts it. */
  readonly demand: number;
  /** What all of its optional pieces would earn. */
  readonly profit: number;
  /** Whether it has a compulsory piece that fits no bin to be had. */
  readonly isHopeless: boolean;
}

export interface Attitude {
  /** The least probability of the scenarios that are carried. */
  readonly serviceLevel: number;
  /** The weight on the mean of the dearest scenarios, beside that on the mean of all. */
  readonly riskWeight: number;
  /** The probability of all but the dearest scenarios. */
  readonly riskLevel: number;
  /** A factor above zero on the scenarios' figure, where bookings are priced on another scale. */
  readonly scale?: number;
}

export interface Problem {
  readonly types: readonly BookingType[];
  readonly scenarios: readonly Scenario[];
  readonly attitude: Attitude;
}

export interface Plan {
  readonly booking: Booking;
  /** For each scenario. Bins beyond those booked are bought on the spot market, cheapest first. */
  readonly packings: readonly Packing[];
  /** Whether the loads have been evened out. */
  readonly isEven?: boolean;
}

export function priceOf({ types }: Pick<Problem, 'types'>, booking: Booking): number {
  return sumOf(types, ({ cost }, type) => cost * booking[type]);
}

/** The booked bins, which cost nothing more, and then the spot market. */
export function offersAt({ spot }: Pick<Scenario, 'spot'>, booking: Booking): Offer[] {
  return [...booking.map((available, type) => ({ type, cost: 0, available })), ...spot];
}

/** The bins that could still be added to a booking, at their booking price. */
export function furtherBins({ types }: Pick<Problem, 'types'>, booking: Booking): Offer[] {
  return types.map(({ cost, max }, type) => ({ type, cost, available: max - booking[type] }));
}
