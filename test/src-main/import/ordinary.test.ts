import { utils } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { afterAll, describe, expect, it } from 'vitest';
import { capacity } from '../../../solver/capacity/model.ts';
import { packing } from '../../../solver/packing/model.ts';
import { loadInput } from '../../../src-main/hosts/cli/inputs.ts';
import { decodeText } from '../../../src-main/import/files/decode.ts';
import { interpret } from '../../../src-main/import/interpret.ts';
import { scratchFolder, workbook } from '../../support/files.ts';
import { importCapacity, importFiles, importItems, readNamed } from '../../support/imports.ts';

const BINS = 'type,capacity\nbox,1000000\n';
const sizesOf = ({ items }) => items.map(({ size }) => size);

function questionsOf(items, choices = {}, model = packing) {
  return interpret(model, readNamed({ 'items.csv': items, 'bins.csv': BINS }), choices).questions;
}

describe('a few words in a code page', () => {
  const encoded = (names, page) =>
    iconv.encode(`item;size\n${names.replaceAll(' ', ';1\n')};1\n`, page);

  it.each([
    ['windows-1252', 'Müller Größe'],
    ['windows-1252', 'Crème Ñandú Århus'],
    ['windows-1252', '5€ m³ Ø12'],
    ['windows-1250', 'Łódź Stół'],
    ['windows-1250', 'Dvořák Šroub'],
    ['windows-1254', 'Kapı Çağrı'],
    ['windows-1251', 'Болт Гайка'],
    ['windows-1253', 'Βίδα Σωλήνας'],
    ['windows-1255', 'בורג צינור'],
    ['windows-1256', 'مسمار صندوق'],
    ['Shift_JIS', 'ボルト 木箱'],
    ['GB18030', '螺栓 纸箱'],
    ['GB18030', '杯 槐'],
    ['EUC-KR', '볼트 상자'],
    ['Big5', '螺栓 紙箱'],
    ['cp850', 'Müller Größe'],
    ['macintosh', 'Müller Größe'],
  ])('are read as %s: %s', (page, names) => {
    const bytes = encoded(names, page);
    expect(decodeText(bytes).text).toBe(iconv.decode(bytes, page));
  });

  it('raise a question only if two pages make different words of them', () => {
    expect(questionsOf(encoded('Müller Größe', 'windows-1252'))).toEqual([]);
    const [{ readings }] = questionsOf(encoded('Kočka', 'windows-1250'));
    expect(readings.map(({ example }) => example)).toEqual(['Koèka', 'Kočka']);
  });
});

describe('headers of two rows', () => {
  const BIN_ROWS = [
    ['type', 'Max weight (kg)'],
    ['van', 900],
  ];

  it.each([
    ['a unit below', ['Item', 'Weight', 'Qty'], [null, 't', 'pcs'], ['A1:A2']],
    ['a group above', ['Item', 'Per piece', null], [null, 'Weight (t)', 'Qty'], ['A1:A2', 'B1:C1']],
    ['the unit in the group', ['Order', 'Figures (t)', null], ['Item', 'Weight', 'Qty'], ['B1:C1']],
    ['a remark below', ['Item', 'Weight (t)', 'Qty'], [null, 'net', null], []],
    ['words that wrap', ['Item', 'Unit', 'Order'], ['no.', 'weight (t)', 'qty'], []],
  ])('are read with %s', (_, upper, lower, merges) => {
    const items = utils.aoa_to_sheet([upper, lower, ['a', 2, 3]]);
    items['!merges'] = merges.map(utils.decode_range);
    const { input, problems } = importFiles({ 'a.xlsx': workbook({ items, bins: BIN_ROWS }) });
    expect(problems).toEqual([]);
    expect(input.tables.items).toMatchObject([{ item: 'a', size: 2, quantity: 3 }]);
    expect([input.units.measure, input.tables.bins[0].capacity]).toEqual(['t', 0.9]);
  });

  it('leave the choice between two weights to the user', () => {
    const { problems } = importItems('Item,Weight,\n,Net,Gross\na,2,3');
    expect(problems[0]).toContain('"Weight Net" and "Weight Gross" could each be the size');
  });

  it('do not swallow a first row whose size is missing', () => {
    expect(importItems('item,size\na,\nb,2').problems).toEqual([expect.stringContaining('row 2')]);
  });
});

describe('a total without a label', () => {
  it.each([
    ['among named rows', 'item,size\na,2\nb,3\n,5\nc,1', [2, 3, 1], 0],
    ['below a long list', 'size,qty\n2,1\n3,1\n7,2\n8,1\n27,5', [2, 3, 7, 8, 27], 1],
    ['below a blank row', 'size\n2\n3\n\n5', [2, 3], 1],
    ['that may be chance', 'size\n2\n3\n5', [2, 3, 5], 1],
    ['that does not add up', 'size\n2\n3\n6', [2, 3, 6], 0],
  ])('%s', (_, items, sizes, questions) => {
    expect(sizesOf(importItems(items))).toEqual(sizes);
    expect(questionsOf(items)).toHaveLength(questions);
  });

  it('goes by the answer, either way', () => {
    const answering = (totals) => ({ answers: { items: { totals } } });
    expect(sizesOf(importItems('size\n2\n3\n5', answering('skip')))).toEqual([2, 3]);
    expect(sizesOf(importItems('size\n2\n3\n\n5', answering('keep')))).toEqual([2, 3, 5]);
  });
});

describe('a numbered form with its lengths under "Value"', () => {
  it('loses only its empty lines, and says which column was taken', () => {
    const imported = importFiles({
      'shed.csv': 'Item;Label;Value\r\n1;;\r\n2;post;210\r\n3;rail;0',
      'bins.csv': BINS,
    });
    expect([sizesOf(imported), imported.problems]).toEqual([[210, 0], []]);
    expect(imported.notes.join()).toMatch(/took the size from "Value".*skipped row 2 with nothing/);
  });

  it.each(['Item;Value\na;€5', 'Item;Value;Other\na;5;6'])('is not seen in %j', (items) => {
    expect(importItems(items).problems[0]).toContain('No column is recognised as the size');
  });
});

describe('months written as Jan-26', () => {
  const importMonths = (months) =>
    importCapacity({
      'items.csv': `Month,item,size\n${months.map((month) => `${month},a,1`).join('\n')}`,
      'bins.csv': BINS,
    });

  it('are months if they make a run of them', () => {
    const { items, input, notes } = importMonths(['Dec-25', 'Jan-26', "Feb '26"]);
    expect(items.map(({ date }) => date)).toEqual(['2025-12-01', '2026-01-01', '2026-02-01']);
    expect(input.settings.period).toBe('month');
    expect(notes.join()).toContain('read "Dec-25" as December 2025');
  });

  it('are not made of days that lack their year', () => {
    const items = 'Ship date,item,size\nJan-26,a,1\nJan-27,a,1\nFeb-02,a,1';
    expect(importCapacity({ 'items.csv': items, 'bins.csv': BINS }).problems).toHaveLength(3);
  });
});

describe('an answer', () => {
  const DATED = 'date,item,size\n01/02/2026,a,1\n';

  it.each(['answers', 'earlierAnswers'])('in %s never overrules what the file shows', (kind) => {
    const choices = { [kind]: { items: { decimalMark: '.', dateOrder: 'mdy' } } };
    expect(sizesOf(importItems('item;size\na;1.200', choices))).toEqual([1.2]);
    expect(sizesOf(importItems('item;size\na;1.200\nb;3,5', choices))).toEqual([1200, 3.5]);
    const firstDay = (items) =>
      importCapacity({ 'items.csv': items, 'bins.csv': BINS }, choices).items[0].date;
    expect(firstDay(DATED)).toBe('2026-01-02');
    expect(firstDay(`${DATED}13/02/2026,a,1`)).toBe('2026-02-01');
  });

  it("about an earlier file gives way to this file's other tables", () => {
    const files = { 'items.csv': 'item;size\na;1.200', 'bins.csv': 'type;capacity\nb;2000,5' };
    const choices = { earlierAnswers: { items: { decimalMark: '.' } } };
    expect(sizesOf(importFiles(files, choices))).toEqual([1200]);
  });

  it('is asked for with both readings of the dates', () => {
    const [{ readings }] = questionsOf(DATED, {}, capacity);
    expect(readings.map(({ example }) => example)).toEqual(['1 February 2026', '2 January 2026']);
  });
});

describe('the command line', () => {
  const scratch = scratchFolder();
  afterAll(scratch.remove);
  const load = (items, flags = {}, model = packing) =>
    loadInput(model, [scratch.write('items.csv', items), scratch.write('bins.csv', BINS)], flags);

  it.each([
    ['item;size\na;1.200', '--decimal comma or --decimal point', { decimal: 'point' }],
    ['size\n2\n3\n5', '--totals keep or --totals skip', { totals: 'skip' }],
    [
      iconv.encode('item,size\nKočka,1', 'cp1250'),
      '--encoding windows-1250 (Kočka)',
      { encoding: 'cp1250' },
    ],
    [
      'date,item,size\n01/02/2026,a,1',
      '--date-order dmy or --date-order mdy',
      { dateOrder: 'mdy' },
    ],
  ])('takes a reading of file %#, and names the flag that settles it', (items, hint, flags) => {
    const model = flags.dateOrder ? capacity : packing;
    const [guessed, settled] = [load(items, {}, model), load(items, flags, model)];
    expect(guessed.notes.join()).toContain(hint);
    expect(settled.notes.join()).not.toContain('To settle');
    expect(settled.input.tables.items).not.toEqual(guessed.input.tables.items);
  });
});
