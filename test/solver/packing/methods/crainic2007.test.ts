import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  feketeSchepers,
  l1,
  l2,
  llm,
  staircase,
  staircaseCapacity,
} from '../../../../solver/packing/methods/crainic2007/dual-feasible.ts';
import { CRAINIC_2007 } from '../../../../solver/packing/methods/crainic2007/methods.ts';
import {
  dffrStar,
  l3,
  largePiecesOptimum,
  mappedReduction,
  truncatedReduction,
} from '../../../../solver/packing/methods/crainic2007/reduced-bounds.ts';
import {
  reduceFully,
  reduceTruncated,
} from '../../../../solver/packing/methods/crainic2007/reduction.ts';
import { SizeTally } from '../../../../solver/packing/methods/size-tally.ts';
import { packingInput, solvePacking } from '../../../support/packing.ts';
import { seeded } from '../../../support/properties.ts';
import { always, between, bracketsOptimum, expectRefusals, hugeOrder } from './heuristic-checks.ts';

const tallyOf = (sizes) => new SizeTally(sizes.map((size) => ({ size, count: 1 })));
const sizesIn = (tally) => tally.classes.flatMap(({ size, count }) => Array(count).fill(size));

/** The fewest bins, over all subsets. It reaches more pieces than trying every place does. */
function fewestBins(sizes, capacity) {
  // The least room used up by each subset, counting closed bins as full.
  const used = Array(2 ** sizes.length).fill(Infinity);
  used[0] = 0;
  used.forEach((before, subset) => {
    const closed = Math.ceil(before / capacity) * capacity;
    sizes.forEach((size, piece) => {
      const after = before + size <= closed ? before + size : closed + size;
      const larger = subset | (1 << piece);
      if (larger !== subset) used[larger] = Math.min(used[larger], after);
    });
  });
  return Math.ceil(used.at(-1) / capacity);
}

const instances = fc.tuple(between(10, 60), between(0, 35), between(45, 100)).chain((draw) => {
  const [capacity, low, high] = draw;
  const size = between(1 + Math.floor((capacity * low) / 100), Math.floor((capacity * high) / 100));
  return fc.tuple(fc.array(size, { minLength: 5, maxLength: 11 }), fc.constant(capacity));
});

describe.each(CRAINIC_2007.map(({ name }) => name))('%s', (method) => {
  it('has bound ≤ optimum ≤ plan', () => fc.assert(bracketsOptimum(method, 1), seeded(60)));

  it('refuses other rules by name', async () => {
    await expectRefusals(method);
    const input = packingInput([3], [{ capacity: 10 }, { capacity: 12 }]);
    await expect(solvePacking(input, { method })).rejects.toThrow('more than one bin type');
  });

  it('takes huge quantities', async () => {
    const { bound } = await solvePacking(hugeOrder(), { method });
    expect(bound).toBe(3 * (method === 'fast-l1' ? 797 : 900));
  });
});

describe('against the optimum', () => {
  it('the reductions fix only bins of an optimal packing', async () => {
    const property = fc.property(instances, ([sizes, capacity]) => {
      const optimum = fewestBins(sizes, capacity);
      for (const reduce of [reduceTruncated, reduceFully]) {
        const rest = tallyOf(sizes);
        const fixed = reduce(rest, capacity, always);
        expect(fixed + fewestBins(sizesIn(rest), capacity)).toBe(optimum);
      }
    });
    await fc.assert(property, seeded(800));
  });

  it('the bounds hold, and dominate each other as the paper says', async () => {
    const fs = feketeSchepers(20);
    const chains = [
      [l1, l2, fs, feketeSchepers(100)],
      [l2, llm, truncatedReduction(llm)],
      [largePiecesOptimum, llm],
      [l2, truncatedReduction(l2), truncatedReduction(fs), dffrStar(20)],
      [mappedReduction(20)],
      [l2, l3],
    ];
    const property = fc.property(instances, ([sizes, capacity]) => {
      const optimum = fewestBins(sizes, capacity);
      for (const chain of chains) {
        const values = [...chain.map((bound) => bound(tallyOf(sizes), capacity, always)), optimum];
        expect(values).toEqual(values.toSorted((a, b) => a - b));
      }
    });
    await fc.assert(property, seeded(250));
  });

  it('TMTRP is exact above a third of a bin', async () => {
    const property = fc.property(fc.array(between(34, 100), { maxLength: 10 }), (sizes) => {
      expect(largePiecesOptimum(tallyOf(sizes), 100, always)).toBe(fewestBins(sizes, 100));
    });
    await fc.assert(property, seeded(200));
  });
});

describe('known cases', () => {
  it('maps two pieces that fill a bin to no more than a bin', () => {
    for (const capacity of [100, 2 ** 52 + 4]) {
      const small = (capacity / 100) * 28;
      for (let k = 1; k <= 100; k++) {
        const total = staircase(k, small, capacity) + staircase(k, capacity - small, capacity);
        expect(total).toBeLessThanOrEqual(staircaseCapacity(k));
      }
    }
  });

  it('does not fix a triple that the misprinted D3(b) would', () => {
    const sizes = [13, 11, 11, 5, 3, 3, 2, 2, 1];
    expect(l3(tallyOf(sizes), 17, always)).toBe(3);
    expect(dffrStar(20)(tallyOf(sizes), 17, always)).toBe(3);
  });

  it('fixes a triple by D3, where D1 and D2 fix nothing', () => {
    const sizes = [50, 30, 20, 19];
    expect(reduceTruncated(tallyOf(sizes), 100, always)).toBe(0);
    expect(reduceFully(tallyOf(sizes), 100, always)).toBe(2);
  });

  it('sees what L2 misses when only two pieces fit a bin', () => {
    const sizes = tallyOf(Array(10).fill(34));
    expect(l2(sizes, 100)).toBe(4);
    expect(llm(sizes, 100)).toBe(5);
    expect(feketeSchepers(2)(sizes, 100, always)).toBe(5);
  });

  it('is at three quarters of the optimum in the worst case of Theorem 6', () => {
    const sizes = new SizeTally([{ size: 2501, count: 300 }]);
    expect(truncatedReduction(feketeSchepers(2))(sizes, 10_000, always)).toBe(76);
    expect(l3(sizes, 10_000, always)).toBe(100);
  });
});
