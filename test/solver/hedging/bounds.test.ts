import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { boundAtPrices, quantileBound } from '../../../solver/hedging/bounds.ts';
import { Hull } from '../../../solver/hedging/hull.ts';
import { enumerated, finished, quadratic, runOf, stateOf } from './toys.ts';

const probabilities = [0.2, 0.3, 0.5];
const demands = [4, 1, 2];
/** Stock costs 3 and a shortage 8. Alone the blocks pay 6.3, and together 2 · 3 + 0.2 · 16 = 9.2. */
const newsvendor = () =>
  enumerated({
    probabilities,
    costs: [3],
    most: 4,
    recourse: (block, [stock]) => 8 * Math.max(0, demands[block] - stock),
  });

describe('bounds from prices', () => {
  it('starts at the cost with a perfect forecast, and never passes the optimum', async () => {
    const problem = newsvendor();
    await finished(runOf(problem, { bound: 'prices' }));
    expect(problem.bounds[0]).toBeCloseTo(6.3, 9);
    expect(Math.max(...problem.bounds)).toBeGreaterThan(8);
    expect(Math.max(...problem.bounds)).toBeLessThanOrEqual(9.2 + 1e-9);
  });

  it('centres the prices and lifts the fixings first', async () => {
    const problem = newsvendor();
    const state = stateOf(problem, [[4], [4], [4]]);
    state.lower[0] = 4;
    await boundAtPrices(problem, state, [[5], [5], [5]]);
    expect(problem.bounds).toEqual([expect.closeTo(6.3, 9)]);
  });

  it.each([0, 1])('rises to the dual by Frank–Wolfe, with alpha %d', async (alpha) => {
    const problem = newsvendor();
    await finished(runOf(problem, { step: 'frank-wolfe', bound: 'none', alpha, tolerance: 1e-7 }));
    expect(Math.max(...problem.bounds)).toBeCloseTo(9.2, 5);
  });

  it.each([
    { penalty: 'adaptive' },
    { penalty: 'hvattum' },
    { scheduler: 'sampled', draws: 'probability', penalty: 'geometric', rho: 1 },
    { scheduler: 'batch' },
    { scheduler: 'async' },
  ])('keeps the prices centred with %o', async (parts) => {
    const drifts = [];
    const onIteration = (_, { prices }) =>
      drifts.push(Math.abs(sumOf(prices, ([price], at) => probabilities[at] * price)));
    const problem = quadratic(probabilities, [[0], [10], [4]]);
    await finished(runOf(problem, { ...parts, iterations: 20 }, { onIteration }));
    expect(drifts.length).toBeGreaterThan(2);
    expect(Math.max(...drifts)).toBeLessThan(1e-9);
  });
});

it.each([
  [0.3, 10],
  [0.31, 20],
  [0.8, 20],
  [0.81, 40],
])('the quantile bound at a level of %d is %d', (level, bound) => {
  expect(quantileBound(probabilities, [40, 10, 20], level)).toBe(bound);
});

it('the quantile bound is infinite only if too much cannot be covered', () => {
  const bounds = [Infinity, Infinity, 20];
  expect([0.5, 0.6].map((level) => quantileBound(probabilities, bounds, level))).toEqual([
    20,
    Infinity,
  ]);
});

describe("a hull's minimum", () => {
  function minimum(vertices, prices, centre) {
    const hull = new Hull([1, 1]);
    for (const [x, y, cost] of vertices) hull.add({ values: [x, y], cost });
    const { values, cost } = hull.minimise({ prices, centre, rho: [2, 2] });
    return [...values, cost];
  }
  const close = (values) => values.map((value) => expect.closeTo(value, 6));
  const triangle = [
    [0, 0, 0],
    [4, 0, 4],
    [0, 4, 0],
  ];

  it('is where the slopes cancel, if that is inside', () => {
    // The cost is x, so 1 + 2(x − 2) = 0 and −1 + 2(y − 1) = 0.
    expect(minimum(triangle, [0, -1], [2, 1])).toEqual(close([1.5, 1.5, 1.5]));
  });

  it('is on the nearest edge otherwise', () => {
    expect(minimum(triangle, [-1, 0], [5, 3])).toEqual(close([3, 1, 3]));
  });

  it('takes the cheaper of two equal vertices, and none without a solution', () => {
    const vertices = [
      [1, 1, 9],
      [1, 1, 5],
      [2, 2, Infinity],
    ];
    expect(minimum(vertices, [0, 0], [2, 2])).toEqual([1, 1, 5]);
  });
});
