/** Follows each part of each shipment through the timetable by the clock. It shares no code with the search. */
import { sumOf } from '../core/arithmetic.ts';
import { tidied } from '../core/format.ts';
import type { Verdict } from '../core/model.ts';
import { numberAt, textAt } from '../core/table.ts';
import type { Row, Tables } from '../core/table.ts';
import type { Leg, Question, Service, Shipment, Target } from './problem.ts';

/** As a share of a volume or a capacity. */
const SLACK = 1e-7;

interface Audit {
  readonly question: Question;
  readonly running: ReadonlyMap<string, Service>;
  readonly loads: Map<Leg, number>;
  readonly violations: string[];
}

interface Journey {
  readonly quantity: number;
  readonly last: Leg;
  readonly arrival: number;
  readonly transport: number;
  readonly holding: number;
}

interface Carriage {
  readonly shipment: Shipment;
  readonly journeys: readonly Journey[];
  readonly outsourced: number;
}

function isStatedRightly(row: Row, leg: Leg, { terminals, periods }: Question): boolean {
  return (
    row.from === terminals[leg.from].name &&
    row.to === terminals[leg.to].name &&
    row.departure === 1 + (leg.departure % periods) &&
    row.arrival === 1 + (leg.arrival % periods)
  );
}

function follow(shipment: Shipment, rows: readonly Row[], audit: Audit): Journey[] {
  const { terminals, legs, periods, holdsUntilDue } = audit.question;
  const refuse = (fault: string): Journey[] => {
    audit.violations.push(`Shipment ${shipment.name} ${fault}.`);
    return [];
  };
  const quantity = numberAt(rows[0], 'quantity');
  let [place, clock, transport, holding] = [shipment.origin, shipment.available, 0, 0];
  let last: Leg | undefined;
  for (const row of rows) {
    last = legs[audit.running.get(textAt(row, 'service'))?.legs[numberAt(row, 'leg') - 1] ?? -1];
    if (!last) return refuse('takes a leg that does not run');
    if (last.from !== place) return refuse('boards where it is not');
    if (place === shipment.destination) return refuse('goes on from its destination');
    if (!isStatedRightly(row, last, audit.question)) return refuse('has a leg with wrong details');
    if (!(quantity > 0) || row.quantity !== quantity) return refuse('changes its quantity');
    for (; (clock - last.departure) % periods !== 0; clock++)
      holding += terminals[place].holdingCost;
    clock += last.arrival - last.departure;
    place = last.to;
    transport += last.unitCost;
    audit.loads.set(last, (audit.loads.get(last) ?? 0) + quantity);
  }
  if (!last || place !== shipment.destination) return refuse('does not reach its destination');
  if (clock > shipment.due) return refuse('is planned to arrive late');
  if (holdsUntilDue) holding += (shipment.due - clock) * terminals[place].holdingCost;
  return [{ quantity, last, arrival: clock, transport, holding }];
}

function carriagesIn(tables: Tables, audit: Audit): Carriage[] {
  const steps = Map.groupBy(tables.itineraries, (row) => textAt(row, 'shipment'));
  const stated = new Map(
    tables.shipments.map((row) => [row.shipment, numberAt(row, 'outsourced')]),
  );
  const known = new Set(audit.question.shipments.map(({ name }) => name));
  for (const name of steps.keys())
    if (!known.has(name)) audit.violations.push(`There is no shipment ${name}.`);
  return audit.question.shipments.map((shipment) => {
    const { name, volume, outsourcingCost } = shipment;
    const parts = Map.groupBy(steps.get(name) ?? [], (row) => row.part);
    const journeys = [...parts.values()].flatMap((rows) => follow(shipment, rows, audit));
    const outsourced = stated.get(name) ?? 0;
    const served = outsourced + sumOf(journeys, ({ quantity }) => quantity);
    if (!(Math.abs(served - volume) <= SLACK * volume && outsourced >= 0))
      audit.violations.push(`Shipment ${name} has ${served} of its ${volume} served.`);
    if (outsourced > 0 && outsourcingCost === Infinity)
      audit.violations.push(`Shipment ${name} is outsourced, but must be carried.`);
    return { shipment, journeys, outsourced };
  });
}

function checkServices({ question, running, loads, violations }: Audit): void {
  for (const { name, fixing, capacity, legs } of question.services) {
    if (fixing === Number(!running.has(name)))
      violations.push(`Service ${name} ${fixing === 1 ? 'must' : 'must not'} run.`);
    if (legs.some((leg) => (loads.get(question.legs[leg]) ?? 0) > capacity * (1 + SLACK)))
      violations.push(`Service ${name} is overloaded.`);
  }
}

/** The timetable that the planner reads must be that of the services, with the itineraries' loads. */
function checkLegs(rows: readonly Row[], { question, running, loads, violations }: Audit): void {
  const listed = Map.groupBy(rows, (row) => textAt(row, 'service'));
  for (const name of new Set([...listed.keys(), ...running.keys()])) {
    const { legs = [], capacity = 0 } = running.get(name) ?? {};
    const own = listed.get(name) ?? [];
    const isRight = legs.every((at, place) => {
      const leg = question.legs[at];
      const row = own.find((other) => other.leg === place + 1);
      if (!row || !isStatedRightly(row, leg, question)) return false;
      return Math.abs(numberAt(row, 'load') - (loads.get(leg) ?? 0)) <= SLACK * capacity;
    });
    if (!isRight || own.length !== legs.length)
      violations.push(`Service ${name} is wrong in the timetable.`);
  }
}

/** For each leg that runs, how long after the timetable it ends. */
function runThrough({ question, running }: Audit, times: readonly number[]): Map<Leg, number> {
  const overruns = new Map<Leg, number>();
  for (const service of running.values()) {
    let behind = 0;
    for (const leg of service.legs.map((at) => question.legs[at])) {
      const drawn = sumOf(leg.links, (link) => times[link]);
      const taken = question.recovers ? drawn : Math.max(drawn, leg.arrival - leg.departure);
      behind = Math.max(leg.arrival, leg.departure + behind + taken) - leg.arrival;
      overruns.set(leg, behind);
    }
  }
  return overruns;
}

function fine({ latePenalty, veryLatePenalty, tolerance }: Target, overrun: number): number {
  if (overrun <= 0) return 0;
  return (
    latePenalty * overrun + (overrun > tolerance ? veryLatePenalty * (overrun - tolerance) : 0)
  );
}

function punctualityOf(
  carriages: readonly Carriage[],
  audit: Audit,
): Record<'servicePenalty' | 'deliveryPenalty' | 'lateVolume', number> {
  const { scenarios, targets, goesByLatest } = audit.question;
  let [atStops, atDoors, lateVolume] = [0, 0, 0];
  for (const { probability, times } of scenarios) {
    const overruns = runThrough(audit, times);
    atStops += probability * sumOf(overruns, ([leg, overrun]) => fine(leg, overrun));
    for (const { shipment, journeys } of carriages) {
      const late = journeys.map(
        ({ last, arrival }) => arrival - shipment.due + (overruns.get(last) ?? 0),
      );
      const byShare = sumOf(journeys, ({ quantity }, at) => quantity * fine(shipment, late[at]));
      atDoors +=
        probability *
        (goesByLatest ? fine(shipment, Math.max(...late)) : byShare / shipment.volume);
      lateVolume +=
        probability * sumOf(journeys, ({ quantity }, at) => (late[at] > 1e-9 ? quantity : 0));
    }
  }
  return {
    servicePenalty: ['both', 'services'].includes(targets) ? atStops : 0,
    deliveryPenalty: ['both', 'deliveries'].includes(targets) ? atDoors : 0,
    lateVolume,
  };
}

export function checkTimetable(question: Question, tables: Tables): Verdict {
  const chosen = new Set(
    tables.services.filter((row) => row.run === 'yes').map((row) => row.service),
  );
  const services = question.services.filter(({ name }) => chosen.has(name));
  const running = new Map(services.map((service) => [service.name, service]));
  const audit: Audit = { question, running, loads: new Map(), violations: [] };
  const carriages = carriagesIn(tables, audit);
  checkServices(audit);
  checkLegs(tables.legs, audit);

  const journeys = carriages.flatMap((carriage) => carriage.journeys);
  const { lateVolume, ...penalties } = punctualityOf(carriages, audit);
  const costs = {
    fixedCost: sumOf(services, ({ fixedCost }) => fixedCost),
    transportCost: sumOf(journeys, ({ quantity, transport }) => quantity * transport),
    holdingCost: sumOf(journeys, ({ quantity, holding }) => quantity * holding),
    outsourcingCost: sumOf(
      carriages,
      ({ shipment, outsourced }) => outsourced && outsourced * shipment.outsourcingCost,
    ),
    ...penalties,
  };
  const carried = sumOf(journeys, ({ quantity }) => quantity);
  const room = sumOf(services, ({ capacity, legs }) => capacity * legs.length);
  const figures = {
    servicesRun: services.length,
    periods: question.periods,
    ...costs,
    carried,
    outsourced: sumOf(carriages, ({ outsourced }) => outsourced),
    ...(room > 0 && { utilisation: sumOf(audit.loads.values(), Number) / room }),
    ...(carried > 0 && { onTime: Math.max(0, 1 - lateVolume / carried) }),
  };
  return {
    violations: audit.violations,
    objective: tidied(sumOf(Object.values(costs), Number)),
    complete: true,
    figures: Object.fromEntries(
      Object.entries(figures).map(([name, value]) => [name, tidied(value)]),
    ),
  };
}
