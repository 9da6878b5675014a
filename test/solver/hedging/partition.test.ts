import { expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { Random } from '../../../solver/core/random.ts';
import { bundlesOf, partitionOf } from '../../../solver/hedging/partition.ts';

it("finds the clusters of Carpentier et al.'s example, with five shared pairs", () => {
  // Their nodes depth first: 0 1 3 6 10 11 2 4 7 12 8 13 14 5 9 15.
  const ends = [16, 6, 6, 6, 5, 6, 16, 13, 10, 10, 13, 12, 13, 16, 16, 16];
  const probabilities = { 4: 0.15, 5: 0.25, 9: 0.15, 11: 0.05, 12: 0.15, 15: 0.25 };
  const clusters = partitionOf(ends, { partition: 'subtrees', bundleSize: 3 }, new Random(1));

  expect(clusters.map((leaves) => sumOf(leaves, (leaf) => probabilities[leaf]))).toEqual(
    [0.4, 0.35, 0.25].map((mass) => expect.closeTo(mass, 9)),
  );
  const holders = ends.map(
    (end, node) => clusters.filter((own) => own.some((leaf) => leaf >= node && leaf < end)).length,
  );
  expect(sumOf(holders, (count) => (count > 1 ? count : 0))).toBe(5);
});

const fan = (partition) => bundlesOf(7, { partition, bundleSize: 3 }, new Random(1));

it('packs the scenarios of a fan together', () => {
  expect(fan('single')).toEqual([[0], [1], [2], [3], [4], [5], [6]]);
  expect(fan('bundles')).toEqual([[0, 1, 2], [3, 4, 5], [6]]);
  expect(fan('subtrees')).toEqual(fan('bundles'));
});

it('puts each scenario in one random block', () => {
  expect(fan('random')).not.toEqual(fan('bundles'));
  expect(fan('random').map(({ length }) => length)).toEqual([3, 3, 1]);
  expect(fan('random').flat().sort()).toEqual(fan('single').flat());
});
