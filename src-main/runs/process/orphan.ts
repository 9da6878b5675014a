import { Worker } from 'node:worker_threads';

/** An orphan gets a new parent, except on Windows, where signal 0 finds that the old one is gone. */
const WATCH = `
  const { workerData: parent } = process.getBuiltinModule('node:worker_threads');
  function isOrphan() {
    try {
      process.kill(parent, 0);
    } catch (error) {
      if (error.code === 'ESRCH') return true;
    }
    return process.ppid !== parent;
  }
  setInterval(() => isOrphan() && process.kill(process.pid, 'SIGKILL'), 250);
`;

/** From a thread of its own, since the main one may be busy for long with a large input or plan. */
export function endWithParent(): void {
  const watcher = new Worker(WATCH, { eval: true, workerData: process.ppid });
  // The run can do without it.
  watcher.on('error', () => undefined).unref();
}
