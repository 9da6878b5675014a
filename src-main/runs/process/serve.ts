import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { messageOf } from '../../../solver/core/problems.ts';
import type { Tables } from '../../../solver/core/table.ts';
import type { Channel, Command, Failure, Report } from '../protocol.ts';
import { endWithParent } from './orphan.ts';
import { Supervisor } from './supervisor.ts';

/** As a thread's heap, an array, a text and WebAssembly say it. */
const OUT_OF_MEMORY =
  /out of memory|allocation failed|invalid string length|\bOOM\b|cannot enlarge memory/i;

/** The whole life of a solver process: one job. The application ends it after its last report. */
export function serveRun(
  channel: Channel,
  workerScript = join(import.meta.dirname, 'solver-worker.js'),
): void {
  // On a computer with much memory, V8 would let each heap grow fourfold between collections.
  setFlagsFromString('--heap-growing-percent=25');
  endWithParent();
  const report = (message: Report): void => channel.send(JSON.stringify(message));
  const fail = (error: unknown): void => report({ kind: 'failed', failure: failureOf(error) });
  // In Electron's utility process a stray rejection only warns, and the run would hang.
  process.on('unhandledRejection', fail);

  let supervisor: Supervisor | undefined;
  let sent: Tables | undefined;
  channel.onMessage((message) => {
    const command = JSON.parse(message) as Command;
    if (command.kind === 'stop') return supervisor?.stop();
    supervisor = new Supervisor(command.job, workerScript, (update) => {
      sent = update.result?.tables ?? sent;
      report({ kind: 'update', ...update });
    });
    supervisor.run().then(({ tables, ...result }) => {
      const provedAfter = supervisor?.provedAfter;
      report({ kind: 'done', result, tables: tables === sent ? undefined : tables, provedAfter });
    }, fail);
  });
}

function failureOf(error: unknown): Failure {
  // An error loses its class on the way from a worker, but not its name.
  if (error instanceof Error && error.name === 'InputError')
    return { message: error.message, badInput: true };
  const message = OUT_OF_MEMORY.test(messageOf(error))
    ? 'The solver ran out of memory. Close other programs, or try fewer threads, fewer scenarios or less data.'
    : `The solver failed, through a fault in Stowage: ${messageOf(error)}\nTry another seed or another method.`;
  return { message, badInput: false };
}
