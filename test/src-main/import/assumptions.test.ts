import { utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { workbook } from '../../support/files.ts';
import { importFiles, importItems } from '../../support/imports.ts';

const importBoth = (items, bins, ...rest) =>
  importFiles({ 'items.csv': items, 'bins.csv': bins }, ...rest);

describe('a measure without a unit', () => {
  it.each([
    [
      'Weight',
      'Payload (t)',
      'items.csv, column "Weight": has no unit, so it is taken to be in t.',
    ],
    [
      'Weight (kg)',
      'Payload',
      'bins.csv, column "Payload": has no unit, so it is taken to be in kg.',
    ],
  ])('is noted for %s against %s', (size, capacity, note) => {
    expect(importBoth(`item,${size}\na,1`, `type,${capacity}\nvan,9`).notes).toEqual([note]);
  });

  it('is refused where the unit is of another measure', () => {
    expect(importBoth('item,Weight\na,1', 'type,capacity\nvan,9 m3').problems).toEqual([
      expect.stringMatching(/"Weight": This is a weight, but other values are in m³/),
    ]);
  });
});

describe('new data for one table of a study', () => {
  const replaceItems = (size, capacity, items, choices = {}) => {
    const study = importBoth(`item,${size}`, `type,${capacity}`).input;
    return importFiles({ 'items.csv': items }, choices, study);
  };
  const inKilos = ['size\na,1 kg', 'capacity\nvan,900 kg'];
  const weights = ['Weight\na,1', 'Payload\nvan,900'];

  it("is converted to the study's unit", () => {
    expect(replaceItems(...inKilos, 'item,Weight (t)\nb,0.5').items[0].size).toBe(500);
  });

  it('says which side lacks a unit', () => {
    expect(replaceItems(...inKilos, 'item,Weight\nb,5').notes).toEqual([
      expect.stringContaining('taken to be in kg'),
    ]);
    expect(replaceItems(...weights, 'item,Weight (t)\nb,5').notes).toEqual([
      "The study's bins have no unit for the weight, so they are taken to be in t, as the new data is.",
    ]);
  });

  it.each([
    [inKilos, 'item,Volume\nb,5', {}],
    [inKilos, 'item,Volume (l)\nb,5', {}],
    [weights, 'item,size\nb,5 l', {}],
    [weights, 'item,Volume\nb,5', { tables: { items: { columns: { size: 1 } } } }],
  ])('is refused in another measure: %j, then %j', (study, items, choices) => {
    expect(replaceItems(...study, items, choices).problems).toEqual([
      expect.stringMatching(/column B .*This is (a volume|in l), but/),
    ]);
  });
});

it("says what becomes of a study's kerf when its unit goes", () => {
  const study = importBoth('item,Length (mm),kerf (mm)\na,9,3', 'type,Length (mm)\nbar,60').input;
  expect(importBoth('item,size\na,1', 'type,size\nbar,6', {}, study).notes).toEqual([
    "The study's kerf of 3 mm is kept as 3, because the new data has no unit.",
  ]);
  expect(importBoth('item,kg\na,1', 'type,kg\nvan,6', {}, study).notes).toEqual([
    "The study's kerf of 3 mm is not kept, because the new data is in kg.",
  ]);
});

describe('tons', () => {
  const importIn = (size, capacity) =>
    importBoth(`item,Weight (${size})\na,1`, `type,Payload (${capacity})\nvan,2`);

  it('are refused beside pounds', () => {
    for (const { problems } of [importIn('lb', 'tons'), importIn('ton', 'lbs')]) {
      expect(problems).toEqual([expect.stringContaining('"short tons"')]);
    }
  });

  it('are converted where the kind is clear', () => {
    expect(importIn('lb', 'short tons').bins[0].capacity).toBe(4000);
    expect(importIn('lb', 'long tons').bins[0].capacity).toBe(4480);
    expect(importIn('kg', 'tons').notes).toEqual([expect.stringContaining('1 ton = 1000 kg')]);
  });
});

describe('quantities', () => {
  it.each(['No. of pieces', 'Number of pieces', '# of units', 'No. off', 'Amount', 'Stück', 'Qté'])(
    'are read from %j',
    (header) => {
      expect(importItems(`item,size,${header}\na,1,4`).items[0].quantity).toBe(4);
    },
  );

  it('come from Amount only as a last resort, and with a note', () => {
    expect(importItems('item,size,Amount,Qty\na,1,250,4').items[0].quantity).toBe(4);
    expect(importItems('item,size,Amount\na,1,250').notes).toEqual([
      expect.stringContaining('"Amount" is taken as the number of pieces'),
    ]);
  });

  it('are suspected in an ignored column of small whole numbers', () => {
    const rows = ['1,a,1,4,20095,1.5', '2,b,1,,10115,2', '3,c,1,12,80331,2', '4,d,1,1,50667,2'];
    expect(importItems(['Line,item,size,Colli,Zip,Height', ...rows].join('\n')).notes).toContain(
      'items.csv: no quantity column, so each row is one piece. If "Colli" is the quantity, choose it or rename it.',
    );
    expect(importItems('item,size,Qty,Colli\na,1,2,4').notes).toHaveLength(1);
  });
});

describe('cells that hide something', () => {
  const bins = [
    ['type', 'capacity'],
    ['box', 10],
  ];

  it.each(['xlsx', 'xls', 'ods'])('reads ids in scientific format by their value in %s', (type) => {
    const ids = [123456789012, 123456789013, 123456789012345];
    const items = [['item', 'size'], ...ids.map((v) => [{ t: 'n', v, z: '0.00E+00' }, 1])];
    const imported = importFiles({ [`a.${type}`]: workbook({ items, bins }, type) });
    expect(imported.items.map((row) => row.item)).toEqual(ids.map(String));
  });

  it('says when a text file has lost the digits of its ids', () => {
    expect(importItems('item,size\n1.23E+11,1\n1.23E+11,2').notes).toEqual([
      expect.stringContaining('"1.23E+11" looks like a long number that a spreadsheet shortened'),
    ]);
  });

  it('refuses a failed formula that an ods file saved as 0', () => {
    const failed = { t: 'n', v: 0, f: '1/0', w: '#DIV/0!' };
    const items = [
      ['item', 'size'],
      ['a', failed],
    ];
    expect(importFiles({ 'a.ods': workbook({ items, bins }, 'ods') }).problems).toEqual([
      expect.stringContaining('The cell shows the error #DIV/0!'),
    ]);
  });

  it('says that a merged quantity counts for each row', () => {
    const items = utils.aoa_to_sheet([
      ['item', 'size', 'qty'],
      ['a', 1, 5],
      ['b', 2],
    ]);
    items['!merges'] = [utils.decode_range('C2:C3')];
    expect(importFiles({ 'a.xlsx': workbook({ items, bins }) })).toMatchObject({
      items: [{ quantity: 5 }, { quantity: 5 }],
      notes: [
        'a.xlsx, sheet "items": a merged number counts in full for each of its rows (C2:C3).',
      ],
    });
  });
});

describe('spellings of a group', () => {
  const importGroups = (first) =>
    importFiles({
      'items.csv': `item,size,group\na,1,${first}\nb,1,Food\nc,1,Food\nd,1,4.1\ne,1,41`,
      'bins.csv': 'type,capacity\nvan,9',
      'conflicts.csv': `group,other\n${first},4.1`,
    });

  it.each(['FOOD', 'Food.', 'Ｆｏｏｄ'])('takes %s for Food, in the conflicts too', (spelling) => {
    const { items, conflicts, notes, problems } = importGroups(spelling);
    expect(items.map((row) => row.group)).toEqual(['Food', 'Food', 'Food', '4.1', '41']);
    expect([conflicts, problems]).toEqual([[{ group: 'Food', other: '4.1' }], []]);
    expect(notes).toEqual([`items.csv: read "${spelling}" as "Food" in the group column.`]);
  });
});
