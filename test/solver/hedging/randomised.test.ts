import { expect, it } from 'vitest';
import { Random } from '../../../solver/core/random.ts';
import { replay } from '../../../solver/hedging/randomised.ts';
import { finished, quadratic, runOf } from './toys.ts';

const targets = [
  [0, 1],
  [10, -3],
  [4, 2],
];
const problemOf = () => quadratic([0.2, 0.3, 0.5], targets);

/** Three threads, whose answers arrive in a random order. */
function withThreads(seed) {
  const [problem, random] = [problemOf(), new Random(seed)];
  async function stream(dispatch, arrive) {
    const busy = [dispatch(), dispatch(), dispatch()];
    while (busy.length > 0) {
      const subproblem = random.shuffle(busy).pop();
      arrive(subproblem, (await problem.solve([subproblem]))[0]);
      const next = dispatch();
      if (next) busy.push(next);
    }
  }
  return { ...problem, stream };
}

it.each([
  { scheduler: 'sampled' },
  { scheduler: 'sampled', draws: 'probability' },
  { scheduler: 'batch' },
  { scheduler: 'async' },
  { scheduler: 'async', draws: 'probability' },
  { scheduler: 'async', asyncStep: 'theorem' },
])('reaches the optimum of a convex problem with %o', async (parts) => {
  const run = runOf(withThreads(1), { ...parts, stop: 'step', tolerance: 1e-7 });
  const { mean, iterations } = await finished(run);
  expect(mean).toEqual([expect.closeTo(5, 4), expect.closeTo(0.3, 4)]);
  expect(iterations).toBeLessThan(200);
});

it('replays an asynchronous iteration from its events, to the same state', async () => {
  async function afterOneIteration(problem) {
    const run = runOf(problem, { scheduler: 'async' });
    await run.advance();
    await run.advance();
    return { state: run.state, events: run.randomised.events };
  }
  const original = await afterOneIteration(withThreads(1));
  const stream = (dispatch, arrive) => replay(problemOf(), original.events, dispatch, arrive);

  expect(await afterOneIteration({ ...problemOf(), stream })).toEqual(original);
  expect((await afterOneIteration(withThreads(2))).state).not.toEqual(original.state);
});
