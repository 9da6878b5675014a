import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../../solver/core/arithmetic.ts';
import { Random } from '../../../../solver/core/random.ts';
import { crainic2007, SIZE_RANGES } from '../../../../solver/packing/generators/crainic2007.ts';
import { crainicSet1, crainicSet3 } from '../../../../solver/packing/generators/crainic2011.ts';
import { haouari } from '../../../../solver/packing/generators/haouari.ts';
import { monaci } from '../../../../solver/packing/generators/monaci.ts';
import { solvePacking } from '../../../support/packing.ts';

const sizesIn = ({ tables }) => tables.items.map(({ size }) => size);
const volumeOf = (input) => sumOf(sizesIn(input), (size) => size);
const column = ({ tables }, name) => tables.bins.map((bin) => bin[name]);

describe.each([
  ['Monaci', monaci, { sizes: 2, types: 5 }, [20, 100]],
  ['Haouari A', haouari, { set: 'A' }, [1, 100]],
  ['Haouari B', haouari, { set: 'B2' }, [1, 250]],
  ['Crainic 1', crainicSet1, { types: 12, extraBins: 1 }, [1, 20]],
  ['Crainic 3', crainicSet3, { mix: 'T3', costs: 'R' }, [5, 40]],
  ['Crainic 2007', crainic2007, { sizes: SIZE_RANGES[5] }, [20, 80]],
])('%s', (_, generate, options, range) => {
  const draw = (seed, items) => generate(new Random(seed), { items, ...options });

  it('depends on the seed alone', () => {
    expect(draw(1, 50)).toEqual(draw(1, 50));
    expect(draw(1, 50)).not.toEqual(draw(2, 50));
  });

  it('draws sizes from the whole range', () => {
    const sizes = sizesIn(draw(1, 2000));
    expect(sizes).toHaveLength(2000);
    expect([Math.min(...sizes), Math.max(...sizes)]).toEqual(range);
  });

  it('can be packed', async () => {
    const { tables } = await solvePacking(draw(1, 100), { method: 'a-bfd' });
    expect(tables.unpacked).toEqual([]);
  });
});

describe('the bins', () => {
  it("have Haouari's costs", () => {
    const costs = (set) => column(haouari(new Random(1), { items: 1, set }), 'cost');
    expect(costs('B1')).toEqual([70, 100, 130, 160, 190, 220, 250]);
    expect(costs('B2')).toEqual([84, 100, 115, 127, 138, 149, 159]);
    expect(costs('B3')).toEqual([59, 100, 149, 203, 262, 327, 396]);
  });

  it('have the volume of all items in each Monaci type', () => {
    const input = monaci(new Random(1), { items: 50, sizes: 1, types: 3 });
    const expected = [100, 120, 150].map((capacity) => Math.ceil(volumeOf(input) / capacity));
    expect(column(input, 'max')).toEqual(expected);
  });

  it('are as few as the volume allows in set 1', () => {
    const input = crainicSet1(new Random(1), { items: 200, types: 3, extraBins: 0 });
    expect(column(input, 'cost')).toEqual([1000, 1414, 1732]);
    expect(column(input, 'max')).toEqual(Array(3).fill(Math.ceil(volumeOf(input) / 600)));
    const many = crainicSet1(new Random(1), { items: 200, types: 55, extraBins: 0 });
    expect(column(many, 'capacity').at(-1)).toBe(330);
  });

  it('have three prices for each capacity in class R of set 3', () => {
    const input = crainicSet3(new Random(1), { items: 100, mix: 'T1', costs: 'R' });
    const [base, dear, cheap] = column(input, 'cost').slice(3);
    expect(column(input, 'capacity')).toEqual([50, 50, 50, 100, 100, 100, 120, 120, 120]);
    expect([Math.sign(dear - base), base, Math.sign(cheap - base)]).toEqual([1, 10, -1]);
    expect(sizesIn(input).filter((size) => size <= 10)).toHaveLength(20);
  });
});
