import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../../solver/core/arithmetic.ts';
import { Random } from '../../../../solver/core/random.ts';
import { holds } from '../../../../solver/packing/fit.ts';
import { generateHan, HAN_CLASSES } from '../../../../solver/packing/generators/han.ts';
import { cooled, firstTemperature } from '../../../../solver/packing/methods/han/annealing.ts';
import { affordableCounts, proveBounds } from '../../../../solver/packing/methods/han/bounds.ts';
import { configurations } from '../../../../solver/packing/methods/han/configurations.ts';
import { cutOf, leastCost, refutes } from '../../../../solver/packing/methods/han/cut.ts';
import { byDeviation, ffod, packInOrder } from '../../../../solver/packing/methods/han/ffod.ts';
import { HAN } from '../../../../solver/packing/methods/han/methods.ts';
import { sharesOf } from '../../../../solver/packing/methods/han/shares.ts';
import { packingInput, solvePacking } from '../../../support/packing.ts';
import { seeded } from '../../../support/properties.ts';
import { boardFor, hanProblem, plansBelow, smallProblem } from './han-problems.ts';

function forSmallProblems(runs, check) {
  const property = fc.asyncProperty(fc.noBias(fc.nat()), (seed) => check(smallProblem(seed), seed));
  return fc.assert(property, seeded(runs));
}

async function run(name, problem, work) {
  const board = boardFor(problem, work);
  await HAN.find((method) => method.name === name).run(board);
  return { ...board.best, bound: board.context.bound.objective };
}

const binsIn = (packing) => sumOf(packing, ({ bins }) => bins);
const alike = (...items) => items.map((needs) => ({ needsByType: [needs] }));

describe.each(HAN)('$name', ({ name }) => {
  it('gives a complete plan, and a bound that no plan is below, however soon it is stopped', () =>
    forSmallProblems(40, async (problem, seed) => {
      const { packing, shortfall, objective, bound } = await run(
        name,
        problem,
        [0, 9, 2000][seed % 3],
      );
      expect(shortfall).toBe(0);
      expect(packing.filter(({ pattern }) => !holds(problem, pattern))).toEqual([]);
      expect(bound).toBeGreaterThanOrEqual(0);
      expect(bound).toBeLessThanOrEqual(objective);
      expect(plansBelow(problem, bound)).toEqual([]);
    }));

  it('refuses a rule that it cannot keep', async () => {
    const input = packingInput([6, 6, 6], [{ capacity: 10, max: 2 }]);
    await expect(solvePacking(input, { method: name })).rejects.toThrow(/a max on a bin type/);
  });
});

describe('FFOD', () => {
  it('sorts by how unevenly a piece uses the resources', () => {
    const problem = hanProblem(alike([9, 1], [5, 8], [2, 3], [0, 0]), [
      { cost: 1, limits: [10, 20] },
    ]);
    expect(byDeviation(problem, 0)).toEqual([3, 1, 2, 0]);
  });

  it('gives a tie to the open bin', () => {
    const problem = hanProblem(
      [{ demand: 10, needsByType: [[1, 1]] }],
      [{ cost: 7, limits: [10, 10] }],
    );
    expect(binsIn(packInOrder(problem, [0], false, () => true))).toBe(1);
  });

  it('opens a bin that is cheaper pro rata, unless it is lazy', () => {
    const problem = hanProblem(
      [
        { needsByType: [[5, 5], null] },
        {
          needsByType: [
            [2, 2],
            [2, 2],
          ],
        },
      ],
      [10, 6].map((cost) => ({ cost, limits: [10, 10] })),
    );
    expect(binsIn(packInOrder(problem, [0, 1], false, () => true))).toBe(2);
    expect(binsIn(packInOrder(problem, [0, 1], true, () => true))).toBe(1);
  });

  it('ends a pass over a billion pieces when it is stopped', () => {
    const problem = hanProblem([{ demand: 1e9, needsByType: [[1]] }], [{ cost: 1, limits: [1e6] }]);
    expect(binsIn(packInOrder(problem, [0], false, () => false))).toBe(1000);
  });
});

describe('the bounds', () => {
  it("list the paper's five configurations", () => {
    expect(
      configurations([10, 8, 6], [2, 2, 2], 20, 25).map(({ counts }) => counts.join('')),
    ).toEqual(['012', '200', '021', '102', '111']);
  });

  it('hold whatever prices the LP suggests', () =>
    forSmallProblems(60, async (problem, seed) => {
      const random = new Random(seed);
      const prices = problem.types.map(({ limits }) => limits.map(() => random.integer(0, 3) / 3));
      const cut = cutOf(problem, sharesOf(problem), prices);
      const { objective } = await run('ffod', problem);
      for (const { cost, counts } of plansBelow(problem, objective + 1)) {
        const box = {
          least: counts.map((count) => count >> 1),
          most: counts.map((count) => count + 1),
        };
        expect(refutes(cut, counts)).toBe(false);
        expect(leastCost(problem, cut, box)).toBeLessThanOrEqual(cost);
      }
    }));

  it('limit the counts without losing a cheaper plan', async () => {
    let removed = 0;
    await forSmallProblems(100, async (problem) => {
      const board = boardFor(problem);
      ffod(board);
      const { objective } = board.best;
      const { most } = await proveBounds(board, 'counts');
      const lost = plansBelow(problem, objective).filter(({ counts }) =>
        counts.some((count, type) => count > most[type]),
      );
      expect(lost).toEqual([]);
      removed += sumOf(
        affordableCounts(problem, objective - problem.costStep),
        (count, type) => count - most[type],
      );
    });
    expect(removed).toBeGreaterThan(0);
  });

  it('rise from the LP to the cheapest mix of whole bins', async () => {
    // 24 units cost 24 in split bins. In whole ones 10 + 17 is the cheapest, and FFOD pays 40.
    const problem = hanProblem(
      [{ demand: 4, needsByType: [[6], [6]] }],
      [
        { cost: 10, limits: [10] },
        { cost: 17, limits: [15] },
      ],
    );
    expect(await run('han-lp-bound', problem)).toMatchObject({ objective: 40, bound: 24 });
    expect(await run('han-bound', problem)).toMatchObject({ objective: 40, bound: 27 });
  });
});

describe('the annealing', () => {
  it('starts where nine moves in ten are accepted', () => {
    const temperature = firstTemperature({ falls: 40, rises: 60, totalRise: 300 });
    expect(40 + 60 * Math.exp(-5 / temperature)).toBeCloseTo(90);
  });

  it('cools faster where the energy varies less', () => {
    expect(cooled(3, Math.log(6), 5)).toBeCloseTo(1.5);
    expect(cooled(3, 0.1, 5)).toBeLessThan(1.5);
  });

  it('is never worse than either FFOD, and is optimal more often', async () => {
    const misses = { ffod: 0, annealing: 0 };
    await forSmallProblems(100, async (problem) => {
      const starts = [await run('ffod', problem), await run('ffod-lazy', problem)];
      const start = starts.toSorted((a, b) => a.objective - b.objective)[0];
      const end = await run('han-annealing', problem);
      expect(end.objective).toBeLessThanOrEqual(start.objective);
      misses.ffod += Math.sign(plansBelow(problem, start.objective).length);
      misses.annealing += Math.sign(plansBelow(problem, end.objective).length);
    });
    expect(misses.annealing).toBeLessThan(misses.ffod / 2);
  });
});

it('proves the optimum by column generation', () =>
  forSmallProblems(60, async (problem) => {
    const { objective, bound } = await run('han-cg', problem);
    expect(bound).toBe(objective);
    expect(plansBelow(problem, objective)).toEqual([]);
  }));

describe('the generator', () => {
  it('draws the stated means, and lets files grow on a WORM', () => {
    const { items, overrides } = generateHan(
      new Random(1),
      { files: 4000, mean: 0.05 },
      0.01,
    ).tables;
    const meanOf = (rows, column) => sumOf(rows, (row) => row[column]) / rows.length / 10_000;
    expect(meanOf(items, 'size')).toBeCloseTo(0.05, 2);
    expect(meanOf(items, 'size_io')).toBeCloseTo(0.05, 2);
    expect(
      meanOf(
        overrides.filter(({ type }) => type === 'WORM60'),
        'size',
      ),
    ).toBeCloseTo(0.08, 2);
  });

  it.each(HAN)('gives an input for which $name has a checked plan', async ({ name }) => {
    const input = generateHan(new Random(1), HAN_CLASSES[0], 0.05);
    const result = await solvePacking(input, { method: name, work: 100 });
    expect(result.tables.assignments).toHaveLength(30);
    expect(result.bound).toBeGreaterThan(0);
  });
});
