/** How late services and shipments are in each scenario, and what that costs. */
import { largestOf, sumOf } from '../core/arithmetic.ts';
import type { Route } from '../flows/problem.ts';
import { SpaceTime } from '../flows/space-time.ts';
import { legsOf } from './problem.ts';
import type { Leg, Plan, Question, Shipment, Target } from './problem.ts';

/** A part of a shipment, as it reaches the destination. */
export interface Delivery {
  readonly leg: number;
  /** The periods by which it is planned to be early. */
  readonly slack: number;
  readonly share: number;
}

export interface Penalty {
  readonly late: number;
  readonly veryLate: number;
}

export function penaltyOf(target: Target, delay: number): Penalty {
  return {
    late: target.latePenalty * Math.max(0, delay),
    veryLate: target.veryLatePenalty * Math.max(0, delay - target.tolerance),
  };
}

export function totalOf({ late, veryLate }: Penalty): number {
  return late + veryLate;
}

function addedUp(penalties: readonly Penalty[], weights?: readonly number[]): Penalty {
  return {
    late: sumOf(penalties, ({ late }, at) => late * (weights?.[at] ?? 1)),
    veryLate: sumOf(penalties, ({ veryLate }, at) => veryLate * (weights?.[at] ?? 1)),
  };
}

/** When a shipment would come off a leg, if it took the leg's first run after it is available. */
export function arrivalOf(
  { periods }: Question,
  { available }: Pick<Shipment, 'available'>,
  leg: Leg,
): number {
  const departure = new SpaceTime(1, periods).unwrapped(leg.departure, available);
  return departure + leg.arrival - leg.departure;
}

/** For each leg, how long after the timetable it ends. A service that is early waits. */
function delaysUnder(question: Question, times: readonly number[]): Float64Array {
  const { services, legs, recovers } = question;
  const delays = new Float64Array(legs.length);
  for (const service of services) {
    let delay = 0;
    for (const at of service.legs) {
      const { links, departure, arrival } = legs[at];
      const lost = sumOf(links, (link) => times[link]) - (arrival - departure);
      delay = recovers ? Math.max(0, delay + lost) : delay + Math.max(0, lost);
      delays[at] = delay;
    }
  }
  return delays;
}

export class Delays {
  readonly question: Question;
  /** By scenario and leg. */
  readonly table: readonly Float64Array[];
  /** For each leg, in any scenario. */
  readonly longest: readonly number[];

  constructor(question: Question) {
    this.question = question;
    this.table = question.scenarios.map(({ times }) => delaysUnder(question, times));
    this.longest = question.legs.map((_, leg) => largestOf(this.table, (delays) => delays[leg]));
  }

  expected(term: (delays: Float64Array) => number): number {
    return sumOf(
      this.question.scenarios,
      ({ probability }, at) => probability * term(this.table[at]),
    );
  }

  ofService(service: number, delays: Float64Array): Penalty {
    const { services, legs } = this.question;
    return addedUp(services[service].legs.map((leg) => penaltyOf(legs[leg], delays[leg])));
  }

  ofShipment(shipment: number, parts: readonly Delivery[], delays: Float64Array): Penalty {
    const target = this.question.shipments[shipment];
    if (this.question.goesByLatest) return penaltyOf(target, latenessOf(parts, delays));
    return addedUp(
      parts.map(({ leg, slack }) => penaltyOf(target, delays[leg] - slack)),
      parts.map(({ share }) => share),
    );
  }

  /** For each shipment. What is outsourced is never late. */
  deliveriesOf(routes: readonly Route[]): Delivery[][] {
    const { question } = this;
    const deliveries = question.shipments.map((): Delivery[] => []);
    for (const route of routes) {
      const shipment = question.shipments[route.commodity];
      const leg = legsOf(question, route).at(-1);
      if (leg === undefined) continue;
      const slack = shipment.due - arrivalOf(question, shipment, question.legs[leg]);
      deliveries[route.commodity].push({ leg, slack, share: route.amount / shipment.volume });
    }
    return deliveries;
  }

  /** For each scenario. A service that does not run pays nothing. */
  penaltiesOf({ design, routes }: Plan): { services: Penalty; deliveries: Penalty }[] {
    const running = [...design.keys()].filter((service) => design[service] === 1);
    const deliveries = this.deliveriesOf(routes);
    return this.table.map((delays) => ({
      services: addedUp(running.map((service) => this.ofService(service, delays))),
      deliveries: addedUp(deliveries.map((parts, at) => this.ofShipment(at, parts, delays))),
    }));
  }
}

/** Of a shipment's last part, after its due time. */
export function latenessOf(parts: readonly Delivery[], delays: Float64Array): number {
  return largestOf(parts, ({ leg, slack }) => delays[leg] - slack);
}
