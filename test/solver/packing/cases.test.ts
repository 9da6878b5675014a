import { describe, expect, it } from 'vitest';
import { InputError } from '../../../solver/core/problems.ts';
import { hardOrder, packingInput, solvePacking, withVolume } from '../../support/packing.ts';

const pack = (items, bins, settings) => solvePacking(packingInput(items, bins, settings));
const typesOf = (result) => result.tables.bins.map((bin) => bin.type);

describe('costs and counts', () => {
  it('uses dearer bins once the cheap ones run out', async () => {
    const result = await pack(
      [{ size: 4, quantity: 8 }],
      [
        { type: 'A', capacity: 9, cost: 7, max: 8 },
        { type: 'B', capacity: 10, cost: 3, max: 2 },
      ],
    );
    expect(result).toMatchObject({ status: 'optimal', objective: 20, bound: 20, gap: 0 });
    expect(typesOf(result)).toEqual(['A', 'A', 'B', 'B']);
    expect(result.decision).toBe('Use 2 × A and 2 × B, at a cost of 20.');
  });

  it('is not tempted by a bin that is cheaper only for its size', async () => {
    const bins = [
      { capacity: 5, cost: 2 },
      { capacity: 9, cost: 3 },
    ];
    expect(await pack([4], bins)).toMatchObject({ status: 'optimal', objective: 2 });
  });

  it.each([32767, 1e9, 1e30, null])('needs only a few steps with a max of %s', async (max) => {
    const input = packingInput([6, 6, 6], [{ capacity: 10, cost: 1, max }]);
    expect(await solvePacking(input, { work: 100 })).toMatchObject({
      status: 'optimal',
      objective: 3,
    });
  });

  it('packs a thousand equal pieces without any search', async () => {
    const input = packingInput(Array(1000).fill(1), [{ capacity: 400 }]);
    expect(await solvePacking(input, { work: 0 })).toMatchObject({
      status: 'optimal',
      objective: 3,
    });
  });

  it.each([
    [3, 6, ['small', 'small']],
    [4, 7, ['large']],
  ])('weighs two small bins at %i against one large', async (cost, objective, types) => {
    const bins = [
      { type: 'small', capacity: 5, cost },
      { type: 'large', capacity: 10, cost: 7 },
    ];
    const result = await pack([5, 5], bins);
    expect(result).toMatchObject({ status: 'optimal', objective });
    expect(typesOf(result)).toEqual(types);
  });

  it('fills committed bins first, and pays for those that stay empty', async () => {
    const bins = [
      { type: 'cheap', capacity: 10, cost: 1 },
      { type: 'committed', capacity: 10, cost: 9, min: 2 },
    ];
    const result = await pack([4], bins);
    expect(result).toMatchObject({ status: 'optimal', objective: 18 });
    expect(result.tables.bins.map((bin) => bin.load)).toEqual([4, 0]);
  });

  it('warns of a blank cost among real ones', async () => {
    const result = await pack(
      [4],
      [
        { capacity: 5, cost: 900 },
        { type: 'Van', capacity: 5 },
      ],
    );
    expect(result.warnings).toEqual(['Bin type "Van" has no cost, so it counts as 1.']);
  });
});

describe('exact sizes', () => {
  it.each([
    [[0.1, 0.2], 1],
    [[0.1, 0.2001], 2],
    [[0.1 + 0.2], 1],
  ])('packs %j into %i of capacity 0.3', async (items, bins) => {
    const result = await pack(items, [{ capacity: 0.3 }]);
    expect(result).toMatchObject({ status: 'optimal', objective: bins, warnings: [] });
  });

  it.each([
    [5, 1],
    [6, 2],
  ])('counts a kerf of %i between pieces only', async (kerf, bins) => {
    const result = await pack([{ size: 330, quantity: 3 }], [{ capacity: 1000 }], { kerf });
    expect(result).toMatchObject({ status: 'optimal', objective: bins });
  });

  it('says so when it has to round', async () => {
    const result = await pack([{ size: 1 / 3, quantity: 3 }], [{ capacity: 1 }]);
    expect(result.objective).toBe(1);
    expect(result.warnings).toEqual(['Sizes and capacities were rounded to 9 decimal places.']);
  });

  it.each([
    { size: 200 / 3, capacity: 200, settings: {} },
    { size: 80 / 12, capacity: 20, settings: {} },
    { size: 1 / 9, capacity: 1 / 3, settings: {} },
    { size: 100 / 3, capacity: 100, settings: { min_fill: 1 } },
  ])('fits three of $size in $capacity despite rounding', async ({ size, capacity, settings }) => {
    const result = await pack([{ size, quantity: 3 }], [{ capacity }], settings);
    expect(result).toMatchObject({ status: 'optimal', objective: 1, bound: 1 });
  });
});

describe('what is left out', () => {
  it('names an item that is too large, and packs the rest', async () => {
    const result = await pack([12, 4], [{ capacity: 10 }]);
    expect(result).toMatchObject({ status: 'partial', objective: 1 });
    expect(result.tables.assignments).toMatchObject([{ item: 'item 2', quantity: 1 }]);
    expect(result.tables.unpacked).toMatchObject([
      { item: 'item 1', quantity: 1, reason: 'Too large for any bin: the largest holds 10.' },
    ]);
  });

  it('packs the most it can when the bins run out', async () => {
    const result = await pack([6, 5, 4], [{ capacity: 10, max: 1 }]);
    expect(result.status).toBe('partial');
    expect(result.tables.assignments.map((row) => row.size)).toEqual([6, 4]);
    expect(result.tables.unpacked).toMatchObject([{ size: 5, reason: 'The bins ran out.' }]);
  });

  it('does not blame the bins before it has proved that they ran out', async () => {
    const input = packingInput([5, 4, 4, 3, 2, 2], [{ capacity: 10, max: 2 }]);
    const hurried = await solvePacking(input, { work: 0 });
    expect(hurried.tables.unpacked).toMatchObject([
      { reason: 'No room was found in the time given.' },
    ]);
    expect(hurried.warnings).toHaveLength(1);
    expect(await solvePacking(input)).toMatchObject({ status: 'optimal', objective: 2 });
  });

  it('takes optional items only where they pay, and is still complete', async () => {
    const items = [
      6,
      { size: 4, profit: 1 },
      { size: 9, profit: 8 },
      { item: 'poor', size: 9, profit: 2 },
    ];
    const result = await pack(items, [{ capacity: 10, cost: 5 }]);
    expect(result).toMatchObject({ status: 'optimal', objective: 1, figures: { profit: 9 } });
    expect(result.tables.unpacked).toMatchObject([{ item: 'poor' }]);
  });
});

describe('resources and rules', () => {
  it('holds weight and volume at once', async () => {
    const items = [
      [6, 1],
      [4, 1],
      [1, 6],
      [1, 6],
    ].map(([size, size_volume]) => ({ size, size_volume }));
    const input = withVolume(packingInput(items, [{ capacity: 12, capacity_volume: 10 }]));
    expect(await solvePacking(input)).toMatchObject({
      status: 'optimal',
      objective: 2,
      resources: [{ name: 'weight' }, { name: 'volume' }],
      figures: { fill: 0.7, fill_weight: 0.5, fill_volume: 0.7 },
    });
  });

  it('keeps to the most items in a bin', async () => {
    const result = await pack([{ size: 1, quantity: 7 }], [{ capacity: 100, max_items: 3 }]);
    expect(result).toMatchObject({ status: 'optimal', objective: 3 });
  });

  it('evens out the loads on request, at no cost', async () => {
    const result = await pack([{ size: 1, quantity: 10 }], [{ capacity: 4 }], {
      even_loads: 'yes',
    });
    expect(result).toMatchObject({ status: 'optimal', objective: 3 });
    expect(result.tables.bins.map((bin) => bin.load).sort()).toEqual([3, 3, 4]);
  });
});

describe('ids', () => {
  it('keeps a product together', async () => {
    const items = ['A', 'B'].map((item) => ({ item, size: 1, quantity: 4 }));
    const result = await pack(items, [{ capacity: 4 }]);
    expect(result.tables.assignments).toMatchObject([
      { bin: '1', item: 'A', quantity: 4 },
      { bin: '2', item: 'B', quantity: 4 },
    ]);
  });

  it('adds up an item that is on two rows', async () => {
    const row = { item: 'A', size: 2, quantity: 2 };
    const result = await pack([row, row], [{ capacity: 8 }]);
    expect(result.tables.assignments).toMatchObject([{ item: 'A', quantity: 4 }]);
  });
});

describe('bad input', () => {
  it('lists every problem at once', async () => {
    const items = [-1, { size: 2, quantity: 1.5 }, { item: 'A', size: 1 }, { item: 'A', size: 2 }];
    const bins = [
      { capacity: 0 },
      { capacity: 5, min: 3, max: 2 },
      { type: 'type 1', capacity: 5 },
    ];
    const error = await pack(items, bins, { kerf: -1 }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message.split('\n').map((line) => line.split(':')[0])).toEqual([
      'items, row 1, column size',
      'items, row 2, column quantity',
      'bins, row 3, column type',
      'bins, row 1, column capacity',
      'items, row 4, column size',
      'bins, row 2, column min',
      'setting kerf',
    ]);
  });

  it('refuses an order whose plan would not fit a spreadsheet', async () => {
    await expect(pack([{ size: 6, quantity: 1e9 }], [{ capacity: 10 }])).rejects.toThrow(
      /500,000 bins/,
    );
  });
});

it('gives the same plan for the same seed and work', async () => {
  const run = (seed) => solvePacking(hardOrder(), { work: 3000, seed });
  const [first, again, other] = [await run(1), await run(1), await run(2)];
  expect(again.tables).toEqual(first.tables);
  expect(other.tables).not.toEqual(first.tables);
});
