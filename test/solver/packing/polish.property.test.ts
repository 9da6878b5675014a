import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { Random } from '../../../solver/core/random.ts';
import { fillOf, holds, isAllowed, isFullEnough } from '../../../solver/packing/fit.ts';
import { mergeBatches, patternOf } from '../../../solver/packing/pattern.ts';
import { polish } from '../../../solver/packing/polish/polish.ts';
import { raiseUnderfilled } from '../../../solver/packing/polish/raise-underfilled.ts';
import { problemOf } from '../../../solver/packing/problem.ts';
import { seeded } from '../../support/properties.ts';

const classOf = (needs, more = {}) => ({
  ...{ needs, weight: needs[0], demand: 1e9, compulsory: 1e9, tiers: [], shortfall: 1 },
  ...more,
});
const typeOf = (limits, leastLoads) => ({
  ...{ limits, capacity: limits[0], cost: 1, min: 0, max: 1e9 },
  leastLoads,
});
const simple = (weights, capacity, least) =>
  problemOf(
    weights.map((weight) => classOf([weight])),
    [typeOf([capacity], least && [least])],
  );
const batchOf = (counts, bins = 1) => ({
  pattern: patternOf(
    0,
    counts.map((count, item) => ({ item, count })),
  ),
  bins,
});
const polished = (problem, packing, evenLoads, step = () => true) =>
  polish(problem, packing, { evenLoads, random: new Random(1), step });

function expectBatches(packing, expected) {
  expect(packing).toHaveLength(expected.length);
  expect(packing).toEqual(expect.arrayContaining(expected));
}

/** A problem with every rule of a bin, and random batches for which `rule` holds. */
function randomCase(seed, rule) {
  const random = new Random(seed);
  const resources = random.integer(1, 2);
  const vector = (low, high) => Array.from({ length: resources }, () => random.integer(low, high));
  const types = [0, 1].map(() =>
    typeOf(vector(12, 24), random.chance(0.6) ? vector(5, 12) : undefined),
  );
  const classes = Array.from({ length: random.integer(1, 7) }, () =>
    classOf(vector(0, 7), {
      needsByType: random.chance(0.2)
        ? [vector(0, 7), random.pick([null, vector(0, 7)])]
        : undefined,
      segregation: random.chance(0.3)
        ? { family: random.integer(0, 1), labels: [], avoids: [] }
        : undefined,
    }),
  );
  const problem = problemOf(classes, types);
  const batches = Array.from({ length: 10 }, () => {
    const portions = Array.from({ length: random.integer(0, 3) }, () => ({
      item: random.integer(0, classes.length - 1),
      count: random.integer(1, 3),
    }));
    return {
      pattern: patternOf(random.integer(0, 1), portions),
      bins: random.pick([1, 1, 2, 3, 1000]),
    };
  });
  return {
    problem,
    packing: mergeBatches(batches.filter(({ pattern }) => rule(problem, pattern))),
  };
}

function forRandomCases(rule, runs, check) {
  const property = fc.property(fc.noBias(fc.nat()), (seed) => check(randomCase(seed, rule)));
  return fc.assert(property, seeded(runs));
}

/** The bins of each type and the pieces of each class. */
function inventoryOf(packing) {
  const totals = {};
  const add = (name, amount) => (totals[name] = (totals[name] ?? 0) + amount);
  for (const { pattern, bins } of packing) {
    add(`type ${pattern.type}`, bins);
    for (const { item, count } of pattern.portions) add(`class ${item}`, count * bins);
  }
  return totals;
}

const overBins = (packing, term) => sumOf(packing, ({ pattern, bins }) => term(pattern) * bins);

describe('polish', () => {
  it.each([false, true])(
    'keeps pieces, bins and rules, and repeats (even loads: %s)',
    async (even) => {
      await forRandomCases(isAllowed, 60, ({ problem, packing }) => {
        const after = polished(problem, packing, even);
        expect(inventoryOf(after)).toEqual(inventoryOf(packing));
        expect(after.filter(({ pattern }) => !isAllowed(problem, pattern))).toEqual([]);
        expect(polished(problem, packing, even)).toEqual(after);
      });
    },
  );

  it('adds no pattern, and spreads classes only to save one', async () => {
    const spread = (packing) => overBins(packing, ({ portions }) => portions.length);
    await forRandomCases(isAllowed, 60, ({ problem, packing }) => {
      const after = polished(problem, packing, false);
      expect(after.length - packing.length || spread(after) - spread(packing)).toBeLessThanOrEqual(
        0,
      );
    });
  });

  it('never makes the fills less even', async () => {
    await forRandomCases(isAllowed, 60, ({ problem, packing }) => {
      const square = (pattern) =>
        problem.types[pattern.type].capacity * fillOf(problem, pattern) ** 2;
      const after = polished(problem, packing, true);
      expect(overBins(after, square)).toBeLessThanOrEqual(overBins(packing, square) + 1e-6);
    });
  });

  it('keeps each class together', () => {
    const after = polished(simple([3, 2], 9), [batchOf([2, 1]), batchOf([1, 3])], false);
    expectBatches(after, [batchOf([3, 0]), batchOf([0, 4])]);
  });

  it('makes bins alike, however many there are', () => {
    const packing = [batchOf([3, 1], 1e5), batchOf([1, 3], 1e5), batchOf([2, 2], 7)];
    expect(polished(simple([5, 4], 19), packing, false)).toEqual([batchOf([2, 2], 200_007)]);
  });

  it('evens ten pieces in bins of 4 out to 4, 3, 3', () => {
    const after = polished(simple([1], 4), [batchOf([4], 2), batchOf([2])], true);
    expectBatches(after, [batchOf([4]), batchOf([3], 2)]);
  });

  it('evens out large quantities', () => {
    const after = polished(simple([1], 1000), [batchOf([1000], 49_999), batchOf([1])], true);
    expectBatches(after, [batchOf([1000], 49_001), batchOf([999], 999)]);
  });

  it.each([0, 1])('asks no more once told to stop, after %i steps', (allowed) => {
    let steps = 0;
    const packing = [batchOf([1000], 49_999), batchOf([1])];
    const after = polished(simple([1], 1000), packing, true, () => steps++ < allowed);
    expect(steps).toBe(allowed + 1);
    expect(inventoryOf(after)).toEqual(inventoryOf(packing));
  });
});

describe('raiseUnderfilled', () => {
  it('keeps pieces, bins and the other rules, and adds no bin that is too empty', async () => {
    let repaired = 0;
    await forRandomCases(holds, 150, ({ problem, packing }) => {
      const short = (batches) =>
        overBins(batches, (pattern) => Number(!isFullEnough(problem, pattern)));
      const after = raiseUnderfilled(problem, packing);
      expect(inventoryOf(after)).toEqual(inventoryOf(packing));
      expect(after.filter(({ pattern }) => !holds(problem, pattern))).toEqual([]);
      expect(short(after)).toBeLessThanOrEqual(short(packing));
      if (short(after) < short(packing)) repaired++;
    });
    expect(repaired).toBeGreaterThan(0);
  });

  it('collects from several bins', () => {
    const after = raiseUnderfilled(simple([1], 10, 8), [batchOf([10], 3), batchOf([2])]);
    expect(after).toEqual([batchOf([8], 4)]);
  });

  it('swaps where no piece can be spared', () => {
    const after = raiseUnderfilled(simple([5, 3], 10, 8), [batchOf([2, 0]), batchOf([0, 2])]);
    expect(after).toEqual([batchOf([1, 1], 2)]);
  });
});
