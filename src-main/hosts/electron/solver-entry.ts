import { serveRun } from '../../runs/process/serve.ts';

serveRun({
  send: (message) => process.parentPort.postMessage(message),
  onMessage: (listener) => process.parentPort.on('message', ({ data }) => listener(data as string)),
});
