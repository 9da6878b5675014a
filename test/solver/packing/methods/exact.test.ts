import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../../../solver/core/budget.ts';
import { Random } from '../../../../solver/core/random.ts';
import { baldi } from '../../../../solver/packing/generators/baldi.ts';
import { BALDACCI } from '../../../../solver/packing/methods/baldacci/methods.ts';
import { refineDuals } from '../../../../solver/packing/methods/baldacci/refine.ts';
import { Aggregate } from '../../../../solver/packing/methods/baldi/aggregate.ts';
import { BALDI } from '../../../../solver/packing/methods/baldi/methods.ts';
import { Residual } from '../../../../solver/packing/residual.ts';
import { runtime } from '../../../support/highs.ts';
import { packingInput, solvePacking } from '../../../support/packing.ts';
import { seeded } from '../../../support/properties.ts';
import { problemFor } from '../boards.ts';
import { expectBracket, expectProvedOptimum } from '../expectations.ts';
import { smallOrders } from '../orders.ts';

const namesOf = (methods) => methods.map(({ name }) => name);

describe("Baldi's methods", () => {
  it.each(namesOf(BALDI))(
    '%s has bound ≤ optimum ≤ plan, whether it ends or is stopped',
    async (method) => {
      const work = fc.oneof(fc.nat(20), fc.constant(3000));
      const property = fc.asyncProperty(smallOrders(), work, (input, work) =>
        expectBracket(input, { method, work }),
      );
      await fc.assert(property, seeded(60));
    },
  );

  it.each(['baldi-bp', 'baldi-bp-floor'])('%s proves what auto proves', async (method) => {
    for (const profits of [0, 1, 2]) {
      const input = baldi(new Random(profits), { items: 14, sizes: 2, types: 3, profits });
      const [ours, theirs] = [await solvePacking(input), await solvePacking(input, { method })];
      expect(theirs).toMatchObject({ status: 'optimal', objective: ours.objective });
    }
  });

  it('opens a bin for optional items only if together they pay for it', async () => {
    const costAt = async (profit) => {
      const input = packingInput([{ size: 5, quantity: 2, profit }], [{ capacity: 10, cost: 9 }]);
      return (await solvePacking(input, { method: 'baldi-bfd' })).objective;
    };
    expect([await costAt(4), await costAt(5)]).toEqual([0, -1]);
  });

  it('rounds a bound up to an objective that bins and items can have', () => {
    const problem = problemFor(
      packingInput([6, 6, { size: 8, profit: 3 }], [{ capacity: 10, cost: 10 }]),
    );
    const above = (floor) => Aggregate.of(problem).solve(Residual.whole(problem), floor);
    expect([above(-Infinity), above(18), above(21)]).toEqual([
      { objective: 17, bins: [2] },
      { objective: 20, bins: [2] },
      { objective: 27, bins: [3] },
    ]);
  });

  it("draws profits in the paper's range", () => {
    const { items } = baldi(new Random(1), {
      items: 200,
      sizes: 3,
      types: 5,
      profits: 1,
      compulsoryShare: 0.25,
    }).tables;
    const rates = items.filter((row) => row.profit !== null).map((row) => row.profit / row.size);
    expect(rates).toHaveLength(150);
    expect(Math.min(...rates)).toBeGreaterThanOrEqual(0.5);
    expect(Math.max(...rates)).toBeLessThan(3.02);
  });
});

describe("Baldacci's methods", () => {
  const orders = fc
    .noBias(fc.array(fc.integer({ min: 18, max: 62 }), { minLength: 4, maxLength: 9 }))
    .map((sizes) => packingInput(sizes, [{ capacity: 100 }]));

  it.each(namesOf(BALDACCI))('%s finds and proves the optimum', async (method) => {
    await fc.assert(
      fc.asyncProperty(orders, (input) => expectProvedOptimum(input, { method })),
      seeded(80),
    );
  });

  it.each(namesOf(BALDACCI))('%s finds a perfect packing of triplets', async (method) => {
    const random = new Random(4);
    const sizes = Array.from({ length: 12 }, () => {
      const [first, second] = [random.integer(380, 490), random.integer(250, 260)];
      return [first, second, 1000 - first - second];
    });
    const result = await solvePacking(packingInput(sizes.flat(), [{ capacity: 1000 }]), { method });
    expect(result).toMatchObject({ status: 'optimal', objective: 12 });
  });

  it("refines duals beyond HiGHS's tolerance", async () => {
    const column = (cost) => ({
      cost,
      lower: 0,
      upper: Infinity,
      entries: { indices: [0], values: [3] },
    });
    const tableau = {
      variables: [column(1), column(1 - 3e-9)],
      constraints: [{ lower: 1, upper: Infinity }],
    };
    const [dual] = refineDuals(
      await runtime.ready(),
      new Budget({ seconds: Infinity }),
      tableau,
      Float64Array.of(1 / 3),
    );
    expect(Math.abs(dual - (1 / 3 - 1e-9))).toBeLessThan(1e-13);
  });

  it('refuses what it cannot keep, by name', async () => {
    const twoTypes = packingInput([3], [{ capacity: 10 }, { capacity: 5 }]);
    await expect(solvePacking(twoTypes, { method: 'bccf' })).rejects.toThrow(
      'cannot handle more than one bin type',
    );
    const many = packingInput([{ size: 3, quantity: 2001 }], [{ capacity: 10 }]);
    await expect(solvePacking(many, { method: 'bccf' })).rejects.toThrow('at most 2,000 pieces');
  });
});
