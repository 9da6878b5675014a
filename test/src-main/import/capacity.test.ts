import { describe, expect, it } from 'vitest';
import { MODELS } from '../../../solver/registry.ts';
import { guessModel } from '../../../src-main/import/guess-model.ts';
import { workbook } from '../../support/files.ts';
import { importCapacity, readNamed } from '../../support/imports.ts';

const TABLES = {
  items: 'scenario,item,size,quantity\nlow,a,4,2\nhigh,a,4,9\n',
  bins: 'type,capacity,cost\n40 ft,10,10\n20 ft,5,7\n',
  spot: 'type,cost\n40 ft,25\n',
  scenarios: 'scenario,probability\nlow,0.75\nhigh,0.25\n',
};
const filesOf = (tables) =>
  Object.fromEntries(
    Object.entries(tables).flatMap(([name, text]) => (text ? [[`${name}.csv`, text]] : [])),
  );
const importWith = (tables, choices) => importCapacity(filesOf({ ...TABLES, ...tables }), choices);
const clean = importWith({}).input;

describe('the tables', () => {
  it.each([
    ['a', 'b', 'c', 'd'],
    ['d', 'c', 'b', 'a'],
    ['demand scenarios', 'contract rates', 'spot containers', 'probabilities'],
    ['scenarios', 'containers', 'offers', 'x'],
  ])('are told apart as %s, %s, %s and %s', (...names) => {
    const named = Object.values(TABLES).map((text, at) => [names[at], text]);
    const { input, problems } = importCapacity(filesOf(Object.fromEntries(named.sort())));
    expect({ input, problems }).toEqual({ input: clean, problems: [] });
  });

  it('know a spot table with other columns, and take its own price', () => {
    const x = 'Carrier,Type,Spot price\nAcme,40 ft,25\n';
    expect(importWith({ spot: null, x }).input).toEqual(clean);
    const spot = 'type,capacity,cost,spot price\n40 ft,10,10,25\n';
    expect(importWith({ spot }).input).toEqual(clean);
  });

  it('do not take a second list of bins for spot offers', () => {
    const old = 'type,capacity,cost,available\n40 ft,10,9,1\n';
    expect(importWith({ spot: null, old })).toMatchObject({
      spot: [],
      notes: ['old.csv: not used.'],
    });
  });

  it('take probabilities that stand beside the items', () => {
    const items =
      'scenario,probability,item,size\nlow,75%,a,4\nlow,,b,4\nhigh,25%,a,4\nhigh,25%,b,4\n';
    expect(importWith({ items, scenarios: null })).toMatchObject({
      scenarios: clean.tables.scenarios,
      problems: [],
      notes: [],
    });
  });

  it('convert each resource, and take no other measure for the top of a range', () => {
    const { items, bins, problems } = importWith({
      items: 'scenario,item,Weight (kg),Volume (m3),Length (m)\nlow,a,400,2,1\nhigh,a,400,2,1\n',
      bins: 'type,Payload (t),Volume (l),cost\n40 ft,26,58000,10\n',
    });
    expect(problems).toEqual([]);
    expect(items[0]).toMatchObject({ size: 400, size_volume: 2, up_to: null });
    expect(bins[0]).toMatchObject({ capacity: 26000, capacity_volume: 58 });
  });
});

describe('probabilities', () => {
  it.each([
    ['75%', '25 %', [0.75, 0.25]],
    ['75', '25', [0.75, 0.25]],
    ['99', '1', [0.99, 0.01]],
    ['"99,5"', '"0,5"', [0.995, 0.005]],
    ['3/4', '1/4', [0.75, 0.25]],
    ['75%', '25%\nTotal,100%', [0.75, 0.25]],
  ])('may be %s and %j', (low, high, expected) => {
    const { scenarios, problems } = importWith({
      scenarios: `scenario,probability\nlow,${low}\nhigh,${high}`,
    });
    expect(problems).toEqual([]);
    expect(scenarios.map(({ probability }) => probability)).toEqual(expected);
  });
});

describe('a scenario', () => {
  it('has one name, however each table writes it', () => {
    const day = (z) => ({ t: 'n', v: 46053, z });
    const { items, spot, scenarios, problems } = importCapacity({
      'a.xlsx': workbook({
        items: [
          ['scenario', 'item', 'size'],
          [day('d-mmm'), 'a', 1],
          [{ t: 'n', v: 2, z: '0.00' }, 'a', 1],
        ],
        spot: [
          ['scenario', 'type', 'cost'],
          [day('m/d/yy'), '40 ft', 1],
          [2, '40 ft', 1],
        ],
      }),
      ...filesOf({ bins: TABLES.bins, scenarios: 'scenario,probability\n31.01.2026,0.5\n02,0.5' }),
    });
    expect(problems).toEqual([]);
    for (const rows of [items, spot, scenarios]) {
      expect(rows.map(({ scenario }) => scenario)).toEqual(['2026-01-31', '2']);
    }
  });
});

describe('settings', () => {
  it('are read by name or label, with their own ranges and choices', () => {
    const rows = ['Growth;-10', 'premium_high;150%', 'Risk aversion;0,5', 'Period;Month'];
    const settings = ['Setting;Value', ...rows, 'booking;40 ft=3; 20 ft=1'].join('\n');
    const { input, problems } = importWith({ settings });
    expect(problems).toEqual([]);
    expect(input.settings).toEqual({
      ...{ growth: -0.1, premium_high: 1.5, risk_weight: 0.5, period: 'month' },
      booking: '40 ft=3; 20 ft=1',
    });
  });

  it.each(['Value,Setting\n5%,growth', ',growth,5%', 'Setting,,Value\ngrowth,,5%'])(
    'are found in any columns: %j',
    (settings) => expect(importWith({ settings }).input.settings).toEqual({ growth: 0.05 }),
  );

  it('say how a bare 1.5 was taken', () => {
    expect(importWith({ settings: 'premium_high,1.5' }).notes).toEqual([
      expect.stringContaining('read "1.5" as 1.5%'),
    ]);
  });
});

describe("the model's objections", () => {
  it.each([
    [{ spot: 'type,cost\nvan,3' }, /^spot.csv, row 2, column A "type": .*"van"/],
    [{ scenarios: 'scenario,p\nlow,0.5\nhigh,0.4' }, /^scenarios.csv, row 3, column B "p": .*90%/],
    [{ settings: 'growth,5%\nperiod,year' }, /^settings.csv, row 2, column B: "year" should be/],
    [{ settings: 'booking,van=1' }, /^settings.csv, row 1, column B: "van" is not a type/],
    [
      { items: 'date,item,size\n1926-01-01,a,1\n2026-01-01,a,1', scenarios: null },
      /^items.csv, column A "date": The dates run from 1926/,
    ],
  ])('are placed in %j', (tables, message) => {
    expect(importWith(tables).problems).toEqual([expect.stringMatching(message)]);
  });

  it('do not stop an import where a setting would mend them', () => {
    const items = `${TABLES.items}high,crane,99,1\n`;
    const { problems, obstacles } = importWith({ items });
    expect(problems).toEqual([]);
    expect(obstacles[0]).toMatch(/^items.csv, row 4, column B "item": Scenario "high" cannot/);
    expect(importWith({ items }, { settings: { service_level: 0.75 } }).obstacles).toEqual([]);
  });
});

describe('the model of some files', () => {
  const dated = (months) =>
    [
      'Ship date,item,size',
      ...Array.from({ length: months }, (_, at) => `2026-${at + 1}-15,a,1`),
    ].join('\n');

  it.each([
    ['packing', { items: 'item,size\na,1' }],
    ['packing', { items: dated(3) }],
    ['packing', { items: 'Week,Due date,item,size\n5,2026-01-31,a,1', settings: 'kerf,1' }],
    ['packing', { items: 'item,size\na,1', prices: 'type,cost\n40 ft,3' }],
    ['packing', { items: dated(12).replace('Ship date', 'Due date') }],
    ['capacity', { items: TABLES.items }],
    ['capacity', { items: dated(12) }],
    ['capacity', { items: dated(3), spot: TABLES.spot }],
    ['capacity', { items: 'item,size\na,1', settings: 'count_high,50' }],
  ])('is %s for %j', (name, tables) => {
    const { sheets } = readNamed(filesOf({ bins: TABLES.bins, ...tables }));
    expect(guessModel(MODELS, sheets).name).toBe(name);
  });
});
