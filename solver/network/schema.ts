import { coordinateColumns } from '../core/coordinates.ts';
import type { Example } from '../core/model.ts';
import { probability } from '../core/probabilities.ts';
import type { Column, TableSchema } from '../core/table.ts';

const AMOUNT = { type: 'number', min: 0, max: 1e12, dimension: 'measure' } as const;
const PRICE = { type: 'number', min: 0, max: 1e12, dimension: 'money' } as const;
const PLACE = { type: 'number', rare: true, whenBlank: 'placed by its lanes' } as const;

/** Synonyms, written as one list with commas. */
function words(list: string): string[] {
  return list.split(', ');
}

/** "Lane" may also be headed "Lane ID" or "Lane name". */
function withIds(list: string): string[] {
  const names = words(list);
  const suffixes = words('id, code, no, number, name');
  return [...names, ...suffixes.flatMap((suffix) => names.map((name) => `${name} ${suffix}`))];
}

function ownName(column: Column): Column {
  const synonyms = [...(column.synonyms ?? []), ...words('name, id, code')];
  return { ...column, synonyms, unique: true };
}

const arc: Column = {
  name: 'arc',
  label: 'Lane',
  type: 'text',
  help: 'Your name for the lane.',
  synonyms: withIds('arc, lane, link, leg, connection, relation, strecke'),
};
const commodity: Column = {
  name: 'commodity',
  label: 'Commodity',
  type: 'text',
  help: 'Your name for the freight from one origin to one destination.',
  synonyms: withIds('commodity, shipment, flow, od, od pair, product, freight, sendung'),
};
const scenario: Column = {
  name: 'scenario',
  label: 'Scenario',
  type: 'text',
  help: 'Your name for the scenario.',
  synonyms: withIds('scenario, case, week, szenario'),
};
const STARTS = 'from, origin, source, start, from node, from terminal, origin terminal, von';
const ENDS = 'to, destination, dest, sink, end, to node, to terminal, destination terminal, nach';
const UNIT_COSTS = words(
  'variable cost, cost per unit, cost per pallet, transport cost, flow cost, routing cost, rate, freight rate, cost',
);

const arcs: TableSchema = {
  name: 'arcs',
  label: 'Lanes',
  help: 'The lanes that could be contracted. Each runs one way, so the way back is a row of its own.',
  synonyms: words('lanes, links, legs, connections, edges, network, lane, arc, strecken'),
  columns: [
    { ...ownName(arc), numberedWhenAbsent: true },
    {
      name: 'from',
      label: 'From',
      type: 'text',
      help: 'The node at which it starts.',
      synonyms: [...words(STARTS), 'tail'],
    },
    {
      name: 'to',
      label: 'To',
      type: 'text',
      help: 'The node at which it ends.',
      synonyms: [...words(ENDS), 'head'],
    },
    {
      name: 'fixed_cost',
      label: 'Fixed cost',
      ...PRICE,
      help: 'The cost of contracting it, however little it carries.',
      synonyms: words(
        'fixed costs, fixed, fixed charge, contract cost, contract price, opening cost, setup cost, fixkosten',
      ),
    },
    {
      name: 'capacity',
      label: 'Capacity',
      ...AMOUNT,
      whenBlank: 'unlimited',
      blankWords: words('unlimited, inf, infinite, none, no limit, ∞'),
      help: 'The most that it carries, of all commodities together.',
      synonyms: words('cap, max, maximum, max load, max capacity, lane capacity, limit, kapazitat'),
    },
    {
      name: 'unit_cost',
      label: 'Unit cost',
      ...PRICE,
      whenBlank: '0',
      help: 'The cost of carrying one unit on it.',
      synonyms: UNIT_COSTS,
    },
    {
      name: 'forced',
      label: 'Forced',
      type: 'text',
      choices: ['open', 'closed'],
      rare: true,
      whenBlank: 'free to choose',
      help: 'Open or closed, if that is settled already.',
      synonyms: words('force, must be'),
    },
  ],
};

const commodities: TableSchema = {
  name: 'commodities',
  label: 'Commodities',
  help: 'What must travel between which nodes. Each may be split over several paths.',
  synonyms: words('shipments, od pairs, freight, products, commodity, sendungen'),
  columns: [
    ownName(commodity),
    {
      name: 'origin',
      label: 'Origin',
      type: 'text',
      help: 'The node that it comes from.',
      synonyms: words(STARTS),
    },
    {
      name: 'destination',
      label: 'Destination',
      type: 'text',
      help: 'The node that it must reach.',
      synonyms: words(ENDS),
    },
    {
      name: 'outsourcing_cost',
      label: 'Outsourcing cost',
      ...PRICE,
      whenBlank: 'as the setting',
      help: 'The cost of handing one unit to another carrier. Without any, all must be carried.',
      synonyms: words(
        'outsourcing, outsourcing rate, outsource cost, spot rate, spot price, spot cost, penalty',
      ),
    },
  ],
};

const demand: TableSchema = {
  name: 'demand',
  label: 'Demand',
  help: 'How much of each commodity: by scenario, as a range, or as one number.',
  synonyms: words('demands, volumes, forecast, quantities, bedarf, mengen'),
  key: ['scenario', 'commodity'],
  columns: [
    {
      ...scenario,
      whenBlank: 'every scenario',
      help: "Your name for the scenario. A scenario's own row replaces one that has none.",
    },
    commodity,
    {
      name: 'quantity',
      label: 'Quantity',
      ...AMOUNT,
      help: 'How much must travel. Beside a low or a high, the likeliest amount.',
      synonyms: words('likely, most likely, mode, demand, volume, qty, amount, pallets, menge'),
    },
    {
      name: 'low',
      label: 'Low',
      ...AMOUNT,
      rare: true,
      whenBlank: 'as the quantity',
      help: 'The least that it may be. Scenarios are then drawn from the range.',
      synonyms: words('min, minimum, lowest, low demand, min demand, demand low'),
    },
    {
      name: 'high',
      label: 'High',
      ...AMOUNT,
      rare: true,
      whenBlank: 'as the quantity',
      help: 'The most that it may be.',
      synonyms: words('max, maximum, highest, high demand, max demand, demand high'),
    },
  ],
};

const scenarios: TableSchema = {
  name: 'scenarios',
  label: 'Scenarios',
  help: 'How likely each scenario is. Without this table, all are equally likely.',
  synonyms: ['probabilities'],
  optional: true,
  columns: [
    { ...scenario, unique: true },
    { ...probability, synonyms: words('prob, p, chance, likelihood') },
  ],
};

const nodes: TableSchema = {
  name: 'nodes',
  label: 'Nodes',
  help: 'The terminals, and where they are. With this table, a node that it lacks is an error.',
  synonyms: words('terminals, hubs, depots, locations, sites, cities, places, standorte'),
  optional: true,
  columns: [
    ownName({
      name: 'node',
      label: 'Node',
      type: 'text',
      help: 'Your name for the node.',
      synonyms: withIds('node, terminal, hub, depot, location, site, city, place, standort'),
    }),
    ...coordinateColumns(PLACE.whenBlank),
    { name: 'x', label: 'X', ...PLACE, help: 'For a drawing without a map: to the right.' },
    { name: 'y', label: 'Y', ...PLACE, help: 'And upwards.' },
  ],
};

const arcCosts: TableSchema = {
  name: 'arc_costs',
  label: 'Exceptions',
  help: 'Where a commodity has a cost of its own on a lane, or may not use it.',
  synonyms: words('arc costs, lane costs, commodity costs, exceptions, restrictions'),
  optional: true,
  key: ['arc', 'commodity'],
  columns: [
    arc,
    commodity,
    {
      name: 'unit_cost',
      label: 'Unit cost',
      ...PRICE,
      whenBlank: "as the lane's",
      help: 'The cost of carrying one unit of this commodity on this lane.',
      synonyms: UNIT_COSTS,
    },
    {
      name: 'barred',
      label: 'Barred',
      type: 'yesno',
      whenBlank: 'no',
      help: 'Yes, if the commodity may not use the lane.',
      synonyms: words('banned, forbidden, blocked, not allowed'),
    },
  ],
};

export const tables: readonly TableSchema[] = [
  arcs,
  commodities,
  demand,
  scenarios,
  nodes,
  arcCosts,
];

export const examples: readonly Example[] = [
  {
    name: 'linehaul',
    title: 'Contract European line-haul',
    description: 'Twelve terminals, 46 lanes on offer, and 13 weeks of uneven demand.',
  },
];
