import { describe, expect, it } from 'vitest';
import { penaltyOf } from '../../../solver/hedging/penalties.ts';
import { PLAIN } from '../../../solver/hedging/recipe.ts';
import { advanced, stateOf, toy } from './toys.ts';

const close = (values) => values.map((value) => expect.closeTo(value, 9));
const ruleOf = (penalty, problem, rho = null) => penaltyOf({ ...PLAIN, penalty, rho }, problem);

function calibrated(penalty, problem, solutions, rho) {
  const rule = ruleOf(penalty, problem, rho);
  const state = stateOf(problem, solutions, problem.costs.map(rule.initial));
  return rule.calibrate?.(state) ?? state.rho;
}

/** Two equal blocks at mean ± spread, so P is the squared move of the mean, and D the squared spread. */
const pair = toy({ probabilities: [0.5, 0.5], costs: [1], integer: [false] });

/** The penalty after each iteration, for a list of [mean, spread]. */
function trajectory(penalty, iterations, { rho = null, cost = 100 } = {}) {
  const rule = ruleOf(penalty, pair, rho);
  let state;
  return iterations.map(([mean, spread]) => {
    const solutions = [[mean - spread], [mean + spread]];
    state = state
      ? advanced(state, solutions, [cost, cost])
      : stateOf(pair, solutions, [rule.initial(1)]);
    state.rho = [rule.adapt(state) * rule.next(state.rho[0])];
    return state.rho[0];
  });
}

describe("Watson and Woodruff's penalties", () => {
  const probabilities = [0.25, 0.75];
  const solutions = [
    [0, 2, 1],
    [4, 2, 2],
  ];
  const problem = toy({ probabilities, costs: [60, -30, 0] });

  it('FX is one number, and CP a factor on the size of the cost, with a floor', () => {
    expect(calibrated('fixed', problem, solutions, 250)).toEqual([250, 250, 250]);
    expect(calibrated('cost', problem, solutions, 2)).toEqual(close([120, 60, 0.12]));
  });

  it('SEP divides the cost of a whole variable by its range plus one', () => {
    expect(calibrated('sep', problem, solutions)).toEqual(close([60 / 5, 30, 0.06 / 2]));
  });

  it('SEP divides that of a continuous one by its mean distance, or by 1', () => {
    // The first has the mean 3, and so the distance 0.25 · 3 + 0.75 · 1.
    const continuous = { ...problem, integer: [false, false, false] };
    expect(calibrated('sep', continuous, solutions)).toEqual(close([60 / 1.5, 30, 0.06]));
  });
});

it('the penalty by gap makes the first penalty terms as large as the gap', () => {
  // The blocks cost 100 alone, and the variance is 4: (ρ / 2) · 4 = 130 − 100.
  const problem = { ...pair, bestCost: 130 };
  expect(calibrated('gap', problem, [[0], [4]])).toEqual(close([15]));
});

describe("Zehtabian and Bastin's penalty", () => {
  it('starts at max(1, 2ζ|cost|) / max(1, D)', () => {
    expect(calibrated('adaptive', pair, [[0], [4]], 0.1)).toEqual(close([20 / 4]));
    expect(calibrated('adaptive', pair, [[0], [1]], 0.001)).toEqual(close([1]));
  });

  it.each([
    ['falls while the mean moves more than the blocks differ', [10, 1], [12, 1], 0.95],
    ['rises while they differ more than it moves', [10, 1], [11, 2], 1.09],
    ['stays while the two are in balance', [10, 1], [11, 1.1], 1],
    ['rises a little at a standstill, if they drift apart', [10, 0.001], [10, 0.002], 1.1],
    ['stays if they drift by less than a tenth', [10, 0.001], [10, 0.00102], 1],
    ['rises fast at a standstill, if they close in', [10, 0.002], [10, 0.001], 1.25],
  ])('%s', (_, first, second, factor) => {
    expect(trajectory('adaptive', [first, second])).toEqual(close([1, factor]));
  });

  it('keeps within a millionfold of its start', () => {
    const standstill = Array.from({ length: 100 }, () => [10, 0]);
    expect(trajectory('adaptive', standstill).at(-1)).toBeCloseTo(1e6, 3);
  });
});

describe('its rivals', () => {
  const apart = [5, 1];
  const together = [5, 0.001];

  it.each([
    ['geometric', [1e-4, 1.1e-4, 1.21e-4]],
    ['mulvey', [0.02, 0.022 ** 0.8, (1.1 * 0.022 ** 0.8) ** 0.8]],
    ['mulvey-drop', [0.02, 0.022 ** 0.8, 0.05]],
    ['mulvey-steep', [0.05, 0.0625 ** 0.95, (1.25 * 0.0625 ** 0.95) ** 0.95]],
    ['mulvey-steep-drop', [0.05, 0.0625 ** 0.95, 0.05]],
  ])('%s', (penalty, expected) => {
    expect(trajectory(penalty, [apart, apart, together])).toEqual(close(expected));
  });

  it('hvattum rises if D does not fall, and falls if P does not', () => {
    const means = [0, 4, 6, 9, 13];
    const spreads = [3, 2, 2, 1, 1];
    const iterations = means.map((mean, at) => [mean, spreads[at]]);
    expect(trajectory('hvattum', iterations)).toEqual(close([0.3, 0.3, 0.54, 0.3, 0.3]));
  });
});
