import { on } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import type { MessagePort } from 'node:worker_threads';
import { ALONE } from '../../../solver/core/crew.ts';
import type { Crew, Perform } from '../../../solver/core/crew.ts';

interface Round<Task> {
  readonly tasks: readonly Task[];
  /** Shared memory: the index of the first task that nobody has taken. */
  readonly next: Int32Array;
}

/** A crew of worker threads. The lead has a port to each helper, and a helper has one to the lead. */
export class PortCrew implements Crew {
  readonly #ports: readonly MessagePort[];
  #receive: (index: number, outcome: unknown, port?: MessagePort) => void = () => undefined;

  constructor(ports: readonly MessagePort[], isLead: boolean) {
    this.#ports = ports;
    for (const port of isLead ? ports : []) {
      port.on('message', ([index, outcome]: [number, unknown]) =>
        this.#receive(index, outcome, port),
      );
    }
  }

  /** A helper that is still starting takes no task, so it is never waited for. */
  async share<Task, Outcome>(
    tasks: readonly Task[],
    perform: Perform<Task, Outcome>,
  ): Promise<Outcome[]> {
    if (tasks.length === 0) return [];
    const outcomes = new Array<Outcome>(tasks.length);
    const all = Promise.withResolvers<Outcome[]>();
    let missing = tasks.length;
    this.#receive = (index, outcome) => {
      outcomes[index] = outcome as Outcome;
      if (--missing === 0) all.resolve(outcomes);
    };

    const round: Round<Task> = roundOf(tasks);
    for (const port of this.#ports) port.postMessage(round);
    for (const index of claims(round)) this.#receive(index, await perform(tasks[index]));
    return all.promise;
  }

  async stream<Task, Outcome>(
    next: () => Task | undefined,
    perform: Perform<Task, Outcome>,
    receive: (task: Task, outcome: Outcome) => void,
  ): Promise<void> {
    const waiting = new Map<MessagePort | undefined, (outcome: unknown) => void>();
    this.#receive = (_, outcome, port) => waiting.get(port)?.(outcome);
    const byHelper = (port: MessagePort) => (task: Task) =>
      new Promise<Outcome>((resolve) => {
        waiting.set(port, (outcome) => resolve(outcome as Outcome));
        port.postMessage(roundOf([task]));
      });
    // The lead hears from the helpers only when it gives the event loop a turn.
    const byLead = async (task: Task): Promise<Outcome> => setImmediate(await perform(task));
    const threads = [...this.#ports.map(byHelper), byLead];
    await Promise.all(threads.map((thread) => ALONE.stream(next, thread, receive)));
  }

  async serve<Task, Outcome>(perform: Perform<Task, Outcome>): Promise<void> {
    const [port] = this.#ports;
    for await (const [round] of on(port, 'message') as AsyncIterable<[Round<Task>]>) {
      for (const index of claims(round))
        port.postMessage([index, await perform(round.tasks[index])]);
    }
  }
}

function roundOf<Task>(tasks: readonly Task[]): Round<Task> {
  return { tasks, next: new Int32Array(new SharedArrayBuffer(4)) };
}

function* claims({ tasks, next }: Round<unknown>): Generator<number> {
  for (let at = Atomics.add(next, 0, 1); at < tasks.length; at = Atomics.add(next, 0, 1)) yield at;
}
