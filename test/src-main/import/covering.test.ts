import { describe, expect, it } from 'vitest';
import { covering } from '../../../solver/covering/model.ts';
import { readBenchmarkFile } from '../../../src-main/import/formats/registry.ts';
import { guessed, importFiles } from '../../support/imports.ts';

const read = (files, current = undefined) => importFiles(files, {}, current, covering);
const OPTIONS = 'Depot,City,Cost (€)\nNorth,Lille,5\nSouth,Nice,7\nEast,Metz,9\n';
const PAIRS = ['North:Arras', 'North:Reims', 'South:Arles', 'South:Reims'];

function pairsIn({ coverage }) {
  const marked = coverage.filter(({ covers }) => covers !== 'no');
  return marked.map(({ option, requirement }) => `${option}:${requirement}`).sort();
}

describe.each([
  [
    'pairs',
    {
      'depots.csv': OPTIONS,
      'coverage.csv': 'Depot,Town\nNorth,Arras\nnorth,Reims\nSouth,Arles\nSouth,REIMS\n',
    },
  ],
  [
    'pairs headed "Covers"',
    {
      'depots.csv': OPTIONS,
      'b.csv': 'Depot,Covers\nNorth,Arras\nNorth,Reims\nSouth,Arles\nSouth,Reims\n',
    },
  ],
  [
    'pairs with a yes or no',
    {
      'a.csv': OPTIONS,
      'b.csv':
        'Depot,Town,Covers\nNorth,Arras,1\nNorth,Reims,yes\nNorth,Arles,0\nSouth,Arles,1\nSouth,Reims,1\n',
    },
  ],
  [
    'pairs with their costs',
    {
      'b.csv':
        'Option,Requirement,Cost (€)\nNorth,Arras,5\nNorth,Reims,\nSouth,Arles,7\nSouth,Reims,7\n',
    },
  ],
  [
    'lists in cells',
    { 'b.csv': 'Depot,Cost (€),Covers\nNorth,5,"Arras, Reims"\nSouth,7,"Arles,Reims"\nEast,9,\n' },
  ],
  [
    'options down',
    { 'depots.csv': OPTIONS, 'b.csv': ',Arras,Reims,Arles\nNorth,x,X,\nSouth,,✓,1\nEast,,-,0\n' },
  ],
  [
    'options across',
    {
      'depots.csv': OPTIONS,
      'b.csv': ',North,South,East\nArras,1,0,0\nReims,1,1,0\nArles,0,1,0\n',
    },
  ],
  [
    'a column of costs',
    {
      'b.csv':
        'Reach\n\nDepot,Cost (€),Arras,Reims,Arles,Total\nNorth,5,x,x,,2\nSouth,7,,x,x,2\n\nx = within reach\n',
    },
  ],
  [
    'a row of costs',
    { 'b.csv': ';North;South;East\nArras;ja;;\nReims;ja;ja;\nArles;;ja;\nCost (€);5,0;7,0;9,0\n' },
  ],
])('coverage as %s', (_, files) => {
  it('gives the same pairs and costs', () => {
    const found = read(files);
    expect(found.problems).toEqual([]);
    expect(pairsIn(found)).toEqual(PAIRS);
    expect(found.options.slice(0, 2)).toEqual([
      { option: 'North', cost: 5 },
      { option: 'South', cost: 7 },
    ]);
    expect(found.input.units).toEqual({ money: '€' });
  });

  it('is recognised', () => expect(guessed(files)).toBe('covering'));
});

it('goes by the corner where nothing else tells the sides apart', () => {
  const found = read({ 'reach.csv': 'Town,North,South\nArras,x,\nReims,x,x\nArles,,x\n' });
  expect(pairsIn(found)).toEqual(PAIRS);
  expect(found.notes).toContain(
    'reach.csv: read as a matrix of marks, with requirements down and options across.',
  );
});

it('keeps a requirement that has no mark', () => {
  const { coverage } = read({ 'reach.csv': 'Depot,Arras,Brest\nNorth,x,\n' });
  expect(coverage).toContainEqual({ option: 'North', requirement: 'Brest', covers: 'no' });
});

it('keeps the costs of a study when only its coverage is replaced', () => {
  const { input } = read({
    'options.csv': OPTIONS,
    'coverage.csv': 'option,requirement\nEast,Metz\n',
  });
  const found = read({ 'b.csv': ',North,South\nArras,x,\nReims,x,x\nArles,,x\n' }, input);
  expect(found.options).toEqual(input.tables.options);
  expect(pairsIn(found)).toEqual(PAIRS);
});

it.each([
  [
    { 'reach.csv': 'Depot,Arras,Reims\nNorth,x,maybe\nSouth,,x\n' },
    'reach.csv, row 2, column C "Reims": "maybe" should be yes or no.',
  ],
  [
    { 'reach.csv': ',North,South\nCost,5,dear\nArras,x,\n' },
    'reach.csv, row 2, column C "South": "dear" is not a number.',
  ],
  [
    { 'options.csv': OPTIONS, 'reach.csv': ',Arras\nNorth,x\nSouth,\nWest,x\n' },
    'reach.csv, row 4, column A: "West" is not in the options table.',
  ],
  [
    { 'b.csv': 'Option,Requirement,Cost\nNorth,Arras,5\nNorth,Reims,6\n' },
    'b.csv, row 3, column A "Option": ',
  ],
])('names the cell at fault in %j', (files, message) => {
  expect(read(files).problems).toEqual([expect.stringContaining(message)]);
});

it('leaves an order with columns of ones to be packed', () => {
  expect(guessed({ 'order.csv': 'Item,Size,Quantity,Stackable\nA,4,1,yes\nB,5,1,no\n' })).toBe(
    'packing',
  );
});

describe('orlib-scp', () => {
  const scp = (text) =>
    readBenchmarkFile('covering', 'orlib-scp', { name: 'a.txt', bytes: Buffer.from(text) });

  it('lists the columns of each row', () => {
    const { tables } = scp('2 3\n4 5\n6\n2 1 3\n1 2\n');
    expect(tables.options.map(({ cost }) => cost)).toEqual([4, 5, 6]);
    expect(tables.coverage).toHaveLength(3);
  });

  it('refuses a column that does not exist', () => {
    expect(() => scp('1 2\n4 5\n1 3\n')).toThrow(/row 3.*found 3/);
  });
});

it('splits lists where an option has several rows', () => {
  const tables = read({ 'a.csv': 'Depot,Cost,Covers\nA,10,Lyon; Dijon\nA,10,Nice\nB,5,Lyon\n' });
  expect(pairsIn(tables)).toEqual(['A:Dijon', 'A:Lyon', 'A:Nice', 'B:Lyon']);
});

it('says that a comma among semicolons divides nothing', () => {
  const { notes } = read({ 'a.csv': 'Depot,Cost,Covers\nA,10,Lyon; Dijon\nB,5,"Paris, TX"\n' });
  expect(notes.join()).toContain('read "Paris, TX" as one name');
});

it('refuses a blank cost among others', () => {
  const { problems } = read({ 'a.csv': 'Depot,Cost,Lyon,Nice\nA,9000,x,\nB,,x,x\n' });
  expect(problems).toEqual([expect.stringMatching(/row 3.*"B" has no cost/)]);
});

it('reads a matrix whose names come last', () => {
  const tables = read({ 'a.csv': 'Reims,Arras,Arles,Cost,Depot\nx,x,,5,North\nx,,x,7,South\n' });
  expect(pairsIn(tables)).toEqual(PAIRS);
  expect(tables.options).toMatchObject([
    { option: 'North', cost: 5 },
    { option: 'South', cost: 7 },
  ]);
});
