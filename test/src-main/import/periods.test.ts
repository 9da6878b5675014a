import { expect, it } from 'vitest';
import { prepareValid } from '../../../solver/core/referee.ts';
import { periods } from '../../../solver/periods/model.ts';
import { MODELS } from '../../../solver/registry.ts';
import { templateWorkbook } from '../../../src-main/export/template.ts';
import { loadExample } from '../../../src-main/import/examples.ts';
import { guessModel } from '../../../src-main/import/guess-model.ts';
import { importFiles, readNamed } from '../../support/imports.ts';

const OFFERS = 'Offer,Capacity (t),Cost per month (€),Lead time (months),Term\nTruck,10,20,0,2\n';
const read = (files) => importFiles({ 'offers.csv': OFFERS, ...files }, {}, undefined, periods);
const guess = (files) => guessModel(MODELS, readNamed(files).sheets).name;
const termsOf = ({ input }) => prepareValid(periods, input).problem;

it.each([
  [
    'long',
    'Scenario,Month,Volume,Probability\nlow,2027-02,4,25%\nlow,2027-01,5,\nhigh,2027-01,5,75%\nhigh,2027-02,9,75%\n',
  ],
  [
    'a column for each period',
    'Demand\n\nPath,Probability,Jan 2027,Feb 2027,Total\nlow,25,5,4,9\nhigh,75,5,9,14\n',
  ],
  ['a column for each path', ';low;high\nJan-27;5;5\nFeb-27;4;9\nProbability;0,25;0,75\n'],
  ['in kilograms', 'Demand (kg),01/2027,02/2027,Chance\nlow,5000,4000,0.25\nhigh,5000,9000,0.75\n'],
])('reads and recognises paths: %s', (_, text) => {
  const imported = read({ 'export.csv': text });
  expect([...imported.problems, ...imported.obstacles]).toEqual([]);
  const { nodes, periods: names } = termsOf(imported);
  expect(names).toEqual(['2027-01', '2027-02']);
  expect(nodes.map(({ demand, probability }) => [demand, probability])).toEqual([
    [5, 1],
    [9, 0.75],
    [4, 0.25],
  ]);
  expect(guess({ 'offers.csv': OFFERS, 'export.csv': text })).toBe('periods');
});

it('reads a tree, prices in another unit, and capacity held until a day', () => {
  const imported = read({
    'scenarios.csv':
      'ID,Predecessor,Prob,Month,Demand\n1,0,100,Jan 2027,5\n2,1,40,Feb 2027,9\n3,1,60,Feb 2027,4\n',
    'spot.csv': 'Month,Spot price (€/kg)\n2027-01,0.5\n2027-02,0.25\n',
    'existing.csv': 'Site,Capacity (t),Expires\nYard,3,31.01.2027\n',
  });
  expect(imported.problems).toEqual([]);
  const { nodes, held } = termsOf(imported);
  expect(nodes.map(({ spotPrice, probability }) => [spotPrice, probability])).toEqual([
    [500, 1],
    [250, 0.4],
    [250, 0.6],
  ]);
  expect(held).toEqual([3, 0]);
});

it('names the cell of a grid, and refuses terms in another unit of time', () => {
  expect(read({ 'demand.csv': 'Path,1,2,3\na,5,4,4\nb,5,x,4\n' }).problems).toEqual([
    'demand.csv, row 3, column C "2": "x" is not a number.',
  ]);
  expect(
    read({ 'demand.csv': 'Quarter,Demand\nQ1 2027,5\nQ2 2027,6\n' }).problems.join(),
  ).toContain('"Lead time (months)": This goes by the month, but a period is a quarter.');
});

it.each([{}, { 'paths.csv': 'Path,Period,Demand\n' }, { 'paths.csv': '' }])(
  'says that the demand is missing, with %o beside the contracts',
  (files) => {
    const { problems, obstacles } = read(files);
    expect([...problems, ...obstacles].join()).toContain('There is no demand.');
  },
);

it('leaves bins with a lead time to packing', () => {
  expect(
    guess({ 'offers.csv': OFFERS, 'items.csv': 'item,weight,date,qty\na,1,2027-01-04,2\n' }),
  ).toBe('packing');
});

it('reads its own template back', async () => {
  const example = loadExample('resources/examples', periods, periods.examples[0]);
  const files = { 't.xlsx': await templateWorkbook(periods, example) };
  const { input, problems } = importFiles(files, {}, undefined, periods);
  expect(problems).toEqual([]);
  expect(input).toMatchObject(example);
  expect(guess(files)).toBe('periods');
});
