import { expect, it } from 'vitest';
import { readBenchmarkFile } from '../../../src-main/import/formats/registry.ts';

const read = (format, text) =>
  readBenchmarkFile('packing', format, { name: 'a.txt', bytes: Buffer.from(text) }).tables;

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
