/** The plan as a time–space diagram, with one shipment's path picked out if asked. */
import { sumOf } from '../../solver/core/arithmetic.ts';
import type { Settings } from '../../solver/core/model.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import type { RowSelection } from '../selection.ts';
import type { Move, Timetable } from '../timetable/diagram.ts';

const GROUPS = { direct: 'Direct service', stopping: 'Service with stops' };

function isSameLeg(one: Row, other: Row): boolean {
  return one.service === other.service && one.leg === other.leg;
}

function moveOf(leg: Row, hasStops: boolean): Move {
  const departure = numberAt(leg, 'departure') - 1;
  return {
    from: textAt(leg, 'from'),
    to: textAt(leg, 'to'),
    departure,
    arrival: departure + numberAt(leg, 'duration'),
    load: numberAt(leg, 'load'),
    capacity: numberAt(leg, 'capacity'),
    label: textAt(leg, 'service'),
    group: hasStops ? GROUPS.stopping : GROUPS.direct,
  };
}

/** Between each step of a part and its next. */
function waitsOf(steps: readonly Row[], periods: number): Move[] {
  return steps.slice(1).flatMap((next, at) => {
    const since = numberAt(steps[at], 'arrival') - 1;
    const length = (numberAt(next, 'departure') - 1 - since + periods) % periods;
    if (next.part !== steps[at].part || length === 0) return [];
    const terminal = textAt(next, 'from');
    return {
      from: terminal,
      to: terminal,
      departure: since,
      arrival: since + length,
      load: numberAt(next, 'quantity'),
      capacity: Infinity,
      label: `Waits for ${textAt(next, 'service')}`,
      group: 'Waiting',
    };
  });
}

/** Its first moves are the rows of the legs, in their order. A shipment's waits follow. */
export function timetableOf(
  { tables, figures, units }: Result,
  settings: Settings,
  shipment?: string,
): Timetable {
  const stopping = new Set(
    tables.legs.filter(({ leg }) => leg !== 1).map(({ service }) => service),
  );
  const steps = tables.itineraries.filter((row) => row.shipment === shipment);
  const moves = tables.legs.map((leg) => {
    const move = moveOf(leg, stopping.has(leg.service));
    if (shipment === undefined) return move;
    const load = sumOf(steps, (step) => (isSameLeg(step, leg) ? numberAt(step, 'quantity') : 0));
    return load > 0 ? { ...move, load } : { ...move, isFaded: true };
  });
  return {
    terminals: tables.terminals.map((row) => textAt(row, 'terminal')),
    periods: figures.periods,
    periodName: textAt(settings, 'period_name') || undefined,
    unit: units.measure,
    moves: [...moves, ...waitsOf(steps, figures.periods)],
  };
}

export function rowsOfLeg(leg: Row): RowSelection {
  return {
    table: 'itineraries',
    alsoIn: ['legs'],
    label: `${textAt(leg, 'service')}, ${textAt(leg, 'from')} to ${textAt(leg, 'to')}`,
    includes: (row) => isSameLeg(row, leg),
  };
}

export function rowsOfService(service: string): RowSelection {
  const alsoIn = ['legs', 'itineraries'];
  return { table: 'services', alsoIn, label: service, includes: (row) => row.service === service };
}

export function rowsOfShipment(shipment: string, table = 'shipments'): RowSelection {
  const alsoIn = ['shipments', 'itineraries'];
  return { table, alsoIn, label: shipment, includes: (row) => row.shipment === shipment };
}
