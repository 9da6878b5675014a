/** The plan's rows, as hubs and the flows through them. */
import { sumOf } from '../../solver/core/arithmetic.ts';
import type { NumberFormat } from '../../solver/core/format.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Tables } from '../../solver/core/table.ts';
import { distinctColour } from '../style.ts';
import type { RowSelection } from '../selection.ts';
import type { PricedScenario } from '../shared/distribution.ts';

/** An origin, a hub and a destination may share a name, so a name alone identifies nothing. */
export type Kind = 'origin' | 'facility' | 'destination';
export type End = Exclude<Kind, 'facility'>;

export interface Hub {
  readonly name: string;
  /** Only an open hub has one. */
  readonly colour?: string;
  readonly isOpen: boolean;
  readonly throughput: number;
  readonly low: number;
  readonly high: number;
  readonly min: number;
  /** Infinity if there is no limit. */
  readonly max: number;
}

export interface Flow extends Readonly<Record<Kind, string>> {
  readonly quantity: number;
}

/** All that goes between a hub and one origin or destination. */
export interface Leg {
  readonly hub: string;
  readonly place: string;
  readonly quantity: number;
}

export function hubsOf({ facilities }: Tables): Hub[] {
  const open = facilities.filter((row) => row.open === 'yes');
  return facilities.map((row) => ({
    name: textAt(row, 'facility'),
    colour: row.open === 'yes' ? distinctColour(open.indexOf(row)) : undefined,
    isOpen: row.open === 'yes',
    throughput: numberAt(row, 'throughput'),
    low: numberAt(row, 'throughput_low'),
    high: numberAt(row, 'throughput_high'),
    min: numberAt(row, 'min', 0),
    max: numberAt(row, 'max', Infinity),
  }));
}

export function scenariosOf({ scenarios = [] }: Tables): PricedScenario[] {
  return scenarios.map((row) => ({
    name: textAt(row, 'scenario'),
    probability: numberAt(row, 'probability'),
    cost: numberAt(row, 'cost'),
  }));
}

function flowTable({ mean_flows = [] }: Tables, scenario?: string): string {
  return scenario === undefined && mean_flows.length > 0 ? 'mean_flows' : 'flows';
}

/** Those of one scenario; without one, the average. */
export function flowsOf(tables: Tables, scenario?: string): Flow[] {
  return tables[flowTable(tables, scenario)]
    .filter((row) => scenario === undefined || row.scenario === scenario)
    .map((row) => ({
      origin: textAt(row, 'origin'),
      facility: textAt(row, 'facility'),
      destination: textAt(row, 'destination'),
      quantity: numberAt(row, 'quantity'),
    }));
}

export function totalOf(parts: readonly { quantity: number }[]): number {
  return sumOf(parts, ({ quantity }) => quantity);
}

export function legsOf(flows: readonly Flow[], end: End): Leg[] {
  const byLeg = Map.groupBy(flows, (flow) => JSON.stringify([flow.facility, flow[end]]));
  return Array.from(byLeg.values(), (own) => ({
    hub: own[0].facility,
    place: own[0][end],
    quantity: totalOf(own),
  }));
}

/** One place, or several that are drawn as one. */
export interface Places {
  readonly kind: Kind;
  readonly label: string;
  readonly names: readonly string[];
}

export function onePlace(kind: Kind, name: string): Places {
  return { kind, label: name, names: [name] };
}

/** The flows that are on show and touch these places. A hub that has none shows its own row. */
export function rowsOf(
  { kind, label, names }: Places,
  tables: Tables,
  scenario?: string,
): RowSelection {
  const wanted = new Set<unknown>(names);
  const isHub = kind === 'facility';
  const isIdle = isHub && !tables.flows.some((row) => wanted.has(row.facility));
  const flowTables = scenario === undefined ? ['flows', 'mean_flows', 'logit_flows'] : ['flows'];
  return {
    table: isIdle ? 'facilities' : flowTable(tables, scenario),
    alsoIn: isHub ? [...flowTables, 'facilities', 'changes'] : flowTables,
    label: scenario === undefined ? label : `${label}, scenario ${scenario}`,
    includes: (row) =>
      wanted.has(row[kind]) && (scenario === undefined || (row.scenario ?? scenario) === scenario),
  };
}

/** An average has no end of digits. It keeps its whole part, or three digits where that is finer. */
export function averageAmount(format: NumberFormat, unit?: string): (amount: number) => string {
  return (amount) =>
    format.number(amount >= 100 ? Math.round(amount) : Number(amount.toPrecision(3)), unit);
}
