/** A plan as result tables. */
import { largestOf, sumOf } from '../core/arithmetic.ts';
import { tidied } from '../core/format.ts';
import type { Row, Tables } from '../core/table.ts';
import { Delays, latenessOf, totalOf } from './delays.ts';
import type { Penalty } from './delays.ts';
import { aimedAtTargets, legsOf, loadsOf } from './problem.ts';
import type { Plan, Question, Target } from './problem.ts';
import { punctualProblem, setUpCostOf } from './statement.ts';

/** A sum of decimal times may miss a whole period by this much. */
const NOISE = 1e-9;
const NO_PUNCTUALITY = { on_time: null, within_tolerance: null, mean_delay: null, penalty: null };

function punctualityOf(
  delays: Delays,
  { tolerance }: Target,
  delayIn: (own: Float64Array) => number,
  penaltyIn: (own: Float64Array) => Penalty,
): Row {
  const chanceWithin = (limit: number): number =>
    tidied(delays.expected((own) => Number(delayIn(own) <= limit + NOISE)));
  return {
    on_time: chanceWithin(0),
    within_tolerance: chanceWithin(tolerance),
    mean_delay: Number(delays.expected(delayIn).toFixed(3)),
    penalty: Number(delays.expected((own) => totalOf(penaltyIn(own))).toFixed(2)),
  };
}

function journeyOf({ terminals, services, legs, periods }: Question, leg: number): Row {
  const { service, from, to, departure, arrival } = legs[leg];
  return {
    service: services[service].name,
    leg: services[service].legs.indexOf(leg) + 1,
    from: terminals[from].name,
    to: terminals[to].name,
    departure: (departure % periods) + 1,
    arrival: (arrival % periods) + 1,
  };
}

function serviceRows(delays: Delays, { design }: Plan, loads: readonly number[]): Row[] {
  const { terminals, services, legs } = delays.question;
  const rows = services.map(({ name, capacity, fixedCost, legs: own }, service): Row => {
    const first = legs[own[0]];
    const stops = [first.from, ...own.map((leg) => legs[leg].to)];
    const row = {
      service: name,
      run: design[service] === 1 ? 'yes' : 'no',
      route: stops.map((stop) => terminals[stop].name).join(' – '),
      departure: first.departure + 1,
      fixed_cost: fixedCost,
    };
    if (design[service] === 0) return { ...row, utilisation: null, ...NO_PUNCTUALITY };
    return {
      ...row,
      utilisation: tidied(sumOf(own, (leg) => loads[leg]) / own.length / capacity),
      ...punctualityOf(
        delays,
        first,
        (all) => largestOf(own, (leg) => all[leg]),
        (all) => delays.ofService(service, all),
      ),
    };
  });
  return rows.sort((a, b) => Number(b.run === 'yes') - Number(a.run === 'yes'));
}

function shipmentRows(delays: Delays, { routes }: Plan): Row[] {
  const { terminals, shipments, periods } = delays.question;
  const deliveries = delays.deliveriesOf(routes);
  const bought = shipments.map(() => 0);
  for (const { commodity, arcs, amount } of routes)
    if (arcs.length === 0) bought[commodity] += amount;
  return shipments.map((shipment, at) => {
    const parts = deliveries[at];
    const row = {
      shipment: shipment.name,
      origin: terminals[shipment.origin].name,
      destination: terminals[shipment.destination].name,
      available: shipment.available + 1,
      due: (shipment.due % periods) + 1,
      carried: tidied(shipment.volume * sumOf(parts, ({ share }) => share)),
      outsourced: tidied(bought[at]),
      outsourcing_cost: bought[at] > 0 ? tidied(bought[at] * shipment.outsourcingCost) : 0,
    };
    if (parts.length === 0) return { ...row, slack: null, ...NO_PUNCTUALITY };
    return {
      ...row,
      slack: Math.min(...parts.map(({ slack }) => slack)),
      ...punctualityOf(
        delays,
        shipment,
        (all) => latenessOf(parts, all),
        (all) => delays.ofShipment(at, parts, all),
      ),
    };
  });
}

function itineraryRows(question: Question, { routes }: Plan): Row[] {
  const carried = routes.filter(({ arcs }) => arcs.length > 0).sort((a, b) => b.amount - a.amount);
  const byShipment = Map.groupBy(carried, ({ commodity }) => commodity);
  return question.shipments.flatMap(({ name }, shipment) =>
    (byShipment.get(shipment) ?? []).flatMap((route, part) =>
      legsOf(question, route).map((leg) => ({
        shipment: name,
        part: part + 1,
        ...journeyOf(question, leg),
        quantity: tidied(route.amount),
      })),
    ),
  );
}

function scenarioRows(delays: Delays, plan: Plan): Row[] {
  const { question } = delays;
  const setUp = setUpCostOf(punctualProblem(question), plan);
  return delays.penaltiesOf(plan).map(({ services, deliveries }, at) => ({
    scenario: question.scenarios[at].name,
    probability: tidied(question.scenarios[at].probability),
    cost: tidied(setUp + totalOf(services) + totalOf(deliveries)),
  }));
}

export function tabulate(question: Question, plan: Plan): Tables {
  const { terminals, services, legs } = question;
  const delays = new Delays(aimedAtTargets(question));
  const loads = loadsOf(question, plan.routes);
  const running = [...legs.keys()].filter((leg) => plan.design[legs[leg].service] === 1);
  return {
    services: serviceRows(delays, plan, loads),
    legs: running.map((leg) => ({
      ...journeyOf(question, leg),
      duration: legs[leg].arrival - legs[leg].departure,
      load: tidied(loads[leg]),
      capacity: services[legs[leg].service].capacity,
    })),
    shipments: shipmentRows(delays, plan),
    itineraries: itineraryRows(question, plan),
    terminals: terminals.map(({ name }, terminal) => {
      const leaving = running.filter((leg) => legs[leg].from === terminal);
      const outgoing = tidied(sumOf(leaving, (leg) => loads[leg]));
      return { terminal: name, departures: leaving.length, outgoing };
    }),
    scenarios: scenarioRows(delays, plan),
  };
}
