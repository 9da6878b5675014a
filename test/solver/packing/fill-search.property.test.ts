import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { bestFill, FillSearch } from '../../../solver/packing/knapsack/fill-search.ts';
import { labelSetting } from '../../../solver/packing/methods/baldacci/labels.ts';
import { problemOf } from '../../../solver/packing/problem.ts';
import { Residual } from '../../../solver/packing/residual.ts';
import { seeded } from '../../support/properties.ts';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));

function knapsacks(resources, mostAvailable, size) {
  const amounts = (min, max) =>
    fc.array(between(min, max), { minLength: resources, maxLength: resources });
  const unit = fc.record({
    needs: amounts(0, 12),
    value: between(1, 30),
    available: between(1, mostAvailable),
  });
  const classes = (count) =>
    fc.uniqueArray(between(0, size - 1), { minLength: count, maxLength: count });
  return fc.record({
    cargo: fc
      .array(unit, { minLength: size, maxLength: size })
      .map((units) => units.map((row, item) => ({ ...row, items: [item] }))),
    limits: amounts(12, 30),
    apart: fc.array(classes(2), { maxLength: 4 }),
    penalties: fc.array(fc.record({ items: classes(3), price: between(1, 15) }), { maxLength: 3 }),
  });
}

/** The value of every fill that keeps the rules. */
function allValues({ cargo, limits, apart, penalties }, counts = []) {
  if (counts.length < cargo.length) {
    const choices = Array.from({ length: cargo[counts.length].available + 1 }, (_, count) => count);
    return choices.flatMap((count) =>
      allValues({ cargo, limits, apart, penalties }, [...counts, count]),
    );
  }
  const fits = limits.every(
    (limit, at) => sumOf(cargo, ({ needs }, item) => needs[at] * counts[item]) <= limit,
  );
  if (!fits || apart.some(([a, b]) => counts[a] > 0 && counts[b] > 0)) return [];
  const forfeit = sumOf(
    penalties,
    ({ items, price }) => price * Math.floor(sumOf(items, (item) => counts[item]) / 2),
  );
  return [sumOf(cargo, ({ value }, item) => value * counts[item]) - forfeit];
}

function searchFor(knapsack, tableWidth) {
  const conflict = (a, b) =>
    knapsack.apart.some((pair) => pair.includes(a.items[0]) && pair.includes(b.items[0]));
  return new FillSearch({ ...knapsack, conflict }, { tableWidth, surrogateRounds: 3 });
}

describe('searching the fills of a bin', () => {
  const any = fc.oneof(knapsacks(1, 3, 5), knapsacks(3, 2, 6));
  const tableWidths = fc.constantFrom(0, 7, 64);

  it('finds the best, under a valid ceiling', async () => {
    const property = fc.property(any, tableWidths, (knapsack, width) => {
      const best = Math.max(...allValues(knapsack));
      const search = searchFor(knapsack, width);
      expect(search.ceiling).toBeGreaterThanOrEqual(best);
      expect(bestFill(search, Infinity)).toMatchObject({ value: best, proved: true });
    });
    await fc.assert(property, seeded(500));
  });

  it('lists each fill above a threshold exactly once', async () => {
    const property = fc.property(
      any,
      tableWidths,
      between(-5, 70),
      (knapsack, width, threshold) => {
        const listed = [];
        searchFor(knapsack, width).walk({
          threshold,
          effortLimit: Infinity,
          visit: (value) => listed.push(value) > 0,
        });
        expect(listed.sort()).toEqual(
          allValues(knapsack)
            .filter((value) => value >= threshold)
            .sort(),
        );
      },
    );
    await fc.assert(property, seeded(500));
  });

  it('finds the best by label setting too', async () => {
    const property = fc.property(knapsacks(1, 1, 9), (knapsack) => {
      const { cargo, limits, apart, penalties } = knapsack;
      const classes = cargo.map(({ needs }) => ({
        needs,
        weight: needs[0],
        demand: 1,
        compulsory: 1,
        tiers: [],
        shortfall: 1,
      }));
      const residual = Residual.whole(
        problemOf(classes, [{ limits, capacity: limits[0], cost: 1, min: 0, max: 9 }]),
      );
      residual.pairings = apart.map(([a, b]) => ({ a, b, together: false }));
      const prices = {
        values: cargo.map(({ value }) => value),
        penalties,
        bin: 0,
        spend: 0,
        scale: 1,
      };
      expect(labelSetting.price(residual, prices, [0]).ceilings).toEqual([
        Math.max(...allValues(knapsack)),
      ]);
    });
    await fc.assert(property, seeded(500));
  });
});
