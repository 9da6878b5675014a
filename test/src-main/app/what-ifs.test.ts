import { afterAll, describe, expect, it, vi } from 'vitest';
import { inputAt } from '../../../solver/core/sweep.ts';
import { packing } from '../../../solver/packing/model.ts';
import { startApp } from '../../support/app.ts';
import { hasEnded } from '../../support/client.ts';
import { scratchFolder, workbookOf } from '../../support/files.ts';
import { hardOrder, packingInput } from '../../support/packing.ts';

const scratch = scratchFolder();
const { app, client } = startApp(scratch.path);
const { call } = client;
afterAll(async () => {
  await app.close();
  scratch.remove();
});

const options = { method: 'auto', seconds: 3600, seed: 1, threads: 1 };
const BINS = [{ capacity: 10, cost: 5 }];
// The only plan with two bins is 7 + 3 and 6 + 4.
const ORDER = packingInput([7, 3, 6, 4], BINS);
const importOrder = (input, extra) => client.importStudy(workbookOf(input), extra);
const ended = (id) => client.planWhen(id, hasEnded);
const binOf = (plan, item) => plan.tables.assignments.find((row) => row.item === item)?.bin;
const move = (plan, item, to) => ({
  kind: 'move',
  item,
  quantity: 1,
  from: binOf(plan, item) ?? null,
  to,
});
const NEW_BIN = { kind: 'type', bin: '3', type: 'type 1' };
const save = async (plan, steps) =>
  ended(await call('adjustments.save', { planId: plan.id, steps, locked: [] }));
const solveRest = async (plan, steps, locked) =>
  ended(await call('adjustments.solveRest', { planId: plan.id, steps, locked, options }));

describe('adjusting a plan', async () => {
  const optimal = await ended(await client.solve(await importOrder(ORDER)));

  it('refuses to save an overloaded bin, or to lock one', async () => {
    const target = binOf(optimal, 'item 3');
    const steps = [move(optimal, 'item 2', target)];
    await expect(save(optimal, steps)).rejects.toThrow(`Bin ${target} is overloaded`);
    await expect(solveRest(optimal, steps, [target])).rejects.toThrow('overloaded');
    await expect(save(optimal, [{ ...steps[0], quantity: 2 }])).rejects.toThrow(
      'does not have 2 ×',
    );
  });

  it('measures a dearer plan against the bound, and leaves the earlier one alone', async () => {
    const plan = await save(optimal, [NEW_BIN, move(optimal, 'item 2', '3')]);
    expect(plan.result).toMatchObject({ status: 'feasible', objective: 15, bound: 10 });
    expect(await call('plans.get', { id: optimal.id })).toEqual(optimal);
    const back = await save(plan, [move(plan, 'item 2', binOf(plan, 'item 1'))]);
    expect(back.result).toMatchObject({
      status: 'optimal',
      objective: 10,
      figures: { binsUsed: 2 },
    });
  });

  it('claims no bound for a plan that serves less, until it is whole again', async () => {
    const partial = await save(optimal, [
      move(optimal, 'item 1', null),
      move(optimal, 'item 2', null),
    ]);
    expect(partial.result).toMatchObject({ status: 'partial', objective: 5, bound: null });
    const whole = await save(partial, [
      NEW_BIN,
      move(partial, 'item 1', '3'),
      move(partial, 'item 2', '3'),
    ]);
    expect(whole.result).toMatchObject({ status: 'optimal', objective: 10, bound: 10 });
  });

  it('holds a bound from locked bins only while they stay as they were', async () => {
    const plan = await solveRest(optimal, [NEW_BIN, move(optimal, 'item 2', '3')], ['3']);
    expect(plan.result).toMatchObject({
      objective: 15,
      bound: 15,
      scope: 'with these bins locked',
    });
    expect(plan.remark).toBe('From plan 1, with 1 bin locked');

    const unlocked = await save(plan, [move(plan, 'item 4', '3')]);
    expect(unlocked.result).toMatchObject({ status: 'feasible', objective: 15, bound: 10 });
    expect(unlocked.result.scope).toBeUndefined();
  });

  it('passes on no bound that came from a file, which has lost its locks', async () => {
    const first = await ended(await client.solve(await importOrder(ORDER)));
    await solveRest(first, [NEW_BIN, move(first, 'item 2', '3')], ['3']);
    const file = await call('studyFiles.export', { id: first.studyId });
    const { id: studyId } = await call('studyFiles.open', file);
    const listed = await call('plans.list', { studyId });
    const [locked, free] = await Promise.all(listed.map(({ id }) => ended(id)));
    expect(locked.result).toMatchObject({ bound: 15, scope: 'with these bins locked' });

    const mended = await save(locked, [move(locked, 'item 2', binOf(locked, 'item 1'))]);
    expect(mended.result).toMatchObject({ status: 'feasible', objective: 10, bound: null });
    expect((await save(free, [])).result).toMatchObject({ status: 'feasible', bound: null });
  });

  it('reports neither a locked nor a hand-made plan as more than it is', async () => {
    const steps = [NEW_BIN, move(optimal, 'item 2', '3')];
    const reportOn = async ({ id }) => {
      const { base64 } = await call('plans.export', { id, format: 'html' });
      return Buffer.from(base64, 'base64').toString();
    };
    const locked = await reportOn(await solveRest(optimal, steps, ['3']));
    expect(locked).toContain('Best with these bins locked.');
    expect(locked).not.toContain('Proved optimal');
    const byHand = await reportOn(await save(optimal, steps));
    expect(byHand).toContain('changed by hand');
    expect(byHand).not.toMatch(/Proved optimal|Time taken/);
  });

  it('plans a changed order around the bins that are loaded already', async () => {
    const studyId = await importOrder(ORDER);
    const before = await ended(await client.solve(studyId));
    await importOrder(packingInput([7, 3, 6, 4, 9, 1], BINS), { studyId });
    const loaded = binOf(before, 'item 3');
    const after = await solveRest(before, [], [loaded]);
    expect(after).toMatchObject({ outdated: false, result: { objective: 15, status: 'optimal' } });
    expect([binOf(after, 'item 3'), binOf(after, 'item 4')]).toEqual([loaded, loaded]);

    await importOrder(packingInput([7, 3, 6], BINS), { studyId });
    const { notes } = await call('adjustments.open', { planId: before.id });
    expect(notes).toEqual([`Bin ${loaded} held 1 × "item 4" that the order no longer has.`]);
    expect((await save(before, [])).result).toMatchObject({ status: 'feasible', bound: null });
  });
});

describe('sweeps', () => {
  const QUANTITY = { kind: 'column', table: 'items', column: 'quantity' };
  const sweepWhen = (studyId, state) =>
    vi.waitUntil(
      async () => (await call('sweeps.list', { studyId })).find((sweep) => sweep.state === state),
      { timeout: 60_000 },
    );

  it('scales single pieces so that their total follows the change', () => {
    const input = packingInput(Array(100).fill(1), BINS);
    const totalAt = (change) =>
      inputAt(packing, input, QUANTITY, change).tables.items.reduce(
        (sum, row) => sum + row.quantity,
        0,
      );
    expect([-1, -0.15, 0, 0.07].map(totalAt)).toEqual([0, 85, 100, 107]);
  });

  it('solves at each value, and makes a study of any', async () => {
    const studyId = await importOrder(ORDER);
    const subject = { kind: 'cell', table: 'bins', column: 'capacity', row: 0 };
    const id = await call('sweeps.start', { studyId, subject, values: [20, 6], options });
    const { points } = await sweepWhen(studyId, 'finished');
    expect(points.map(({ value, result }) => [value, result.status, result.objective])).toEqual([
      [6, 'partial', 15],
      [20, 'optimal', 5],
    ]);
    const whatIf = await call('studies.get', {
      id: await call('sweeps.whatIf', { id, value: 20 }),
    });
    expect(whatIf.input.tables.bins[0].capacity).toBe(20);
    expect((await call('studies.get', { id: studyId })).input.tables.bins[0].capacity).toBe(10);
    await expect(
      call('sweeps.start', { studyId, subject, values: [-1, 5], options }),
    ).rejects.toThrow('cannot be solved at -1. bins, row 1, column capacity');
  });

  it('waits its turn, and keeps no point that was cut short', async () => {
    const studyId = await importOrder(hardOrder());
    const id = await call('sweeps.start', {
      studyId,
      subject: QUANTITY,
      values: [0, 0.1],
      options,
    });
    const planId = await client.solve(studyId);
    expect(await call('runs.list')).toMatchObject([
      { kind: 'sweep', id, isWaiting: false },
      { kind: 'plan', id: planId, isWaiting: true },
    ]);
    await call('plans.stop', { id: planId });
    await call('sweeps.stop', { id });
    expect((await sweepWhen(studyId, 'stopped')).points).toEqual([{ value: 0 }, { value: 0.1 }]);
    expect(await call('runs.list')).toEqual([]);
  });

  it('keeps its data when the study changes, and stops when the study is deleted', async () => {
    const studyId = await importOrder(hardOrder());
    const request = { studyId, subject: QUANTITY, values: [0, 0.1], options };
    const id = await call('sweeps.start', request);
    await importOrder(ORDER, { studyId });
    const whatIf = await call('studies.get', { id: await call('sweeps.whatIf', { id, value: 0 }) });
    expect(whatIf.parent.id).toBe(studyId);
    expect(whatIf.input.tables.items).toHaveLength(hardOrder().tables.items.length);
    await call('studies.delete', { id: studyId });
    expect(await call('runs.list')).toEqual([]);
  });
});
