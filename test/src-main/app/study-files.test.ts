import { describe, expect, it } from 'vitest';
import { withDefaults } from '../../../solver/core/model.ts';
import { findModel } from '../../../solver/registry.ts';
import { seal, unseal } from '../../../src-main/study-file/envelope.ts';
import { readStudyFile } from '../../../src-main/study-file/read.ts';
import { CAPACITY, fixture, HUBS, PACKING, useReleasedApp } from './released-app.ts';

const FORMAT_1 = fixture('format-1.stowage');
const read = (bytes) => readStudyFile({ base64: bytes.toString('base64'), locale: 'en-GB' });

function altered(change) {
  const content = unseal(FORMAT_1);
  change(content);
  return seal([JSON.stringify(content)]);
}

describe('through the application', () => {
  const { call, whileClosed } = useReleasedApp();
  const open = (bytes) =>
    call('studyFiles.open', { name: 'a.stowage', base64: bytes.toString('base64') });
  const passOn = async (id, options) =>
    call('studyFiles.open', {
      ...(await call('studyFiles.export', { id, ...options })),
      locale: 'en-GB',
    });

  async function contentsOf(studyId) {
    const { model, tags, origin, input } = await call('studies.get', { id: studyId });
    // A stored study lacks the settings and tables that came after it. An opened one has them blank.
    const complete = (own) => ({ ...own, settings: withDefaults(findModel(model), own.settings) });
    const plans = [];
    for (const { id } of await call('plans.list', { studyId })) {
      const plan = await call('plans.get', { id });
      const tables = Object.entries(plan.tables).filter(([, rows]) => rows.length > 0);
      const result = { ...plan.result, warnings: [] };
      const local = { id: 0, studyId: 0, remark: '', result, tables: Object.fromEntries(tables) };
      const planInput = await call('studies.inputOfPlan', { planId: id });
      plans.push({ ...complete(plan), ...local, input: complete(planInput) });
    }
    return { model, tags, origin, input: complete(input), plans };
  }

  it.each([PACKING, CAPACITY, HUBS])('passes on study %i whole', async (id) => {
    await call('studies.setTags', { id, tags: ['<b>x</b>', '__proto__'] });
    const opened = await passOn(id);
    expect(opened.leftOut).toEqual([]);
    expect(await contentsOf(opened.id)).toEqual(await contentsOf(id));
  });

  it('opens a file of format 1, and says once where its plans came from', async () => {
    const first = await open(FORMAT_1);
    expect(first).toMatchObject({ name: 'Zürich, week 12 (2)', plans: 2, leftOut: [] });
    const { id } = await passOn(first.id);
    expect((await call('studies.get', { id })).tags).toEqual(['Q3', '<b>x</b>']);
    const plans = await call('plans.list', { studyId: id });
    expect(plans.map(({ result, outdated }) => [result.objective, outdated])).toEqual([
      [110, false],
      [70, true],
    ]);
    expect(plans[0].remark).toBe('From a file; bound not verified here');
    expect(plans[0].result.warnings).toEqual([expect.stringContaining('came from a file')]);
  });

  it('passes on invalid cells, and leaves plans behind if asked', async () => {
    const typed = { item: null, size: 'twelve', quantity: -1.5 };
    const { id, plans } = await open(
      await altered(({ datasets }) => datasets[0].tables.items.push(typed)),
    );
    expect(plans).toBe(1);
    const copy = await passOn(id, { withoutPlans: true });
    const { input, origin } = await call('studies.get', { id: copy.id });
    expect([copy.plans, input.tables.items.at(-1)]).toEqual([0, typed]);
    expect(origin.notes.at(-1)).toMatch(/^Plan 2 of the file .* Its input is not valid/);
  });

  it('stores nothing of a damaged file', async () => {
    const dump = (database) => database.serialize();
    const before = await whileClosed(dump);
    await expect(open(FORMAT_1.subarray(0, -9))).rejects.toThrow(
      'a.stowage cannot be opened. It is damaged',
    );
    expect((await whileClosed(dump)).equals(before)).toBe(true);
  });

  it('makes a safe file name', async () => {
    await call('studies.rename', { id: HUBS, name: '../Łódź: a/b' });
    expect((await call('studyFiles.export', { id: HUBS })).name).toBe('Łódź  a b.stowage');
  });
});

describe('a file is refused', () => {
  it.each([
    ['is empty', Buffer.alloc(0), 'not a Stowage study'],
    ['is a table', Buffer.from('item,size\nA,1'), 'not a Stowage study'],
    ['has a changed byte', Buffer.from(FORMAT_1.with(200, FORMAT_1[200] ^ 1)), 'damaged'],
    ['is newer', Buffer.from('Stowage study, format 2\nanything'), 'newer version'],
  ])('if it %s', (_, bytes, message) => expect(() => read(bytes)).toThrow(message));

  it.each([
    [({ study }) => (study.model = 'rockets'), 'the model "rockets", which this version lacks'],
    [({ study }) => (study.settings.warp = 9), 'the setting "warp"'],
    [({ study }) => (study.settings.kerf = -1), 'its setting kerf is wrong'],
    [({ datasets }) => (datasets[0].tables.docks = [{}]), 'the table "docks"'],
    [({ datasets }) => (datasets[0].tables.items[1].size = {}), 'datasets.0.tables.items.1.size'],
    [({ plans }) => (plans[0].createdAt = 'Monday'), 'plans.0.createdAt'],
    [({ datasets }) => datasets.pop(), 'One is missing'],
  ])('if its content is wrong (%#)', async (change, message) => {
    const bytes = await altered(change);
    expect(() => read(bytes)).toThrow(message);
  });

  it('if it unpacks to too much', async () => {
    const bytes = await seal([' '.repeat(2 ** 21), '{}']);
    expect(() => unseal(bytes, 1)).toThrow('more than the 1 MB');
  });
});

describe('a plan in a file', () => {
  it.each([
    ['overloads a bin', ({ tables }) => (tables.assignments[0].quantity = 9), /Bin 1/],
    ['has lost its rows', (plan) => (plan.tables = null), /Pumpe/],
    ['understates its cost', ({ result }) => (result.objective = 60), /cost is 70, not 60/],
    ['is below its bound', ({ result }) => (result.bound = 71), /own bound/],
  ])('is left out and named if it %s', async (_, change, cause) => {
    const { plans, leftOut } = read(await altered((content) => change(content.plans[0])));
    expect(plans.map(({ result }) => result.objective)).toEqual([110]);
    expect(leftOut).toEqual([expect.stringMatching(/^Plan 1 of the file failed its check/)]);
    expect(leftOut[0]).toMatch(cause);
  });

  it('gets its status, figures and sentence from its rows', async () => {
    const claims = { bound: 35, gap: 0, decision: 'Free!', figures: { binsUsed: 0 } };
    const { plans } = read(await altered(({ plans }) => Object.assign(plans[0].result, claims)));
    expect(plans[0].result).toMatchObject({
      status: 'feasible',
      gap: 0.5,
      figures: { binsUsed: 1 },
      decision: 'Use 1 × Van, at a cost of 70 €.',
    });
  });

  it('keeps no rows that were not checked', async () => {
    const { plans } = read(await altered(({ plans }) => (plans[0].result.objective = null)));
    expect(plans[0].result.status).toBe('unknown');
    expect(JSON.parse(plans[0].tablesJson).bins).toEqual([]);
  });
});
