import { describe, expect, it } from 'vitest';
import { Random } from '../../../solver/core/random.ts';
import { adjustmentsOf } from '../../../solver/hedging/fixing.ts';
import { PLAIN } from '../../../solver/hedging/recipe.ts';
import { isFixed } from '../../../solver/hedging/state.ts';
import { advanced, enumerated, finished, runOf, stateOf, toy } from './toys.ts';

/** Takes each iteration's solutions, and gives the fixed values after it, or null. */
function fixerOf(parts, costs) {
  const problem = toy({ probabilities: [0.4, 0.6], costs, upper: costs.map(() => 1e6) });
  const adjustments = adjustmentsOf({ ...PLAIN, ...parts }, problem, new Random(1));
  let state;
  const fixer = (first, second, prices) => {
    state = state ? advanced(state, [first, second]) : stateOf(problem, [first, second]);
    if (prices) state.prices.splice(0, 2, ...prices);
    for (const adjust of adjustments) adjust(state);
    fixer.gap = state.gap;
    return state.lower.map((value, at) => (isFixed(state, at) ? value : null));
  };
  return fixer;
}

describe('fixing', () => {
  it('without a lag, freezes what is agreed at once', () => {
    expect(fixerOf({ fixing: 'lag' }, [1, 1])([3, 1], [3, 2])).toEqual([3, null]);
  });

  it('waits the lag times the number of blocks, and starts again when the value moves', () => {
    const fixer = fixerOf({ fixing: 'lag', lag: 1 }, [1, 1]);
    expect(fixer([3, 1], [3, 1])).toEqual([null, null]);
    expect(fixer([3, 2], [3, 2])).toEqual([3, null]);
    expect(fixer([3, 2], [3, 2])).toEqual([3, 2]);
  });

  it('freezes the zeros of iteration 0 at once, and all else after three agreements', () => {
    const fixer = fixerOf({ fixing: 'zeros' }, [1, 1, 1]);
    expect(fixer([0, 1, 0], [0, 1, 1])).toEqual([0, null, null]);
    expect(fixer([0, 1, 0], [0, 1, 0])).toEqual([0, null, null]);
    expect(fixer([0, 1, 0], [0, 1, 0])).toEqual([0, 1, null]);
    expect(fixer([0, 1, 0], [0, 1, 0])).toEqual([0, 1, 0]);
  });

  it('shrinks the gap of the subproblems to the deviation, and never widens it', () => {
    const fixer = fixerOf({ mipGap: 'shrinking' }, [1]);
    const gapAfter = (first, second) => fixer([first], [second]) && fixer.gap;
    expect(gapAfter(0, 10)).toBe(0.1);
    // The mean is 100, and the distances are 3 and 2.
    expect(gapAfter(97, 102)).toBeCloseTo(0.024, 9);
    expect(gapAfter(0, 10)).toBeCloseTo(0.024, 9);
  });
});

describe('cycle detection', () => {
  it('fixes at the largest value once the prices come back, but not what is agreed', () => {
    const fixer = fixerOf({ cycles: true }, [1, 1]);
    const at = (price) => [price, (-2 * price) / 3].map((own) => [own, 0]);
    expect(fixer([0, 5], [2, 5], at(3))).toEqual([null, null]);
    expect(fixer([2, 5], [0, 5], at(6))).toEqual([null, null]);
    expect(fixer([0, 5], [2, 5], at(3))).toEqual([2, null]);
  });

  it('sees through the rounding in large prices', () => {
    const fixer = fixerOf({ cycles: true }, [1]);
    const at = (price) => [[price], [(-2 * price) / 3]];
    const [price, step] = [1e6 / 3, 1e7 / 7];
    expect(price + step - step).not.toBe(price);
    fixer([0], [1], at(price));
    fixer([1], [0], at(price + step));
    expect(fixer([0], [1], at(price + step - step))).toEqual([1]);
  });
});

describe('slamming', () => {
  it('begins when the blocks are close, and settles the cheapest dispute every second iteration', () => {
    const fixer = fixerOf({ slamming: true, tolerance: 0.05 }, [5, 2, 1]);
    expect(fixer([50, 100, 7], [100, 101, 7])).toEqual([null, null, null]);
    expect(fixer([99, 100, 7], [100, 101, 7])).toEqual([null, 101, null]);
    expect(fixer([99, 101, 7], [100, 101, 7])).toEqual([null, 101, 7]);
    expect(fixer([99, 101, 7], [100, 101, 7])).toEqual([100, 101, 7]);
  });

  it('undoes a fixing that leaves a block without a solution, and does not try it again', async () => {
    // The first block wants 9 and can take no more. The second wants 10.
    const recourse = (block, [x]) => (block === 0 && x > 9 ? Infinity : 50 * (10 - x));
    const problem = enumerated({ probabilities: [0.5, 0.5], costs: [1], most: 10, recourse });
    const run = runOf(problem, { slamming: true, tolerance: 0.5, stop: 'deviation', rho: 10 });
    await run.advance();
    expect([run.state.lower, run.state.upper]).toEqual([[10], [10]]);

    const state = await finished(run);
    expect(state).toMatchObject({ lower: [0], upper: [10], unfixable: [true], mean: [9] });
    expect(run.log.analysis(['x']).tables.consensus).toMatchObject([{ state: 'settled' }]);
  });
});
