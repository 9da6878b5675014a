import { on } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import type { Crew, Perform } from '../../../solver/core/crew.ts';

interface Round<Task> {
  readonly tasks: readonly Task[];
  /** Shared memory: the index of the first task that nobody has taken. */
  readonly next: Int32Array;
}

/** A crew of worker threads. The lead has a port to each helper, and a helper has one to the lead. */
export class PortCrew implements Crew {
  readonly #ports: readonly MessagePort[];
  #receive: (index: number, outcome: unknown) => void = () => undefined;

  constructor(ports: readonly MessagePort[], isLead: boolean) {
    this.#ports = ports;
    for (const port of isLead ? ports : []) {
      port.on('message', ([index, outcome]: [number, unknown]) => this.#receive(index, outcome));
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

    const round: Round<Task> = { tasks, next: new Int32Array(new SharedArrayBuffer(4)) };
    for (const port of this.#ports) port.postMessage(round);
    for (const index of claims(round)) this.#receive(index, await perform(tasks[index]));
    return all.promise;
  }

  async serve<Task, Outcome>(perform: Perform<Task, Outcome>): Promise<void> {
    const [port] = this.#ports;
    for await (const [round] of on(port, 'message') as AsyncIterable<[Round<Task>]>) {
      for (const index of claims(round))
        port.postMessage([index, await perform(round.tasks[index])]);
    }
  }
}

function* claims({ tasks, next }: Round<unknown>): Generator<number> {
  for (let at = Atomics.add(next, 0, 1); at < tasks.length; at = Atomics.add(next, 0, 1)) yield at;
}
