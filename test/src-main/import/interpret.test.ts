import { utils } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { workbook } from '../../support/files.ts';
import { importFiles, importItems } from '../../support/imports.ts';

const sizesOf = ({ items }) => items.map((row) => row.size);
const BINS = [
  ['type', 'capacity'],
  ['box', 10],
];

describe('text files', () => {
  const clean = 'item,size,quantity\nCafé,1.5,2\n"Bolt, large",20,3\n';
  const expected = importItems(clean).items;

  it('reads the clean file', () => {
    expect(expected).toMatchObject([
      { item: 'Café', size: 1.5, quantity: 2, profit: null },
      { item: 'Bolt, large', size: 20, quantity: 3, profit: null },
    ]);
  });

  it.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16', iconv.encode(clean, 'utf-16le', { addBOM: true })],
    ['UTF-16 without a mark', iconv.encode(clean, 'utf-16be')],
    ['a Western code page', iconv.encode(clean, 'windows-1252')],
    ['mixed line ends', clean.replace('\n', '\r\n').replace('2\n', '2\r')],
    ['tabs', 'item\tsize\tquantity\nCafé\t1.5\t2\nBolt, large\t20\t3'],
    ['semicolons and decimal commas', 'item;size;quantity\nCafé;1,5;2\nBolt, large;20;3'],
    ['a sep= line', 'sep=|\nitem|size|quantity\nCafé|1.5|2\nBolt, large|20|3'],
    ['padding', ' ITEM , Size , Qty \n Café , 1.5 , 2 \n\n "Bolt, large" , 20 , 3 pcs\n,,\n'],
    ['another order and synonyms', 'Pcs,Unit weight,SKU\n2,1.5,Café\n3,20,"Bolt, large"'],
    ['a row of units', clean.replace('\n', '\n-,[kg],pcs\n')],
    ['hard spaces and a stray NUL', clean.replace(', ', ',\u00a0').replace('é', 'é\0')],
    ['a repeated header', clean.replace('2\n', '2\nitem,size,quantity\n')],
    ['a code fence', `\`\`\`csv\n${clean}\`\`\`\n`],
    ['a footnote', `${clean}\nPrinted on Monday\n`],
  ])('gives the same with %s', (_, content) => {
    expect(importItems(content)).toMatchObject({ items: expected, problems: [] });
  });

  it('keeps ids as text', () => {
    expect(importItems('item;size\n007;1,5\n1-2;2,25').items).toMatchObject([
      { item: '007', size: 1.5 },
      { item: '1-2', size: 2.25 },
    ]);
  });

  it('says which code page it guessed', () => {
    const cyrillic = 'item,size\nКоробка передач,1\nНасос водяной большой,2\nСтальная труба,3';
    const { items, notes } = importItems(iconv.encode(cyrillic, 'windows-1251'));
    expect(items[0].item).toBe('Коробка передач');
    expect(notes).toEqual([expect.stringContaining('read as windows-1251')]);
  });

  it('does not garble a UTF-8 file for one stray byte', () => {
    const content = Buffer.concat([
      Buffer.from('item,size\nGröße café,1\nb'),
      Buffer.of(0xeb, 44, 50),
    ]);
    const { items, notes } = importItems(content);
    expect([items[0].item, items[1].item, notes.length]).toEqual(['Größe café', 'bë', 1]);
  });

  it('takes a bare list of sizes', () => {
    expect(importItems('Length\n1,5\n2\n').items).toMatchObject([
      { item: 'Row 2', size: 1.5 },
      { item: 'Row 3', size: 2 },
    ]);
  });
});

describe('decimal marks', () => {
  it('lets the column settle an ambiguous number', () => {
    const imported = importItems('item\tsize\na\t1.200\nb\t3,5');
    expect([sizesOf(imported), imported.notes]).toEqual([[1200, 3.5], []]);
  });

  it('says which reading it took when nothing settles it, and can be overruled', () => {
    const content = 'item,size\na,1.200';
    expect(importItems(content).notes).toEqual([
      expect.stringContaining('"1.200" as 1.2, not 1200'),
    ]);
    expect(sizesOf(importItems(content, { decimalMark: ',' }))).toEqual([1200]);
  });

  it('does not take the mark of a file with semicolons from one with commas', () => {
    const files = { 'items.csv': 'item,size\na,1.5', 'bins.csv': 'type;capacity\nvan;24.000' };
    expect(importFiles(files).bins[0].capacity).toBe(24000);
  });

  it('refuses an ambiguous number in a column with both marks', () => {
    expect(importItems('item;size\na;1.5\nb;2,5\nc;1.200').problems).toEqual([
      expect.stringMatching(/row 4.*could be 1.2 or 1200/),
    ]);
  });

  it('refuses an unquoted decimal comma that shifts the cells', () => {
    expect(importItems('item,size,quantity\na,1,5,2').problems).toEqual([
      expect.stringMatching(/row 2: The row has more cells/),
    ]);
  });
});

describe('measures and units', () => {
  const importBoth = (items, bins, choices) =>
    importFiles({ 'items.csv': items, 'bins.csv': bins }, choices);

  it('converts to one unit', () => {
    const imported = importBoth(
      'item,Weight (kg)\na,700\nb,0.5 t',
      'type,Max weight (t),cost\nvan,1.1,€90',
    );
    expect(sizesOf(imported)).toEqual([700, 500]);
    expect(imported.bins).toMatchObject([{ capacity: 1100, cost: 90, max: null }]);
    expect(imported.input.units).toEqual({ measure: 'kg', money: '€' });
  });

  it.each([
    ['item,Weight (kg)\na,1', 'type,Capacity (m3)\nvan,9', /in m³, but other values are in kg/],
    ['item,Weight\na,1', 'type,Volume\nvan,9', /is a volume, but "Weight" is a weight/],
    [
      'item,size,profit\na,1,$4',
      'type,capacity,cost\nvan,9,€5',
      /in €, but other values are in \$/,
    ],
    ['item,size\na,1 kg\nb,1 t\nc,5', 'type,capacity\nvan,9', /5 has no unit/],
    ['item,size\na,1', 'type,capacity\nvan,inf', /must be a number, and cannot be "inf"/],
    ['item,Total weight\na,1', 'type,capacity\nvan,9', /No column is recognised as the size/],
  ])('refuses what it would have to guess: %j', (items, bins, message) => {
    expect(importBoth(items, bins).problems).toEqual([expect.stringMatching(message)]);
  });

  it('picks the measure that both tables have', () => {
    const imported = importBoth('item,Volume,Weight\na,1,2', 'type,Payload (kg)\nvan,9');
    expect(sizesOf(imported)).toEqual([2]);
    expect(imported.notes).toEqual([
      'items.csv, column "Weight": has no unit, so it is taken to be in kg.',
      'items.csv: ignored the column "Volume".',
    ]);
  });
});

describe('rows that are not data', () => {
  it('skips a title and a total, and says so', () => {
    const imported = importItems('Orders, week 12\n\nitem,size\na,1\nb,2\nTotal,3\n');
    expect(sizesOf(imported)).toEqual([1, 2]);
    expect(imported.notes).toEqual([
      'items.csv: skipped row 1 above the header.',
      'items.csv: skipped row 6 as a total ("Total").',
    ]);
  });

  it('tells subtotals from items that are called Total', () => {
    const { items } = importItems('item,size\na,1\nTotal,7\nb,2\nNorth total,10\nTotal oil,4\n');
    expect(items.map((row) => row.item)).toEqual(['a', 'Total', 'b', 'Total oil']);
  });
});

describe('workbooks', () => {
  const sheets = {
    Cover: [['Quarterly plan']],
    Sheet2: [
      ['Container', 'Max load', 'Price'],
      ['40 ft', 26, 900],
    ],
    Sheet3: [
      ['Product', 'Size'],
      ['Größe 007', '2,5'],
      [1234567890123, 0.1 + 0.2],
    ],
  };

  it.each(['xlsx', 'xls', 'ods'])('finds tables by their columns in %s', (type) => {
    expect(importFiles({ [`plan.${type}`]: workbook(sheets, type) })).toMatchObject({
      problems: [],
      items: [
        { item: 'Größe 007', size: 2.5 },
        { item: '1234567890123', size: 0.3 },
      ],
      bins: [{ type: '40 ft', capacity: 26, cost: 900 }],
    });
  });

  it('reads ids as they are shown, formulas by their value, and merged cells on every row', () => {
    const items = utils.aoa_to_sheet([
      ['item', 'size'],
      [
        { t: 'n', v: 7, z: '000' },
        { t: 'n', v: 4, f: '2*2' },
      ],
      ['b'],
    ]);
    items['!merges'] = [utils.decode_range('B2:B3')];
    expect(importFiles({ 'a.xlsx': workbook({ items, bins: BINS }) }).items).toMatchObject([
      { item: '007', size: 4 },
      { item: 'b', size: 4 },
    ]);
  });

  it('lists every problem with its file, sheet, row, column and cause', () => {
    const items = [
      ['Item', 'Size', 'Qty'],
      ['a', 'ten', 1.5],
      [null, { t: 'e', v: 0x07 }, { t: 'n', f: 'A1' }],
      ['c', { t: 'n', v: 46143, z: 'yyyy-mm-dd' }, -1],
    ];
    const { problems } = importFiles({
      'a.xlsx': workbook({ items, bins: [...BINS, ['box', 5]] }),
    });
    expect(problems.map((line) => line.replace('a.xlsx, sheet ', ''))).toEqual([
      '"items", row 2, column B "Size": "ten" is not a number.',
      '"items", row 2, column C "Qty": 1.5 is not a whole number.',
      '"items", row 3, column A "Item": The cell is blank, but each row needs its item.',
      '"items", row 3, column B "Size": The cell shows the error #DIV/0!.',
      expect.stringMatching(/row 3, column C "Qty": Its formula was saved without a value/),
      '"items", row 4, column B "Size": The cell holds a date, 2026-05-01, instead of a number.',
      '"items", row 4, column C "Qty": -1 is too small: quantity must be 0 or more.',
      '"bins", row 3, column A "type": "box" appears more than once. Give each row its own name.',
    ]);
  });

  it('names a second sheet of orders that it did not use', () => {
    const week = [
      ['item', 'size'],
      ['a', 1],
    ];
    const { notes } = importFiles({
      'a.xlsx': workbook({ 'Week 1': week, 'Week 2': week, bins: BINS }),
    });
    expect(notes).toEqual(['a.xlsx, sheet "Week 2": not used.']);
  });

  it.each([
    ['', /is empty/],
    ['%PDF-1.7', /not a spreadsheet/],
    [workbook({ bins: BINS }).subarray(0, 500), /damaged/],
    ['item,size\n"a,1\nb,2', /row 2: .*quotation mark/],
  ])('explains an unreadable file', (content, message) => {
    expect(importFiles({ 'a.xlsx': content }).problems).toEqual([expect.stringMatching(message)]);
  });
});

describe('settings', () => {
  it("reads PackingSolver's columns, with the nesting length as kerf", () => {
    const imported = importFiles({
      'x_bins.csv': 'ID,X,COST,COPIES\n0,6000,5500,3',
      'x_items.csv': 'ID,X,COPIES,NESTING_LENGTH\n0,2408,8,-4',
    });
    expect(imported.input).toMatchObject({
      settings: { kerf: 4 },
      tables: {
        items: [{ size: 2408, quantity: 8 }],
        bins: [{ capacity: 6000, cost: 5500, max: 3 }],
      },
    });
  });

  it("keeps a study's other table and its settings, in the right unit", () => {
    const current = importFiles({
      'items.csv': 'item,Length (mm)\na,900',
      'bins.csv': 'type,Length (mm)\nbar,6000',
      'settings.csv': 'Kerf (cm),0.3',
    }).input;
    const items = 'item,Length (m)\nb,1.5';
    expect(importFiles({ 'next.csv': items }, {}, current).input).toMatchObject({
      tables: { items: [{ size: 1500 }], bins: [{ capacity: 6000 }] },
      settings: { kerf: 3 },
    });
    const both = importFiles(
      { 'items.csv': items, 'bins.csv': 'type,Length (m)\nbar,6' },
      {},
      current,
    );
    expect(both.input).toMatchObject({ settings: { kerf: 0.003 }, units: { measure: 'm' } });
  });
});
