import { coordinateColumns } from '../core/coordinates.ts';
import type { Example } from '../core/model.ts';
import { probability } from '../core/probabilities.ts';
import type { Column, TableSchema } from '../core/table.ts';

const AMOUNT = { type: 'number', min: 0, max: 1e12, dimension: 'measure' } as const;
const PRICE = { type: 'number', min: 0, max: 1e12, dimension: 'money' } as const;
const UNLIMITED = ['unlimited', 'inf', 'infinite', 'none', 'no limit', '∞'];

const origin = withIds({
  name: 'origin',
  label: 'Origin',
  type: 'text',
  help: 'Your name for the origin.',
  synonyms: ['plant', 'factory', 'supplier', 'source', 'port', 'werk'],
});
const destination = withIds({
  name: 'destination',
  label: 'Destination',
  type: 'text',
  help: 'Your name for the destination.',
  synonyms: ['customer', 'store', 'market', 'client', 'kunde'],
});
const facility = withIds({
  name: 'facility',
  label: 'Hub',
  type: 'text',
  help: 'Your name for the hub.',
  synonyms: [
    'hub',
    'warehouse',
    'depot',
    'dc',
    'terminal',
    'cross dock',
    'site',
    'distribution centre',
    'distribution center',
    'lager',
  ],
});
const scenario: Column = {
  name: 'scenario',
  label: 'Scenario',
  type: 'text',
  help: 'Your name for the scenario.',
  synonyms: ['scenario id', 'scenario name', 'case', 'szenario'],
};

function also(column: Column, ...synonyms: string[]): Column {
  return { ...column, synonyms: [...(column.synonyms ?? []), ...synonyms] };
}

/** "Hub" may also be headed "Hub ID" or "Hub name". */
function withIds(column: Column): Column {
  const names = [column.name, ...(column.synonyms ?? [])];
  const suffixes = ['id', 'code', 'no', 'number', 'name'];
  return also(column, ...suffixes.flatMap((suffix) => names.map((name) => `${name} ${suffix}`)));
}

function ownName(column: Column): Column {
  return { ...also(column, 'name', 'id', 'code', 'city', 'location'), unique: true };
}

const coordinates = coordinateColumns('no map');

const origins: TableSchema = {
  name: 'origins',
  label: 'Origins',
  help: 'Where goods come from. Supply that is not needed stays there.',
  synonyms: [
    'plants',
    'factories',
    'suppliers',
    'sources',
    'supply',
    'ports',
    'origin',
    'plant',
    'werke',
  ],
  columns: [
    ownName(origin),
    {
      name: 'supply',
      label: 'Supply',
      ...AMOUNT,
      whenBlank: 'unlimited',
      blankWords: UNLIMITED,
      help: 'The most that it can send.',
      synonyms: [
        'capacity',
        'output',
        'production',
        'available',
        'quantity',
        'max',
        'max supply',
        'angebot',
      ],
    },
    ...coordinates,
  ],
};

const destinations: TableSchema = {
  name: 'destinations',
  label: 'Destinations',
  help: 'Where goods must go. Each may be served by several hubs.',
  synonyms: [
    'customers',
    'stores',
    'markets',
    'demand',
    'clients',
    'destination',
    'customer',
    'kunden',
  ],
  columns: [
    ownName(destination),
    {
      name: 'demand',
      label: 'Demand',
      ...AMOUNT,
      help: 'What it must receive.',
      synonyms: ['quantity', 'qty', 'amount', 'bedarf', 'menge'],
    },
    ...coordinates,
  ],
};

const facilities: TableSchema = {
  name: 'facilities',
  label: 'Hubs',
  help: 'The hubs that could be opened.',
  synonyms: [
    'hubs',
    'warehouses',
    'depots',
    'sites',
    'candidates',
    'dcs',
    'terminals',
    'facility',
    'hub',
    'lager',
  ],
  columns: [
    ownName(facility),
    {
      name: 'fixed_cost',
      label: 'Fixed cost',
      ...PRICE,
      help: 'The cost of having it open.',
      synonyms: ['opening cost', 'fixed costs', 'fixed', 'rent', 'setup cost', 'cost', 'fixkosten'],
    },
    {
      name: 'min',
      label: 'Least throughput',
      ...AMOUNT,
      whenBlank: '0',
      help: 'What must pass through it if it is open.',
      synonyms: [
        'least throughput',
        'min throughput',
        'minimum',
        'lower',
        'at least',
        'min capacity',
        'minimum throughput',
      ],
    },
    {
      name: 'max',
      label: 'Most throughput',
      ...AMOUNT,
      whenBlank: 'unlimited',
      blankWords: UNLIMITED,
      help: 'The most that can pass through it.',
      synonyms: [
        'most throughput',
        'max throughput',
        'capacity',
        'maximum',
        'upper',
        'at most',
        'max capacity',
        'maximum throughput',
        'kapazitat',
      ],
    },
    {
      name: 'handling_low',
      label: 'Handling, low',
      ...PRICE,
      rare: true,
      whenBlank: 'as the high, or 0',
      help: 'The least that handling one unit may cost.',
      synonyms: [
        'handling min',
        'low',
        'handling cost low',
        'handling cost',
        'handling',
        'min handling',
        'variable cost',
      ],
    },
    {
      name: 'handling_high',
      label: 'Handling, high',
      ...PRICE,
      rare: true,
      whenBlank: 'as the low',
      help: 'The most that it may cost. Scenarios are drawn between the two.',
      synonyms: ['handling max', 'high', 'handling cost high', 'max handling'],
    },
    {
      name: 'forced',
      label: 'Forced',
      type: 'text',
      choices: ['open', 'closed'],
      rare: true,
      whenBlank: 'free to choose',
      help: 'Open or closed, if that is settled already.',
      synonyms: ['force', 'status', 'must be', 'forced open', 'must open', 'mandatory'],
    },
    ...coordinates,
  ],
};

function unitCost(help: string): Column {
  return {
    name: 'cost',
    label: 'Cost',
    ...PRICE,
    help,
    synonyms: [
      'unit cost',
      'transport cost',
      'freight cost',
      'shipping cost',
      'costs',
      'rate',
      'freight rate',
      'tariff',
      'price',
      'freight',
      'kosten',
    ],
  };
}

const routes: TableSchema = {
  name: 'routes',
  label: 'Routes',
  help: 'Costs for whole routes, instead of by leg. A route that is not listed cannot be used.',
  optional: true,
  columns: [
    also(origin, 'from'),
    also(facility, 'via'),
    also(destination, 'to'),
    unitCost('For one unit, without handling.'),
  ],
};

const inbound: TableSchema = {
  name: 'inbound',
  label: 'Inbound',
  help: 'Costs from origins to hubs. A leg that is not listed cannot be used.',
  synonyms: ['inbound costs', 'inbound lanes', 'first leg', 'trunk', 'primary', 'vorlauf'],
  optional: true,
  columns: [
    also(origin, 'from', 'von'),
    also(facility, 'to', 'destination', 'nach'),
    unitCost('For one unit.'),
  ],
};

const outbound: TableSchema = {
  name: 'outbound',
  label: 'Outbound',
  help: 'Costs from hubs to destinations. A leg that is not listed cannot be used.',
  synonyms: [
    'outbound costs',
    'outbound lanes',
    'second leg',
    'last mile',
    'secondary',
    'nachlauf',
  ],
  optional: true,
  columns: [
    also(facility, 'from', 'origin', 'source', 'von'),
    also(destination, 'to', 'nach'),
    unitCost('For one unit.'),
  ],
};

const handling: TableSchema = {
  name: 'handling',
  label: 'Handling',
  help: 'Handling costs by scenario, instead of a low and a high.',
  synonyms: ['handling costs', 'handling scenarios'],
  optional: true,
  columns: [
    scenario,
    facility,
    also(unitCost('For handling one unit.'), 'handling cost', 'handling'),
  ],
};

const scenarios: TableSchema = {
  name: 'scenarios',
  label: 'Scenarios',
  help: 'How likely each handling scenario is. Without this table, all are equally likely.',
  synonyms: ['probabilities'],
  optional: true,
  columns: [
    { ...scenario, unique: true },
    {
      ...probability,
      synonyms: ['prob', 'p', 'chance', 'likelihood'],
    },
  ],
};

export const tables: readonly TableSchema[] = [
  origins,
  destinations,
  facilities,
  routes,
  inbound,
  outbound,
  handling,
  scenarios,
];

export const examples: readonly Example[] = [
  {
    name: 'europe',
    title: 'Choose European hubs',
    description:
      'Four sources, sixty cities, and sixteen sites whose handling costs are uncertain.',
  },
];
