import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyEdit } from '../../src-main/app/edits/row-edits.ts';
import { afterRemoval, arrange, columnTest } from '../../src-renderer/components/grid/arrange.ts';
import { fromClipboard, toClipboard } from '../../src-renderer/components/grid/clipboard.ts';
import { perform } from '../../src-renderer/components/grid/edits.ts';

const rowsOf = (...cells) => cells.map((x) => ({ x }));
const NO_CRITERIA = { search: '', filters: [] };

it('edits its copy as the application does, and can go back', async () => {
  const rows = rowsOf(0, 1, 2, 3, 4, 5);
  const places = fc.uniqueArray(fc.integer({ min: 0, max: 5 }));
  const kinds = fc.constantFrom('change', 'insert', 'remove');
  await fc.assert(
    fc.property(kinds, places, (kind, at) => {
      const edit = { table: 't', kind, at, rows: at.map((at) => ({ at, cells: { x: `${at}` } })) };
      const { tables, inverse } = perform({ t: rows }, [edit]);
      expect(tables.t).toEqual(applyEdit(rows, edit));
      expect(perform(tables, inverse).tables.t).toEqual(rows);
    }),
  );
});

it('sorts numbers before text, text as people count, and blanks last', () => {
  const rows = rowsOf('Box 10', null, 10, 'box 9', 2);
  const sorted = (direction) =>
    arrange(rows, { ...NO_CRITERIA, sort: { column: 'x', direction } }, 'en');
  expect(sorted('ascending')).toEqual([4, 2, 3, 0, 1]);
  expect(sorted('descending')).toEqual([0, 3, 2, 4, 1]);
});

it('takes neither a blank nor an invalid entry for a small number', () => {
  const filters = [{ keeps: columnTest({ name: 'x' }, 'is at most', 5) }];
  expect(arrange(rowsOf(5, null, '', 6, 0), { search: '', filters }, 'en')).toEqual([0, 4]);
});

it('keeps a sorted order pointing at its rows when some are removed', () => {
  expect(afterRemoval([4, 0, 3, 1], [1, 2], 5)).toEqual([2, 0, 1]);
});

it('brings any text back from the clipboard, and puts no formula on it', () => {
  const texts = ['=1+1', '12" pipe', '"quoted"', 'a\tb', 'two\nlines', '__proto__'];
  const copied = toClipboard([{ name: 'x', type: 'text' }], rowsOf(...texts));
  expect(copied).toMatch(/^'=1\+1/);
  expect(fromClipboard(`${copied}\r\n`).flat()).toEqual(texts);
  expect(fromClipboard('"40 ft\t1\nVan\t2')).toEqual([
    ['"40 ft', '1'],
    ['Van', '2'],
  ]);
});
