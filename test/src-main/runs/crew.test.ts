import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel, Worker } from 'node:worker_threads';
import { expect, it, onTestFinished } from 'vitest';
import { generate } from '../../../solver/capacity/generator.ts';
import { Random } from '../../../solver/core/random.ts';
import { forkSolver } from '../../../src-main/hosts/node/spawn-solver.ts';
import { installationAt } from '../../../src-main/installation.ts';
import { PortCrew } from '../../../src-main/runs/process/port-crew.ts';
import { Run } from '../../../src-main/runs/run.ts';
import { ONE_OR_THREE } from '../../support/capacity.ts';
import { withSettings, withTables } from '../../support/inputs.ts';
import { ROOT } from '../../support/files.ts';

const recipe = { capacities: [50, 80], items: [25, 100], shares: [0.05, 0.05, 0.9], scenarios: 60 };
const bigItems = generate(new Random(1), recipe);

function start(input, options, onUpdate) {
  const job = {
    model: 'capacity',
    input,
    options: { method: 'auto', seconds: 3600, seed: 1, ...options },
  };
  return new Run(forkSolver(installationAt(ROOT)), job, onUpdate);
}

it.each(['auto', 'hedging'])(
  '%s gives the same plan on one thread and on three',
  async (method) => {
    const planOn = async (threads) => {
      const { result } = await start(bigItems, { method, threads, work: 1500 }).outcome;
      return { ...result, seconds: 0 };
    };
    const alone = await planOn(1);

    expect(alone.tables.scenarios).toHaveLength(60);
    expect(await planOn(3)).toEqual(alone);
  },
);

it('keeps its plan when a crew is stopped', async () => {
  const run = start(
    generate(new Random(1), { ...recipe, scenarios: 600 }),
    { threads: 2 },
    ({ result }) => {
      if (result) run.stop();
    },
  );
  const { state, result } = await run.outcome;

  expect(state).toBe('stopped');
  expect(result.bound).toBeLessThanOrEqual(result.objective);
});

it('blames the input when a search thread proves that a scenario cannot be packed', async () => {
  const input = withTables(ONE_OR_THREE, {
    bins: [{ type: 'truck', capacity: 10, max: 2 }],
    items: [{ scenario: 'odd', item: 'crate', size: 6, quantity: 3 }],
    spot: [],
  });
  const { failure } = await start(input, { threads: 2 }).outcome;

  expect(failure).toEqual({
    badInput: true,
    message: expect.stringContaining('"odd" cannot be carried'),
  });
});

const fewItems = generate(new Random(1), { ...recipe, items: [5, 15], scenarios: 8 });

it.each(['price-bounds', 'randomised-async'])(
  'the preset %s gives the same plan on one thread and on three, under a work limit',
  async (method) => {
    const planOn = async (threads) => {
      const { result } = await start(fewItems, { method, threads, work: 120 }).outcome;
      return { ...result, seconds: 0 };
    };
    const alone = await planOn(1);

    expect(alone.figures.iterations).toBeGreaterThan(0);
    expect(await planOn(3)).toEqual(alone);
  },
);

it('hedges without waiting on two threads', async () => {
  const input = withSettings(fewItems, { hedging_iterations: 3 });
  const { result } = await start(input, { method: 'randomised-async', threads: 2 }).outcome;

  expect(result.figures.iterations).toBe(3);
  expect(result.bound).toBeLessThanOrEqual(result.objective);
});

it('streams each task to the first free thread, and does not wait for one that is held up', async () => {
  // The helper that gets task 0 holds it until all others have been received.
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const helper = `
    const { parentPort, threadId, workerData: { url, port, gate } } = require('node:worker_threads');
    import(url).then(({ PortCrew }) => {
      parentPort.postMessage('ready');
      return new PortCrew([port], false).serve(async (task) => {
        if (task === 0) Atomics.wait(gate, 0, 0);
        return { square: task ** 2, threadId };
      });
    });`;
  const url = pathToFileURL(join(ROOT, 'src-main/runs/process/port-crew.ts')).href;
  const channels = [new MessageChannel(), new MessageChannel()];
  const workers = channels.map(
    ({ port2: port }) =>
      new Worker(helper, { eval: true, workerData: { url, port, gate }, transferList: [port] }),
  );
  onTestFinished(() => Promise.all(workers.map((worker) => worker.terminate())));
  await Promise.all(workers.map((worker) => once(worker, 'message')));

  const tasks = Array.from({ length: 30 }, (_, task) => task);
  const [waiting, received] = [[...tasks], new Map()];
  const ports = channels.map(({ port1 }) => port1);
  await new PortCrew(ports, true).stream(
    () => waiting.shift(),
    async (task) => ({ square: task ** 2, threadId: 'lead' }),
    (task, outcome) => {
      received.set(task, outcome);
      if (received.size < tasks.length - 1) return;
      Atomics.store(gate, 0, 1);
      Atomics.notify(gate, 0);
    },
  );

  expect([...received.keys()].at(-1)).toBe(0);
  expect(tasks.map((task) => received.get(task).square)).toEqual(tasks.map((task) => task ** 2));
  expect(new Set([...received.values()].map(({ threadId }) => threadId)).size).toBe(3);
});
