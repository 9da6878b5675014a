import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../../../solver/core/random.ts';
import { haouari } from '../../../../solver/packing/generators/haouari.ts';
import {
  crossover,
  similarJob,
  threePoint,
  twoPoint,
} from '../../../../solver/packing/methods/haouari/crossover.ts';
import { Genome } from '../../../../solver/packing/methods/haouari/genome.ts';
import { HAOUARI } from '../../../../solver/packing/methods/haouari/methods.ts';
import { mutate } from '../../../../solver/packing/methods/haouari/mutation.ts';
import { drawFromTwoHeaviest } from '../../../../solver/packing/methods/haouari/random-first-fit.ts';
import { ssp1, ssp2, ssp3, ssp4 } from '../../../../solver/packing/methods/haouari/subset-sum.ts';
import { Workbench } from '../../../../solver/packing/methods/haouari/workbench.ts';
import { packingInput, solvePacking } from '../../../support/packing.ts';
import { seeded } from '../../../support/properties.ts';
import {
  always,
  between,
  bracketsOptimum,
  expectRefusals,
  hugeOrder,
  problemFrom,
} from './heuristic-checks.ts';

/** Each plan as its bins in order, such as "10: 7 3". */
function plansOf(heuristic, sizes, bins) {
  const problem = problemFrom(packingInput(sizes, bins));
  const describeBin = ({ type, portions }) => {
    const weights = portions.flatMap(({ item, count }) =>
      Array(count).fill(problem.classes[item].weight),
    );
    return `${problem.types[type].capacity}: ${weights.join(' ')}`;
  };
  return [...heuristic(problem, always)].map((plan) =>
    plan.flatMap(({ pattern, bins }) => Array(bins).fill(describeBin(pattern))),
  );
}

describe.each(HAOUARI.map(({ name }) => name))('%s', (method) => {
  it('has bound ≤ optimum ≤ plan', () => fc.assert(bracketsOptimum(method, 3), seeded(120)));
  it('refuses other rules by name', () => expectRefusals(method));
});

describe('the subset-sum heuristics', () => {
  const bins = [
    { capacity: 5, cost: 4 },
    { capacity: 10, cost: 10 },
  ];

  it('differ in what they do about the largest piece', () => {
    const sizes = [9, 6, 4, 3, 2];
    expect(plansOf(ssp1, sizes, bins)[0][0]).toBe('5: 3 2');
    expect(plansOf(ssp2, sizes, bins)[0][0]).toBe('10: 6 4');
    expect(plansOf(ssp3, sizes, bins)[0][0]).toBe('10: 9');
  });

  it('start ssp4 from each type, and move loads to the cheapest type', () => {
    expect(plansOf(ssp4, [7, 3, 2], bins)).toEqual([
      ['5: 3 2', '10: 7'],
      ['10: 7 3', '5: 2'],
    ]);
    const largerIsCheaper = [bins[0], { capacity: 10, cost: 3 }];
    expect(plansOf(ssp4, [3, 2], largerIsCheaper)[0]).toEqual(['10: 3 2']);
  });

  it('prefer heavy pieces among equal fills', () => {
    expect(plansOf(ssp1, [8, 5, 3, 2, 2], [bins[1]])[0][0]).toBe('10: 8 2');
  });

  it('fill a bin exactly, also where a short search cannot prove it', async () => {
    const sizes = fc.array(between(100, 900), { minLength: 1, maxLength: 16, size: 'max' });
    const property = fc.property(sizes, between(900, 4000), (sizes, capacity) => {
      const problem = problemFrom(packingInput([...sizes, 1], [{ capacity }]));
      let sums = new Set([0, 1]);
      for (const size of sizes) sums = new Set([...sums].flatMap((sum) => [sum, sum + size]));
      const fullest = Math.max(...[...sums].filter((sum) => sum <= capacity));
      expect(Workbench.whole(problem).fullestLoad(capacity).weight).toBe(fullest);
    });
    await fc.assert(property, seeded(100));
  });

  it.each(['ssp1', 'ssp2', 'ssp3', 'ssp4'])('take huge quantities in %s', async (method) => {
    expect((await solvePacking(hugeOrder(), { method })).objective).toBeLessThanOrEqual(3 * 912);
  });
});

describe('the genetic algorithm', () => {
  const example = (max) =>
    new Genome(
      problemFrom(
        packingInput(
          [2, 4, 5, 7, 9, 10],
          [
            { capacity: 12, cost: 3, max },
            { capacity: 18, cost: 5 },
          ],
        ),
      ),
    );
  const lightestFirst = [5, 4, 3, 2, 1, 0];

  it("decodes the paper's Example 1 at a cost of 11", () => {
    const genome = example(null);
    expect(genome.score(genome.decode(lightestFirst))).toEqual({ shortfall: 0, objective: 11 });
  });

  it('repairs a path that uses too many bins of a type', () => {
    const genome = example(1);
    const bins = genome.decode(lightestFirst);
    expect(bins.filter(({ type }) => type === 0)).toHaveLength(1);
    expect(genome.score(bins)).toEqual({ shortfall: 0, objective: 13 });
  });

  it('mutates by repacking the worst bins', () => {
    const genome = new Genome(problemFrom(packingInput([7, 6, 4, 3], [{ capacity: 10 }])));
    const bins = genome.decode([0, 1, 2, 3]);
    expect(bins).toHaveLength(3);
    expect(mutate(genome, bins, always).map(({ load }) => load)).toEqual([10, 10]);
  });

  it('crosses over as the paper describes', () => {
    const first = [0, 1, 2, 3, 4, 5];
    const second = [5, 4, 1, 3, 2, 0];
    expect(twoPoint(first, second, [1, 5])).toEqual([0, 4, 1, 3, 2, 5]);
    expect(threePoint(first, second, [1, 3, 4])).toEqual([0, 5, 4, 3, 1, 2]);
    expect(similarJob(first, second, [2])).toEqual([0, 1, 5, 3, 4, 2]);
    const random = new Random(1);
    for (let run = 0; run < 100; run++) {
      expect(crossover(first, second, random).toSorted()).toEqual(first);
    }
  });
});

describe.each(['genetic', 'set-covering'])('%s on a generated instance', (method) => {
  it('beats the subset-sum plans that it starts from, and repeats from a seed', async () => {
    const input = haouari(new Random(3), { set: 'A', items: 25 });
    const result = await solvePacking(input, { method, work: 4000 });
    for (const start of ['ssp1', 'ssp2', 'ssp3', 'ssp4']) {
      const { objective } = await solvePacking(input, { method: start });
      expect(result.objective).toBeLessThan(objective);
    }
    expect((await solvePacking(input, { method, work: 4000 })).tables).toEqual(result.tables);
  });

  it('names its limit on pieces', async () => {
    await expect(solvePacking(hugeOrder(), { method })).rejects.toThrow('at most 20,000 pieces');
  });
});

it('draws each piece of a random first fit from the two heaviest left', () => {
  const left = Array.from({ length: 40 }, (_, piece) => piece);
  const ranks = drawFromTwoHeaviest([...left], new Random(1)).map((piece) => {
    const rank = left.indexOf(piece);
    left.splice(rank, 1);
    return rank;
  });
  expect(new Set(ranks)).toEqual(new Set([0, 1]));
});
