import { describe, expect, it } from 'vitest';
import { NumberFormat } from '../../../solver/core/format.ts';
import { validateInput } from '../../../solver/core/validate.ts';
import { packing } from '../../../solver/packing/model.ts';
import { patternOf } from '../../../solver/packing/pattern.ts';
import { packingInput, withVolume } from '../../support/packing.ts';

const prepare = (input) => packing.prepare(input).problem;
const problemOf = (input) => prepare(input).problem;
const withTables = (input, tables) => ({ ...input, tables: { ...input.tables, ...tables } });
/** Bins of the first type, each with `count` pieces of the first class. */
const batch = (bins, count) => ({ bins, pattern: patternOf(0, [{ item: 0, count }]) });
const tabulate = (input, batches, shortfall = 0) =>
  packing.tabulate(prepare(input), batches, shortfall).tables;

describe('the problem that the search gets', () => {
  it('has one class for pieces that differ in profit only', () => {
    const items = [{ size: 4, profit: 1 }, 4, { size: 4, profit: 3, quantity: 2 }];
    expect(problemOf(packingInput(items, [{ capacity: 9 }])).classes).toMatchObject([
      {
        demand: 4,
        compulsory: 1,
        tiers: [
          { profit: 3, count: 2 },
          { profit: 1, count: 1 },
        ],
      },
    ]);
  });

  it('divides each resource by its own divisor', () => {
    const items = [
      { size: 600, size_volume: 0.5 },
      { size: 200, size_volume: 1.5, quantity: 3 },
    ];
    const input = withVolume(packingInput(items, [{ capacity: 900, capacity_volume: 3.2 }]));
    expect(problemOf(input)).toMatchObject({
      classes: [{ needs: [3, 1] }, { needs: [1, 3] }],
      types: [{ limits: [4, 6] }],
    });
  });

  it('shows no trace of rules that cannot matter', () => {
    const items = [
      { item: 'A', size: 5, size_volume: 1, quantity: 9, group: 'food', bin_types: 'big' },
      { item: 'B', size: 4, size_volume: 1, quantity: 9 },
      { item: 'C', size: 4, quantity: 0, group: 'acid' },
    ];
    const bins = [
      { type: 'big', capacity: 10, capacity_volume: 3 },
      { type: 'small', capacity: 4 },
    ];
    const settings = { max_items: 2, min_fill: 0.4, max_bins: 18, separate_groups: 'yes' };
    const conflicts = [{ group: 'food', other: 'acid' }];
    const { classes, types, maxBins } = problemOf(
      withTables(withVolume(packingInput(items, bins, settings)), { conflicts }),
    );
    expect(maxBins).toBe(Infinity);
    expect(types.map(({ limits, leastLoads }) => leastLoads ?? limits)).toEqual([[10], [4]]);
    expect(classes.filter((one) => one.needsByType || one.segregation)).toEqual([]);
  });
});

describe('handing ids back', () => {
  const products = (quantities) =>
    Object.entries(quantities).map(([item, quantity]) => ({ item, size: 1, quantity }));
  const contents = ({ bins, assignments }) =>
    bins.map(({ bin }) =>
      assignments
        .filter((row) => row.bin === bin)
        .map((row) => row.item.repeat(row.quantity))
        .join(''),
    );

  it('merges equal bin types, and keeps the min and max of each', () => {
    const bins = [{ max: 1 }, { max: 2 }, { max: 5 }, { min: 1 }].map((limits) => ({
      capacity: 1,
      ...limits,
    }));
    const input = packingInput(products({ A: 4 }), bins);
    expect(problemOf(input).types).toMatchObject([{ min: 1, max: 4 }]);
    const types = tabulate(input, [batch(4, 1)]).bins.map((bin) => bin.type);
    expect(types).toEqual(['type 1', 'type 2', 'type 2', 'type 4']);
  });

  it.each([
    [{ A: 3, B: 4, C: 4 }, [batch(2, 4), batch(1, 3)], ['BBBB', 'CCCC', 'AAA']],
    [{ A: 2, B: 3, C: 2, D: 1 }, [batch(2, 4)], ['BBBD', 'AACC']],
    [{ A: 6, B: 6 }, [batch(3, 2), batch(2, 3)], ['AA', 'AA', 'AA', 'BBB', 'BBB']],
  ])('keeps the products %j together', (quantities, batches, expected) => {
    const input = packingInput(products(quantities), [{ capacity: 4 }]);
    expect(contents(tabulate(input, batches))).toEqual(expected);
  });
});

describe('reasons', () => {
  const bins = [
    { type: 'van', capacity: 10, capacity_volume: 4, max_items: 3 },
    { type: 'box', capacity: 4, capacity_volume: 8, max_items: 2 },
  ];
  it.each([
    [{ size: 1, size_volume: 9 }, 'Too large in volume for any bin: the largest holds 8.'],
    [
      { size: 5, size_volume: 5 },
      'Too large for any bin: none has room in every resource at once.',
    ],
    [
      { size: 5, bin_types: 'box' },
      'Too large in weight for any bin that it may use: the largest holds 4.',
    ],
    [
      { size: 6, quantity: 2, together: 'kit' },
      '"kit" must stay together. Too large in weight for any bin: the largest holds 10.',
    ],
    [
      { size: 1, quantity: 4, together: 'kit' },
      '"kit" must stay together. Too many pieces for any bin: the limit is 3.',
    ],
  ])('says why %j cannot be packed', (item, reason) => {
    expect(tabulate(withVolume(packingInput([item], bins)), []).unpacked).toMatchObject([
      { reason },
    ]);
  });

  it('names a ban on every type, and a least fill', () => {
    const input = packingInput([1, 1], [{ capacity: 10, min_fill: 0.5 }]);
    const overrides = [{ item: 'item 1', type: 'type 1', allowed: 'no' }];
    expect(tabulate(withTables(input, { overrides }), [], 1).unpacked).toMatchObject([
      { reason: 'No bin type is allowed for it.' },
      { reason: 'A further bin for it would stay below its least fill.' },
    ]);
  });
});

describe('rules in the input', () => {
  it('places unknown names and mixed sets', () => {
    const items = [
      { item: 'A', size: 1, bin_types: 'van; lorry', together: 'kit' },
      { item: 'B', size: 1, bin_types: 'box, large', together: 'kit', profit: 2 },
    ];
    const bins = ['van', 'box, large'].map((type) => ({ type, capacity: 5 }));
    const input = withTables(packingInput(items, bins, { even_loads: 'maybe', min_fill: 80 }), {
      conflicts: [{ group: 'A', other: 'acid' }],
      overrides: [
        { item: 'C', type: 'van' },
        { item: 'A', type: 'ship' },
      ],
    });
    expect(validateInput(packing, input)).toMatchObject([
      { table: 'items', row: 0, column: 'bin_types', cause: expect.stringContaining('"lorry"') },
      { table: 'items', row: 1, column: 'together' },
      { table: 'conflicts', row: 0, column: 'other' },
      { table: 'overrides', row: 0, column: 'item' },
      { table: 'overrides', row: 1, column: 'type' },
      { setting: 'even_loads' },
      { setting: 'min_fill' },
    ]);
  });

  it('refuses a limit on bins that is below their mins', () => {
    const input = packingInput([1], [{ capacity: 5, min: 3 }], { max_bins: 2 });
    expect(() => prepare(input)).toThrow(/^setting max_bins: 2 is below/);
  });

  it('names the rules in force', () => {
    const bins = [{ capacity: 5, min_fill: 0.8 }, { capacity: 9 }];
    const input = packingInput([{ size: 1, together: 'kit' }], bins, { max_bins: 4 });
    expect(packing.describeRules(prepare(input), new NumberFormat('en'))).toEqual([
      'a least fill (80% in some types)',
      'at most 4 bins in all',
      '1 set kept together',
    ]);
  });
});
