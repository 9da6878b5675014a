import { expect, it } from 'vitest';
import { investment } from '../../../solver/investment/model.ts';
import { guessed, importFiles } from '../../support/imports.ts';

const SYSTEM = {
  'generators.csv':
    'Name,Bus,Existing MW,Build cost (€/kW/year),Marginal cost (€/MWh),Profile\nGas,north,50,40,60,\nTurbines,North,,110,0,WIND\n',
  'buses.csv': 'Name\nNorth\nSouth\n',
  'lines.csv': 'Name,From,To,Capacity (GW)\nTie,North,South,0.2\n',
};
const read = (files) => importFiles({ ...SYSTEM, ...files }, {}, undefined, investment);
const valuesOf = ({ profiles }, name) =>
  profiles.filter(({ series }) => series === name).map(({ value }) => value);

it('converts power and its prices to one unit', () => {
  const { problems, sources, links, input } = read({
    'profiles.csv': 'Hour,North,Wind\n1,80,0.5\n',
  });
  expect(problems).toEqual([]);
  expect(sources).toMatchObject([
    { node: 'North', existing: 50, build_cost: 40_000, operating_cost: 60 },
    { build_cost: 110_000, profile: 'Wind' },
  ]);
  expect(links).toMatchObject([{ link: 'Tie', capacity: 200 }]);
  expect(input.units).toEqual({ measure: 'MW', money: '€' });
});

it.each([
  [
    'a list',
    { 'data.csv': 'Period,Series,Value\n1,North,80\n2,North,90\n1,Wind,0.5\n2,Wind,0.25\n' },
  ],
  ['a column each', { 'data.csv': 'Hour;North;Wind\n1;80;0,5\n2;90;0,25\nAverage;85;0,375\n' }],
  ['the hours last', { 'data.csv': 'Wind,North,Hour,Remarks\n0.5,80,1,\n0.25,90,2,checked\n' }],
  ['a row each', { 'data.csv': 'Series,1,2\nNorth,80,90\nWind,50%,25%\n' }],
  [
    'units in the names',
    { 'data.csv': 'Time,North (GW),Wind (%)\n00:00,0.08,50\n01:00,0.09,25\n' },
  ],
  [
    'a date and an hour',
    { 'data.csv': 'Date,Hour,North,Wind\n2026-01-01,1,80,0.5\n2026-01-01,2,90,0.25\n' },
  ],
  [
    'a sheet each',
    { 'load.csv': 'Hour,North\n1,80\n2,90\n', 'wind.csv': 'Hour,Wind\n1,0.5\n2,0.25\n' },
  ],
])('reads and recognises profiles as %s', (_, files) => {
  const found = read(files);
  expect(found.problems).toEqual([]);
  expect([valuesOf(found, 'North'), valuesOf(found, 'Wind')]).toEqual([
    [80, 90],
    [0.5, 0.25],
  ]);
  expect(found.notes.join()).not.toContain('not used');
  expect(guessed({ ...SYSTEM, ...files })).toBe('investment');
});

it('takes the weights of the periods from a column beside the series', () => {
  const { periods, profiles } = read({
    'profiles.csv': 'Period,Weight,North,Wind\nDay,5000,80,0.5\nNight,3760,40,0.6\n',
  });
  expect(periods).toEqual([
    { period: 'Day', weight: 5000 },
    { period: 'Night', weight: 3760 },
  ]);
  expect(profiles).toHaveLength(4);
});

it.each([
  [
    'Hour,Wind\n1,0.5\n2,\n3,0.1\n',
    'wind.csv, row 3, column B "Wind": The series "Wind" has no value for the period "2".',
  ],
  [
    'Hour,Wind\n1,0.5\n2,n/a\n3,0.1\n',
    'wind.csv, row 3, column B "Wind": The series "Wind" has no value for the period "2".',
  ],
  ['Hour,Wind\n1,0.5\n3,0.1\n', 'The series "Wind" has no value for the period "2".'],
  [
    'Hour,Wind\n1,0.5\n2,35\n3,0.1\n',
    'wind.csv, row 3, column B "Wind": The series "Wind" is 35 in the period "2"',
  ],
])('names the series and the period in %j', (wind, message) => {
  const { problems } = read({ 'load.csv': 'Hour,North\n1,80\n2,90\n3,70\n', 'wind.csv': wind });
  expect(problems).toEqual([expect.stringContaining(message)]);
});

it('refuses a build cost for a month', () => {
  const { problems } = read({
    'generators.csv': 'Source,Node,Build cost (€/kW/month)\nGas,North,4\n',
    'profiles.csv': 'Hour,North\n1,80\n',
  });
  expect(problems).toEqual([expect.stringContaining('This is a cost per kW/month')]);
});

it('converts a limit on energy', () => {
  const { policies } = read({
    'profiles.csv': 'Hour,North,Wind\n1,80,0.5\n',
    'policies.csv': 'Policy,Sense,Limit (GWh),Penalty (€/MWh)\nCap,at most,100,500\n',
    'coefficients.csv': 'Policy,Source\nCap,Gas\n',
  });
  expect(policies).toMatchObject([{ limit: 100_000, penalty: 500 }]);
});

it('names the periods at the end that have no values', () => {
  const { notes } = read({ 'profiles.csv': 'Hour,North,Wind\n1,80,0.5\n2,90,0.2\n3,,\n' });
  expect(notes.join()).toContain('left out "3" at the end');
});
