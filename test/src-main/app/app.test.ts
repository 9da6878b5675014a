import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';
import { hasEnded, hasPlan } from '../../support/client.ts';
import { scratchFolder, workbookOf } from '../../support/files.ts';
import { hardOrder, packingInput } from '../../support/packing.ts';

const easy = workbookOf(packingInput([6, 6, 4], [{ capacity: 10, cost: 5 }]));
const hard = workbookOf(hardOrder());
let scratch, app, client, solvers;

function start() {
  solvers = [];
  ({ app, client } = startApp(scratch.path, (solver) => solvers.push(solver)));
}

beforeEach(() => {
  scratch = scratchFolder();
  start();
});

afterEach(async () => {
  await app.close();
  scratch.remove();
});

describe('imports', () => {
  it('changes nothing that is stored when the input is bad', async () => {
    const studyId = await client.importStudy(easy);
    const before = await client.call('studies.get', { id: studyId });
    const bad = workbookOf(packingInput([-1], [{ capacity: 10 }]));

    await expect(client.importStudy(bad)).rejects.toThrow(/order.xlsx, sheet "items", row 2/);
    await expect(client.importStudy(bad, { studyId })).rejects.toThrow(/too small/);
    expect(await client.call('studies.list')).toHaveLength(1);
    expect(await client.call('studies.get', { id: studyId })).toEqual(before);
  });

  it('marks a plan as outdated by new data or settings, and as current again without them', async () => {
    const studyId = await client.importStudy(easy);
    const id = await client.solve(studyId);
    const original = await client.planWhen(id, hasEnded);
    const plan = () => client.call('plans.get', { id });

    await client.call('studies.setSettings', { id: studyId, settings: { kerf: 1 } });
    expect(await plan()).toEqual({ ...original, outdated: true });
    await client.call('studies.setSettings', { id: studyId, settings: {} });
    await client.importStudy(hard, { studyId });
    expect(await plan()).toEqual({ ...original, outdated: true });
    await client.importStudy(easy, { studyId });
    expect(await plan()).toEqual({ ...original, outdated: false });
  });
});

describe('runs', () => {
  it('keeps the best plan on Stop, and then starts the next in line', async () => {
    const first = await client.solve(await client.importStudy(hard));
    const second = await client.solve(await client.importStudy(easy));
    const seen = await client.planWhen(first, hasPlan);
    expect(await client.call('plans.get', { id: second })).toMatchObject({ state: 'queued' });

    await client.call('plans.stop', { id: first });
    const stopped = await client.call('plans.get', { id: first });
    expect(stopped).toMatchObject({ state: 'stopped', result: { status: 'feasible' } });
    expect(stopped.result.objective).toBeLessThanOrEqual(seen.result.objective);
    expect((await client.planWhen(second, hasEnded)).result).toMatchObject({
      status: 'optimal',
      objective: 10,
    });
  });

  it('fails only the run whose process dies, and keeps its plan', async () => {
    const doomed = await client.solve(await client.importStudy(hard));
    const next = await client.solve(await client.importStudy(easy));
    await client.planWhen(doomed, hasPlan);
    solvers[0].kill();

    expect(await client.planWhen(doomed, hasEnded)).toMatchObject({
      state: 'failed',
      error: expect.stringContaining('The solver stopped unexpectedly'),
      result: { status: 'feasible' },
    });
    expect(await client.planWhen(next, hasEnded)).toMatchObject({ state: 'finished' });
  });

  it('stores the plan of a run that is going when the application quits', async () => {
    const id = await client.solve(await client.importStudy(hard));
    await client.planWhen(id, hasPlan);
    await app.close();
    start();
    expect(await client.call('plans.get', { id })).toMatchObject({
      state: 'stopped',
      result: { status: 'feasible' },
    });
  });

  it('deletes a study in mid-run', async () => {
    const studyId = await client.importStudy(hard);
    const id = await client.solve(studyId);
    await client.call('studies.delete', { id: studyId });
    await expect(client.call('plans.get', { id })).rejects.toThrow('no longer exists');
    expect(client.events.filter((event) => event.kind === 'trouble')).toEqual([]);
  });
});

describe('exports', () => {
  it("passes on the file that its thread made, or the thread's refusal", async () => {
    const id = await client.solve(await client.importStudy(easy));
    const { result, tables } = await client.planWhen(id, hasEnded);
    const { name, base64 } = await client.call('plans.export', { id, format: 'json' });
    expect(name).toBe('Order plan.json');
    expect(JSON.parse(Buffer.from(base64, 'base64').toString())).toEqual({ ...result, tables });
    await expect(client.call('plans.export', { id, format: 'csv', table: 'x' })).rejects.toThrow(
      /^A plan has no table "x"/,
    );
  });
});

describe('requests', () => {
  it.each([
    ['constructor', {}, /no method/],
    ['studies.get', { id: '1 OR 1' }, /^id: /],
    ['studies.fromExample', { model: 'packing', example: '..' }, /no such example/],
    ['imports.addFile', { path: 'items.csv' }, /^name: /],
  ])('refuses a bad call of %s', async (method, params, message) => {
    await expect(client.call(method, params)).rejects.toThrow(message);
  });

  it("stores users' text as it is", async () => {
    const name = `'); DROP TABLE studies; --`;
    await client.importStudy(easy, { name });
    expect(await client.call('studies.list')).toMatchObject([{ name }]);
  });
});
