import { expect, it } from 'vitest';
import {
  countBins,
  fillBands,
  layoutsOf,
  nameOfBins,
  totalsByType,
} from '../../charts/packing/layouts.ts';
import { packingInput, solvePacking } from '../support/packing.ts';

const input = packingInput(
  [
    { item: 'A', size: 100, quantity: 3 },
    { item: 'B', size: 57 },
  ],
  [{ type: 'box', capacity: 100, cost: 2.5 }],
);
const layouts = layoutsOf((await solvePacking(input)).tables);

it('groups identical bins', () => {
  expect(layouts.map(nameOfBins)).toEqual(['Bins 1–3', 'Bin 4']);
  expect(layouts[0].contents).toEqual([{ item: 'A', quantity: 1, sizes: [100] }]);
  expect(totalsByType(layouts)).toEqual([{ type: 'box', bins: 4, cost: 10 }]);
});

it('puts every bin in exactly one fill band', () => {
  const used = fillBands(layouts).filter((band) => band.layouts.length > 0);
  expect(used.map((band) => [band.from, band.to, countBins(band.layouts)])).toEqual([
    [55, 60, 1],
    [95, 100, 3],
  ]);
});
