import { utilityProcess } from 'electron';
import type { Installation } from '../../installation.ts';
import type { SpawnSolver } from '../../runs/protocol.ts';

/** May be called only once Electron's `app` is ready. */
export function forkUtilitySolver(installation: Installation): SpawnSolver {
  return () => {
    const child = utilityProcess.fork(installation.bundle('solver-electron'), [], {
      serviceName: 'Stowage solver',
      stdio: 'ignore',
    });
    return {
      send: (message) => child.postMessage(message),
      onMessage: (listener) => child.on('message', listener),
      onExit: (listener) => child.once('exit', (code) => listener(`exit code ${code}`)),
      // `child.kill()` only asks, and a process that hangs would not hear it.
      kill: () => (child.pid === undefined ? child.kill() : killAtOnce(child.pid)),
    };
  };
}

function killAtOnce(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}
