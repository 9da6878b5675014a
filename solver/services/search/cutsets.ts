/**
 * Flow cut-set inequalities. Shipments that cross the same cut need a whole number of departures,
 * unless they go round them, while the relaxation would run just a fraction of the last. Each row is
 * the mixed-integer rounding of "capacity and other flows cover the volume", so every plan keeps to it.
 */
import { largestOf, sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { Constraint } from '../../core/highs.ts';
import type { FlowForm } from '../../flows/form.ts';
import type { Question } from '../problem.ts';
import { Crossings } from './crossings.ts';
import type { Crossing, Flow } from './crossings.ts';

/** Of the shipments that leave one after another, every subset of so many is tried. */
const NEIGHBOURS = 8;
/** In departures. */
const LEAST_VIOLATION = 0.02;
/** As a share of the capacity. A smaller remainder may be rounding, and would make a badly scaled row. */
const LEAST_REMAINDER = 1e-3;

interface Point {
  readonly question: Question;
  readonly values: Float64Array;
}

/** A crossing, with what the search for a cut reads of it again and again. */
interface Member extends Crossing {
  readonly capacity: number;
  readonly taken: readonly Flow[];
  readonly goneRound: number;
}

export function cutsetsBrokenBy(
  values: Float64Array,
  question: Question,
  form: FlowForm,
  budget: Budget,
): Constraint[] {
  const point = { question, values };
  const departureOf = ({ along }: Crossing): number =>
    question.legs[along[0].leg].departure % question.periods;
  const rows: Constraint[] = [];
  for (const group of new Crossings(question, form, values).groups()) {
    if (budget.exhausted) break;
    const members = group
      .sort((a, b) => departureOf(a) - departureOf(b))
      .map((crossing) => memberOf(crossing, point));
    rows.push(...mostViolated(members, point).map((subset) => rowFor(subset, point)));
  }
  return rows;
}

function memberOf(crossing: Crossing, { question, values }: Point): Member {
  const { legs, services } = question;
  return {
    ...crossing,
    capacity: largestOf(crossing.along, ({ leg }) => services[legs[leg].service].capacity),
    taken: crossing.along.filter(({ column }) => values[column] > 0),
    goneRound: sumOf(crossing.around, (column) => values[column]),
  };
}

/** For each member, the subset that starts with it and is violated most, unless an earlier one is the same. */
function mostViolated(members: readonly Member[], point: Point): Member[][] {
  const found = new Map<number, Member[]>();
  members.forEach((first, at) => {
    const later = [...members.slice(at + 1), ...members.slice(0, at)];
    const near = later.slice(0, NEIGHBOURS - 1);
    let best = { violation: LEAST_VIOLATION, subset: [] as Member[] };
    for (let mask = 0; mask < 2 ** near.length; mask++) {
      // One shipment alone is the business of the links, so that turn goes to all of them.
      const subset = [first, ...(mask === 0 ? later : near.filter((_, bit) => (mask >> bit) & 1))];
      const violation = violationOf(subset, point);
      if (violation > best.violation) best = { violation, subset };
    }
    if (best.subset.length > 0) found.set(Number(best.violation.toFixed(9)), best.subset);
  });
  return [...found.values()];
}

/** How many departures the volume needs, and what is left for the last. */
function roundingOf(subset: readonly Member[]): { departures: number; remainder: number } {
  const capacity = largestOf(subset, (member) => member.capacity);
  const volume = sumOf(subset, (member) => member.volume);
  const departures = Math.ceil(volume / capacity);
  const remainder = volume - capacity * (departures - 1);
  return remainder < LEAST_REMAINDER * capacity
    ? { departures: 0, remainder: capacity }
    : { departures, remainder };
}

/** A leg counts as a departure or by its flows, whichever is less. */
function violationOf(subset: readonly Member[], { question, values }: Point): number {
  const { departures, remainder } = roundingOf(subset);
  const loads = new Map<number, number>();
  for (const { taken } of subset)
    for (const { leg, column } of taken) loads.set(leg, (loads.get(leg) ?? 0) + values[column]);
  let covered = sumOf(subset, ({ goneRound }) => goneRound);
  for (const [leg, load] of loads) {
    const { service } = question.legs[leg];
    const room = Math.min(remainder, question.services[service].capacity);
    covered += Math.min(load, room * values[service]);
  }
  return departures - covered / remainder;
}

function rowFor(subset: readonly Member[], { question, values }: Point): Constraint {
  const { departures, remainder } = roundingOf(subset);
  const terms = new Map(subset.flatMap(({ around }) => around.map((column) => [column, 1])));
  const along = subset.flatMap((member) => member.along);
  for (const [leg, flows] of Map.groupBy(along, (flow) => flow.leg)) {
    const { service } = question.legs[leg];
    const room = Math.min(remainder, question.services[service].capacity);
    if (room * values[service] <= sumOf(flows, ({ column }) => values[column]))
      terms.set(service, room + (terms.get(service) ?? 0));
    else for (const { column } of flows) terms.set(column, 1);
  }
  const entries = { indices: [...terms.keys()], values: [...terms.values()] };
  return { lower: remainder * departures, upper: Infinity, entries };
}
