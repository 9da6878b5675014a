import { amount, count, percent, text } from '../core/columns.ts';
import type { Example, Setting } from '../core/model.ts';
import { named } from '../core/table.ts';
import type { Column, Field, TableSchema } from '../core/table.ts';
import { items as packedItems } from '../packing/schema.ts';

export const MOST_PIECES = 1_000_000;
export const MOST_BINS = 100_000;

const [item, quantity] = ['item', 'quantity'].map((name) => named(packedItems.columns, name));

const size: Column = {
  name: 'size',
  label: 'Size',
  type: 'number',
  min: 0,
  max: 1e12,
  dimension: 'measure',
  mayBeDuration: true,
  help: 'The work, weight or time that one piece takes.',
  synonyms: [
    ...['workload', 'work', 'load', 'minutes', 'hours', 'duration', 'time', 'processing time'],
    ...['pick time', 'effort', 'weight', 'gross weight', 'volume', 'length', 'dauer', 'gewicht'],
  ],
};

export const tables: readonly TableSchema[] = [
  {
    ...packedItems,
    help: 'The work to be shared out: one row for each job, order or load.',
    synonyms: [...(packedItems.synonyms ?? []), 'jobs', 'tasks', 'work', 'loads'],
    columns: [
      { ...item, synonyms: [...(item.synonyms ?? []), 'job', 'job id', 'task', 'task id'] },
      size,
      quantity,
    ],
  },
  {
    name: 'bins',
    label: 'Bins',
    help: 'The names of the trucks, docks or teams. Without names, their number is a setting.',
    synonyms: ['bin', 'trucks', 'docks', 'teams', 'crews', 'machines', 'workers', 'lines'],
    optional: true,
    columns: [
      {
        name: 'bin',
        label: 'Bin',
        type: 'text',
        unique: true,
        help: 'Your name for the truck, dock or team.',
        synonyms: ['truck', 'dock', 'team', 'crew', 'machine', 'worker', 'line', 'name', 'id'],
      },
    ],
  },
];

export const settings: readonly Setting[] = [
  {
    name: 'bins',
    label: 'Number of bins',
    type: 'integer',
    min: 1,
    max: MOST_BINS,
    default: null,
    whenBlank: 'as listed',
    help: 'How many trucks, docks or teams share the work. If some are listed, it takes the first so many, or adds more.',
  },
  {
    name: 'objective',
    label: 'Objective',
    type: 'text',
    choices: ['deviation', 'largest'],
    default: 'deviation',
    help: 'What to minimise: the sum of the squared deviations from the mean load, or the largest load.',
  },
  {
    name: 'single_moves',
    label: 'Single moves',
    type: 'yesno',
    default: 'no',
    group: 'Morph-based annealing',
    help: 'Whether the sawm methods also move single pieces. With swaps alone, each bin keeps its number of pieces.',
  },
];

export const resultTables: readonly TableSchema[] = [
  {
    name: 'bins',
    label: 'Bins',
    help: 'The load of each truck, dock or team.',
    containers: {
      id: 'bin',
      contents: { table: 'assignments', item: 'item', quantity: 'quantity' },
    },
    columns: [
      text('bin', 'Bin', 'The truck, dock or team.'),
      amount('load', 'Load', 'The sizes of its pieces, added up.'),
      amount('deviation', 'Against the target', 'Its load less the mean load.'),
      count('pieces', 'Pieces', 'How many it has.'),
    ],
  },
  {
    name: 'assignments',
    label: 'Assignments',
    help: 'What goes to each.',
    columns: [
      text('bin', 'Bin', 'The truck, dock or team.'),
      text('item', 'Item', 'The item.'),
      count('quantity', 'Quantity', 'How many of its pieces.'),
      amount('size', 'Size', 'Of one piece.'),
    ],
  },
];

export const figures: readonly Field[] = [
  count('bins', 'Bins', 'How many share the work.'),
  count('pieces', 'Pieces', 'How many are shared out.'),
  amount('target', 'Target', 'The mean load.'),
  amount('largest', 'Heaviest bin', 'The largest load.'),
  amount('smallest', 'Lightest bin', 'The smallest load.'),
  amount('spread', 'Spread', 'The largest load less the smallest.'),
  amount('typicalDeviation', 'Typical deviation', 'The root of the mean squared deviation.'),
  percent('evenness', 'Evenness', 'The mean load as a share of the largest.'),
];

export const examples: readonly Example[] = [
  {
    name: 'picking',
    title: "Share out a day's picking",
    description: 'Fifty-two store orders of 25 to 310 minutes, over twelve teams.',
  },
];
