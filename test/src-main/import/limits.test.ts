import { truncateSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { loadFile } from '../../../src-main/import/disk.ts';
import { scratchFolder } from '../../support/files.ts';
import { importFiles, readNamed } from '../../support/imports.ts';
import {
  bloatedWorkbook,
  farFlungCells,
  formattedRows,
  manyCells,
  manyRows,
  repeatedRows,
  streamedWorkbook,
  twiceRepeatedRows,
} from '../../support/oversized.ts';

it.each([
  ['a.xlsx', 'unpacks to more than the 300 MB', bloatedWorkbook],
  ['a.xlsx', 'The file is damaged', () => bloatedWorkbook(5000)],
  ['a.xlsx', 'unpacks to more than the 300 MB', () => bloatedWorkbook(0)],
  ['a.xlsx', 'more than 20,000,000 cells', farFlungCells],
  ['a.ods', 'more than 2,000,000 rows', repeatedRows],
  ['a.ods', 'more than 2,000,000 rows', twiceRepeatedRows],
  ['a.xls', 'more than 2,000,000 rows', () => twiceRepeatedRows('fods')],
  ['a.csv', 'more than 2,000,000 rows', manyRows],
  ['a.csv', 'more than 20,000,000 cells', manyCells],
])('refuses %s: %s', (name, cause, bytes) => {
  const [problem] = importFiles({ [name]: bytes() }).problems;
  expect(problem).toContain(`${name}: `);
  expect(problem).toContain(cause);
});

it('refuses a large file without reading it', () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  truncateSync(scratch.write('a.csv', ''), 3 * 2 ** 30);
  expect(() => loadFile(scratch.at('a.csv'))).toThrow('larger than the 200 MB');
});

it.each([
  ['rows that are formatted to their end', formattedRows, 1502],
  ['sizes only in its directory', streamedWorkbook, 2],
])('reads a workbook with %s', (_, bytes, rows) => {
  const { sheets, problems } = readNamed({ 'a.xlsx': bytes() });
  expect(problems).toEqual([]);
  expect(sheets[0].rows.map(({ length }) => length)).toEqual(Array(rows).fill(2));
});
