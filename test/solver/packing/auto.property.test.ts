import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solvePacking } from '../../support/packing.ts';
import { seeded } from '../../support/properties.ts';
import { bruteForce } from './brute-force.ts';
import { expectBracket, expectProvedOptimum } from './expectations.ts';
import { smallOrders } from './orders.ts';

describe('auto against brute force', () => {
  it('finds and proves the optimum, and no bound on the way exceeds it', async () => {
    await fc.assert(fc.asyncProperty(smallOrders(), expectProvedOptimum), seeded(1500));
  });

  it('does the same where capacities are too large for a knapsack table', async () => {
    await fc.assert(fc.asyncProperty(smallOrders(1e8), expectProvedOptimum), seeded(500));
  });

  it('has bound ≤ optimum ≤ plan wherever it is stopped', async () => {
    const work = fc.integer({ min: 0, max: 90 });
    const property = fc.asyncProperty(smallOrders(), work, (input, work) =>
      expectBracket(input, { work }),
    );
    await fc.assert(property, seeded(1000));
  });

  it('gives the same optimum when sizes and money are written with decimals', async () => {
    const hundredths = (value) => (value === null ? null : value / 100);
    const property = fc.asyncProperty(smallOrders(), async (input) => {
      // Below one unit, a piece without size weighs differently in the shortfall.
      fc.pre(input.tables.items.every((row) => row.size > 0));
      const items = input.tables.items.map((row) => ({
        ...row,
        size: row.size / 10,
        profit: hundredths(row.profit),
      }));
      const bins = input.tables.bins.map((row) => ({
        ...row,
        capacity: row.capacity / 10,
        cost: hundredths(row.cost),
      }));
      const settings = { kerf: input.settings.kerf / 10 };
      const result = await solvePacking({ ...input, tables: { items, bins }, settings });
      expect(result.objective).toBe(bruteForce(input).objective / 100);
      expect(result.gap).toBe(0);
    });
    await fc.assert(property, seeded(300));
  });
});
