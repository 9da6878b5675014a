import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { packing } from '../../../solver/packing/model.ts';
import { loadInput } from '../../../src-main/hosts/cli/inputs.ts';
import { loadBenchmark, readBenchmarkFile } from '../../../src-main/import/formats/registry.ts';
import { scratchFolder } from '../../support/files.ts';

const read = (format, text) =>
  readBenchmarkFile('packing', format, { name: 'a.txt', bytes: Buffer.from(text) }).tables;

it("reads OR-Library's warehouse location, whose costs are for a customer's whole demand", () => {
  const readCap = (text) =>
    readBenchmarkFile('transshipment', 'orlib-cap', { name: 'cap.txt', bytes: Buffer.from(text) });
  expect(
    readCap(' 2 1\r\n 50 7500.\r\n 60 0.\r\n 4\r\n 10.00 \r\n 20.00\r\n').tables,
  ).toMatchObject({
    origins: [{ supply: null }],
    destinations: [{ destination: '1', demand: 4 }],
    facilities: [
      { facility: '1', max: 50, fixed_cost: 7500 },
      { facility: '2', max: 60, fixed_cost: 0 },
    ],
    inbound: [{ cost: 0 }, { cost: 0 }],
    outbound: [
      { facility: '1', cost: 2.5 },
      { facility: '2', cost: 5 },
    ],
  });
  expect(() => readCap('1 1\ncapacity 5\n4 8')).toThrow(/row 2: Expected the capacity of site 1/);
  expect(() => readCap('1 1\n9 5\n4')).toThrow(/ends where it should give the cost of serving/);
});

it('reads the formats of the literature', () => {
  expect(read('bpplib', '2\r\n10\r\n6\r\n4\r\n')).toMatchObject({
    items: [{ size: 6 }, { size: 4 }],
    bins: [{ capacity: 10 }],
  });
  expect(read('csp', '1 10 6 3').items).toEqual([{ item: '1', size: 6, quantity: 3 }]);
  expect(read('vsbpp', '1\n150\t9\t140\n1\n100\t2').bins).toEqual([
    { type: '1', capacity: 150, max: 9, cost: 140 },
  ]);
});

it.each([
  ['2\n10\n6\nfour', 'a.txt, row 4: Expected a size, but found "four".'],
  ['2\n10\n6', 'a.txt, row 3: The file ends where it should give a size.'],
  ['1\n10\n6\n4', 'a.txt, row 4: There are more numbers than the counts at the top announce.'],
  [
    '9999999999\n10',
    'a.txt, row 1: 9999999999 cannot be the number of items in a file of this length.',
  ],
])('names the line and the cause in %j', (text, message) => {
  expect(() => read('bpplib', text)).toThrow(message);
});

it('reads each dimension of a vector packing file as a resource', () => {
  expect(read('vbp', '2\n10 20\n1\n6 0 3')).toEqual({
    items: [{ item: '1', size: 6, size_dimension_2: 0, quantity: 3 }],
    bins: [{ type: 'bin', capacity: 10, capacity_dimension_2: 20 }],
  });
  expect(read('vbp2', '1\n10 20\n1 6 7').items).toEqual([
    { item: '1', size: 6, size_dimension_2: 7 },
  ]);
});

it("finds PackingSolver's bins beside its items, and prices them by their length", () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const items = join(scratch.path, 'a_items.csv');
  writeFileSync(items, 'ID,X,COPIES,NESTING_LENGTH\n0,2408,8,-4');
  writeFileSync(join(scratch.path, 'a_bins.csv'), 'ID,X,COPIES\n0,6000,3');
  expect(loadBenchmark('packing', 'packingsolver', [items])).toMatchObject({
    settings: { kerf: 4 },
    tables: { items: [{ size: 2408 }], bins: [{ capacity: 6000, cost: 6000, max: 3 }] },
  });
});

it("reports its guesses about PackingSolver's files, and can be overruled", () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const items = scratch.write('a_items.csv', 'ID,X\n0,2.408');
  scratch.write('a_bins.csv', 'ID,X\n0,6000');
  const load = (flags) => loadInput(packing, [items], { format: 'packingsolver', ...flags });
  expect(load({}).notes).toEqual([expect.stringContaining('as 2.408, not 2408')]);
  expect(load({ decimal: 'comma' }).input.tables.items[0].size).toBe(2408);
});
