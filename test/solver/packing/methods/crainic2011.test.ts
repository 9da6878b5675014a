import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../../solver/core/arithmetic.ts';
import { Random } from '../../../../solver/core/random.ts';
import { monaci } from '../../../../solver/packing/generators/monaci.ts';
import { BinStock } from '../../../../solver/packing/methods/bin-stock.ts';
import { l4, lb1, lb2, lb3 } from '../../../../solver/packing/methods/crainic2011/bounds.ts';
import { CRAINIC_2011 } from '../../../../solver/packing/methods/crainic2011/methods.ts';
import { selectBins } from '../../../../solver/packing/methods/crainic2011/selection.ts';
import { SizeTally } from '../../../../solver/packing/methods/size-tally.ts';
import { problemOf } from '../../../../solver/packing/problem.ts';
import { packingInput, solvePacking } from '../../../support/packing.ts';
import { seeded } from '../../../support/properties.ts';
import { bruteForce } from '../brute-force.ts';
import {
  always,
  bracketsOptimum,
  expectRefusals,
  hugeOrder,
  plainOrders,
  problemFrom,
} from './heuristic-checks.ts';

const costOf = async (method, input) => (await solvePacking(input, { method })).objective;
const boundOf = async (method, input) => (await solvePacking(input, { method })).bound;

describe.each(CRAINIC_2011.map(({ name }) => name))('%s', (method) => {
  it('has bound ≤ optimum ≤ plan', () => fc.assert(bracketsOptimum(method, 3), seeded(100)));
  it('refuses other rules by name', () => expectRefusals(method));
  it('takes huge quantities', async () => {
    expect(await costOf(method, hugeOrder())).toBe(2700);
  });
});

describe('the bounds', () => {
  /** Built directly, since reading an order would divide the sizes by their common divisor. */
  const annex = (size) =>
    problemOf(
      [
        [60, 10],
        [size, 2],
        [30, 10],
      ].map(([weight, demand]) => ({ weight, demand, tiers: [] })),
      [
        { capacity: 100, cost: 1, max: 12 },
        { capacity: 105, cost: 2, max: 1 },
      ],
    );

  it.each([
    [50, [10, 10, 11, 11]],
    [45, [10, 11, 10, 11]],
  ])("give the values of the paper's annex, with two items of %i", (size, expected) => {
    expect([lb1, lb2, lb3, l4].map((bound) => bound(annex(size), always))).toEqual(expected);
  });

  it('count the waste that two pieces share only once', () => {
    const problem = problemFrom(packingInput([41, 41, 41, 40], [{ capacity: 100 }]));
    expect(lb3(problem, always)).toBe(2);
    expect(lb3(problemFrom(packingInput([4, 4, 4, 4], [{ capacity: 10 }])), always)).toBe(2);
  });

  it('lie between lb1 and the optimum, and lb1 is the cost of the bins it selects', async () => {
    const property = fc.property(plainOrders(3), (input) => {
      const optimum = bruteForce(input);
      fc.pre(optimum.shortfall === 0);
      const problem = problemFrom(input);
      expect(Math.min(lb2(problem, always), lb3(problem, always))).toBeGreaterThanOrEqual(
        lb1(problem),
      );
      expect(l4(problem, always)).toBeLessThanOrEqual(optimum.objective);
      const counts = selectBins(new BinStock(problem), SizeTally.of(problem).volume);
      expect(sumOf(problem.types, ({ cost }, type) => cost * counts[type])).toBe(lb1(problem));
    });
    await fc.assert(property, seeded(1000));
  });

  it('see more by column generation than by volume', async () => {
    const input = packingInput([{ size: 26, quantity: 30 }, 1], [{ capacity: 100 }]);
    expect(await boundOf('lb1', input)).toBe(8);
    expect(await boundOf('lb-cg', input)).toBe(10);
  });
});

describe('the best-fit heuristics', () => {
  it('put a piece where it leaves the least room', async () => {
    expect(await costOf('a-bfd', packingInput([7, 5, 3, 3, 2], [{ capacity: 10 }]))).toBe(2);
  });

  it('open the lowest cost per volume first, and the larger bin on a tie', async () => {
    const withCost = (cost) =>
      packingInput(
        [7, 7, 6],
        [
          { capacity: 10, cost: 10 },
          { capacity: 20, cost },
        ],
      );
    expect(await costOf('a-bfd', withCost(19))).toBe(19);
    expect(await costOf('a-bfd', withCost(20))).toBe(20);
    expect(await costOf('a-bfd', withCost(21))).toBe(30);
  });

  it('open only a bin that holds the piece, and move a light load to a cheaper one', async () => {
    const bins = [
      { capacity: 5, cost: 1, max: 1 },
      { capacity: 9, cost: 8 },
      { capacity: 20, cost: 15 },
    ];
    expect(await costOf('a-bfd', packingInput([19, 8], bins))).toBe(23);
  });

  it('complement each other, and comp-bfd takes the best', async () => {
    const random = new Random(1);
    const winners = new Set();
    for (let run = 0; run < 30; run++) {
      const input = monaci(random, { items: 25, sizes: 2, types: 5 });
      const [plain, seeded, iterated, best] = await Promise.all(
        ['a-bfd', 'lb-bfd', 'iter-bfd', 'comp-bfd'].map((method) => costOf(method, input)),
      );
      expect(best).toBe(Math.min(plain, seeded, iterated));
      if (seeded < plain) winners.add('lb-bfd');
      if (iterated < plain) winners.add('iter-bfd');
    }
    expect(winners).toEqual(new Set(['lb-bfd', 'iter-bfd']));
  });

  it('are improved on by the MIP over the generated columns', async () => {
    const input = monaci(new Random(1), { items: 25, sizes: 2, types: 3 });
    expect(await costOf('ub-cg', input)).toBeLessThan(await costOf('lb-cg', input));
  });
});
