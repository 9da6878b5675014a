import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { byFallingRate } from '../../../solver/packing/knapsack/goods.ts';
import { searchKnapsack } from '../../../solver/packing/knapsack/search.ts';
import { KnapsackTable } from '../../../solver/packing/knapsack/table.ts';
import { cheapestCover } from '../../../solver/packing/relaxation/cover.ts';
import { FirstFitIndex } from '../../../solver/packing/search/first-fit-index.ts';
import { allCounts, seeded } from '../../support/properties.ts';

function total(rows, counts, field) {
  return sumOf(rows, (row, index) => row[field] * counts[index]);
}

describe('knapsacks', () => {
  const good = fc.record({
    weight: fc.nat(15),
    value: fc.integer({ min: 1, max: 30 }),
    available: fc.nat(4),
  });
  const goodsList = fc
    .array(good, { maxLength: 5 })
    .map((rows) => rows.sort(byFallingRate).map((row, item) => ({ ...row, item })));

  function bestValue(goods, capacity) {
    const fitting = allCounts(goods.map((row) => row.available)).filter(
      (counts) => total(goods, counts, 'weight') <= capacity,
    );
    return Math.max(...fitting.map((counts) => total(goods, counts, 'value')));
  }

  function expectSound(fill, goods, capacity) {
    const counts = goods.map(() => 0);
    for (const { item, count } of fill.portions) counts[item] += count;
    expect(total(goods, counts, 'weight')).toBeLessThanOrEqual(capacity);
    expect(total(goods, counts, 'value')).toBe(fill.value);
    goods.forEach((row, item) => expect(counts[item]).toBeLessThanOrEqual(row.available));
  }

  it('the table and the search both find the best fill', async () => {
    const table = new KnapsackTable();
    const property = fc.property(goodsList, fc.nat(40), fc.nat(9), (goods, capacity, more) => {
      table.solve(goods, capacity + more);
      for (const fill of [table.fillWithin(capacity), searchKnapsack(goods, capacity, Infinity)]) {
        expectSound(fill, goods, capacity);
        expect(fill.value).toBe(bestValue(goods, capacity));
        expect(fill.ceiling).toBe(fill.value);
      }
    });
    await fc.assert(property, seeded(1000));
  });

  it('a search that is cut short still has a valid ceiling', async () => {
    const property = fc.property(goodsList, fc.nat(40), (goods, capacity) => {
      const fill = searchKnapsack(goods, capacity, 1);
      expectSound(fill, goods, capacity);
      expect(fill.ceiling).toBeGreaterThanOrEqual(bestValue(goods, capacity));
    });
    await fc.assert(property, seeded(1000));
  });
});

describe('cheapestCover', () => {
  const offer = fc.record({ cost: fc.nat(20), value: fc.nat(20), most: fc.nat(5) });

  it('equals enumeration, and stays below it when cut short', async () => {
    const property = fc.property(fc.array(offer, { maxLength: 4 }), fc.nat(120), (rows, need) => {
      const costs = allCounts(rows.map((row) => row.most))
        .filter((counts) => total(rows, counts, 'value') >= need)
        .map((counts) => total(rows, counts, 'cost'));
      const offers = rows.map(({ cost, value, most }) => ({
        cost: BigInt(cost),
        value: BigInt(value),
        most: BigInt(most),
      }));
      const within = (nodes) => Number(cheapestCover(offers, BigInt(need), 1n, nodes) ?? Infinity);
      expect(within(Infinity)).toBe(Math.min(...costs));
      for (const nodes of [0, 3, 6]) expect(within(nodes)).toBeLessThanOrEqual(Math.min(...costs));
    });
    await fc.assert(property, seeded(2000));
  });
});

describe('FirstFitIndex', () => {
  it('finds what a scan finds', async () => {
    const entries = fc.array(fc.record({ weight: fc.nat(20), removed: fc.boolean() }));
    const property = fc.property(entries, fc.nat(20), fc.nat(), (rows, room, start) => {
      const from = start % (rows.length + 1);
      const index = new FirstFitIndex(rows.map((row) => row.weight));
      rows.forEach((row, position) => row.removed && index.remove(position));
      const scanned = rows.findIndex((row, at) => at >= from && !row.removed && row.weight <= room);
      expect(index.find(room, from)).toBe(scanned);
    });
    await fc.assert(property, seeded(1000));
  });
});
