import { once } from 'node:events';
import { vi } from 'vitest';
import { WebSocket } from 'ws';

export const CUT_OFF = 'The application has gone.';

/** The window's side of the protocol, over any bridge. */
export function clientOn(bridge) {
  const waiting = new Map();
  const events = [];
  let lastId = 0;
  bridge.onMessage((message) => {
    const response = JSON.parse(message);
    if (response.event) events.push(response.event);
    else if ('error' in response) waiting.get(response.id).reject(new Error(response.error));
    else waiting.get(response.id).resolve(response.reply);
  });

  const cutOff = bridge.closed?.then(() => Promise.reject(new Error(CUT_OFF)));
  cutOff?.catch(() => undefined);

  function call(method, params = {}) {
    waiting.set(++lastId, Promise.withResolvers());
    bridge.send(JSON.stringify({ id: lastId, method, params }));
    const { promise } = waiting.get(lastId);
    return cutOff ? Promise.race([promise, cutOff]) : promise;
  }

  async function addFile(name, bytes) {
    return call('imports.addFile', { name, base64: Buffer.from(bytes).toString('base64') });
  }

  return {
    call,
    events,
    addFile,
    async importStudy(bytes, extra = {}) {
      const fileIds = [await addFile('order.xlsx', bytes)];
      return call('imports.commit', {
        fileIds,
        model: 'packing',
        name: 'Order',
        choices: {},
        ...extra,
      });
    },
    solve: (studyId) =>
      call('plans.solve', {
        studyId,
        options: { method: 'auto', seconds: 3600, seed: 1, threads: 2 },
      }),
    /** Resolves with the plan once it meets the condition. */
    planWhen: (id, condition) =>
      vi.waitUntil(
        async () => {
          const plan = await call('plans.get', { id });
          return condition(plan) && plan;
        },
        { timeout: 60_000, interval: 40 },
      ),
  };
}

/** A window's line to the browser host. A call fails if the host ends before it answers. */
export async function connect(url, options = { origin: new URL(url).origin }) {
  const socket = new WebSocket(new URL('socket', url), options);
  await once(socket, 'open');
  socket.on('error', () => undefined);
  return clientOn({
    send: (message) => socket.send(message),
    onMessage: (listener) => socket.on('message', listener),
    closed: new Promise((resolve) => socket.on('close', resolve)),
  });
}

export const hasPlan = (plan) => plan.result !== null;
export const hasEnded = (plan) => !['queued', 'running'].includes(plan.state);
