/** Writes a plan as tables, with the planner's own ids. */
import { sumOf } from '../core/arithmetic.ts';
import { withoutNoise } from '../core/format.ts';
import { numberAt, textAt } from '../core/table.ts';
import type { Row, Tables } from '../core/table.ts';
import type { Order } from '../packing/order.ts';
import type { Packing } from '../packing/pattern.ts';
import { addMeasures, tabulate as tabulatePacking } from '../packing/tabulate.ts';
import type { Booking, Plan } from './problem.ts';
import { resultTables } from './result-schema.ts';
import { compulsorySize } from './study.ts';
import type { Sheet, Study } from './study.ts';

const LET_GO = 'The service level lets this scenario go, so it has the booked bins only.';

export function tabulate({ catalog, sheets }: Study, { booking, packings }: Plan): Tables {
  const tables = Object.fromEntries(resultTables.map(({ name }): [string, Row[]] => [name, []]));
  tables.booking = bookingRows(catalog, booking);
  const bookedCost = sumOf(tables.booking, (row) => numberAt(row, 'total'));
  sheets.forEach((sheet, at) => {
    const own = scenarioTables(sheet, packings[at], booking, bookedCost);
    for (const [name, rows] of Object.entries(own)) {
      for (const row of rows) tables[name].push({ scenario: sheet.name, ...row });
    }
  });
  return tables;
}

function bookingRows(catalog: Order, booking: Booking): Row[] {
  return catalog.bins.map(({ id, cost, capacities }, type) => {
    const row = {
      type: id,
      quantity: booking[type],
      cost,
      total: withoutNoise(cost * booking[type]),
    };
    addMeasures(row, catalog, 'capacity', capacities);
    return row;
  });
}

function scenarioTables(
  sheet: Sheet,
  packing: Packing,
  booking: Booking,
  bookedCost: number,
): Tables {
  const { order, excluded } = sheet.instance;
  const { tables } = tabulatePacking(sheet.instance, packing, 0);
  const profits = new Map(order.items.map(({ id, profit }) => [id, profit]));
  const profitOf = (row: Row): number | null => profits.get(textAt(row, 'item')) ?? null;
  const isCarried = tables.unpacked.every((row) => profitOf(row) !== null);
  const misfits = new Set(
    excluded.flatMap(({ items }) => items.map((item) => order.items[item].id)),
  );

  const bins = withSources(sheet, tables.bins, booking);
  const spot = bins.filter(({ source }) => source === 'spot');
  const spotCost = withoutNoise(sumOf(spot, (row) => numberAt(row, 'cost')));
  const profit = sumOf(
    tables.assignments,
    (row) => (profitOf(row) ?? 0) * numberAt(row, 'quantity'),
  );
  const demand = {};
  const sizes = order.resources.map((_, at) => compulsorySize(order, at));
  addMeasures(demand, order, 'demand', sizes);
  const summary = {
    probability: sheet.probability,
    cost: withoutNoise(bookedCost + spotCost - profit),
    spot_cost: spotCost,
    ...demand,
    booked_bins: bins.length - spot.length,
    spot_bins: spot.length,
    carried: isCarried ? 'yes' : 'no',
  };
  const unpacked = tables.unpacked.map((row) =>
    isCarried || misfits.has(textAt(row, 'item')) ? row : { ...row, reason: LET_GO },
  );
  return { scenarios: [summary], bins, assignments: tables.assignments, unpacked };
}

/** The first bins of a type are the booked ones. The rest take the spot offers, cheapest first. */
function withSources({ instance, spot }: Sheet, bins: readonly Row[], booking: Booking): Row[] {
  const supplies = [
    ...instance.order.bins.map(({ id, cost }, at) => ({
      source: 'booked',
      type: id,
      cost,
      left: booking[at],
    })),
    ...spot.map(({ type, cost, available }) => ({ source: 'spot', type, cost, left: available })),
  ];
  return bins.map(({ bin, type, ...facts }) => {
    const supply = supplies.find((candidate) => candidate.type === type && candidate.left > 0);
    if (!supply) throw new Error(`A plan uses more bins of "${type}" than can be had.`);
    supply.left--;
    return { bin, type, source: supply.source, ...facts, cost: supply.cost };
  });
}
