/** The plan as a time–space diagram, with one shipment's path picked out if asked. */
import { sumOf } from '../../solver/core/arithmetic.ts';
import type { Settings } from '../../solver/core/model.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row, Tables } from '../../solver/core/table.ts';
import type { RowSelection } from '../selection.ts';
import type { Move, Timetable } from '../timetable/diagram.ts';

const GROUPS = {
  direct: 'Direct service',
  stopping: 'Service with stops',
  waiting: 'Waiting',
  slack: 'Slack until due',
};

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

interface Stay extends Pick<Move, 'load' | 'label' | 'group'> {
  readonly terminal: string;
  /** Periods of the cycle, from 1. */
  readonly since: number;
  readonly until: number;
}

/** None if it takes no time. */
function movesOfStay({ terminal, since, until, ...rest }: Stay, periods: number): Move[] {
  const length = (until - since + periods) % periods;
  if (length === 0) return [];
  const times = { departure: since - 1, arrival: since - 1 + length };
  return [{ from: terminal, to: terminal, ...times, capacity: Infinity, ...rest }];
}

/** Where a service stands between two of its legs, with what stays on board. */
function stopsOf({ legs, itineraries }: Tables): Stay[] {
  const staying = itineraries.filter((step, at) => {
    const before = itineraries[at - 1] as Row | undefined;
    const isSamePart = before?.shipment === step.shipment && before.part === step.part;
    return isSamePart && before.service === step.service;
  });
  return legs.flatMap((leg, at) => {
    if (leg.leg === 1) return [];
    return {
      terminal: textAt(leg, 'from'),
      since: numberAt(legs[at - 1], 'arrival'),
      until: numberAt(leg, 'departure'),
      load: quantityOn(leg, staying),
      label: textAt(leg, 'service'),
      group: GROUPS.stopping,
    };
  });
}

/** One part of a shipment: before each of its legs, and after the last until it is due. */
function waitsOf(shipment: Row, steps: readonly Row[]): Stay[] {
  const load = numberAt(steps[0], 'quantity');
  const ready = [numberAt(shipment, 'available'), ...steps.map((row) => numberAt(row, 'arrival'))];
  const waits = steps.map((step, at) => ({
    terminal: textAt(step, 'from'),
    since: ready[at],
    until: numberAt(step, 'departure'),
    load,
    label: `Waits for ${textAt(step, 'service')}`,
    group: GROUPS.waiting,
  }));
  const slack = {
    terminal: textAt(shipment, 'destination'),
    since: ready[steps.length],
    until: numberAt(shipment, 'due'),
    load,
    label: 'Planned to be early',
    group: GROUPS.slack,
  };
  return [...waits, slack];
}

function quantityOn(leg: Row, steps: readonly Row[]): number {
  return sumOf(steps, (step) => (isSameLeg(step, leg) ? numberAt(step, 'quantity') : 0));
}

/** Its first moves are the rows of the legs, in their order. The stops follow, or a shipment's waits. */
export function timetableOf(
  { tables, figures, units }: Result,
  settings: Settings,
  name?: string,
): Timetable {
  const stopping = new Set(
    tables.legs.filter(({ leg }) => leg !== 1).map(({ service }) => service),
  );
  const shipment = tables.shipments.find((row) => row.shipment === name);
  const steps = tables.itineraries.filter((row) => row.shipment === name);
  const moves = tables.legs.map((leg) => {
    const move = moveOf(leg, stopping.has(leg.service));
    if (!shipment) return move;
    const load = quantityOn(leg, steps);
    return load > 0 ? { ...move, load } : { ...move, isFaded: true };
  });
  const parts = [...Map.groupBy(steps, ({ part }) => part).values()];
  const stays = shipment ? parts.flatMap((own) => waitsOf(shipment, own)) : stopsOf(tables);
  return {
    terminals: tables.terminals.map((row) => textAt(row, 'terminal')),
    periods: figures.periods,
    periodName: textAt(settings, 'period_name') || undefined,
    unit: units.measure,
    moves: [...moves, ...stays.flatMap((stay) => movesOfStay(stay, figures.periods))],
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
