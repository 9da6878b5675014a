import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { binaryCost, runHedging } from '../../../solver/hedging/engine.ts';
import {
  disputed,
  fixAgreed,
  geometricPenalty,
  perturbCosts,
} from '../../../solver/hedging/parts.ts';

const probabilities = [0.2, 0.3, 0.5];
const penalty = geometricPenalty({ share: 0.1, floor: 1, growth: 1.1 });

/** Two yes-or-no decisions that cost 10 each, and earn a gain that depends on the scenario. */
function choices(gains) {
  const decide = (subproblem, variable) => {
    const pays = binaryCost(subproblem, variable) < gains[subproblem.scenario][variable];
    return pays ? subproblem.upper[variable] : subproblem.lower[variable];
  };
  const solve = async (all) =>
    all.map((subproblem) => [0, 1].map((variable) => decide(subproblem, variable)));
  return { probabilities, costs: [10, 10], lower: [0, 0], upper: [1, 1], solve };
}

describe('the hedging engine', () => {
  it('finds the optimum of a convex problem, with prices that stay centred', async () => {
    // Each scenario minimises (x − target)², so together they want the mean target.
    const targets = [0, 10, 4];
    const solve = async (all) =>
      all.map(({ scenario, prices, centre, rho }) => {
        const pull = centre ? rho[0] : 0;
        return [(2 * targets[scenario] - prices[0] + pull * (centre?.[0] ?? 0)) / (2 + pull)];
      });
    const state = await runHedging(
      { probabilities, costs: [0], lower: [-Infinity], upper: [Infinity], solve },
      {
        penalty: { initial: () => 2, next: (rho) => rho },
        adjustments: [],
        certify: ({ prices }) =>
          expect(sumOf(prices, ([price], at) => probabilities[at] * price)).toBeCloseTo(0, 9),
        isDone: (now) => disputed(now, [[0]]).length === 0,
      },
    );
    expect(state.mean[0]).toBeCloseTo(5, 4);
  });

  it('brings binary decisions to agree, and fixes them as they do', async () => {
    const problem = choices([
      [0, 30],
      [20, 0],
      [20, 0],
    ]);
    const isDone = (now) => disputed(now, [[0], [1]]).length === 0;
    const state = await runHedging(problem, { penalty, adjustments: [fixAgreed], isDone });

    expect([state.lower, state.upper]).toEqual([
      [1, 0],
      [1, 0],
    ]);
  });

  it('perturbs costs towards the mean, once enough is agreed', async () => {
    const costsAfter = async (fromConsensus) => {
      const adjustments = [perturbCosts([[0], [1]], { fromConsensus, factor: 2 })];
      const problem = choices([
        [0, 20],
        [20, 20],
        [20, 20],
      ]);
      return (await runHedging(problem, { penalty, adjustments, isDone: () => true })).costs;
    };
    expect(await costsAfter(0.5)).toEqual([
      [5, 10],
      [20, 10],
      [20, 10],
    ]);
    expect(await costsAfter(0.75)).toEqual([
      [10, 10],
      [10, 10],
      [10, 10],
    ]);
  });

  it('gives a free variable a penalty', () => {
    expect([penalty.initial(0), penalty.initial(50)]).toEqual([1, 5]);
  });
});
