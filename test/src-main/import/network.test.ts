import { describe, expect, it } from 'vitest';
import { MODELS } from '../../../solver/registry.ts';
import { transshipment } from '../../../solver/transshipment/model.ts';
import { templateWorkbook } from '../../../src-main/export/template.ts';
import { loadExample } from '../../../src-main/import/examples.ts';
import { guessModel } from '../../../src-main/import/guess-model.ts';
import { installationAt } from '../../../src-main/installation.ts';
import { ROOT, workbook } from '../../support/files.ts';
import { importNetwork, readNamed } from '../../support/imports.ts';

const TABLES = {
  origins: 'origin,supply\nPort,100\nMill,50\n',
  destinations: 'destination,demand\nParis,30\nBerlin,20\nRome,10\n',
  facilities: 'facility,fixed_cost,min,max\nVenlo,400,5,80\nLyon,300,,60\n',
  inbound: 'origin,facility,cost\nPort,Venlo,1\nPort,Lyon,2\nMill,Lyon,3\n',
  outbound: 'facility,destination,cost\nVenlo,Paris,4\nVenlo,Berlin,5\nLyon,Paris,6\nLyon,Rome,7\n',
  handling: 'scenario,facility,cost\nlow,Venlo,1\nlow,Lyon,2\nhigh,Venlo,3\nhigh,Lyon,4\n',
};
const filesOf = (tables) =>
  Object.fromEntries(
    Object.entries(tables).flatMap(([name, text]) => (text ? [[`${name}.csv`, text]] : [])),
  );
const importWith = (tables, choices) => importNetwork(filesOf({ ...TABLES, ...tables }), choices);
const headed = (table, header) => TABLES[table].replace(/.*/, header);
const inOrder = (rows) => rows.map((row) => JSON.stringify(row)).sort();
const contentOf = ({ input, problems }) => ({
  problems,
  tables: Object.values(input.tables).map(inOrder),
});
const clean = importWith({});
const expectClean = (imported) =>
  expect(contentOf(imported)).toEqual({ ...contentOf(clean), problems: [] });
const costsOf = (rows) => rows.map(({ cost }) => cost);

const AS_PEOPLE_HEAD_THEM = [
  headed('origins', 'Plant,Capacity'),
  headed('destinations', 'Customer ID,Volume'),
  headed('facilities', 'Warehouse,Cost,Minimum,Capacity'),
  headed('inbound', 'From,To,Cost'),
  headed('outbound', 'From,To,Cost'),
  headed('handling', 'Scenario,Hub,Cost'),
];

describe('the tables', () => {
  it('are read under their own names without a note', () => {
    expect(clean).toMatchObject({ problems: [], notes: [] });
    expect(costsOf(clean.outbound)).toEqual([4, 5, 6, 7]);
  });

  it.each([
    ['a', 'b', 'c', 'd', 'e', 'f'],
    ['f', 'e', 'd', 'c', 'b', 'a'],
    ['Plants', 'Customers', 'Hubs', 'Plants to hubs', 'Hubs to customers', 'Hub scenarios'],
  ])('are told apart as %s, %s, %s, %s, %s and %s', (...names) => {
    const named = AS_PEOPLE_HEAD_THEM.map((text, at) => [names[at], text]).sort();
    expectClean(importNetwork(filesOf(Object.fromEntries(named))));
    const sheets = named.map(([name, text]) => [
      name,
      text.split('\n').map((row) => row.split(',')),
    ]);
    expectClean(importNetwork({ 'all.xlsx': workbook(Object.fromEntries(sheets)) }));
  });

  it('take a sheet with all three places for routes', () => {
    const x = 'From,Via,To,Rate\nPort,Venlo,Paris,1\nPort,Venlo,Berlin,2\nMill,Lyon,Rome,3\n';
    const { routes, problems } = importWith({ inbound: null, outbound: null, x });
    expect([costsOf(routes), problems]).toEqual([[1, 2, 3], []]);
  });

  it('split one list that holds both legs', () => {
    const routes =
      headed('inbound', 'Origin,Destination,Cost') + TABLES.outbound.replace(/.*\n/, '');
    expectClean(importWith({ inbound: null, outbound: null, routes }));
  });

  it('do not take a second outbound list for the inbound', () => {
    const { inbound, notes } = importWith({
      inbound: null,
      old: headed('outbound', 'From,To,Cost'),
    });
    expect([inbound, notes]).toEqual([[], ['old.csv: not used.']]);
  });

  it('match numeric ids, however they are written', () => {
    const imported = importNetwork(
      filesOf({
        origins: 'origin\n1\n',
        destinations: 'destination,demand\n1,1\n2,1\n3,1\n',
        facilities: 'facility,fixed_cost\n001,1\n002,1\n',
        a: 'From,To,Cost\n1,1,5\n1,2,5\n2,3,5\n',
        b: 'From,To,Cost\n1,1.0,9\n1,2.0,9\n',
      }),
    );
    expect(imported.problems).toEqual([]);
    expect(imported.inbound[1]).toEqual({ origin: '1', facility: '002', cost: 9 });
  });

  it('add to a study by the names that it has', () => {
    const files = { 'new.csv': 'From,To,Cost\nport,Venlo,9\nPort,Lyon,8\n' };
    const { inbound, outbound, problems } = importNetwork(files, {}, clean.input);
    expect([costsOf(inbound), outbound, problems]).toEqual([[9, 8], clean.outbound, []]);
  });
});

describe('a matrix', () => {
  const HUBS_DOWN = 'Hub,Paris,Berlin,Rome\nVenlo,4,5,\nLyon,6,-,7\n';

  it.each([
    { outbound: HUBS_DOWN },
    { outbound: 'Rome,Berlin,Paris,Hub,Remarks\n,5,4,Venlo,checked\n7,,6,Lyon,\n' },
    { outbound: HUBS_DOWN.replace('\n', '\n,€,€,€\n') },
    {
      outbound: null,
      x: 'Tariffs 2026\n\n,Venlo,Lyon,Total\nParis,4,6,10\nBerlin,5,,5\nRome,n/a,7,7\n',
    },
    { inbound: null, 'plants to hubs': 'Plant,Venlo,Lyon\nPort,1,2\nMill,,3\n' },
    { handling: 'Hub,low,high\nVenlo,1,3\nLyon,2,4\n' },
    { handling: null, x: 'Scenario,Venlo,Lyon\nlow,1,2\nhigh,3,4\n' },
  ])('gives the same lanes as the list: %o', (tables) => expectClean(importWith(tables)));

  it('has its problems placed in its own cells', () => {
    expect(importWith({ outbound: HUBS_DOWN.replace('7', 'ask') }).problems).toEqual([
      'outbound.csv, row 3, column D "Rome": "ask" is not a number.',
    ]);
    expect(importWith({ outbound: HUBS_DOWN.replace('Rome', 'Roma') }).problems).toEqual([
      expect.stringContaining('outbound.csv, row 1, column D "Roma": "Roma" is not in'),
    ]);
  });

  it('of distances is not taken for costs', () => {
    expect(importWith({ outbound: null, distances: HUBS_DOWN })).toMatchObject({
      outbound: [],
      notes: ['distances.csv: not used.'],
    });
  });

  it('takes its units from the corner', () => {
    const { outbound, input } = importWith({
      destinations: headed('destinations', 'destination,demand (t)'),
      outbound: HUBS_DOWN.replace('Hub', '€/kg'),
    });
    expect([outbound[0].cost, input.units]).toEqual([4000, { measure: 't', money: '€' }]);
  });
});

describe('units', () => {
  const destinations = headed('destinations', 'Customer,Volume (t)');

  it.each([
    ['Cost (€/t)', 4],
    ['€/t', 4],
    ['EUR per tonne', 4],
    ['Cost per unit', 4],
    ['Cost per kg', 4000],
    ['Rate [€/100 kg]', 40],
  ])('make a cost headed %s one for a tonne', (header, cost) => {
    const imported = importWith({
      destinations,
      outbound: headed('outbound', `From,To,${header}`),
    });
    expect([imported.outbound[0].cost, imported.problems]).toEqual([cost, []]);
  });

  it('may stand in the cells, and in the name of a rate', () => {
    const { outbound, input } = importWith({
      destinations,
      outbound: TABLES.outbound.replace('4', '0.04 €/kg'),
      settings: 'Setting,Value\nRate (€/kg/km),0.0001\n',
    });
    expect([outbound[0].cost, input.settings.rate]).toEqual([40, 0.1]);
  });

  it('refuse a bare cost beside quantities in two units', () => {
    const mixed = {
      destinations,
      origins: 'origin,supply (kg)\nPort,100000\nMill,50000\n',
      handling: null,
    };
    const inbound = headed('inbound', 'From,To,€/t');
    expect(importWith({ ...mixed, inbound }).problems).toEqual([
      expect.stringContaining('outbound.csv, row 2, column C "cost": Quantities are in kg and t'),
    ]);
    const facilities = 'facility,fixed_cost\nVenlo,1\nLyon,1\n';
    const stated = importWith({
      ...mixed,
      facilities,
      inbound,
      outbound: headed('outbound', 'From,To,€/t'),
    });
    expect(stated.destinations[0].demand * stated.outbound[0].cost).toBe(30 * 4);
  });

  it('count pallets, and never convert them', () => {
    const outbound = headed('outbound', 'From,To,Cost per pallet');
    const inPallets = importWith({
      outbound,
      destinations: headed('destinations', 'Store,Pallets'),
    });
    expect([inPallets.input.units.measure, inPallets.problems]).toEqual(['pallets', []]);
    expect(importWith({ outbound, destinations }).problems[0]).toContain(
      'per pallet, but quantities are in t',
    );
  });

  it('refuse a cost per kilometre, and totals for different periods', () => {
    expect(
      importWith({ outbound: headed('outbound', 'From,To,Cost (€/km)') }).problems[0],
    ).toContain('per km');
    const { problems } = importWith({
      destinations: headed('destinations', 'Store,Demand (t/week)'),
      facilities: headed('facilities', 'Hub,Annual rent,min,max'),
    });
    expect(problems).toEqual([
      expect.stringContaining('This is for a year, but "Demand (t/week)"'),
    ]);
  });

  it("drop a study's rate when the new data is in another unit", () => {
    const study = { ...clean.input, units: { measure: 'kg' }, settings: { rate: 2 } };
    const { input, notes } = importNetwork(filesOf({ ...TABLES, destinations }), {}, study);
    expect(input.settings.rate).toBeUndefined();
    expect(notes).toContainEqual(expect.stringContaining('rate is not kept'));
  });
});

describe('cells', () => {
  const placed = (place) => importWith({ origins: `origin;lat;lon\nPort;${place}\nMill;;\n` });

  it.each([
    '51,370;-3,700',
    '51.370;−3.7',
    '51.37 N;3.7°W',
    'N 51,37;W3,7',
    "51°22'12''N;3° 42′ W",
  ])('give coordinates from %s', (place) =>
    expect(placed(place).origins[0]).toMatchObject({ latitude: 51.37, longitude: -3.7 }),
  );

  it('refuse coordinates that were swapped', () => {
    expect(placed('3.7 W;51 N').problems[0]).toContain('column B "lat": "3.7 W" is not a latitude');
  });

  it('do not let the point of a coordinate make 1.800 a fraction', () => {
    const destinations = 'destination;demand;lat;lon\nParis;1.800;48.85;2.35\n';
    expect(importWith({ destinations }).destinations[0].demand).toBe(1800);
  });

  it.each([
    ['Forced', 'Yes', 'open'],
    ['Forced', 'CLOSED', 'closed'],
    ['Forced', 'no', null],
    ['Status', 'no', 'closed'],
  ])('read %s: %s as %s', (header, word, forced) => {
    const facilities = `Hub,Rent,${header}\nVenlo,1,${word}\nLyon,1,\n`;
    expect(importWith({ facilities }).facilities[0].forced).toBe(forced);
  });
});

it.each([
  [{ origins: 'origin,supply\nPort,1\nMill,1\n' }, 'origins.csv, column B "supply": The origins'],
  [{ outbound: TABLES.outbound.replace('Lyon,Rome,7', '') }, 'destinations.csv, row 4, column A'],
  [{ facilities: 'Hub,Rent,Max\nVenlo,1,9\nLyon,1,9\n' }, 'facilities.csv, column C "Max"'],
  [
    { facilities: 'Hub,Rent,Min,Forced\nVenlo,1\nLyon,1,55,open\n' },
    'facilities.csv, row 3, column C',
  ],
])('places what makes a network impossible: %o', (tables, place) => {
  expect(importWith(tables).problems).toEqual([expect.stringContaining(place)]);
});

it('lets data be stored that only a limit on the hubs makes impossible', () => {
  const facilities = 'Hub,Rent,Max\nVenlo,1,40\nLyon,1,40\n';
  expect(importWith({ facilities, settings: 'max_open,1\n' })).toMatchObject({
    problems: [],
    obstacles: [expect.stringContaining('settings.csv, row 1')],
  });
});

describe('the question', () => {
  const guess = (tables) => guessModel(MODELS, readNamed(filesOf(tables)).sheets).name;

  it('is hub location for its tables, together or alone', () => {
    expect(guess({ ...TABLES, scenarios: 'scenario,probability\nlow,1\n' })).toBe('transshipment');
    expect(guess({ ...AS_PEOPLE_HEAD_THEM })).toBe('transshipment');
    expect(guess({ x: TABLES.facilities })).toBe('transshipment');
  });

  it.each([
    { a: 'Name,Weight,Quantity\nx,1,2\n', b: 'Name,Capacity,Cost\nvan,9,1\n' },
    { a: 'Customer,Weight\nx,1\n' },
    {
      a: 'Item,Weight,Origin,Destination,Price\nx,1,a,b,2\n',
      customers: 'Customer,Quantity\nb,1\n',
    },
    { a: 'Type,Capacity,Cost,Depot\nvan,9,1,Lyon\n' },
    { a: 'Name,Capacity,Cost\nvan,9,1\n', settings: 'rate,3\n' },
  ])('stays packing for %o', (tables) => expect(guess(tables)).toBe('packing'));
});

describe('the template', () => {
  it('imports with the example as it was', async () => {
    const input = loadExample(
      installationAt(ROOT).examples,
      transshipment,
      transshipment.examples[0],
    );
    const again = importNetwork({ 't.xlsx': await templateWorkbook(transshipment, input) });
    expect(again).toMatchObject({ input, problems: [], notes: [] });
  });

  it('asks only for rows when it is blank', async () => {
    const { problems } = importNetwork({ 't.xlsx': await templateWorkbook(transshipment) });
    expect(problems.filter((problem) => !/has no rows|costs are missing/.test(problem))).toEqual(
      [],
    );
    expect(problems).toHaveLength(4);
  });
});
