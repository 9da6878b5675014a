import { fork } from 'node:child_process';
import type { Installation } from '../../installation.ts';
import type { SpawnSolver } from '../../runs/protocol.ts';

/** Solver processes for the browser and command-line hosts. */
export function forkSolver(installation: Installation): SpawnSolver {
  return () => {
    const child = fork(installation.bundle('solver-node'), {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
    });
    return {
      // A message to a dead process fails, and its exit says why.
      send: (message) => child.send(message, () => undefined),
      onMessage: (listener) => child.on('message', listener),
      onExit(listener) {
        child.once('close', (code, signal) => listener(signal ?? `exit code ${code}`));
        child.on('error', (error) => listener(error.message));
      },
      kill: () => child.kill('SIGKILL'),
    };
  };
}
