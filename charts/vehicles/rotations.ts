/** The rotations of a plan, and their time–space diagram. */
import { sumOf } from '../../solver/core/arithmetic.ts';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import type { Move, Timetable } from '../timetable/diagram.ts';

export interface Rotation {
  readonly number: number;
  readonly name: string;
  readonly vehicles: number;
  /** The terminals in turn, back to the first. */
  readonly path: string;
}

export interface Focus {
  /** Without one, the loads are averages. */
  readonly scenario?: string;
  readonly rotation?: number;
}

export function legOf({ from, to, departs }: Row): string {
  return JSON.stringify([from, to, departs]);
}

export function rotationsIn({ tables, figures }: Result): Rotation[] {
  const byNumber = Map.groupBy(tables.rotations, (row) => numberAt(row, 'rotation'));
  return Array.from(byNumber, ([number, steps]) => ({
    number,
    name: `Rotation ${number}`,
    vehicles: sumOf(steps, (row) => numberAt(row, 'duration')) / figures.periods,
    path: [steps[0].from, ...steps.filter(({ from, to }) => from !== to).map(({ to }) => to)].join(
      ' → ',
    ),
  }));
}

/** Its moves are the rows of the rotations. Vehicles on one leg share its load equally. */
export function timetableOf(result: Result, { scenario, rotation }: Focus = {}): Timetable {
  const { tables, figures, units } = result;
  const legs = new Map(tables.moves.map((row) => [legOf(row), row]));
  const flows = Map.groupBy(
    tables.flows.filter((row) => row.scenario === scenario),
    legOf,
  );
  const moves = tables.rotations.map((step): Move => {
    const leg = legs.get(legOf(step)) ?? {};
    const vehicles = numberAt(leg, 'vehicles');
    const load =
      scenario === undefined
        ? numberAt(leg, 'load')
        : sumOf(flows.get(legOf(step)) ?? [], (row) => numberAt(row, 'quantity'));
    const departure = numberAt(step, 'departs') - figures.firstPeriod;
    const group = `Rotation ${step.rotation}`;
    return {
      from: textAt(step, 'from'),
      to: textAt(step, 'to'),
      departure,
      arrival: departure + numberAt(step, 'duration'),
      load: load / vehicles,
      capacity: numberAt(leg, 'capacity', Infinity) / vehicles,
      label: vehicles > 1 ? `${group}, one of ${vehicles} vehicles here` : group,
      group,
      isFaded: rotation !== undefined && step.rotation !== rotation,
    };
  });
  return {
    terminals: [...new Set(tables.moves.map((row) => textAt(row, 'from')))],
    periods: figures.periods,
    firstPeriod: figures.firstPeriod,
    unit: units.measure,
    moves,
  };
}

export function timetableNote({ tables }: Result, { scenario }: Focus = {}): string {
  const usual = tables.scenarios.length > 1 ? 'average load' : 'load';
  const load = scenario === undefined ? usual : `load in ${scenario}`;
  return `Each vehicle, with its ${load}. Dashed: empty or waiting.`;
}

export function describeFleet({ vehicles }: Rotation, format: NumberFormat): string {
  const fleet = format.count(vehicles, 'vehicle');
  return vehicles > 1 ? `${fleet}, a cycle apart` : fleet;
}
