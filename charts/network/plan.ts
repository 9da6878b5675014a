/** The plan's rows, as lanes with their loads and the freight that goes round them. */
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row, Tables } from '../../solver/core/table.ts';
import type { RowSelection } from '../selection.ts';

/** Without a scenario it is the average, and without a commodity it is all of them. */
export interface Focus {
  readonly scenario?: string;
  readonly commodity?: string;
}

export interface Lane {
  readonly arc: string;
  readonly from: string;
  readonly to: string;
  /** By its ends, and by its id too where two lanes have the same ends. */
  readonly name: string;
  readonly isOpen: boolean;
  /** Of all commodities, in the scenario in focus. */
  readonly load: number;
  /** The part of that which is the commodity in focus. */
  readonly ownLoad: number;
  readonly peak: number;
  /** Infinity if there is no limit. */
  readonly capacity: number;
  /** The probability that it is full. */
  readonly full: number;
  /** Full in the scenario in focus, or else more often than not. */
  readonly isFull: boolean;
}

/** What a commodity hands to other carriers. */
export interface Handover {
  readonly commodity: string;
  readonly from: string;
  readonly to: string;
  readonly quantity: number;
}

const NEARLY_FULL = 1 - 1e-6;

function isInFocus(row: Row, { scenario, commodity }: Focus): boolean {
  return (
    (scenario ?? row.scenario) === row.scenario && (commodity ?? row.commodity) === row.commodity
  );
}

function quantitiesBy(
  column: string,
  table: string,
  tables: Tables,
  focus: Focus,
): Map<string, number> {
  const chances = new Map(
    tables.scenarios.map((row) => [row.scenario, numberAt(row, 'probability')]),
  );
  const totals = new Map<string, number>();
  for (const row of tables[table]) {
    if (!isInFocus(row, focus)) continue;
    const weight = focus.scenario === undefined ? (chances.get(row.scenario) ?? 1) : 1;
    const key = textAt(row, column);
    totals.set(key, (totals.get(key) ?? 0) + weight * numberAt(row, 'quantity'));
  }
  return totals;
}

export function lanesOf(tables: Tables, focus: Focus = {}): Lane[] {
  const { scenario, commodity } = focus;
  const loads = quantitiesBy('arc', 'flows', tables, { scenario });
  const ownLoads = commodity === undefined ? loads : quantitiesBy('arc', 'flows', tables, focus);
  const endsOf = ({ from, to }: Row): string => `${from} → ${to}`;
  const byEnds = Map.groupBy(tables.arcs, endsOf);
  return tables.arcs.map((row) => {
    const arc = textAt(row, 'arc');
    const [load, capacity] = [loads.get(arc) ?? 0, numberAt(row, 'capacity', Infinity)];
    const full = numberAt(row, 'full', 0);
    return {
      arc,
      from: textAt(row, 'from'),
      to: textAt(row, 'to'),
      name: byEnds.get(endsOf(row))?.length === 1 ? endsOf(row) : `${endsOf(row)} (${arc})`,
      isOpen: row.open === 'yes',
      load,
      ownLoad: ownLoads.get(arc) ?? 0,
      peak: numberAt(row, 'load_high'),
      capacity,
      full,
      isFull: scenario === undefined ? full > 0.5 : load > 0 && load >= NEARLY_FULL * capacity,
    };
  });
}

export function handoversOf(tables: Tables, focus: Focus = {}): Handover[] {
  const quantities = quantitiesBy('commodity', 'outsourced', tables, focus);
  return tables.commodities
    .map((row) => ({
      commodity: textAt(row, 'commodity'),
      from: textAt(row, 'origin'),
      to: textAt(row, 'destination'),
      quantity: quantities.get(textAt(row, 'commodity')) ?? 0,
    }))
    .filter(({ quantity }) => quantity > 0);
}

/** A number alone would not say what it names. */
export function nameOfCommodity({ commodity, origin, destination }: Row): string {
  return /^\d+$/.test(String(commodity))
    ? `${commodity}: ${origin} → ${destination}`
    : String(commodity);
}

/** Such as "Scenario: Week 7. Commodity: Toys." */
export function describeFocus({ scenario, commodity }: Focus, { scenarios }: Tables): string {
  const average = scenarios.length > 1 ? 'On average.' : '';
  const when = scenario === undefined ? average : `Scenario: ${scenario}.`;
  return commodity === undefined ? when : `${when} Commodity: ${commodity}.`.trim();
}

/** The flows of some lanes; or, where they have none, their own rows. */
export function rowsOfLanes(
  label: string,
  lanes: readonly Lane[],
  focus: Focus = {},
): RowSelection {
  const arcs = new Set<unknown>(lanes.map(({ arc }) => arc));
  if (lanes.every(({ ownLoad }) => ownLoad === 0))
    return { table: 'arcs', label, includes: (row) => arcs.has(row.arc) };
  return {
    table: 'flows',
    alsoIn: ['arcs'],
    label: [label, focus.scenario, focus.commodity].filter(Boolean).join(', '),
    includes: (row) => arcs.has(row.arc) && (!('commodity' in row) || isInFocus(row, focus)),
  };
}

export function rowsOfOutsourcing(focus: Focus): RowSelection {
  return {
    table: 'outsourced',
    alsoIn: ['flows'],
    label: [focus.commodity, focus.scenario].filter(Boolean).join(', '),
    includes: (row) => isInFocus(row, focus),
  };
}

// For programs that were written against a release which had it here.
export { roundMoney } from '../shared/money.ts';
