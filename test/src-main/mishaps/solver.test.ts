/** Real solver processes that hang or run out of memory. */
import { fork } from 'node:child_process';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { hasEnded, hasPlan } from '../../support/client.ts';
import { startApp } from '../../support/app.ts';
import { scratchFolder, workbookOf } from '../../support/files.ts';
import { hardOrder, packingInput } from '../../support/packing.ts';
import { childrenOf } from '../../support/processes.ts';

vi.mock('node:child_process', { spy: true });
afterEach(() => vi.useRealTimers());

const EASY = workbookOf(packingInput([6, 6, 4], [{ capacity: 10 }]));

function start() {
  const scratch = scratchFolder();
  const { app, client } = startApp(scratch.path);
  onTestFinished(() => app.close().then(scratch.remove));
  return client;
}

async function expectNextToFinish(client) {
  const next = await client.solve(await client.importStudy(EASY));
  expect(await client.planWhen(next, hasEnded)).toMatchObject({ state: 'finished' });
}

describe.skipIf(process.platform === 'win32')('a solver', () => {
  it('that hangs is ended, and keeps its plan', async () => {
    const client = start();
    const studyId = await client.importStudy(workbookOf(hardOrder()));
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const id = await client.solve(studyId);
    await client.planWhen(id, hasPlan);
    const solver = fork.mock.results.at(-1).value.pid;
    process.kill(solver, 'SIGSTOP');
    vi.advanceTimersByTime(20_000);
    expect(await client.call('plans.get', { id })).toMatchObject({ state: 'running' });
    vi.advanceTimersByTime(3600_000);
    vi.useRealTimers();

    expect(await client.planWhen(id, hasEnded)).toMatchObject({
      state: 'failed',
      error: expect.stringMatching(/stopped answering.*try fewer threads/),
      result: { status: 'feasible' },
    });
    await vi.waitUntil(() => !childrenOf(process.pid).includes(solver), { timeout: 30_000 });
    await expectNextToFinish(client);
  });

  it('that runs out of memory says so', async () => {
    const client = start();
    const items = Array.from({ length: 2000 }, (_, at) => ({ size: 600 + at / 10, quantity: 200 }));
    const studyId = await client.importStudy(workbookOf(packingInput(items, [{ capacity: 1000 }])));
    vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=32');
    const id = await client.solve(studyId);
    vi.unstubAllEnvs();

    expect(await client.planWhen(id, hasEnded)).toMatchObject({
      state: 'failed',
      error: expect.stringMatching(/(out|short) of memory.*try fewer threads/),
    });
    await expectNextToFinish(client);
  });
});
