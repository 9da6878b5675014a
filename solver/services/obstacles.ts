/** Names the shipments that no timetable can carry. */
import { sumOf } from '../core/arithmetic.ts';
import { InputError } from '../core/problems.ts';
import { widest } from '../flows/problem.ts';
import { Router } from '../flows/router.ts';
import { arrivalOf } from './delays.ts';
import type { Leg, Question, Shipment } from './problem.ts';
import { punctualProblem } from './statement.ts';

/** The soonest that a shipment could arrive if it had these legs to itself. Infinite if they do not lead there. */
function earliestArrival(question: Question, shipment: Shipment, legs: readonly Leg[]): number {
  const soonest = question.terminals.map(() => Infinity);
  soonest[shipment.origin] = shipment.available;
  for (let hasGained = true; hasGained;) {
    hasGained = false;
    for (const leg of legs) {
      if (soonest[leg.from] === Infinity) continue;
      const arrival = arrivalOf(question, { available: soonest[leg.from] }, leg);
      hasGained ||= arrival < soonest[leg.to];
      soonest[leg.to] = Math.min(soonest[leg.to], arrival);
    }
  }
  return soonest[shipment.destination];
}

interface Obstacle {
  readonly column: string;
  readonly cause: string;
  readonly remedy: string;
}

function obstacleTo(question: Question, shipment: Shipment): Obstacle | null {
  const { terminals, services, legs } = question;
  const { name, origin, destination, available, due } = shipment;
  const allowed = legs.filter(({ service }) => services[service].fixing !== 0);
  const arrival = earliestArrival(question, shipment, allowed);
  if (arrival <= due) return null;
  const way = `from ${terminals[origin].name} to ${terminals[destination].name}`;
  if (earliestArrival(question, shipment, legs) <= due) {
    const cause = `Shipment "${name}" cannot arrive in time without a service that must not run.`;
    return { column: 'due', cause, remedy: `Let a service ${way} run` };
  }
  if (arrival === Infinity) {
    const cause = `Shipment "${name}" has no path: no services lead ${way}.`;
    return { column: 'destination', cause, remedy: 'Add a service' };
  }
  const cause = `Shipment "${name}" cannot arrive in time: the fastest way ${way} takes ${arrival - available} periods with its waits, and it has ${due - available}.`;
  return { column: 'due', cause, remedy: 'Allow more time, add a service' };
}

/** Throws for those that must be carried, and gives a warning for each of the others. */
export function checkWindows(question: Question): string[] {
  const stranded = question.shipments.flatMap((shipment, row) => {
    const obstacle = obstacleTo(question, shipment);
    return obstacle ? { ...obstacle, row, mustGo: shipment.outsourcingCost === Infinity } : [];
  });
  const faults = stranded.filter(({ mustGo }) => mustGo);
  if (faults.length === 0) return stranded.map(({ cause }) => `${cause} It is outsourced.`);
  throw new InputError(
    faults.map(({ row, column, cause, remedy }) => ({
      table: 'shipments',
      row,
      column,
      cause: `${cause} ${remedy}, or give it an outsourcing cost.`,
    })),
  );
}

/** With every service running, as much as possible is carried. The rest is named. */
export function lackOfRoom(question: Question): InputError {
  const problem = punctualProblem(question);
  const commodities = problem.commodities.map((own) => ({
    ...own,
    outsourcingCost: Number(own.outsourcingCost === Infinity),
    unitCosts: own.unitCosts.map((cost) => (cost < Infinity ? 0 : cost)),
  }));
  const router = new Router({ ...problem, commodities });
  router.open(widest(problem.fixings));
  const { routes } = router.route(problem.scenarios[0].demands);
  const problems = question.shipments.flatMap(({ name, volume, outsourcingCost }, row) => {
    const left = sumOf(routes, ({ commodity, arcs, amount }) =>
      commodity === row && arcs.length === 0 ? amount : 0,
    );
    if (left === 0 || outsourcingCost < Infinity) return [];
    const cause = `Even if every service runs, there is no room in time for ${Number(left.toPrecision(6))} of the ${volume} of shipment "${name}" beside the others. Add capacity, allow more time, or give it an outsourcing cost.`;
    return [{ table: 'shipments', row, column: 'volume', cause }];
  });
  const vague = { table: 'shipments', cause: 'The services cannot carry all shipments in time.' };
  return new InputError(problems.length > 0 ? problems : [vague]);
}
