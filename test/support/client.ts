import { vi } from 'vitest';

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

  function call(method, params = {}) {
    waiting.set(++lastId, Promise.withResolvers());
    bridge.send(JSON.stringify({ id: lastId, method, params }));
    return waiting.get(lastId).promise;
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

export const hasPlan = (plan) => plan.result !== null;
export const hasEnded = (plan) => !['queued', 'running'].includes(plan.state);
