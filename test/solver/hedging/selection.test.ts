import { describe, expect, it } from 'vitest';
import { Random } from '../../../solver/core/random.ts';
import { hedge } from '../../../solver/hedging/hedge.ts';
import { PRESETS, recipeFor } from '../../../solver/hedging/presets.ts';
import { smoothStep } from '../../../solver/hedging/selection.ts';
import { enumerated, TRAITS } from './toys.ts';

it.each([
  [-1, 1],
  [0.5, 0.974],
  [0.8, 0.568],
  [0.9, 0.248],
  [1, 0],
])('the smooth step at %d is %d', (u, weight) => {
  expect(smoothStep(u)).toBeCloseTo(weight, 3);
});

describe('under a service level', () => {
  const preset = PRESETS.find(({ name }) => name === 'scenario-selection');
  const traits = { ...TRAITS, serviceLevel: 0.7, hasRecourseCosts: false };
  const demands = [9, 2, 4, 3];

  it.each(['greedy', 'threshold', 'smooth', 'smooth-quick'])(
    'the selection "%s" lets the dearest scenario go, and bounds by the quantile',
    async (selection) => {
      const problem = enumerated({
        traits,
        probabilities: [0.2, 0.1, 0.3, 0.4],
        costs: [5],
        most: 9,
        recourse: (block, [stock]) => (stock < demands[block] ? Infinity : 0),
      });
      await hedge(problem, recipeFor(preset, { selection }, traits), new Random(1));
      expect(problem.settled).toMatchObject([{ selection: [0, 1, 1, 1] }]);
      expect(Math.max(...problem.bounds)).toBe(20);
    },
  );
});
