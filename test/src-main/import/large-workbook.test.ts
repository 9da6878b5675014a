import { read, utils, write } from '@e965/xlsx';
import { expect, it } from 'vitest';
import { readLargeWorkbook } from '../../../src-main/import/files/large-workbook.ts';
import { liftPlainCells } from '../../../src-main/import/files/plain-cells.ts';

const OPTIONS = { dense: true, cellNF: true, sheetStubs: true };

function awkwardRow(at) {
  return [
    ...[`SKU-${at}`, at / 8, null, 'Nuts & <bolts>', ' Größe ', 'two\r\nlines', '007', true],
    { t: 'n', v: 46_000 + (at % 3), z: 'dd/mm/yyyy' },
    { t: 'n', v: at, z: '0.0 "kg"' },
    { t: 'n', v: 2 * at, f: 'B1*2' },
    { t: 's', v: 'text', f: 'A1' },
    { t: 'n', f: 'B1*3' },
    { t: 'e', v: 7, f: '1/0' },
  ];
}

function cellsOf({ SheetNames, Sheets }) {
  const essence = ({ t, v, z = 'General', w, f }) =>
    t === 'n' && z !== 'General' ? [t, v, z, w] : [t, v ?? f];
  return SheetNames.map((name) => ({
    name,
    merges: Sheets[name]['!merges'],
    rows: Sheets[name]['!data'].map((row) => row.map(essence)),
  }));
}

it.each([
  ['shared', true, false],
  ['inline', false, true],
])('reads what the library reads, with %s texts', (_, bookSST, date1904) => {
  const book = utils.book_new();
  book.Workbook = { WBProps: { date1904 } };
  const rows = Array.from({ length: 30 }, (_, at) => (at === 4 ? [] : awkwardRow(at)));
  const sheet = { ...utils.aoa_to_sheet(rows), '!merges': [utils.decode_range('A2:A3')] };
  utils.book_append_sheet(book, utils.aoa_to_sheet([['only', 'text']]), 'first');
  utils.book_append_sheet(book, sheet, 'second');
  const bytes = write(book, { type: 'buffer', bookSST, compression: true });

  const shares = [];
  const quickly = readLargeWorkbook(bytes, OPTIONS, (share) => shares.push(share));
  expect(cellsOf(quickly)).toEqual(cellsOf(read(bytes, OPTIONS)));
  expect(shares).toHaveLength(2);
  expect(shares[1]).toBeGreaterThan(shares[0]);
  expect(liftPlainCells(bytes, () => undefined).texts?.includes('SKU-7') ?? false).toBe(bookSST);
  const lifted = [...liftPlainCells(bytes, () => undefined).cells.values()].flat();
  expect(lifted.length).toBeGreaterThan(5 * rows.length);
});
