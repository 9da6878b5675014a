import { expect, it } from 'vitest';
import { balancing } from '../../../solver/balancing/model.ts';
import { readBenchmarkFile } from '../../../src-main/import/formats/registry.ts';
import { workbook } from '../../support/files.ts';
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

it.each([
  ['Duration', ['1:30', '0:45:30'], [90, 45.5]],
  ['Duration (min)', ['1:30', '45'], [1.5, 45]],
  ['Duration', ['90 min', '0,75 h'], [90, 45]],
])('reads the times under "%s": %j', (header, times, minutes) => {
  const jobs = `Job;${header}\nA;${times[0]}\nB;${times[1]}\n`;
  const { items, input } = read({ 'jobs.csv': jobs, 'teams.csv': TEAMS });
  expect(items.map(({ size }) => size)).toEqual(minutes);
  expect(input.units.measure).toBe('min');
});

it("reads a workbook's times, past a whole day too", () => {
  const time = (hours) => ({ t: 'n', v: hours / 24, z: '[h]:mm' });
  const jobs = [
    ['Job', 'Duration'],
    ['A', time(1.5)],
    ['B', time(26)],
  ];
  const { items } = read({ 'jobs.xlsx': workbook({ jobs }), 'teams.csv': TEAMS });
  expect(items.map(({ size }) => size)).toEqual([90, 1560]);
});
