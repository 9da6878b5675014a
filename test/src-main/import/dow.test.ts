import { afterAll, describe, expect, it } from 'vitest';
import { network } from '../../../solver/network/model.ts';
import { loadInput } from '../../../src-main/hosts/cli/inputs.ts';
import { readDow } from '../../../src-main/import/formats/dow/read.ts';
import { describeProblem } from '../../../src-main/import/problems.ts';
import { scratchFolder } from '../../support/files.ts';

const DOW = ' MULTIGEN.DAT:\n 3 2 2\n 1 2 5 40 100 1 1\n 2 3 7 30 90 1 2\n 1 3 12\n 2 3 8\n';
const SCEN = '2\n0.25\t10\t6\n0.75\t14\t9.5\n';

function read(dow, scen) {
  const file = (name, text) => ({ name, bytes: Buffer.from(text) });
  return readDow({ dow: file('a.dow', dow), scen: scen && file('a.scen', scen) });
}

function refusalOf(dow, scen) {
  try {
    read(dow, scen);
  } catch (error) {
    return error.problems.map(describeProblem).join('\n');
  }
}

it('reads a network, with its own demand', () => {
  const { input, notes } = read(DOW);
  expect(input.tables).toMatchObject({
    arcs: [
      { arc: '1', from: '1', to: '2', unit_cost: 5, capacity: 40, fixed_cost: 100 },
      { arc: '2', from: '2', to: '3', unit_cost: 7, capacity: 30, fixed_cost: 90 },
    ],
    commodities: [
      { commodity: '1', origin: '1', destination: '3' },
      { commodity: '2', origin: '2', destination: '3' },
    ],
    demand: [{ quantity: 12 }, { quantity: 8 }],
  });
  expect(notes).toEqual(['a.dow: There is no .scen file, so the demand is certain.']);
});

it('replaces that demand by the scenarios', () => {
  const { demand, scenarios } = read(DOW, SCEN).input.tables;
  expect(demand.map(({ quantity }) => quantity)).toEqual([10, 6, 14, 9.5]);
  expect(scenarios.map(({ probability }) => probability)).toEqual([0.25, 0.75]);
});

it('reads the same without a title, and as Windows saves it', () => {
  const saved = (text) => `\ufeff${text.replaceAll('\n', '\r\n\r\n')}`;
  expect(read(saved(DOW.replace(/.*/, '')), saved(SCEN)).input).toEqual(read(DOW, SCEN).input);
});

it('mends what rounding left, and says so', () => {
  const { input, notes } = read(DOW, '3\n0.333 -0.03 1\n0.333 5 1\n0.333 9 1\n');
  expect(input.tables.demand[0].quantity).toBe(0);
  expect(input.tables.scenarios[0].probability).toBeCloseTo(1 / 3, 12);
  expect(notes).toEqual([
    'a.scen: Read 1 slightly negative demand as 0.',
    'a.scen: The probabilities add up to 0.999, and were scaled to 1.',
  ]);
});

it.each([
  [DOW.replace('2 3 7', '2 4 7'), undefined, /a\.dow, row 4: .*from 1 to 3, but found 4/],
  [DOW.replace('40', 'forty'), undefined, /a\.dow, row 3: Expected a capacity/],
  [DOW.replace('90', '-90'), undefined, /a\.dow, row 4: .*-90/],
  [DOW.replace(' 2 3 8\n', ''), undefined, /a\.dow, row 5: The file ends too soon/],
  [`${DOW}1 2 3\n`, undefined, /a\.dow, row 7: This line is one too many/],
  [DOW, SCEN.replace('\t6', ''), /a\.scen, row 2: .*network's 2 commodities/],
  [DOW, SCEN.replace('0.75', '0.5'), /a\.scen, row 3: The probabilities add up to 0\.75/],
  [DOW, SCEN.replace('10', '-10'), /a\.scen, row 2: The demand of commodity 1 cannot be -10/],
])('refuses with the file, the line and the cause: %#', (dow, scen, message) => {
  expect(refusalOf(dow, scen)).toMatch(message);
});

describe('on the command line', () => {
  const scratch = scratchFolder();
  afterAll(scratch.remove);
  const [dow, scen] = [scratch.write('a.dow', DOW), scratch.write('a.scen', SCEN)];

  it.each([
    ['the network alone', [dow], {}],
    ['the scenarios alone', [scen], {}],
    ['both, in any order', [scen, dow], { format: 'dow' }],
    ['their folder', [scratch.path], {}],
    ['scenarios without an ending', [dow, scratch.write('r04-0-16', SCEN)], {}],
  ])('finds both files from %s', (_, paths, flags) => {
    expect(loadInput(network, paths, flags).input).toEqual(read(DOW, SCEN).input);
  });
});
