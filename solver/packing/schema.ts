import type { Example, Setting } from '../core/model.ts';
import type { TableSchema } from '../core/table.ts';

const AMOUNT = { type: 'number', min: 0, max: 1e12 } as const;
const NO_LIMIT = ['unlimited', 'no limit', 'any', 'inf', 'infinity', '∞'];

export const items: TableSchema = {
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
      perResource: { label: '*', whenBlank: '0' },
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
        ...['no of pieces', 'number of pieces', 'no of pcs', 'no of units', 'number of units'],
        ...['no of items', 'number of items', 'piece count', 'item count', 'no off', 'number off'],
        ...['qty required', 'quantity required', 'required qty', 'qty pcs', 'quantities', 'qnty'],
        ...['stück', 'stueck', 'stückzahl', 'stk', 'quantité', 'qté', 'cantidad', 'quantità'],
        ...['quantidade', 'aantal', 'antal', 'amount'],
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
    {
      name: 'bin_types',
      label: 'Bin types',
      type: 'text',
      rare: true,
      whenBlank: 'any type',
      help: 'The only bin types that it may go in, with commas or semicolons between them.',
      synonyms: ['allowed types', 'allowed bin types', 'allowed bins', 'allowed vehicles'],
    },
    {
      name: 'group',
      label: 'Group',
      type: 'text',
      rare: true,
      whenBlank: 'no group',
      help: 'Its group, for the conflicts table and the setting separate_groups.',
      synonyms: ['segregation group', 'compatibility group', 'conflict group'],
    },
    {
      name: 'together',
      label: 'Together',
      type: 'text',
      rare: true,
      whenBlank: 'may be split',
      help: 'A label. All pieces with the same label go in one bin.',
      synonyms: ['keep together', 'ship together', 'same bin'],
    },
  ],
};

export const bins: TableSchema = {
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
      perResource: { label: '* capacity', whenBlank: 'unlimited' },
      blankWords: NO_LIMIT,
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
      blankWords: NO_LIMIT,
      help: 'How many are available.',
      synonyms: [
        ...['maximum', 'max count', 'max bins', 'max qty', 'at most', 'available', 'availability'],
        ...['in stock', 'stock', 'on hand', 'copies', 'quantity', 'qty', 'count'],
      ],
    },
    {
      name: 'max_items',
      label: 'Max items',
      type: 'integer',
      min: 1,
      rare: true,
      whenBlank: 'as in settings',
      help: 'The most pieces in one bin.',
      synonyms: ['maximum items', 'max pieces', 'max items per bin', 'max pieces per bin'],
    },
    {
      name: 'min_fill',
      label: 'Min fill',
      type: 'percent',
      rare: true,
      whenBlank: 'as in settings',
      help: 'How full a bin that is not empty must be in its fullest resource, as 80% or 0.8.',
      synonyms: ['minimum fill', 'least fill', 'min utilisation', 'min utilization'],
    },
  ],
};

export const conflicts: TableSchema = {
  name: 'conflicts',
  label: 'Conflicts',
  help: 'What must not share a bin: one row for each pair of groups or items.',
  synonyms: ['incompatibilities', 'segregation'],
  optional: true,
  columns: [
    {
      name: 'group',
      label: 'Group',
      type: 'text',
      help: 'A group or an item.',
      synonyms: ['group 1', 'group a', 'item', 'item 1', 'item a'],
    },
    {
      name: 'other',
      label: 'Not with',
      type: 'text',
      help: 'The group or item to keep it from. The same name again allows one such piece in a bin.',
      synonyms: [
        ...['other group', 'other item', 'not with', 'conflicts with', 'incompatible with'],
        ...['group 2', 'group b', 'item 2', 'item b'],
      ],
    },
  ],
};

export const overrides: TableSchema = {
  name: 'overrides',
  label: 'Overrides',
  help: 'Exceptions for one item in one bin type: another size, or a ban.',
  optional: true,
  columns: [
    { name: 'item', label: 'Item', type: 'text', help: 'The item.', synonyms: ['item id', 'sku'] },
    { name: 'type', label: 'Type', type: 'text', help: 'The bin type.', synonyms: ['bin type'] },
    {
      name: 'size',
      label: 'Size',
      ...AMOUNT,
      dimension: 'measure',
      perResource: { label: '*' },
      whenBlank: 'its usual size',
      help: 'The size of one piece in this bin type.',
    },
    {
      name: 'allowed',
      label: 'Allowed',
      type: 'yesno',
      whenBlank: 'as its bin_types say',
      help: 'Whether the item may go in this bin type: yes or no.',
    },
  ],
};

export const tables: readonly TableSchema[] = [items, bins, conflicts, overrides];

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
  {
    name: 'max_items',
    label: 'Max items in a bin',
    type: 'integer',
    min: 1,
    default: null,
    whenBlank: 'unlimited',
    help: 'The most pieces in one bin, for types that set no limit themselves.',
  },
  {
    name: 'min_fill',
    label: 'Min fill',
    type: 'percent',
    default: null,
    whenBlank: 'none',
    help: 'How full a bin that is not empty must be, for types that do not say.',
  },
  {
    name: 'max_bins',
    label: 'Max bins in all',
    type: 'integer',
    min: 1,
    default: null,
    whenBlank: 'unlimited',
    help: 'The most bins of all types together.',
  },
  {
    name: 'max_per_type',
    label: 'Max bins of a type',
    type: 'integer',
    min: 1,
    default: null,
    whenBlank: 'unlimited',
    help: 'For types with a blank max. Use 1 where each row is a single bin.',
  },
  {
    name: 'separate_groups',
    label: 'Separate groups',
    type: 'yesno',
    default: 'no',
    help: 'Whether each bin holds one group only. Items without a group go with any.',
  },
  {
    name: 'even_loads',
    label: 'Even loads',
    type: 'yesno',
    default: 'no',
    help: 'Whether to even out the loads of the bins. It never raises the cost.',
  },
  {
    name: 'resources',
    label: 'Resources',
    type: 'text',
    default: null,
    whenBlank: 'the measures that both tables have',
    atImport: true,
    help: 'The columns that limit a bin, as a,b. Where the headers differ, write ITEMS:BINS.',
  },
];

export const examples: readonly Example[] = [
  {
    name: 'freight',
    title: 'Load a week of freight',
    description:
      'Weight and pallet places, chilled goods in reefers, and food kept from chemicals.',
  },
  {
    name: 'steel',
    title: 'Cut steel to order',
    description: 'A cut list for a frame, from new bars and offcuts, with a 3 mm saw kerf.',
  },
];
