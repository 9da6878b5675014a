import { expect, it } from 'vitest';
import { balancing } from '../../../solver/balancing/model.ts';
import { readBenchmarkFile } from '../../../src-main/import/formats/registry.ts';
import { guessed, importFiles } from '../../support/imports.ts';

const read = (files) => importFiles(files, {}, undefined, balancing);
const TEAMS = 'Team\nRed\nBlue\n';

it.each([
  ['Pick time (min)', 'min'],
  ['Minutes', 'min'],
  ['Duration in hours', 'h'],
  ['Weight (kg)', 'kg'],
  ['Workload', undefined],
])('reads the sizes under "%s"', (header, unit) => {
  const files = { 'orders.csv': `Order,${header}\nA,30\nB,45\n`, 'teams.csv': TEAMS };
  const { problems, items, bins, input } = read(files);
  expect(problems).toEqual([]);
  expect(items).toMatchObject([
    { item: 'A', size: 30 },
    { item: 'B', size: 45 },
  ]);
  expect(bins).toEqual([{ bin: 'Red' }, { bin: 'Blue' }]);
  expect(input.units.measure).toBe(unit);
  expect(guessed(files)).toBe('balancing');
});

it("does not take the items' names for bins, and asks for their number", () => {
  const { bins, problems, obstacles } = read({ 'jobs.csv': 'Name,Minutes\nA,30\nB,45\n' });
  expect([bins, problems]).toEqual([[], []]);
  expect(obstacles).toEqual([expect.stringContaining('bins')]);
});

it('is recognised by a number of bins, but never beside capacities', () => {
  const items = { 'items.csv': 'item,size\nA,3\n' };
  expect(guessed({ ...items, 'settings.csv': 'setting,value\nbins,3\n' })).toBe('balancing');
  expect(guessed({ ...items, 'bins.csv': 'bin,capacity\nBox,5\n' })).toBe('packing');
  expect(guessed(items)).toBe('packing');
});

it('reads pcmax as the least largest load', () => {
  const file = { name: 'a.txt', bytes: Buffer.from('3\n2\n5 4 3\n') };
  const { tables, settings } = readBenchmarkFile('balancing', 'pcmax', file);
  expect(tables.items.map(({ size }) => size)).toEqual([5, 4, 3]);
  expect(settings).toEqual({ bins: 2, objective: 'largest' });
});
