/**
 * The question as a design problem. A service opens its legs. No decision waits for the travel
 * times, so each expected penalty is a plain cost: on the service, or on a shipment's last leg.
 */
import { sumOf } from '../core/arithmetic.ts';
import { ALWAYS_OPEN, costOfRoute, fixedCostOf } from '../flows/problem.ts';
import type { Arc, Commodity, DesignProblem } from '../flows/problem.ts';
import { SpaceTime } from '../flows/space-time.ts';
import { arrivalOf, penaltyOf, totalOf } from './delays.ts';
import type { Delays } from './delays.ts';
import type { Plan, Question, Shipment } from './problem.ts';

function gridOf({ terminals, periods }: Question): SpaceTime {
  return new SpaceTime(terminals.length, periods);
}

/** One value for each node, in their order. */
function atEachNode<T>(question: Question, valueAt: (terminal: number, time: number) => T): T[] {
  const { terminals, periods } = question;
  return terminals.flatMap((_, terminal) =>
    Array.from({ length: periods }, (_, time) => valueAt(terminal, time)),
  );
}

/** The legs; then a wait at each node; then a way from each node to its terminal's sink. */
function arcsOf(question: Question): Arc[] {
  const grid = gridOf(question);
  const free = { capacity: Infinity, decision: ALWAYS_OPEN };
  return [
    ...question.legs.map(({ service, from, to, departure, arrival }) => ({
      tail: grid.nodeAt(from, departure),
      head: grid.nodeAt(to, arrival),
      capacity: question.services[service].capacity,
      decision: service,
    })),
    ...atEachNode(question, (terminal, time) => ({
      tail: grid.nodeAt(terminal, time),
      head: grid.nodeAt(terminal, time + 1),
      ...free,
    })),
    ...atEachNode(question, (terminal, time) => ({
      tail: grid.nodeAt(terminal, time),
      head: grid.nodeCount + terminal,
      ...free,
    })),
  ];
}

/**
 * A window is one cycle at most, so each node stands for one moment of it. Only the destination can
 * be reached a whole cycle on: elsewhere that node would be taken for the start.
 */
function commodityOf(question: Question, shipment: Shipment): Commodity {
  const { origin, destination, available, due, outsourcingCost } = shipment;
  const { terminals, legs, holdsUntilDue } = question;
  const grid = gridOf(question);
  const moves = legs.map((leg) => {
    const latest = leg.to === destination ? due : due - 1;
    const fits = leg.from !== destination && arrivalOf(question, shipment, leg) <= latest;
    return fits ? leg.unitCost : Infinity;
  });
  const waits = atEachNode(question, (terminal, time) => {
    const fits = terminal !== destination && grid.unwrapped(time, available) + 1 < due;
    return fits ? terminals[terminal].holdingCost : Infinity;
  });
  const endings = atEachNode(question, (terminal, time) => {
    const early = due - grid.unwrapped(time, available + 1);
    if (terminal !== destination || early < 0) return Infinity;
    return holdsUntilDue ? early * terminals[terminal].holdingCost : 0;
  });
  return {
    origin: grid.nodeAt(origin, available),
    destination: grid.nodeCount + destination,
    outsourcingCost,
    unitCosts: [...moves, ...waits, ...endings],
  };
}

/** At the usual times, where nothing is late. */
export function punctualProblem(question: Question): DesignProblem {
  const { terminals, services, shipments } = question;
  return {
    nodeCount: gridOf(question).nodeCount + terminals.length,
    arcs: arcsOf(question),
    commodities: shipments.map((shipment) => commodityOf(question, shipment)),
    scenarios: [{ probability: 1, demands: shipments.map(({ volume }) => volume) }],
    fixedCosts: services.map(({ fixedCost }) => fixedCost),
    fixings: services.map(({ fixing }) => fixing),
  };
}

export function setUpCostOf(problem: DesignProblem, { design, routes }: Plan): number {
  return sumOf(routes, (route) => costOfRoute(problem, route)) + fixedCostOf(problem, design);
}

/** A last leg on which a shipment may be late, and what the whole shipment would then pay. */
export interface Risk {
  readonly shipment: number;
  readonly leg: number;
  /** For each scenario. */
  readonly penalties: readonly number[];
}

export function risksOf(delays: Delays): Risk[] {
  const { question, table, longest } = delays;
  return question.shipments.flatMap((own, shipment) =>
    question.legs.flatMap((last, leg) => {
      if (last.to !== own.destination) return [];
      const slack = own.due - arrivalOf(question, own, last);
      const penaltyAt = (delay: number): number => totalOf(penaltyOf(own, delay - slack));
      if (slack < 0 || penaltyAt(longest[leg]) === 0) return [];
      return [{ shipment, leg, penalties: table.map((all) => penaltyAt(all[leg])) }];
    }),
  );
}

export function withServicePenalties(problem: DesignProblem, delays: Delays): DesignProblem {
  const fixedCosts = problem.fixedCosts.map(
    (cost, service) => cost + delays.expected((own) => totalOf(delays.ofService(service, own))),
  );
  return { ...problem, fixedCosts };
}

/** Each of these last legs costs its shipment so much more for each unit. */
export function withSurcharges(
  problem: DesignProblem,
  risks: readonly Risk[],
  surchargeOf: (risk: Risk) => number,
): DesignProblem {
  const costs = problem.commodities.map(({ unitCosts }) => [...unitCosts]);
  for (const risk of risks) costs[risk.shipment][risk.leg] += surchargeOf(risk);
  const commodities = problem.commodities.map((own, at) => ({ ...own, unitCosts: costs[at] }));
  return { ...problem, commodities };
}
