import { afterAll, expect, it } from 'vitest';
import { installationAt } from '../../../src-main/installation.ts';
import { Supervisor } from '../../../src-main/runs/process/supervisor.ts';
import { ROOT, scratchFolder } from '../../support/files.ts';
import { hardOrder, packingInput } from '../../support/packing.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);

const options = { method: 'auto', seconds: 3600, seed: 1, threads: 1 };
const job = {
  model: 'packing',
  input: packingInput([{ size: 6, quantity: 2 }], [{ capacity: 10 }]),
  options,
};
let scripts = 0;

/** A worker that reports a sound plan of two bins, and then does as it is told. */
function workerThat(misbehaves) {
  return scratch.write(
    `worker-${++scripts}.mjs`,
    `import { parentPort } from 'node:worker_threads';
    const offer = (count, bins) => parentPort.postMessage({ kind: 'plan', candidate: {
      shortfall: 0, objective: bins, solution: [{ pattern: { type: 0, portions: [{ item: 0, count }] }, bins }] } });
    parentPort.postMessage({ kind: 'ready' });
    parentPort.once('message', () => { offer(1, 2); ${misbehaves} });`,
  );
}

it('ends a worker that ignores Stop, and keeps its plan', async () => {
  const supervisor = new Supervisor(job, workerThat('for (;;);'), () => supervisor.stop());
  expect(await supervisor.run()).toMatchObject({ status: 'feasible', objective: 2 });
});

it('ends a worker that overruns the time limit', async () => {
  const limited = { ...job, options: { ...options, seconds: 0.5 } };
  expect(await new Supervisor(limited, workerThat('for (;;);'), () => {}).run()).toMatchObject({
    objective: 2,
  });
});

it.each([
  ['throws', 'setTimeout(() => { throw new Error("boom"); }, 100);', /boom/],
  ['exits', 'setTimeout(() => process.exit(3), 100);', /ended without/],
])('fails when a worker %s, after sending out its plan', async (_, code, message) => {
  const results = [];
  const supervisor = new Supervisor(
    job,
    workerThat(code),
    ({ result }) => result && results.push(result),
  );
  await expect(supervisor.run()).rejects.toThrow(message);
  expect(results).toMatchObject([{ objective: 2 }]);
});

it('never sends out a plan that fails the checker', async () => {
  const costs = [];
  const worker = workerThat('offer(2, 1); setInterval(() => {}, 1000);');
  const supervisor = new Supervisor(job, worker, ({ progress }) => costs.push(progress.objective));
  await expect(supervisor.run()).rejects.toThrow(/overloaded/);
  expect(costs).not.toContain(1);
});

it('improves on its first plan with several real workers', async () => {
  const costs = new Set();
  const hardJob = { ...job, input: hardOrder(), options: { ...options, threads: 3 } };
  const supervisor = new Supervisor(
    hardJob,
    installationAt(ROOT).bundle('solver-worker'),
    ({ progress }) => {
      costs.add(progress.objective);
      if (costs.size >= 3 && progress.seconds > 1) supervisor.stop();
    },
  );
  const result = await supervisor.run();
  expect([...costs]).toEqual([...costs].sort((a, b) => b - a));
  expect(result.objective).toBeLessThanOrEqual(Math.min(...costs));
});
