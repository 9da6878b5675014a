import { asId } from '../core/columns.ts';
import type { Example } from '../core/model.ts';
import type { Column, TableSchema } from '../core/table.ts';

const AMOUNT = { type: 'number', min: 0, max: 1e12 } as const;
const POWER = { ...AMOUNT, dimension: 'measure' } as const;
export const PRICE = { ...AMOUNT, dimension: 'money' } as const;
const SIGNED = { type: 'number', min: -1e15, max: 1e15 } as const;

function name(column: string, help: string, synonyms: readonly string[]): Column {
  const label = column[0].toUpperCase() + column.slice(1);
  return {
    name: column,
    label,
    type: 'text',
    help,
    synonyms: [`${column} id`, `${column} name`, ...synonyms],
  };
}

const node = name('node', 'A place with demand, sources or both.', [
  'bus',
  'bus id',
  'zone',
  'region',
  'site',
  'location',
]);
const source = name('source', 'A plant, or a kind of plant at one node.', [
  'generator',
  'plant',
  'unit',
]);
const link = name('link', 'A line between two nodes.', ['line', 'branch', 'corridor']);
const policy = name('policy', 'A target or a cap for the year.', ['rule']);
export const period = name('period', 'An hour, or any stretch of time.', [
  'hour',
  'time',
  'timestamp',
  'datetime',
  'date',
  'snapshot',
  'step',
]);

const nodes: TableSchema = {
  name: 'nodes',
  label: 'Nodes',
  help: 'The places between which power flows, and their demand.',
  synonyms: ['node', 'buses', 'bus', 'zones', 'regions', 'sites'],
  columns: [
    asId(node),
    {
      name: 'demand',
      label: 'Demand',
      ...POWER,
      whenBlank: '1 with a profile, else 0',
      help: 'What its profile is multiplied by. Without a profile, its demand in every period.',
      synonyms: ['load', 'peak demand', 'peak load', 'peak'],
    },
    {
      ...name('profile', 'The series that its demand follows.', [
        'series',
        'demand profile',
        'load profile',
      ]),
      whenBlank: 'the series of its name',
    },
    {
      name: 'shortage_cost',
      label: 'Shortage cost',
      ...PRICE,
      whenBlank: 'as the setting',
      help: 'For one unit of demand that goes unserved for an hour.',
      synonyms: ['value of lost load', 'voll', 'unserved cost', 'curtailment cost'],
    },
  ],
};

const sources: TableSchema = {
  name: 'sources',
  label: 'Sources',
  help: 'The plants that you have, and those that you could build.',
  synonyms: ['source', 'generators', 'plants', 'units', 'generation'],
  columns: [
    asId(source),
    { ...node, help: 'Where it stands.' },
    {
      ...name('technology', 'Sources of one technology share a colour in the charts.', [
        'type',
        'fuel',
        'carrier',
        'kind',
      ]),
      whenBlank: 'its own name',
    },
    {
      name: 'existing',
      label: 'Existing',
      ...POWER,
      whenBlank: '0',
      help: 'The capacity that it has already.',
      synonyms: ['existing capacity', 'installed', 'installed capacity', 'capacity'],
    },
    {
      name: 'max',
      label: 'Maximum',
      ...POWER,
      whenBlank: 'unlimited',
      blankWords: ['unlimited', 'no limit', 'inf', 'infinity', '∞'],
      help: 'The most capacity that it can have, the existing included.',
      synonyms: ['maximum', 'max capacity', 'maximum capacity', 'potential', 'limit'],
    },
    {
      name: 'build_cost',
      label: 'Build cost',
      ...PRICE,
      whenBlank: 'cannot be extended',
      help: 'For one unit of new capacity, for one year.',
      synonyms: [
        'annual cost',
        'annual build cost',
        'capital cost',
        'investment cost',
        'capacity cost',
        'annuity',
      ],
    },
    {
      name: 'operating_cost',
      label: 'Operating cost',
      ...PRICE,
      whenBlank: '0',
      help: 'For one unit of output, for one hour.',
      synonyms: ['marginal cost', 'variable cost', 'running cost', 'fuel cost'],
    },
    {
      ...name('profile', 'The series with the share of its capacity that is available.', [
        'series',
        'availability',
        'availability profile',
      ]),
      whenBlank: 'the series of its name',
    },
  ],
};

const profiles: TableSchema = {
  name: 'profiles',
  label: 'Profiles',
  help: 'Demand and availability, period by period. A file may also have a column for each series.',
  synonyms: ['profile', 'series', 'time series', 'timeseries', 'hourly', 'hourly data'],
  columns: [
    period,
    name('series', 'The profile that it belongs to.', ['profile']),
    {
      name: 'value',
      label: 'Value',
      ...AMOUNT,
      whenBlank: 'a gap',
      mayBeShare: true,
      blankWords: ['na', 'n/a', 'nan', 'null', '-'],
      help: 'Demand, or availability from 0 to 1.',
    },
  ],
};

const periods: TableSchema = {
  name: 'periods',
  label: 'Periods',
  help: 'How many hours each period stands for. Without this table, they share the year equally.',
  synonyms: ['weights', 'period weights'],
  optional: true,
  columns: [
    asId(period),
    {
      name: 'weight',
      label: 'Hours',
      type: 'number',
      above: 0,
      max: 1e6,
      help: 'The hours of the year that it stands for.',
      synonyms: ['hours', 'duration'],
    },
  ],
};

const links: TableSchema = {
  name: 'links',
  label: 'Links',
  help: 'The lines that exist, and the routes for new ones. Power flows either way.',
  synonyms: ['link', 'lines', 'branches', 'transmission'],
  optional: true,
  columns: [
    asId(link),
    name('from', 'One end.', ['from node', 'from bus']),
    name('to', 'The other end.', ['to node', 'to bus']),
    {
      name: 'capacity',
      label: 'Capacity',
      ...POWER,
      whenBlank: '0',
      help: 'What it carries today, either way.',
      synonyms: ['existing', 'existing capacity', 'rating', 'limit'],
    },
    {
      name: 'reactance',
      label: 'Reactance',
      type: 'number',
      above: 0,
      max: 1e6,
      rare: true,
      whenBlank: 'flow is steered',
      help: 'With one, the flow on the existing line follows the voltage law.',
      synonyms: ['x'],
    },
  ],
};

const upgrades: TableSchema = {
  name: 'upgrades',
  label: 'Upgrades',
  help: 'What could be added to a link. Each is built whole or not at all.',
  synonyms: ['upgrade', 'reinforcements', 'candidate lines'],
  optional: true,
  key: ['upgrade', 'link', 'capacity'],
  columns: [
    {
      ...name('upgrade', 'Your name for it.', ['id', 'name']),
      unique: true,
      whenBlank: 'named after its link',
    },
    { ...link, help: 'The link that it widens.' },
    {
      name: 'capacity',
      label: 'Added capacity',
      ...POWER,
      help: 'What it adds, either way.',
      synonyms: ['added capacity', 'added'],
    },
    {
      name: 'cost',
      label: 'Cost',
      ...PRICE,
      help: 'For one year.',
      synonyms: ['annual cost', 'build cost', 'capital cost'],
    },
  ],
};

const policies: TableSchema = {
  name: 'policies',
  label: 'Policies',
  help: 'Targets for the whole year, such as a share of renewables or a cap on emissions.',
  synonyms: ['policy', 'targets'],
  optional: true,
  columns: [
    asId(policy),
    {
      name: 'sense',
      label: 'Sense',
      type: 'text',
      choices: ['at least', 'at most'],
      help: 'Whether the limit is a floor or a cap.',
      synonyms: ['direction', 'type'],
    },
    {
      name: 'limit',
      label: 'Limit',
      ...SIGNED,
      whenBlank: 'given as a share',
      help: 'An amount for the year.',
      synonyms: ['amount', 'cap'],
    },
    {
      name: 'share',
      label: 'Share of demand',
      type: 'percent',
      whenBlank: 'given as a limit',
      help: "A share of the year's demand, in place of a limit.",
      synonyms: ['share of demand', 'percent'],
    },
    {
      name: 'penalty',
      label: 'Penalty',
      ...PRICE,
      help: 'For each unit by which it is missed.',
      synonyms: ['penalty cost', 'fine'],
    },
  ],
};

const coefficients: TableSchema = {
  name: 'coefficients',
  label: 'Policy coefficients',
  help: 'Which sources count for each policy, and by how much.',
  synonyms: ['policy coefficients', 'contributions', 'policy sources'],
  optional: true,
  columns: [
    policy,
    source,
    {
      name: 'value',
      label: 'Value',
      ...SIGNED,
      whenBlank: '1',
      help: 'What one unit of output counts for in an hour, such as its emissions.',
      synonyms: ['coefficient', 'rate', 'factor'],
    },
  ],
};

export const tables: readonly TableSchema[] = [
  sources,
  nodes,
  profiles,
  links,
  upgrades,
  policies,
  coefficients,
  periods,
];

export const examples: readonly Example[] = [
  {
    name: 'regions',
    title: 'Plan a regional power system',
    description: 'Four regions, a week of each season hour by hour, and 55% from renewables.',
  },
];
