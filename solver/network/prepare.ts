/** From the planner's valid tables to the numbered network that the methods read. */
import type { Input } from '../core/model.ts';
import { numberAt, readYesNo, textAt } from '../core/table.ts';
import type { Row, Tables } from '../core/table.ts';
import { FREE } from '../flows/problem.ts';
import { choicesIn } from '../hedging/settings.ts';
import { readDemand } from './input/demand.ts';
import type { Demand } from './input/demand.ts';
import { doubtsAbout } from './input/doubts.ts';
import { refuseIfTooLarge } from './input/limits.ts';
import type { Brief } from './problem.ts';
import { tabuChoicesIn } from './settings.ts';

/** Arcs and commodities are numbered as the rows of their tables. */
export interface LaneNetwork {
  readonly brief: Brief;
  readonly input: Input;
  readonly source: Demand['source'];
}

const FIXINGS: Readonly<Partial<Record<string, number>>> = { open: 1, closed: 0 };

export function prepareLanes(input: Input): { problem: LaneNetwork; warnings: string[] } {
  const { tables, settings } = input;
  refuseIfTooLarge(input);
  const demand = readDemand(input);
  const numbers = new Map<string, number>();
  function nodeAt(row: Row, column: string): number {
    const name = textAt(row, column);
    const number = numbers.get(name) ?? numbers.size;
    numbers.set(name, number);
    return number;
  }
  const arcs = tables.arcs.map((row, decision) => ({
    tail: nodeAt(row, 'from'),
    head: nodeAt(row, 'to'),
    capacity: numberAt(row, 'capacity', Infinity),
    decision,
  }));
  const unitCosts = unitCostsOf(tables);
  const commodities = tables.commodities.map((row, at) => ({
    origin: nodeAt(row, 'origin'),
    destination: nodeAt(row, 'destination'),
    outsourcingCost: numberAt(
      row,
      'outsourcing_cost',
      numberAt(settings, 'outsourcing_cost', Infinity),
    ),
    unitCosts: unitCosts[at],
  }));
  const brief: Brief = {
    nodeCount: numbers.size,
    arcs,
    commodities,
    scenarios: demand.scenarios,
    fixedCosts: tables.arcs.map((row) => numberAt(row, 'fixed_cost')),
    fixings: tables.arcs.map((row) => FIXINGS[textAt(row, 'forced').toLowerCase()] ?? FREE),
    names: { arcs: tables.arcs.map((row) => textAt(row, 'arc')), scenarios: demand.names },
    wantsAnalysis: readYesNo(settings.analysis) ?? true,
    hedging: choicesIn(settings),
    tabu: tabuChoicesIn(settings),
  };
  return {
    problem: { brief, input, source: demand.source },
    warnings: [...demand.warnings, ...doubtsAbout(brief, tables)],
  };
}

/** For each commodity. Those with the same costs get the same list. */
function unitCostsOf({
  arcs,
  commodities,
  arc_costs: exceptions = [],
}: Tables): (readonly number[])[] {
  const usual = arcs.map((row) => numberAt(row, 'unit_cost', 0));
  const numbers = new Map(arcs.map((row, at) => [row.arc, at]));
  const byCommodity = Map.groupBy(exceptions, (row) => row.commodity);
  const lists = new Map([[usual.join(), usual]]);
  return commodities.map(({ commodity }) => {
    const own = byCommodity.get(commodity);
    if (!own) return usual;
    const costs = [...usual];
    for (const row of own) {
      const arc = numbers.get(row.arc) ?? -1;
      costs[arc] = readYesNo(row.barred) ? Infinity : numberAt(row, 'unit_cost', usual[arc]);
    }
    const key = costs.join();
    const shared = lists.get(key) ?? costs;
    lists.set(key, shared);
    return shared;
  });
}
