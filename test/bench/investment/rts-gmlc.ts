/**
 * The RTS-GMLC test system (DOE, NREL and the Alliance for Sustainable Energy) as an investment study.
 * The network, the plants and the hourly series are theirs. All that concerns building is ours.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { largestOf, sumOf } from '../../../solver/core/arithmetic.ts';
import type { Input } from '../../../solver/core/model.ts';
import type { Row } from '../../../solver/core/table.ts';

type Line = Record<string, string>;

const DEMAND_GROWTH = 1.3;
const RENEWABLE_SHARE = 0.5;
/** In dollars for a MW and a year, and for a MWh. */
const NEW_GAS = { CT: { build: 75_000, run: 45 }, CC: { build: 115_000, run: 28 } };
const NEW_RENEWABLES: Partial<Record<string, number>> = { WIND: 140_000, PV: 85_000 };
const LINE_COST = { perMegawattMile: 150, leastMiles: 10 };
const RENEWABLE = ['WIND', 'PV', 'HYDRO', 'ROR'];

export function loadRts(folder: string): Input {
  const read = (name: string): Line[] =>
    Papa.parse<Line>(readFileSync(join(folder, `${name}.csv`), 'utf8'), {
      header: true,
      skipEmptyLines: true,
    }).data;
  const [buses, branches, units] = ['bus', 'branch', 'gen'].map(read);
  const hourly = ['regional_Load', 'wind', 'pv', 'hydro'].map((name) => read(`DAY_AHEAD_${name}`));
  const columnOf = (name: string): number[] | undefined =>
    hourly.find(([first]) => name in first)?.map((line) => Number(line[name]));
  const series = new Map<string, number[]>();
  const sources = [...existingSources(units, columnOf, series), ...newGas(units)];
  const tables = {
    nodes: nodesOf(buses, columnOf, series),
    sources,
    links: [
      ...branches.map((line) => linkOf(line, 'Cont Rating', Number(line.X))),
      ...read('dc_branch').map((line) => linkOf(line, 'MW Load', null)),
    ],
    upgrades: branches.map(upgradeOf),
    policies: [{ policy: 'Renewables', sense: 'at least', share: RENEWABLE_SHARE, penalty: 500 }],
    coefficients: sources
      .filter(({ technology }) => RENEWABLE.includes(String(technology)))
      .map(({ source }) => ({ policy: 'Renewables', source })),
    profiles: [...series].flatMap(([name, values]) =>
      values.map((value, hour) => ({ period: String(hour + 1), series: name, value })),
    ),
  };
  return { tables, settings: {}, units: { money: '$', measure: 'MW' } };
}

type Columns = (name: string) => number[] | undefined;

/** Each area's load is shared among its buses by their peaks. */
function nodesOf(buses: readonly Line[], columnOf: Columns, series: Map<string, number[]>): Row[] {
  return [...Map.groupBy(buses, (bus) => bus.Area)].flatMap(([area, own]) => {
    const total = sumOf(own, (bus) => Number(bus['MW Load']));
    series.set(
      `Area ${area}`,
      (columnOf(area) ?? []).map((load) => load / total),
    );
    return own.map((bus) => ({
      node: bus['Bus ID'],
      demand: DEMAND_GROWTH * Number(bus['MW Load']),
      profile: `Area ${area}`,
    }));
  });
}

/** Units with neither fuel nor a series are left out. The first wind or solar farm at a bus can be extended. */
function existingSources(
  units: readonly Line[],
  columnOf: Columns,
  series: Map<string, number[]>,
): Row[] {
  const sites = new Set<string>();
  return units.flatMap((unit): Row[] => {
    const [source, node, technology] = [unit['GEN UID'], unit['Bus ID'], unit['Unit Type']];
    const plant = { source, node, technology, existing: Number(unit['PMax MW']) };
    const output = columnOf(source);
    if (!output) {
      const fuel = (Number(unit['Fuel Price $/MMBTU']) * Number(unit.HR_avg_0)) / 1000;
      return fuel > 0 ? [{ ...plant, operating_cost: fuel + Number(unit.VOM) }] : [];
    }
    const capacity = Math.max(plant.existing, largestOf(output, Number));
    series.set(
      source,
      output.map((value) => value / capacity),
    );
    const isFirst = !sites.has(node + technology) && sites.add(node + technology);
    return [{ ...plant, build_cost: (isFirst && NEW_RENEWABLES[technology]) || null }];
  });
}

/** At each bus that has a combined cycle today. */
function newGas(units: readonly Line[]): Row[] {
  const buses = new Set(
    units.filter((unit) => unit['Unit Type'] === 'CC').map((unit) => unit['Bus ID']),
  );
  return [...buses].flatMap((node) =>
    Object.entries(NEW_GAS).map(([technology, { build, run }]) => ({
      source: `${node} new ${technology}`,
      node,
      technology,
      build_cost: build,
      operating_cost: run,
    })),
  );
}

function linkOf(line: Line, rating: string, reactance: number | null): Row {
  return {
    link: line.UID,
    from: line['From Bus'],
    to: line['To Bus'],
    capacity: Number(line[rating]),
    reactance,
  };
}

/** Each branch can be doubled. */
function upgradeOf(line: Line): Row {
  const capacity = Number(line['Cont Rating']);
  const miles = Math.max(LINE_COST.leastMiles, Number(line.Length));
  return { link: line.UID, capacity, cost: LINE_COST.perMegawattMile * capacity * miles };
}
