import { expect, it } from 'vitest';
import { indexesOf } from '../../../solver/core/arithmetic.ts';
import { Random } from '../../../solver/core/random.ts';
import { CARRIES_ALL } from '../../../solver/hedging/carrying-all.ts';
import { mixtureBundles } from '../../../solver/hedging/mixture.ts';
import { DEFAULT_PRESET, recipeFor } from '../../../solver/hedging/presets.ts';

it('finds clusters that have fewer points than features', () => {
  const random = new Random(1);
  const points = indexesOf({ length: 9 }).map((at) =>
    Array.from({ length: 12 }, () => 100 * (at % 3) + random.fraction()),
  );
  expect(mixtureBundles(points, 9, random)).toEqual([
    [0, 3, 6],
    [1, 4, 7],
    [2, 5, 8],
  ]);
});

it('splits what is too large, even where all points are the same', () => {
  const points = Array.from({ length: 7 }, () => [1, 2]);
  expect(mixtureBundles(points, 3, new Random(1))).toEqual([
    [0, 1],
    [2, 3],
    [4, 5, 6],
  ]);
});

it('leaves no bundle empty where there are fewer kinds of points than components', () => {
  const points = indexesOf({ length: 16 }).map((at) => [at % 2, 5]);
  expect(mixtureBundles(points, 16, new Random(1)).map(({ length }) => length)).toEqual([8, 8]);
});

it('is refused by name where a model gives no features', () => {
  expect(() => recipeFor(DEFAULT_PRESET, { partition: 'mixture' }, CARRIES_ALL)).toThrow(
    'gives no features by which to compare its scenarios, so not the blocks "mixture"',
  );
});
