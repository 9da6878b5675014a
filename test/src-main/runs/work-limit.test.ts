import { afterAll, expect, it } from 'vitest';
import { Budget } from '../../../solver/core/budget.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import { packing } from '../../../solver/packing/model.ts';
import { Supervisor } from '../../../src-main/runs/process/supervisor.ts';
import { assignmentModel } from '../../bench/baselines/assignment.ts';
import { scratchFolder } from '../../support/files.ts';
import { runtime } from '../../support/highs.ts';
import { hardOrder, packingInput } from '../../support/packing.ts';
import { stowage } from '../../support/processes.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);

/** Each thread packs the one piece in the type of its own index. Hearing of another is a fault. */
function raceThat(slowThread) {
  const script = scratch.write(
    `slow-${slowThread}.mjs`,
    `import { parentPort } from 'node:worker_threads';
    parentPort.postMessage({ kind: 'ready' });
    parentPort.on('message', ({ thread, problem, findings }) => {
      if (!thread || findings.some(({ kind }) => kind === 'plan')) throw new Error('overheard');
      const pattern = { type: thread.index, portions: [{ item: 0, count: 1 }] };
      const objective = problem.outline.problem.types[thread.index].cost;
      setTimeout(() => {
        parentPort.postMessage({ kind: 'plan', candidate: { shortfall: 0, objective, solution: [{ pattern, bins: 1 }] } });
        parentPort.postMessage({ kind: 'done' });
      }, thread.index === ${slowThread} ? 150 : 0);
    });`,
  );
  return async (costs) => {
    const input = packingInput(
      [6],
      costs.map((cost, index) => ({ capacity: 10 + index, cost })),
    );
    const options = { method: 'auto', seconds: 3600, seed: 1, threads: 2, work: 10 };
    const result = await new Supervisor(
      { model: 'packing', input, options },
      script,
      () => {},
    ).run();
    return result.tables.bins[0].type;
  };
}

it.each([0, 1])('gives a tie to the lowest thread when thread %i is slow', async (slow) => {
  expect(await raceThat(slow)([5, 5])).toBe('type 1');
});

it('waits for a helper that outlasts the lead', async () => {
  expect(await raceThat(1)([5, 4])).toBe('type 2');
});

it('shares out steps but not time', () => {
  const part = new Budget({ seconds: 1000, work: 4 }).share(0.5);
  expect(part.secondsLeft).toBeGreaterThan(500);
  part.spendStep();
  expect(part.exhausted).toBe(false);
  part.spendStep();
  expect(part.exhausted).toBe(true);
});

it('ends a MIP on steps, at the same point each run', async () => {
  const sizes = hardOrder()
    .tables.items.slice(0, 40)
    .map(({ size }) => size);
  const input = packingInput(sizes, [{ capacity: 1000 }], withDefaults(packing, {}));
  const mip = assignmentModel(packing.prepare(input).problem.problem);
  const highs = await runtime.ready();
  const run = () =>
    highs.withProgram((program) => {
      program.addVariables(mip.variables);
      program.addConstraints(mip.constraints);
      return program.solveMip(new Budget({ seconds: 3600, work: 1e9 }).share(1, 0.1));
    });
  const first = run();
  expect(first.status).toBe('stopped');
  expect(run()).toEqual(first);
});

it('gives the same plan twice from real processes with two threads', async () => {
  const sizes = hardOrder()
    .tables.items.slice(0, 100)
    .map(({ size }) => size);
  const items = scratch.write('items.csv', ['size', ...sizes].join('\n'));
  const bins = scratch.write('bins.csv', 'type,capacity,cost\nSmall,1000,100\nLarge,1270,131');
  const flags = ['--work', '60', '--threads', '2', '--decimal', 'point', '--json'];
  const run = async () => {
    const { stdout } = await stowage(['solve', 'packing', items, bins, ...flags]);
    return { ...JSON.parse(stdout), seconds: 0 };
  };
  const [first, second] = await Promise.all([run(), run()]);
  // Unproved, so it was the work limit that ended the search.
  expect(first.status).toBe('feasible');
  expect(second).toEqual(first);
});

it('refuses a work limit of zero', async () => {
  const { status, stderr } = await stowage(['solve', 'packing', 'items.csv', '--work', '0']);
  expect(status).toBe(2);
  expect(stderr).toMatch(/--work.*whole number from 1/);
});
