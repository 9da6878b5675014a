/** A plan as the planner's tables. */
import { largestOf, sumOf } from '../core/arithmetic.ts';
import { tidied } from '../core/format.ts';
import type { Row, Tables } from '../core/table.ts';
import type { DesignPlan, Route } from '../flows/problem.ts';
import { AVERAGE_DIGITS, FREIGHT_WAITS } from './problem.ts';
import type { Counts, Leg, Terms, VehiclesProblem } from './problem.ts';
import { rotationsOf } from './rotations.ts';
import { countsOf } from './statement.ts';

/** What happens in one scenario. */
interface Traffic {
  /** For each commodity, by leg. */
  readonly flows: readonly Map<number, number>[];
  /** For each leg. */
  readonly loads: readonly number[];
  /** For each commodity. */
  readonly outsourced: readonly number[];
  readonly cost: number;
}

export function tabulate(problem: VehiclesProblem, { design, routings }: DesignPlan): Tables {
  const { legs, consignments, scenarios } = problem;
  const counts = countsOf(problem.brief.links, design);
  const traffic = routings.map((routes) => trafficOf(problem, routes));
  const keyOf = (scenario: number, commodity: number): Row => ({
    scenario: scenarios[scenario].name || null,
    commodity: consignments[commodity].name,
  });
  return {
    moves: moveRows(problem, counts, traffic),
    rotations: rotationsOf(problem, counts).flatMap((tour, rotation) =>
      tour.map((leg, step) => ({
        rotation: rotation + 1,
        step: step + 1,
        ...timesOf(problem, legs[leg]),
        duration: legs[leg].duration,
      })),
    ),
    commodities: commodityRows(problem, traffic),
    flows: traffic.flatMap(({ flows }, scenario) =>
      flows.flatMap((own, commodity) =>
        [...own].map(([leg, amount]) => ({
          ...keyOf(scenario, commodity),
          ...nameOf(problem, legs[leg]),
          quantity: tidied(amount),
        })),
      ),
    ),
    outsourced: traffic.flatMap(({ outsourced }, scenario) =>
      outsourced.flatMap((amount, commodity) => {
        if (amount === 0) return [];
        const cost = tidied(amount * consignments[commodity].outsourcingCost);
        const share = tidied(amount / scenarios[scenario].demands[commodity]);
        return [{ ...keyOf(scenario, commodity), quantity: tidied(amount), share, cost }];
      }),
    ),
    scenarios: scenarios[0].name ? scenarioRows(problem, counts, traffic) : [],
  };
}

function trafficOf(problem: VehiclesProblem, routes: readonly Route[]): Traffic {
  const { legs, consignments } = problem;
  const flows = consignments.map(() => new Map<number, number>());
  const [loads, outsourced] = [legs, consignments].map((list) => list.map(() => 0));
  let cost = 0;
  for (const { commodity, arcs, amount } of routes) {
    if (amount === 0) continue;
    if (arcs.length === 0) {
      outsourced[commodity] += amount;
      cost += amount * consignments[commodity].outsourcingCost;
    }
    for (const leg of ridesOf(problem, arcs)) {
      flows[commodity].set(leg, (flows[commodity].get(leg) ?? 0) + amount);
      loads[leg] += amount;
      cost += amount * legs[leg].unitCost;
    }
  }
  return { flows, loads, outsourced, cost };
}

/** Where riding is free, a path may leave a terminal and come back. The freight waits there instead. */
function ridesOf({ legs, brief }: VehiclesProblem, arcs: readonly number[]): number[] {
  const rides: number[] = [];
  for (const leg of arcs.map((arc) => brief.legOf[arc])) {
    if (leg === FREIGHT_WAITS) continue;
    const left = rides.findIndex((earlier) => legs[earlier].from === legs[leg].to);
    if (left < 0) rides.push(leg);
    else rides.length = left;
  }
  return rides;
}

function nameOf({ terminals, firstPeriod }: Terms, { from, to, departs }: Leg): Row {
  return { from: terminals[from], to: terminals[to], departs: departs + firstPeriod };
}

function timesOf(terms: Terms, leg: Leg): Row {
  const arrives = ((leg.departs + leg.duration) % terms.periods) + terms.firstPeriod;
  return { ...nameOf(terms, leg), arrives };
}

function expected({ scenarios }: Terms, term: (scenario: number) => number): number {
  const mean = sumOf(scenarios, ({ probability }, at) => probability * term(at));
  return scenarios.length > 1 ? Number(mean.toPrecision(AVERAGE_DIGITS)) : tidied(mean);
}

function moveRows(terms: Terms, counts: Counts, traffic: readonly Traffic[]): Row[] {
  return terms.legs.flatMap((leg, at) => {
    const vehicles = counts[at];
    if (vehicles === 0) return [];
    const hasLimit = leg.from !== leg.to && leg.capacity < Infinity;
    return {
      ...timesOf(terms, leg),
      vehicles,
      load: expected(terms, (scenario) => traffic[scenario].loads[at]),
      load_high: tidied(largestOf(traffic, ({ loads }) => loads[at])),
      capacity: hasLimit ? tidied(vehicles * leg.capacity) : null,
      cost: tidied(vehicles * leg.cost),
    };
  });
}

function commodityRows(terms: Terms, traffic: readonly Traffic[]): Row[] {
  return terms.consignments.map(({ name, origin, destination, outsourcingCost }, at) => {
    const outsourced = expected(terms, (scenario) => traffic[scenario].outsourced[at]);
    return {
      commodity: name,
      origin: terms.terminals[origin],
      destination: terms.terminals[destination],
      demand: expected(terms, (scenario) => terms.scenarios[scenario].demands[at]),
      outsourced,
      chance: expected(terms, (scenario) => Number(traffic[scenario].outsourced[at] > 0)),
      outsourcing_cost: outsourced > 0 ? tidied(outsourced * outsourcingCost) : 0,
    };
  });
}

function scenarioRows(terms: Terms, counts: Counts, traffic: readonly Traffic[]): Row[] {
  const fixed = sumOf(terms.legs, ({ cost }, leg) => cost * counts[leg]);
  return terms.scenarios.map(({ name, probability, demands }, at) => ({
    scenario: name,
    probability: tidied(probability),
    cost: tidied(fixed + traffic[at].cost),
    demand: tidied(sumOf(demands, Number)),
    outsourced: tidied(sumOf(traffic[at].outsourced, Number)),
  }));
}
