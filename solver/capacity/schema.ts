import type { Example } from '../core/model.ts';
import { probability } from '../core/probabilities.ts';
import type { Column, TableSchema } from '../core/table.ts';
import * as packing from '../packing/schema.ts';

const PRICE = { type: 'number', min: 0, max: 1e12, dimension: 'money' } as const;

function reworded(table: TableSchema, helps: Record<string, string>): Column[] {
  return table.columns.map((column) => ({ ...column, help: helps[column.name] ?? column.help }));
}

function columnOf(table: TableSchema, name: string): Column {
  return table.columns.filter((column) => column.name === name)[0];
}

const scenario: Column = {
  name: 'scenario',
  label: 'Scenario',
  type: 'text',
  help: 'Your name for the scenario.',
  synonyms: [
    ...['scenario id', 'scenario name', 'scenario no', 'scenario number', 'scenarios', 'scen'],
    ...['szenario', 'escenario', 'cenário', 'case', 'week', 'period'],
  ],
};

const bins: TableSchema = {
  ...packing.bins,
  help: 'What can be booked: one row for each type of container or truck.',
  synonyms: [...(packing.bins.synonyms ?? []), 'catalog', 'catalogue', 'contract', 'contracts'],
  columns: reworded(packing.bins, {
    cost: 'The price of booking one bin, whether or not it is used.',
    min: 'The least that must be booked.',
    max: 'The most that can be booked.',
  }),
};

const items: TableSchema = {
  ...packing.items,
  label: 'Demand',
  help: 'What may have to be carried: rows by scenario, dated orders, or a mix of sizes to draw from.',
  synonyms: [...(packing.items.synonyms ?? []), 'history', 'order history', 'mix'],
  columns: [
    {
      ...scenario,
      help: 'The scenario that has this row.',
      whenBlank: 'by date or ranges',
      rare: true,
    },
    {
      name: 'date',
      label: 'Date',
      type: 'date',
      rare: true,
      whenBlank: 'no date',
      help: 'When it was shipped. Without scenarios, each day, week or month becomes one.',
      synonyms: [
        ...['ship date', 'shipping date', 'dispatch date', 'loading date', 'ready date', 'shipped'],
        ...['shipment date', 'date shipped', 'shipped on', 'despatch date', 'pickup date', 'etd'],
        ...['departure date', 'versanddatum', 'ladedatum', "date d'expédition", 'fecha de envío'],
        ...['delivery date', 'lieferdatum', 'date de livraison', 'order date', 'bestelldatum'],
        ...['due date', 'datum', 'fecha', 'data', 'day', 'month'],
      ],
    },
    ...reworded(packing.items, {
      quantity: 'How many pieces there are. In a mix of sizes, the share of this row.',
    }).map((column) => (column.name === 'profit' ? { ...column, rare: true } : column)),
    {
      name: 'up_to',
      label: 'Size up to',
      type: 'number',
      min: 0,
      max: 1e12,
      dimension: 'measure',
      rare: true,
      whenBlank: 'one size',
      help: 'In a mix of sizes: each piece is drawn between its size and this.',
      synonyms: ['size up to', 'size to', 'size high', 'weight up to', 'volume up to'],
    },
  ],
};

const spot: TableSchema = {
  name: 'spot',
  label: 'Spot market',
  help: 'What can be bought once demand is known: one row for each offer.',
  synonyms: ['spot market', 'spot rates', 'spot prices', 'spot offers', 'offers'],
  optional: true,
  columns: [
    {
      ...scenario,
      help: 'The scenario that has this offer.',
      whenBlank: 'every scenario',
      rare: true,
    },
    {
      name: 'type',
      label: 'Type',
      type: 'text',
      help: 'A bin type of the bins table.',
      synonyms: columnOf(packing.bins, 'type').synonyms,
    },
    {
      name: 'cost',
      label: 'Cost',
      ...PRICE,
      help: 'The spot price of one bin.',
      synonyms: ['spot cost', 'spot price', 'spot rate', 'price', 'rate', 'preis', 'kosten'],
    },
    {
      ...columnOf(packing.bins, 'max'),
      name: 'available',
      label: 'Available',
      help: 'How many can be had at this price.',
      synonyms: [
        ...['availability', 'spot available', 'spot availability', 'verfügbar', 'max', 'maximum'],
        ...['at most', 'quantity', 'qty', 'count'],
      ],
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
    {
      ...probability,
      synonyms: [
        ...[
          'prob',
          'probabilities',
          'probability percent',
          'probability pct',
          'probability in',
          'p',
        ],
        ...['chance', 'likelihood', 'wahrscheinlichkeit', 'probabilité', 'probabilidad', 'kans'],
      ],
    },
    {
      name: 'held_back',
      label: 'Held back',
      type: 'yesno',
      rare: true,
      whenBlank: 'no',
      help: 'Whether it is kept out of the decision, and used to test the booking afterwards.',
    },
  ],
};

export const tables: readonly TableSchema[] = [
  items,
  bins,
  spot,
  scenarios,
  packing.conflicts,
  packing.overrides,
];

export const examples: readonly Example[] = [
  {
    name: 'containers',
    title: 'Book weekly containers',
    description: 'A year of orders, contract rates for three containers, and a dearer spot market.',
  },
];
