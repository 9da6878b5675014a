import { count, measure, money, text } from '../core/columns.ts';
import type { Field, TableSchema } from '../core/table.ts';

export const resultTables: readonly TableSchema[] = [
  {
    name: 'bins',
    label: 'Bins',
    help: 'One row for each bin used.',
    containers: {
      id: 'bin',
      kind: 'type',
      contents: { table: 'assignments', item: 'item', quantity: 'quantity' },
    },
    columns: [
      text('bin', 'Bin', 'The number of the bin in this plan.'),
      text('type', 'Type', 'Its bin type.'),
      money('cost', 'Cost', 'Its price.'),
      measure('capacity', 'Capacity', 'The most it holds.'),
      measure('load', 'Load', 'The total size of its items, without kerf.'),
      {
        name: 'fill',
        label: 'Fill',
        type: 'percent',
        help: 'Load divided by capacity, in its fullest resource.',
      },
      {
        name: 'min_fill',
        label: 'Min fill',
        type: 'percent',
        help: 'Its least fill, if it has one.',
        whenBlank: 'none',
        rare: true,
      },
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
    decision: ['quantity'],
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
  {
    name: 'fill',
    label: 'Fill',
    type: 'percent',
    help: 'Total load divided by total capacity, in the fullest resource.',
    perResource: { label: '* fill' },
  },
  money('binCost', 'Cost of bins', 'The price of all bins used.'),
  money('profit', 'Profit', 'What the packed optional items earn.'),
  count('piecesPacked', 'Pieces packed', 'How many pieces are packed.'),
  count('piecesShort', 'Pieces not packed', 'Pieces that should be packed and are not.'),
  count('piecesDeclined', 'Optional pieces left out', 'Optional pieces that are not packed.'),
];
