import { solve } from '../../solver/core/solve.ts';
import { network } from '../../solver/network/model.ts';
import { runtime } from './highs.ts';
import { withTables } from './inputs.ts';

export function solveLanes(input, options = {}) {
  return solve(network, input, { runtime, work: 50_000, ...options });
}

export function openLanes(result) {
  return result.tables.arcs.filter(({ open }) => open === 'yes').map(({ arc }) => arc);
}

/**
 * The direct lane is the cheapest for the average of 10 toys, but costs 150 on the scenarios. The
 * roomier way through Basel costs 60 + (8 + 50) / 2 = 89, with 2 tools outsourced at the peak.
 */
export const DETOUR = {
  tables: {
    arcs: [
      { arc: 'Direct', from: 'Lyon', to: 'Berlin', fixed_cost: 40, capacity: 10, unit_cost: 1 },
      { arc: 'South', from: 'Lyon', to: 'Basel', fixed_cost: 30, capacity: 20, unit_cost: 1 },
      { arc: 'North', from: 'Basel', to: 'Berlin', fixed_cost: 30, capacity: 20, unit_cost: 1 },
    ],
    commodities: [
      { commodity: 'Toys', origin: 'Lyon', destination: 'Berlin', outsourcing_cost: 20 },
      { commodity: 'Tools', origin: 'Basel', destination: 'Berlin', outsourcing_cost: 6 },
    ],
    demand: [
      { scenario: 'Quiet', commodity: 'Toys', quantity: 2 },
      { scenario: 'Quiet', commodity: 'Tools', quantity: 4 },
      { scenario: 'Peak', commodity: 'Toys', quantity: 18 },
      { scenario: 'Peak', commodity: 'Tools', quantity: 4 },
    ],
  },
  settings: {},
  units: {},
};

/** A copy in which one row has other cells. */
export function withRow(input, table, at, cells) {
  const rows = input.tables[table];
  return withTables(input, { [table]: rows.with(at, { ...rows[at], ...cells }) });
}

/** Nothing may be outsourced. All lanes together carry 26 toys beside the tools. */
export function mustCarry(toysAtPeak) {
  const commodities = DETOUR.tables.commodities.map((row) => ({ ...row, outsourcing_cost: null }));
  return withRow(withTables(DETOUR, { commodities }), 'demand', 2, { quantity: toysAtPeak });
}
