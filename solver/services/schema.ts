import type { Example } from '../core/model.ts';
import { probability } from '../core/probabilities.ts';
import type { Column, TableSchema } from '../core/table.ts';

export const MOST_PERIODS = 1000;
export const PRICE = { type: 'number', min: 0, max: 1e12, dimension: 'money' } as const;
export const DURATION = { type: 'number', min: 0, max: MOST_PERIODS } as const;
const AMOUNT = { type: 'number', above: 0, max: 1e9, dimension: 'measure' } as const;
const PERIOD = { type: 'integer', min: 1, max: 2 * MOST_PERIODS } as const;
const AS_SETTING = 'as in the settings';

function named(name: string, label: string, help: string, others: readonly string[]): Column {
  const names = [name, ...others];
  const ids = ['id', 'code', 'no', 'number', 'name'].flatMap((end) =>
    names.map((own) => `${own} ${end}`),
  );
  return { name, label, help, type: 'text', synonyms: [...others, ...ids] };
}

function ownName(column: Column): Column {
  return { ...column, synonyms: [...(column.synonyms ?? []), 'name', 'id', 'code'], unique: true };
}

const STARTS = ['from terminal', 'origin terminal', 'start', 'source', 'von'];
const ENDS = ['to terminal', 'destination terminal', 'end', 'nach'];
const from = named('from', 'From', 'The terminal that it leaves.', ['origin', ...STARTS]);
const to = named('to', 'To', 'The terminal that it reaches.', ['destination', ...ENDS]);
const service = named('service', 'Service', 'Your name for the service.', [
  'train',
  'sailing',
  'trip',
]);

const unitCost: Column = {
  name: 'unit_cost',
  label: 'Unit cost',
  ...PRICE,
  whenBlank: 'as its links',
  help: 'For carrying one unit.',
  synonyms: ['cost per unit', 'variable cost', 'transport cost', 'rate'],
};

function penalties(whose: string, whenBlank = AS_SETTING): Column[] {
  return [
    {
      name: 'late_penalty',
      label: 'Late penalty',
      ...PRICE,
      whenBlank,
      help: `For each period by which ${whose} is late.`,
      synonyms: ['delay penalty', 'short delay penalty', 'lateness penalty', 'penalty'],
    },
    {
      name: 'very_late_penalty',
      label: 'Very late penalty',
      ...PRICE,
      whenBlank,
      help: 'On top of that, for each period beyond the tolerated delay.',
      synonyms: ['long delay penalty', 'extra penalty'],
    },
  ];
}

const rare = (column: Column): Column => ({ ...column, rare: true });

const terminals: TableSchema = {
  name: 'terminals',
  label: 'Terminals',
  help: 'Where services stop. The diagram lists them in this order.',
  synonyms: ['stations', 'ports', 'yards', 'hubs'],
  columns: [
    ownName(
      named('terminal', 'Terminal', 'Your name for the terminal.', [
        'station',
        'port',
        'yard',
        'hub',
      ]),
    ),
    {
      name: 'holding_cost',
      label: 'Holding cost',
      ...PRICE,
      whenBlank: 'free',
      help: 'For one unit that waits here for one period.',
      synonyms: ['storage cost', 'waiting cost', 'holding', 'storage'],
    },
  ],
};

const links: TableSchema = {
  name: 'links',
  label: 'Links',
  help: 'How long it takes from one terminal to the next, in periods. Each direction has its own row.',
  synonyms: ['connections', 'tracks', 'lanes'],
  key: ['from', 'to'],
  columns: [
    from,
    to,
    {
      name: 'usual_time',
      label: 'Usual time',
      type: 'integer',
      min: 1,
      max: MOST_PERIODS,
      help: 'In whole periods. It is the time in the timetable, and the likeliest one.',
      synonyms: ['usual travel time', 'travel time', 'transit time', 'duration', 'fahrzeit'],
    },
    {
      name: 'deviation',
      label: 'Deviation',
      ...DURATION,
      whenBlank: 'always on time',
      help: 'The standard deviation of the time, in periods.',
      synonyms: ['standard deviation', 'std dev', 'sd', 'sigma'],
    },
    {
      name: 'min',
      label: 'Shortest',
      ...DURATION,
      whenBlank: '0.3 below the usual time',
      help: 'The least that it can take.',
      synonyms: ['shortest', 'minimum', 'min time', 'shortest time', 'fastest'],
    },
    {
      name: 'max',
      label: 'Longest',
      ...DURATION,
      whenBlank: 'no limit',
      help: 'The most that it can take.',
      synonyms: ['longest', 'maximum', 'max time', 'longest time', 'slowest'],
    },
    { ...unitCost, whenBlank: 'free' },
  ],
};

const services: TableSchema = {
  name: 'services',
  label: 'Services',
  help: 'The departures that could run in each cycle. One with stops on its way lists them in the legs.',
  synonyms: ['trains', 'sailings', 'departures', 'timetable', 'schedule'],
  columns: [
    ownName(service),
    { ...from, whenBlank: 'as in the legs' },
    { ...to, whenBlank: 'as in the legs' },
    {
      name: 'departure',
      label: 'Departure',
      ...PERIOD,
      help: 'The period in which it leaves. The first is 1.',
      synonyms: ['departs', 'departure period', 'departure day', 'leaves', 'abfahrt'],
    },
    {
      name: 'capacity',
      label: 'Capacity',
      ...AMOUNT,
      help: 'The most that it carries on each leg.',
      synonyms: ['max load', 'payload', 'slots', 'kapazität'],
    },
    {
      name: 'fixed_cost',
      label: 'Fixed cost',
      ...PRICE,
      help: 'For running it once.',
      synonyms: ['cost', 'cost per run', 'operating cost', 'price', 'fixkosten'],
    },
    ...[unitCost, ...penalties('it, at a stop,')].map(rare),
    {
      name: 'run',
      label: 'Run',
      type: 'yesno',
      rare: true,
      whenBlank: 'as is best',
      help: 'Yes if it must run, and no if it must not.',
      synonyms: ['must run', 'forced'],
    },
  ],
};

const legs: TableSchema = {
  name: 'legs',
  label: 'Legs',
  help: 'From stop to stop, for the services that have several.',
  synonyms: ['service legs', 'stops'],
  optional: true,
  key: ['service', 'order', 'from', 'to'],
  columns: [
    service,
    {
      name: 'order',
      label: 'Order',
      type: 'integer',
      min: 0,
      whenBlank: 'as listed',
      help: "Its place among the service's legs.",
      synonyms: ['leg', 'leg no', 'sequence', 'seq'],
    },
    from,
    to,
    {
      name: 'via',
      label: 'Via',
      type: 'text',
      rare: true,
      whenBlank: 'one link',
      help: 'The terminals that it passes without a stop, as Basel > Bern.',
    },
    ...[unitCost, ...penalties('it', 'as its service')].map(rare),
  ],
};

const shipments: TableSchema = {
  name: 'shipments',
  label: 'Shipments',
  help: 'What must be carried in each cycle. A shipment may be split, and may change services.',
  synonyms: ['orders', 'commodities', 'freight', 'demand', 'sendungen'],
  columns: [
    {
      ...ownName(
        named('shipment', 'Shipment', 'Your name for the shipment.', [
          'order',
          'commodity',
          'customer',
        ]),
      ),
      numberedWhenAbsent: true,
    },
    named('origin', 'Origin', 'The terminal at which it starts.', ['from', ...STARTS]),
    named('destination', 'Destination', 'The terminal at which it is due.', ['to', ...ENDS]),
    {
      name: 'volume',
      label: 'Volume',
      ...AMOUNT,
      help: 'In the unit of the capacities.',
      synonyms: ['quantity', 'qty', 'size', 'weight', 'amount', 'menge'],
    },
    {
      name: 'available',
      label: 'Available',
      ...PERIOD,
      help: 'The first period in which it can leave.',
      synonyms: ['ready', 'release', 'available from', 'ready day', 'earliest'],
    },
    {
      name: 'due',
      label: 'Due',
      ...PERIOD,
      help: 'The last period in which it may be planned to arrive. One that is not after "available" is in the next cycle.',
      synonyms: ['deadline', 'due by', 'due day', 'due period', 'latest'],
    },
    {
      name: 'tolerance',
      label: 'Tolerated delay',
      ...DURATION,
      rare: true,
      whenBlank: AS_SETTING,
      help: 'In periods. Beyond it, the shipment is very late.',
      synonyms: ['tolerated delay', 'max delay', 'grace'],
    },
    ...penalties('the whole shipment'),
    {
      name: 'outsourcing_cost',
      label: 'Outsourcing cost',
      ...PRICE,
      whenBlank: 'it must be carried',
      help: 'For each unit that another carrier takes. That part is never late.',
      synonyms: ['outsourcing', 'spot rate', 'spot price'],
    },
  ],
};

const travelTimes: TableSchema = {
  name: 'travel_times',
  label: 'Travel times',
  help: 'Your own scenarios, such as past weeks, in place of drawn ones. A link that a scenario leaves out takes its usual time.',
  synonyms: ['scenarios', 'observed times', 'history'],
  optional: true,
  columns: [
    named('scenario', 'Scenario', 'Your name for the scenario.', ['case', 'week']),
    from,
    to,
    {
      name: 'time',
      label: 'Time',
      ...DURATION,
      help: 'What the link takes in this scenario, in periods.',
      synonyms: ['actual time', 'travel time', 'transit time', 'duration'],
    },
    { ...probability, rare: true, help: "The scenario's chance, on any of its rows." },
  ],
};

export const tables = [terminals, links, services, legs, shipments, travelTimes];

export const examples: readonly Example[] = [
  {
    name: 'rail',
    title: 'Container trains',
    description:
      'A week of trains between Rotterdam and Milan, with delays in the Rhine valley and the Alps.',
  },
];
