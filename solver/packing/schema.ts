import type { Example, Setting } from '../core/model.ts';
import type { Column, Field, TableSchema } from '../core/table.ts';

const AMOUNT = { type: 'number', min: 0, max: 1e12 } as const;

const items: TableSchema = {
  name: 'items',
  label: 'Items',
  help: 'What has to be packed: one row for each product or order line.',
  synonyms: [
    ...['item', 'orders', 'order', 'products', 'pieces', 'parts', 'cuts', 'cut list'],
    ...['cargo', 'shipments', 'consignments', 'goods', 'demand'],
  ],
  columns: [
    {
      name: 'item',
      label: 'Item',
      type: 'text',
      help: 'Your name or number for the item.',
      numberedWhenAbsent: true,
      synonyms: [
        ...['item id', 'item no', 'item number', 'item code', 'item name', 'items', 'id', 'sku'],
        ...['product', 'product id', 'article', 'part', 'part no', 'part number', 'piece', 'mark'],
        ...['consignment', 'shipment', 'order', 'order id', 'order no', 'order number'],
        ...['reference', 'ref', 'code', 'name', 'label', 'description', 'artikel'],
      ],
    },
    {
      name: 'size',
      label: 'Size',
      ...AMOUNT,
      dimension: 'measure',
      help: 'The weight, volume or length of one piece, in the same measure as the capacity.',
      synonyms: ['item size', 'unit size', 'size each', 'x'],
      qualifiers: ['item', 'unit', 'piece', 'pallet', 'part', 'cut', 'gross', 'net', 'each', 'per'],
    },
    {
      name: 'quantity',
      label: 'Quantity',
      type: 'integer',
      min: 0,
      max: 1e9,
      whenBlank: '1',
      help: 'How many pieces there are.',
      synonyms: [
        ...['qty', 'count', 'copies', 'pieces', 'pcs', 'units', 'demand', 'pallets'],
        ...['order quantity', 'order qty', 'qty ordered', 'quantity ordered', 'menge', 'anzahl'],
      ],
    },
    {
      name: 'profit',
      label: 'Profit',
      ...AMOUNT,
      dimension: 'money',
      whenBlank: 'must be packed',
      help: 'What packing one piece earns. An item with a profit is optional.',
      synonyms: ['unit profit', 'profit each', 'profit per unit', 'profit per piece'],
    },
  ],
};

const bins: TableSchema = {
  name: 'bins',
  label: 'Bins',
  help: 'What it can be packed in: one row for each type of truck, container or stock length.',
  synonyms: ['bin', 'bin types', 'containers', 'trucks', 'vehicles', 'fleet', 'stock', 'bars'],
  columns: [
    {
      name: 'type',
      label: 'Type',
      type: 'text',
      help: 'Your name for the bin type.',
      unique: true,
      numberedWhenAbsent: true,
      synonyms: [
        ...['bin type', 'bin', 'container', 'container type', 'truck', 'truck type', 'vehicle'],
        ...['vehicle type', 'equipment', 'bar', 'id', 'name', 'code', 'label', 'description'],
      ],
    },
    {
      name: 'capacity',
      label: 'Capacity',
      type: 'number',
      above: 0,
      max: AMOUNT.max,
      dimension: 'measure',
      help: 'The most that one bin holds.',
      synonyms: ['max capacity', 'bin capacity', 'max load', 'max size', 'bin size', 'size', 'x'],
      qualifiers: ['max', 'maximum', 'capacity', 'limit', 'usable', 'load', 'bin', 'stock', 'bar'],
    },
    {
      name: 'cost',
      label: 'Cost',
      ...AMOUNT,
      dimension: 'money',
      whenBlank: '1',
      help: 'The price of using one bin.',
      synonyms: [
        ...['price', 'rate', 'unit cost', 'unit price', 'fixed cost', 'cost per bin', 'costs'],
        ...['cost each', 'price each', 'cost per trip', 'preis', 'kosten'],
      ],
    },
    {
      name: 'min',
      label: 'Min',
      type: 'integer',
      min: 0,
      max: 1e6,
      whenBlank: '0',
      help: 'How many must be used and paid for, even if they stay empty.',
      synonyms: ['minimum', 'min count', 'min bins', 'min qty', 'at least', 'committed'],
    },
    {
      name: 'max',
      label: 'Max',
      type: 'integer',
      min: 0,
      whenBlank: 'unlimited',
      blankWords: ['unlimited', 'no limit', 'any', 'inf', 'infinity', '∞'],
      help: 'How many are available.',
      synonyms: [
        ...['maximum', 'max count', 'max bins', 'max qty', 'at most', 'available', 'availability'],
        ...['in stock', 'stock', 'on hand', 'copies', 'quantity', 'qty', 'count'],
      ],
    },
  ],
};

export const tables: readonly TableSchema[] = [items, bins];

export const settings: readonly Setting[] = [
  {
    name: 'kerf',
    label: 'Kerf',
    ...AMOUNT,
    dimension: 'measure',
    default: 0,
    help: 'The gap between neighbouring items in a bin, such as the width of a saw cut.',
    asColumn: [
      { table: 'items', header: 'kerf', factor: 1 },
      // PackingSolver's name for how far pieces overlap. A gap is a negative overlap.
      { table: 'items', header: 'nesting length', factor: -1 },
    ],
  },
];

function text(name: string, label: string, help: string): Column {
  return { name, label, help, type: 'text' };
}

function count(name: string, label: string, help: string): Column {
  return { name, label, help, type: 'integer' };
}

function measure(name: string, label: string, help: string): Column {
  return { name, label, help, type: 'number', dimension: 'measure' };
}

function money(name: string, label: string, help: string): Column {
  return { name, label, help, type: 'number', dimension: 'money' };
}

export const resultTables: readonly TableSchema[] = [
  {
    name: 'bins',
    label: 'Bins',
    help: 'One row for each bin used.',
    columns: [
      text('bin', 'Bin', 'The number of the bin in this plan.'),
      text('type', 'Type', 'Its bin type.'),
      money('cost', 'Cost', 'Its price.'),
      measure('capacity', 'Capacity', 'The most it holds.'),
      measure('load', 'Load', 'The total size of its items, without kerf.'),
      { name: 'fill', label: 'Fill', type: 'percent', help: 'Load divided by capacity.' },
      count('pieces', 'Pieces', 'How many pieces it holds.'),
      count('layout', 'Layout', 'Bins of one type with the same contents share this number.'),
    ],
  },
  {
    name: 'assignments',
    label: 'Assignments',
    help: 'What goes in each bin.',
    columns: [
      text('bin', 'Bin', 'The number of the bin.'),
      text('item', 'Item', 'The item.'),
      count('quantity', 'Quantity', 'How many pieces of it go in this bin.'),
      measure('size', 'Size', 'The size of one piece.'),
      text('type', 'Type', 'The type of the bin.'),
    ],
  },
  {
    name: 'unpacked',
    label: 'Left out',
    help: 'What is not packed, and why.',
    columns: [
      text('item', 'Item', 'The item.'),
      count('quantity', 'Quantity', 'How many pieces of it are left out.'),
      text('reason', 'Reason', 'Why.'),
      measure('size', 'Size', 'The size of one piece.'),
    ],
  },
];

export const figures: readonly Field[] = [
  count('binsUsed', 'Bins', 'How many bins are used.'),
  { name: 'fill', label: 'Fill', type: 'percent', help: 'Total load divided by total capacity.' },
  money('binCost', 'Cost of bins', 'The price of all bins used.'),
  money('profit', 'Profit', 'What the packed optional items earn.'),
  count('piecesPacked', 'Pieces packed', 'How many pieces are packed.'),
  count('piecesShort', 'Pieces not packed', 'Pieces that should be packed and are not.'),
  count('piecesDeclined', 'Optional pieces left out', 'Optional pieces that are not packed.'),
];

export const examples: readonly Example[] = [
  {
    name: 'freight',
    title: 'Load a week of freight',
    description:
      'Orders by weight, four kinds of vehicle, and optional cargo that may pay its way.',
  },
  {
    name: 'steel',
    title: 'Cut steel to order',
    description: 'A cut list for a frame, from new bars and offcuts, with a 3 mm saw kerf.',
  },
];
