import type { Example, Setting } from '../core/model.ts';
import { named } from '../core/table.ts';
import type { Column, TableSchema } from '../core/table.ts';
import { hedgingSettings } from '../hedging/settings.ts';
import { tables as laneTables } from '../network/schema.ts';
import { settings as laneSettings } from '../network/settings.ts';

const PRICE = { type: 'number', min: 0, max: 1e12, dimension: 'money' } as const;
const CAPACITY = { type: 'number', above: 0, max: 1e12, dimension: 'measure' } as const;
const PERIOD = { type: 'integer', min: 0, max: 1000 } as const;
const VEHICLES = { type: 'integer', min: 0, max: 50 } as const;
const TIMETABLE = { group: 'Timetable' };

/** Freight and its demand are given just as for lanes. */
function laneColumn(table: string, column: string, help: string): Column {
  return { ...named(named(laneTables, table).columns, column), help };
}

const moves: TableSchema = {
  name: 'moves',
  label: 'Moves',
  help: 'The moves that a vehicle could make, each one way. A row from a terminal to itself prices waiting there.',
  synonyms: ['vehicle moves', 'move', 'trips', 'costs', 'fahrten'],
  key: ['from', 'to', 'departs'],
  columns: [
    laneColumn('arcs', 'from', 'The terminal that it leaves.'),
    laneColumn('arcs', 'to', 'The terminal that it reaches.'),
    {
      name: 'cost',
      label: 'Cost',
      ...PRICE,
      help: 'For one vehicle, full or empty.',
      synonyms: ['fixed cost', 'trip cost', 'cost per trip', 'move cost', 'price', 'kosten'],
    },
    {
      name: 'duration',
      label: 'Duration',
      ...PERIOD,
      min: 1,
      whenBlank: '1',
      help: 'The periods that it takes.',
      synonyms: ['periods', 'travel time', 'transit time', 'days', 'nights', 'dauer'],
    },
    {
      name: 'departs',
      label: 'Departs',
      ...PERIOD,
      rare: true,
      whenBlank: 'in any period',
      help: 'The one period for which this row holds. It replaces a row without one.',
      synonyms: ['departure', 'departure period', 'departure day', 'abfahrt'],
    },
    {
      name: 'capacity',
      label: 'Capacity',
      ...CAPACITY,
      whenBlank: 'as the setting',
      help: 'What one vehicle carries on this move.',
      synonyms: ['vehicle capacity', 'payload', 'cap', 'kapazitat'],
    },
    {
      name: 'max',
      label: 'Most vehicles',
      ...VEHICLES,
      whenBlank: 'as the setting',
      help: 'The most that may make this move in one period.',
      synonyms: ['max vehicles', 'most vehicles', 'max trucks', 'maximum'],
    },
    {
      name: 'unit_cost',
      label: 'Unit cost',
      ...PRICE,
      rare: true,
      whenBlank: '0',
      help: 'The cost of carrying one unit on it.',
      synonyms: ['variable cost', 'cost per unit', 'cost per pallet', 'handling cost'],
    },
  ],
};

const commodities: TableSchema = {
  ...named(laneTables, 'commodities'),
  help: 'What must travel between which terminals in each cycle, and when. Each may be split, and may change vehicles.',
  columns: [
    named(named(laneTables, 'commodities').columns, 'commodity'),
    laneColumn('commodities', 'origin', 'The terminal that it comes from.'),
    laneColumn('commodities', 'destination', 'The terminal that it must reach.'),
    {
      name: 'release',
      label: 'Release',
      ...PERIOD,
      help: 'The first period in which it can leave.',
      synonyms: ['ready', 'available', 'release period', 'release day', 'ready day', 'earliest'],
    },
    {
      name: 'deadline',
      label: 'Deadline',
      ...PERIOD,
      whenBlank: 'a whole cycle later',
      help: 'The last period in which it may arrive. One before the release lies in the next cycle.',
      synonyms: ['due', 'due period', 'due day', 'deliver by', 'latest'],
    },
    named(named(laneTables, 'commodities').columns, 'outsourcing_cost'),
  ],
};

export const tables: readonly TableSchema[] = [
  moves,
  commodities,
  named(laneTables, 'demand'),
  named(laneTables, 'scenarios'),
];

export const settings: readonly Setting[] = [
  {
    name: 'periods',
    label: 'Periods in a cycle',
    type: 'integer',
    min: 2,
    max: 400,
    default: 7,
    ...TIMETABLE,
    help: 'After so many, the timetable repeats.',
  },
  {
    name: 'capacity',
    label: 'Vehicle capacity',
    ...CAPACITY,
    default: null,
    whenBlank: 'unlimited',
    ...TIMETABLE,
    help: 'For any move that has no capacity of its own.',
  },
  {
    name: 'vehicle_cost',
    label: 'Cost of a vehicle',
    ...PRICE,
    default: 0,
    ...TIMETABLE,
    help: 'For having one throughout a cycle, beside the cost of its moves.',
  },
  {
    name: 'max_per_move',
    label: 'Most vehicles on a move',
    ...VEHICLES,
    min: 1,
    default: 1,
    ...TIMETABLE,
    help: 'In one period, for any move that has no limit of its own.',
  },
  {
    name: 'max_waiting',
    label: 'Most vehicles waiting',
    ...VEHICLES,
    default: 4,
    ...TIMETABLE,
    help: 'At one terminal in one period, unless its row of waiting says otherwise.',
  },
  ...['outsourcing_cost', 'scenario_count', 'correlation', 'scenario_seed', 'analysis'].map(
    (name) => named(laneSettings, name),
  ),
  ...hedgingSettings,
  {
    name: 'block_gap',
    label: 'Gap for each block',
    type: 'number',
    min: 0,
    max: 0.5,
    default: 0,
    group: hedgingSettings[0].group,
    help: 'The relative gap that hedging may leave in a scenario or bundle. It saves time, and costs as much of the bound.',
  },
];

export const examples: readonly Example[] = [
  {
    name: 'trunking',
    title: 'Rotate night trunk lorries',
    description: 'Five depots, a week of five nights, and eight flows of uncertain size.',
  },
];
