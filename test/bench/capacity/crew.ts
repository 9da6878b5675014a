/** Times the scenario work alone: one round of tasks, without preparing the input or checking a plan. */
import { once } from 'node:events';
import { isMainThread, MessageChannel, parentPort, Worker, workerData } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import { capacity } from '../../../solver/capacity/model.ts';
import { offersAt } from '../../../solver/capacity/problem.ts';
import { Dispatcher, performerOf } from '../../../solver/capacity/recourse/dispatcher.ts';
import { LP } from '../../../solver/capacity/recourse/task.ts';
import { Budget } from '../../../solver/core/budget.ts';
import { RunContext } from '../../../solver/core/context.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import type { Input } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import { PortCrew } from '../../../src-main/runs/process/port-crew.ts';
import { runtime } from '../../support/highs.ts';

const WARM_UP_ROUNDS = 3;

interface Order {
  readonly input: Input;
  readonly ports: MessagePort[];
  readonly index: number;
}

/** The seconds in which so many threads pack every scenario at the LP level, at a third of the largest booking. */
export async function timeRound(input: Input, threads: number): Promise<number> {
  const channels = Array.from({ length: threads - 1 }, () => new MessageChannel());
  const workers = [channels.map(({ port1 }) => port1), ...channels.map(({ port2 }) => [port2])].map(
    (ports, index) =>
      new Worker(import.meta.filename, {
        workerData: { input, ports, index },
        transferList: ports,
      }),
  );
  const [seconds] = (await once(workers[0], 'message')) as [number];
  await Promise.all(workers.map((worker) => worker.terminate()));
  return seconds;
}

async function work({ input, ports, index }: Order): Promise<void> {
  const { types, scenarios } = capacity.prepare({
    ...input,
    settings: withDefaults(capacity, input.settings),
  }).problem;
  const crew = new PortCrew(ports, index === 0);
  const resources = {
    crew,
    runtime,
    budget: new Budget({ seconds: Infinity }),
    random: new Random(1),
    thread: { index, count: 1 },
  };
  const context = new RunContext(resources, { publish: () => undefined });
  if (index > 0) return crew.serve(performerOf(scenarios, context));

  const booking = types.map(({ max }) => Math.ceil(max / 3));
  const jobs = scenarios.map((own, scenario) => ({
    scenario,
    offers: offersAt(own, booking),
    level: LP,
  }));
  const dispatcher = new Dispatcher(scenarios, context);
  // For its first seconds V8 compiles each thread's code, on a further thread.
  for (let round = 0; round < WARM_UP_ROUNDS; round++) await dispatcher.run(jobs);
  const start = performance.now();
  await dispatcher.run(jobs);
  parentPort?.postMessage((performance.now() - start) / 1000);
}

if (!isMainThread) await work(workerData as Order);
