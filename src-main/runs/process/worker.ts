/** A search thread. It has its own HiGHS, and touches neither SQLite nor the user's files. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { parentPort, receiveMessageOnPort } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import { Budget } from '../../../solver/core/budget.ts';
import { RunContext } from '../../../solver/core/context.ts';
import { HighsRuntime } from '../../../solver/core/highs.ts';
import { Random } from '../../../solver/core/random.ts';
import { findMethod } from '../../../solver/core/referee.ts';
import type { Finding } from '../../../solver/core/score.ts';
import { findModel } from '../../../solver/registry.ts';
import type { Task, WorkerReport } from './messages.ts';
import { PortCrew } from './port-crew.ts';

async function work(port: MessagePort): Promise<void> {
  const report = (message: WorkerReport): void => port.postMessage(message);
  const runtime = new HighsRuntime(() => readFileSync(`${import.meta.dirname}/highs.wasm`));
  await runtime.preload();
  report({ kind: 'ready' });
  const [task] = (await once(port, 'message')) as [Task];

  const earlier = [...task.findings];
  const crew = new PortCrew(task.crew, task.thread.index === 0);
  const resources = {
    crew,
    budget: new Budget(task.limits, () => Atomics.load(task.stopFlag, 0) !== 0),
    random: new Random(task.seed, task.thread.index),
    runtime,
    thread: task.thread,
  };
  const context = new RunContext(resources, {
    publish: report,
    receive: () =>
      earlier.pop() ?? (receiveMessageOnPort(port)?.message as Finding<unknown> | undefined),
  });
  const model = findModel(task.model);
  const problem = model.inThread?.(task.problem) ?? task.problem;
  await findMethod(model, task.method).solve(problem, context);
  report({ kind: 'done' });
}

if (parentPort) await work(parentPort);
