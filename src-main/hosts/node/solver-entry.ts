import { serveRun } from '../../runs/process/serve.ts';

// Ctrl+C reaches the whole process group. The parent turns it into a Stop, which keeps the plan.
process.on('SIGINT', () => undefined);
// With the parent gone there is nobody to report to. `exit` would wait for a worker inside HiGHS.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));

serveRun({
  send: (message) => process.send?.(message),
  onMessage: (listener) => process.on('message', listener),
});
