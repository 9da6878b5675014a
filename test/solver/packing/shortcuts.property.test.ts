import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import { holds } from '../../../solver/packing/fit.ts';
import { inThread, toThread } from '../../../solver/packing/instance/thread-copy.ts';
import { compatibleParts } from '../../../solver/packing/knapsack/compatible.ts';
import { packing } from '../../../solver/packing/model.ts';
import { piecesIn, scoreOf } from '../../../solver/packing/pattern.ts';
import { fillExactly } from '../../../solver/packing/search/exact-fill.ts';
import { cheapestFleet } from '../../../solver/packing/search/fleet.ts';
import { packingInput } from '../../support/packing.ts';
import { allCounts, seeded } from '../../support/properties.ts';
import { problemFor } from './boards.ts';
import { smallOrdersWithRules } from './orders.ts';

describe('cheapestFleet', () => {
  const supply = fc.record({ capacity: fc.nat(20), cost: fc.nat(20), available: fc.nat(4) });

  it('equals enumeration', async () => {
    const supplies = fc.array(supply, { maxLength: 4 });
    const property = fc.property(supplies, fc.nat(120), (rows, volume) => {
      const total = (counts, field) => sumOf(rows, (row, at) => row[field] * counts[at]);
      const covers = allCounts(rows.map((row) => row.available)).filter(
        (counts) => total(counts, 'capacity') >= volume,
      );
      const fleet = cheapestFleet(rows, volume);

      if (covers.length === 0) return void expect(fleet).toBeNull();
      expect(covers).toContainEqual(fleet);
      expect(total(fleet, 'cost')).toBe(Math.min(...covers.map((cover) => total(cover, 'cost'))));
    });
    await fc.assert(property, seeded(2000));
  });
});

describe('fillExactly', () => {
  const bins = [{ capacity: 30 }, { capacity: 21 }];

  it('keeps to the capacities, the fleet and the demand', async () => {
    const item = fc.record({ size: fc.nat(30), quantity: fc.integer({ min: 1, max: 9 }) });
    const items = fc.array(item, { minLength: 1 });
    const fleets = fc.tuple(fc.nat(9), fc.nat(9));
    const property = fc.property(items, fleets, fc.option(fc.nat()), (rows, fleet, seed) => {
      const problem = problemFor(packingInput(rows, bins));
      const plan = fillExactly(problem, fleet, seed === null ? undefined : new Random(seed));

      for (const { pattern } of plan) expect(holds(problem, pattern)).toBe(true);
      fleet.forEach((available, type) => {
        const used = sumOf(plan, (batch) => (batch.pattern.type === type ? batch.bins : 0));
        expect(used).toBeLessThanOrEqual(available);
      });
      piecesIn(problem, plan).forEach((pieces, at) =>
        expect(pieces).toBeLessThanOrEqual(problem.classes[at].demand),
      );
    });
    await fc.assert(property, seeded(500));
  });

  it('fills two bins where first fit decreasing needs three', () => {
    const problem = problemFor(packingInput([15, 12, 9, 9, 9, 6], bins));
    expect(scoreOf(problem, fillExactly(problem, [2, 0])).shortfall).toBe(0);
  });
});

describe('compatibleParts', () => {
  const cargo = Array.from({ length: 6 }, (_, item) => ({ items: [item] }));
  const subsets = allCounts(cargo.map(() => 1)).map((taken) => cargo.filter((_, at) => taken[at]));
  const allows = (knapsack, fill) =>
    fill.every(
      (unit) =>
        knapsack.cargo.includes(unit) &&
        fill.every((other) => other === unit || !knapsack.conflict?.(unit, other)),
    );

  it('allows exactly the fills that the whole does', async () => {
    const property = fc.property(fc.array(fc.tuple(fc.nat(5), fc.nat(5))), (pairs) => {
      const opposed = (a, b) => pairs.some(([x, y]) => a.items[0] === x && b.items[0] === y);
      const whole = { cargo, limits: [], conflict: (a, b) => opposed(a, b) || opposed(b, a) };
      const parts = compatibleParts(whole);
      for (const fill of subsets) {
        expect(parts.some((part) => allows(part, fill))).toBe(allows(whole, fill));
      }
    });
    await fc.assert(property, seeded(300));
  });
});

describe("a thread's copy", () => {
  it('has the same problem', async () => {
    const property = fc.property(smallOrdersWithRules(), (input) => {
      const settings = withDefaults(packing, input.settings);
      const instance = packing.prepare({ ...input, settings }).problem;
      expect(inThread(structuredClone(toThread(instance))).problem).toEqual(instance.problem);
    });
    await fc.assert(property, seeded(300));
  });
});
