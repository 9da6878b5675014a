import * as fc from 'fast-check';
import { expect } from 'vitest';
import { packing } from '../../../../solver/packing/model.ts';
import { withDefaults } from '../../../../solver/core/model.ts';
import { packingInput, solvePacking } from '../../../support/packing.ts';
import { bruteForce, shortfallIn } from '../brute-force.ts';

export const always = () => true;

export const between = (min, max) => fc.noBias(fc.integer({ min, max }));

export function problemFrom(input) {
  const settings = withDefaults(packing, input.settings);
  return packing.prepare({ ...input, settings }).problem.problem;
}

/** At most eight compulsory pieces, and types that may have a max. */
export function plainOrders(mostTypes, unit = 1) {
  const item = fc.record({ size: between(0, 14 * unit), quantity: between(1, 2) });
  const bin = fc.record({
    capacity: between(5 * unit, 22 * unit),
    cost: between(0, 20),
    max: fc.option(between(0, 4), { freq: 2 }),
  });
  return fc
    .tuple(
      fc.noBias(fc.array(item, { minLength: 1, maxLength: 4 })),
      fc.array(bin, { minLength: 1, maxLength: mostTypes }),
      fc.constantFrom(0, 0, 1),
    )
    .map(([items, bins, kerf]) => packingInput(items, bins, { kerf }));
}

/** bound ≤ optimum ≤ plan, whether the method ends or is stopped, and whatever the sizes' scale. */
export function bracketsOptimum(method, mostTypes) {
  const orders = fc.oneof(plainOrders(mostTypes), plainOrders(mostTypes, 1e9));
  const work = fc.oneof(between(0, 12), fc.constant(600));
  return fc.asyncProperty(orders, work, async (input, work) => {
    const optimum = bruteForce(input);
    const result = await solvePacking(input, { method, work });
    const shortfall = shortfallIn(result, input);

    expect(result.bound).toBeLessThanOrEqual(optimum.objective);
    expect(shortfall).toBeGreaterThanOrEqual(optimum.shortfall);
    if (shortfall === optimum.shortfall) {
      expect(result.objective).toBeGreaterThanOrEqual(optimum.objective);
    }
    if (input.tables.bins.every(({ max }) => max === null)) {
      expect(shortfall).toBe(optimum.shortfall);
    }
  });
}

export async function expectRefusals(method) {
  const refusal = (rule) => `The method "${method}" cannot handle ${rule}.`;
  const optional = packingInput([{ size: 3, profit: 2 }], [{ capacity: 10 }]);
  await expect(solvePacking(optional, { method })).rejects.toThrow(refusal('optional items'));
  const committed = packingInput([3], [{ capacity: 10, min: 1 }]);
  await expect(solvePacking(committed, { method })).rejects.toThrow(refusal('a min on a bin type'));
}

/** A billion small pieces and many large ones, in bins far too large for a table. */
export function hugeOrder() {
  const items = [
    { size: 600_000_007, quantity: 900 },
    { size: 350_000_003, quantity: 700 },
    { size: 11, quantity: 1e9 },
  ];
  return packingInput(items, [{ capacity: 1e9, cost: 3 }]);
}
