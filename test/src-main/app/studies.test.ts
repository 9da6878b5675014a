import { describe, expect, it } from 'vitest';
import { CAPACITY, HUBS, PACKING, releasedDatabase, useReleasedApp } from './released-app.ts';

const { call, whileClosed } = useReleasedApp();
const study = (id) => call('studies.get', { id });
const names = async (method = 'studies.list') => (await call(method)).map(({ name }) => name);
const count = (table) =>
  whileClosed((database) => database.prepare(`SELECT count(*) FROM ${table}`).pluck().get());

it('opens a database of version 3 whole', async () => {
  const old = releasedDatabase();
  const rows = (query, ...values) => old.prepare(query).all(...values);
  const tablesOf = (id) => JSON.parse(rows('SELECT * FROM datasets WHERE id = ?', id)[0].tables);
  expect(old.pragma('user_version', { simple: true })).toBe(3);
  expect(await names()).toEqual(['Two towns', 'Trucks', 'Zürich, week 12']);

  for (const { id, model, dataset_id, settings, origin } of rows('SELECT * FROM studies')) {
    const opened = await study(id);
    expect(opened).toMatchObject({ model, origin: JSON.parse(origin), tags: [], parent: null });
    expect(opened.input.tables).toEqual(tablesOf(dataset_id));
    expect(opened.input.settings).toEqual(JSON.parse(settings));
  }
  const plans = rows('SELECT * FROM plans JOIN plan_tables ON plan_id = id');
  expect(plans).toHaveLength(4);
  for (const { id, dataset_id, app_version, options, summary, tables } of plans) {
    expect(await call('plans.get', { id })).toMatchObject({
      appVersion: app_version,
      options: JSON.parse(options),
      result: JSON.parse(summary),
      tables: JSON.parse(tables),
      trace: rows('SELECT seconds, objective, bound FROM plan_progress WHERE plan_id = ?', id),
      outdated: id === 1,
      basis: null,
    });
    const input = await call('studies.inputOfPlan', { planId: id });
    expect(input.tables).toEqual(tablesOf(dataset_id));
  }
  expect(await names('scenarioSets.list')).toEqual(['Low or high']);
  expect((await call('scenarioSets.preview', { id: 1 })).scenarios).toHaveLength(2);
  expect((await call('app.info')).theme).toBe('dark');
});

it('keeps tags as text, each once', async () => {
  await call('studies.setTags', { id: HUBS, tags: [' Q3 ', 'q3', '__proto__', "'; --"] });
  const tooLong = call('studies.setTags', { id: HUBS, tags: ['x'.repeat(41)] });
  await expect(tooLong).rejects.toThrow('40 characters at most');
  expect((await study(HUBS)).tags).toEqual(['Q3', '__proto__', "'; --"]);
});

describe('a what-if', () => {
  it("shares its parent's data, and goes its own way", async () => {
    await call('studies.setTags', { id: PACKING, tags: ['Q3'] });
    const parent = await study(PACKING);
    const id = await call('studies.duplicate', { id: PACKING });
    expect(await study(id)).toMatchObject({
      name: 'Zürich, week 12 (what-if)',
      parent: { id: PACKING, name: parent.name },
      datasetId: parent.datasetId,
      input: parent.input,
      tags: ['Q3'],
    });
    expect(await call('plans.list', { studyId: id })).toEqual([]);
    await call('studies.changeSettings', { id, settings: { max_items: 1 } });
    expect(await study(PACKING)).toEqual(parent);
  });

  it('gets a name of its own, however long that of its parent', async () => {
    await call('studies.rename', { id: HUBS, name: 'x'.repeat(200) });
    await call('studies.duplicate', { id: HUBS });
    const { name } = await study(await call('studies.duplicate', { id: HUBS }));
    expect(name).toBe(`${'x'.repeat(188)} (what-if 2)`);
  });

  it('outlives its parent', async () => {
    const id = await call('studies.duplicate', { id: HUBS });
    const before = await study(id);
    await call('studies.delete', { id: HUBS });
    expect((await study(id)).parent).toBeNull();
    await call('studies.deleteForGood', { id: HUBS });
    expect(await study(id)).toEqual({ ...before, parent: null });
  });
});

describe("a plan's input", () => {
  it('starts a what-if', async () => {
    const { input, parent } = await study(await call('studies.fromPlan', { planId: 1 }));
    expect(input).toEqual(await call('studies.inputOfPlan', { planId: 1 }));
    expect(parent.id).toBe(PACKING);
  });

  it('is restored, and what it replaces can be kept', async () => {
    await call('studies.changeSettings', { id: PACKING, settings: { max_items: 1 } });
    const replaced = (await study(PACKING)).input;
    await call('studies.restoreInput', { planId: 1, keepPresent: true });
    const plans = await call('plans.list', { studyId: PACKING });
    expect(plans.map(({ outdated }) => outdated)).toEqual([true, false]);
    const kept = (await call('studies.list')).find(({ parent }) => parent);
    expect((await study(kept.id)).input).toEqual(replaced);
  });
});

describe('a deleted study', () => {
  it('is gone for callers, and comes back whole after a restart', async () => {
    const before = await call('studies.list');
    await call('studies.delete', { id: PACKING });
    expect(await names()).toEqual(['Two towns', 'Trucks']);
    await expect(study(PACKING)).rejects.toThrow('no longer exists');
    await expect(call('plans.get', { id: 1 })).rejects.toThrow('no longer exists');
    expect(await count('plans')).toBe(4);
    expect(await call('studies.listDeleted')).toMatchObject([{ plans: 2, daysLeft: 30 }]);
    await call('studies.restore', { id: PACKING });
    expect(await call('studies.list')).toEqual(before);
  });

  it('is purged with its plans and data after 30 days, and no sooner', async () => {
    await whileClosed((database) => {
      const age = database.prepare('UPDATE studies SET deleted_at = ? WHERE id = ?');
      const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();
      age.run(daysAgo(30.01), PACKING);
      age.run(daysAgo(29.9), HUBS);
    });
    expect([await count('plans'), await count('datasets')]).toEqual([2, 2]);
    expect(await call('studies.listDeleted')).toMatchObject([{ id: HUBS, daysLeft: 1 }]);
    await expect(call('studies.restore', { id: PACKING })).rejects.toThrow('no longer exists');
  });

  it('is the only kind that can be deleted for good', async () => {
    await expect(call('studies.deleteForGood', { id: CAPACITY })).rejects.toThrow('not among');
    expect(await names()).toHaveLength(3);
  });
});

it('compares plans of one model only', async () => {
  const { before, after } = await call('comparisons.get', { planId: 2, otherPlanId: 1 });
  expect([before.number, after.number]).toEqual([2, 1]);
  const across = call('comparisons.get', { planId: 1, otherPlanId: 3 });
  await expect(across).rejects.toThrow('different questions');
});
