import { describe, expect, it } from 'vitest';
import { network } from '../../../solver/network/model.ts';
import { MODELS } from '../../../solver/registry.ts';
import { templateWorkbook } from '../../../src-main/export/template.ts';
import { guessModel } from '../../../src-main/import/guess-model.ts';
import { workbook } from '../../support/files.ts';
import { importFiles, readNamed } from '../../support/imports.ts';
import { DETOUR } from '../../support/lanes.ts';
import { exampleInput } from '../export/plans.ts';

const TABLES = {
  arcs: 'arc,from,to,fixed_cost,capacity,unit_cost\nDirect,Lyon,Berlin,40,10,1\nSouth,Lyon,Basel,30,20,1\nNorth,Basel,Berlin,30,20,1\n',
  commodities:
    'commodity,origin,destination,outsourcing_cost\nToys,Lyon,Berlin,20\nTools,Basel,Berlin,6\n',
  demand: 'scenario,commodity,quantity\nQuiet,Toys,2\nQuiet,Tools,4\nPeak,Toys,18\nPeak,Tools,4\n',
};
const NO_FREIGHT = { commodities: null, demand: null };

function filesOf(tables) {
  const entries = Object.entries({ ...TABLES, ...tables }).filter(([, text]) => text);
  return Object.fromEntries(entries.map(([name, text]) => [`${name}.csv`, text]));
}

const importLanes = (files, current) => importFiles(files, {}, current, network);
const importWith = (tables) => importLanes(filesOf(tables));
const headed = (table, header) => TABLES[table].replace(/.*/, header);
const demandIn = ({ demand }) =>
  demand.map((row) => `${row.scenario ?? ''}|${row.commodity}|${row.quantity}`).sort();

function expectDetour(imported) {
  const { arcs, commodities } = DETOUR.tables;
  expect(imported).toMatchObject({ problems: [], obstacles: [], arcs, commodities });
  expect(demandIn(imported)).toEqual(demandIn(DETOUR.tables));
}

describe('the same tables, as planners save them', () => {
  it('need no note under their own names', () => {
    expectDetour(importWith({}));
    expect(importWith({}).notes).toEqual([]);
  });

  it.each([
    [
      'other headers in files of other names',
      {
        ...NO_FREIGHT,
        arcs: null,
        a: headed('demand', 'Week,Shipment,Pallets'),
        b: headed('commodities', 'Shipment,From,To,Spot rate'),
        c: headed('arcs', 'Lane ID,Origin,Destination,Cost per week,Max load,Cost per pallet'),
      },
    ],
    ['scenarios across', { demand: 'Commodity,Quiet,Peak,Total\nToys,2,18,20\nTools,4,4,8\n' }],
    ['commodities across', { demand: 'Week,Toys,Tools\nQuiet,2,4\nPeak,18,4\n' }],
    [
      'other letter cases',
      {
        arcs: TABLES.arcs.replace('North,Basel,Berlin', 'North,BASEL,berlin'),
        demand: TABLES.demand.replace('Peak,Toys', 'Peak,TOYS'),
      },
    ],
    ...['demand', 'shipments'].map((name) => [
      `one list called ${name}`,
      {
        ...NO_FREIGHT,
        [name]:
          'Week,Commodity,From,To,Volume,Spot rate\nQuiet,Toys,Lyon,Berlin,2,20\nQuiet,Tools,Basel,Berlin,4,6\nPeak,Toys,Lyon,Berlin,18,20\nPeak,Tools,Basel,Berlin,4,6\n',
      },
    ]),
  ])('%s', (_, tables) => {
    expectDetour(importWith(tables));
    expect(guessModel(MODELS, readNamed(filesOf(tables)).sheets)).toBe(network);
  });

  it('a workbook with titles and a cover', () => {
    const rowsOf = (text) => [
      ['Tender 2027'],
      [],
      ...text.split('\n').map((row) => row.split(',')),
    ];
    const bytes = workbook({
      Cover: [['Line-haul tender']],
      Forecast: rowsOf(TABLES.demand),
      Lanes: rowsOf(TABLES.arcs),
      Shipments: rowsOf(TABLES.commodities),
    });
    expectDetour(importLanes({ 'tender.xlsx': bytes }));
  });

  it('the filled template', async () => {
    const example = exampleInput(network);
    const again = importLanes({ 'lanes.xlsx': await templateWorkbook(network, example) });
    expect(again.problems).toEqual([]);
    expect(again.input).toMatchObject(example);
  });

  it('new demand for a study, which keeps its lanes', () => {
    const files = { 'demand.csv': 'Week,toys,tools\nQuiet,2,4\nPeak,18,4\n' };
    expectDetour(importLanes(files, importWith({ demand: 'commodity,quantity\nToys,1\n' }).input));
  });
});

describe('freight in a shape of its own', () => {
  const BY_WEEK = [
    'W1|Basel → Berlin|4',
    'W1|Lyon → Berlin|2',
    'W2|Basel → Berlin|4',
    'W2|Lyon → Berlin|18',
  ];
  const CERTAIN = ['|Basel → Berlin|4', '|Lyon → Berlin|10'];

  it.each([
    [
      'a list without names',
      'Week,From,To,Pallets\nW1,Lyon,Berlin,2\nW1,Basel,Berlin,4\nW2,LYON,Berlin,18\nW2,Basel,Berlin,4\nTotal,,,28\n',
      BY_WEEK,
    ],
    [
      'weeks beside the ends, and a distance that is no week',
      'From,To,Distance,W1,W2,Total\nLyon,Berlin,1230,2,18,20\nBasel,Berlin,860,4,4,8\nTotal,,,6,22,28\n',
      BY_WEEK,
    ],
    ['a matrix', 'From \\ To,Lyon,Basel,Berlin\nLyon,0,,10\nBasel,-,0,4\n', CERTAIN],
    ['a matrix the other way round', 'To \\ From,Lyon,Basel\nBerlin,10,4\n', CERTAIN],
    [
      'a list with ids',
      'ID,From,To,Volume\n007,Lyon,Berlin,10\n008,Basel,Berlin,4\n',
      ['|007|10', '|008|4'],
    ],
  ])('%s', (_, text, demand) => {
    for (const name of ['demand', 'shipments']) {
      const imported = importWith({ ...NO_FREIGHT, [name]: text });
      expect(imported.problems).toEqual([]);
      expect(demandIn(imported)).toEqual(demand);
      expect(imported.commodities).toMatchObject([
        { origin: 'Lyon', destination: 'Berlin' },
        { origin: 'Basel', destination: 'Berlin' },
      ]);
    }
  });

  it('says how it was read, and what was left out', () => {
    const { notes } = importWith({
      ...NO_FREIGHT,
      demand: 'From,To,km,W1,W2\nLyon,Berlin,9,2,8\n',
    });
    expect(notes).toEqual([
      'demand.csv: each origin and destination is one commodity.',
      'demand.csv: read as a matrix of demand, with commodities down and scenarios across.',
      'demand.csv: ignored the column "km".',
    ]);
  });

  it('is not read from a matrix of distances', () => {
    const { problems } = importWith({ ...NO_FREIGHT, km: ',Basel,Berlin\nLyon,410,1230\n' });
    expect(problems[0]).toContain('No commodities table was found');
  });
});

it('converts capacities, and prices for one unit, to the same unit', () => {
  const { arcs, demand, problems } = importWith({
    arcs: headed('arcs', 'Lane,From,To,Fixed cost (€),Capacity (t),Rate （€/kg）'),
    commodities: headed('commodities', 'Commodity,From,To,Spot rate (€/t)'),
    demand: 'Commodity,Volume (kg)\nToys,2500\n',
  });
  expect(problems).toEqual([]);
  expect([arcs[0].unit_cost, demand[0].quantity]).toEqual([1000, 2.5]);
});

describe('a refusal names the file, the row and the cause', () => {
  it.each([
    [
      'an unknown node',
      { commodities: TABLES.commodities.replace('Basel', 'Basle') },
      /^commodities\.csv, row 3, column B "origin": No lane starts or ends at "Basle"/,
    ],
    [
      'a node that the list of nodes lacks',
      { nodes: 'node\nLyon\nBerlin\n' },
      /^arcs\.csv, row 3, column C "to": "Basel" is not in the nodes table/,
    ],
    [
      'an unknown commodity in a grid',
      { demand: 'Commodity,Quiet,Peak\nToys,2,18\nTols,4,4\n' },
      /^demand\.csv, row 3, column A "Commodity": "Tols" is not in the commodities table/,
    ],
    [
      'a cell of a matrix',
      { commodities: null, demand: ',Basel,Berlin\nLyon,0,-3\nBasel,0,4\n' },
      /^demand\.csv, row 2, column C "Berlin": /,
    ],
    [
      'a cell beside the ends',
      { commodities: null, demand: 'From,To,W1,W2\nLyon,Berlin,2,-3\n' },
      /^demand\.csv, row 2, column D "W2": /,
    ],
    [
      'different periods',
      {
        arcs: headed('arcs', 'Lane,From,To,Cost per year,Capacity,Rate'),
        demand: headed('demand', 'Scenario,Commodity,Volume per week'),
      },
      /^demand\.csv, column C "Volume per week": .* same period/,
    ],
  ])('%s', (_, tables, message) => {
    expect(importWith(tables).problems).toContainEqual(expect.stringMatching(message));
  });

  it('a demand with no path, which a setting could still mend', () => {
    const commodities = 'commodity,origin,destination\nToys,Lyon,Berlin\nTools,Berlin,Basel\n';
    expect(importWith({ commodities })).toMatchObject({
      problems: [],
      obstacles: [expect.stringMatching(/^commodities\.csv, row 3, .*No path leads from "Berlin"/)],
    });
  });
});
