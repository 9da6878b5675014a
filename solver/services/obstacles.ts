/** Names the shipments that no timetable can carry. */
import { sumOf } from '../core/arithmetic.ts';
import { InputError } from '../core/problems.ts';
import { widest } from '../flows/problem.ts';
import { Router } from '../flows/router.ts';
import type { Question } from './problem.ts';
import { punctualProblem } from './statement.ts';

/** Throws for those that must be carried, and gives a warning for each of the others. */
export function checkWindows(question: Question): string[] {
  const { terminals, shipments } = question;
  const problem = punctualProblem(question);
  const commodities = problem.commodities.map((own) => ({ ...own, outsourcingCost: Infinity }));
  const { prices } = new Router({ ...problem, commodities }).open(widest(problem.fixings));
  const stranded = shipments.flatMap((shipment, row) => {
    if (prices[row] < Infinity) return [];
    const { name, origin, destination, available, due, outsourcingCost } = shipment;
    const window = `${due - available} ${due - available === 1 ? 'period' : 'periods'}`;
    const cause = `Shipment "${name}" cannot arrive in time: no services lead from ${terminals[origin].name} to ${terminals[destination].name} in the ${window} that it has.`;
    return [{ row, cause, mustBeCarried: outsourcingCost === Infinity }];
  });
  const faults = stranded.filter(({ mustBeCarried }) => mustBeCarried);
  if (faults.length === 0) return stranded.map(({ cause }) => `${cause} It is outsourced.`);
  throw new InputError(
    faults.map(({ row, cause }) => ({
      table: 'shipments',
      row,
      column: 'due',
      cause: `${cause} Allow more time, add a service, or give it an outsourcing cost.`,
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
