import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';
import { hasEnded } from '../../support/client.ts';
import { scratchFolder, workbook } from '../../support/files.ts';

let scratch, app, client;

function start() {
  ({ app, client } = startApp(scratch.path));
}

beforeEach(() => {
  scratch = scratchFolder();
  start();
});

afterEach(async () => {
  await app.close();
  scratch.remove();
});

/** Four Mondays, of 4, 8, 12 and 16 kg. */
const SHEETS = {
  items: [
    ['Date', 'Item', 'Weight (kg)', 'Quantity'],
    ...['05', '12', '19', '26'].map((day, at) => [`2026-01-${day}`, 'Pump', 4, at + 1]),
  ],
  bins: [
    ['Type', 'Max weight (kg)', 'Cost (€)'],
    ['Van', 8, 10],
  ],
  spot: [
    ['Type', 'Cost (€)', 'Available'],
    ['Van', 15, 1],
  ],
};
const MIX = [
  { item: 'Small', size: 1, up_to: 3, quantity: 3 },
  { item: 'Large', size: 6, quantity: 1 },
];

const create = (sheets) =>
  client.importStudy(workbook({ ...SHEETS, ...sheets }), { model: 'capacity' });
const change = (id, settings) => client.call('studies.changeSettings', { id, settings });
const preview = (studyId) => client.call('scenarios.preview', { studyId });
const inputOf = async (id) => (await client.call('studies.get', { id })).input;
const save = (studyId, name = 'January') => client.call('scenarioSets.save', { studyId, name });
const use = (id, studyId, options) =>
  client.call('scenarioSets.use', { id, studyId, withSpot: true, keep: false, ...options });
const demands = ({ scenarios }) => scenarios.map(({ demand }) => demand[0]);

describe('a preview', () => {
  it('follows the settings, each changed without the others', async () => {
    const id = await create();
    expect(demands(await preview(id))).toEqual([4, 8, 12, 16]);
    await Promise.all([change(id, { growth: 1 }), change(id, { hold_back: 0.5 })]);
    const grown = await preview(id);
    expect(demands(grown)).toEqual([8, 16, 24, 32]);
    expect(grown.scenarios.map(({ probability }) => probability)).toEqual([0.5, 0, 0.5, 0]);
  });

  it('names problems, and still has the scenarios where only the booking is at fault', async () => {
    const id = await create();
    const booking = await client.call('booking.write', { counts: [0], types: ['Van'] });
    expect(await client.call('booking.read', { text: booking, types: ['Van'] })).toEqual([0]);
    await change(id, { booking });
    const short = await preview(id);
    expect(short.problems[0].cause).toMatch(/"week of 2026-01-19" cannot be carried/);
    expect(short.scenarios).toHaveLength(4);

    await change(id, { demand: 'ranges' });
    expect(await preview(id)).toMatchObject({
      scenarios: [],
      problems: [{ setting: 'count_high' }],
    });
    await expect(save(id)).rejects.toThrow(/cannot be saved yet/);
  });
});

describe('a typed mix', () => {
  it('changes nothing if it is faulty', async () => {
    const studyId = await create();
    const before = await inputOf(studyId);
    const rows = [MIX[0], { ...MIX[1], up_to: 5 }];
    expect(await client.call('scenarios.setMix', { studyId, rows })).toMatchObject([
      { row: 1, column: 'up_to' },
    ]);
    expect(await inputOf(studyId)).toEqual(before);
    expect(await client.call('scenarioSets.list')).toEqual([]);
  });

  it('keeps the history as one set, which brings it back', async () => {
    const studyId = await create();
    const { tables } = await inputOf(studyId);
    await change(studyId, { demand: 'ranges', count_high: 5 });
    await client.call('scenarios.setMix', { studyId, rows: MIX });
    await client.call('scenarios.setMix', { studyId, rows: [MIX[1]] });
    expect(new Set(demands(await preview(studyId)))).toEqual(new Set([30]));

    const sets = await client.call('scenarioSets.list');
    expect(sets).toMatchObject([{ name: 'Before the mix: Order' }]);
    await use(sets[0].id, studyId);
    expect((await inputOf(studyId)).tables).toEqual(tables);
    expect(demands(await preview(studyId))).toEqual([4, 8, 12, 16]);
  });
});

describe('a scenario set', () => {
  it('gives the same draws after its study is gone, in this release and in later ones', async () => {
    const studyId = await create();
    await client.call('scenarios.setMix', { studyId, rows: MIX });
    await change(studyId, { count_low: 5, count_high: 20, scenario_count: 3, scenario_seed: 7 });
    const { scenarios } = await preview(studyId);
    // Stored sets hold a seed, so a change to these draws would change what users have saved.
    expect(demands({ scenarios })).toMatchInlineSnapshot(`
      [
        45,
        24,
        43,
        38,
        48,
        42,
      ]
    `);
    const id = await save(studyId);
    await client.call('studies.delete', { id: studyId });
    await app.close();
    start();

    expect((await client.call('scenarioSets.preview', { id })).scenarios).toEqual(scenarios);
    const started = await client.call('scenarioSets.startStudy', { id });
    await client.call('scenarioSets.delete', { id });
    expect((await preview(started)).scenarios).toEqual(scenarios);
  });

  it("leaves a study's decision settings and earlier plans as they were", async () => {
    const source = await create();
    await change(source, { period: 'month', service_level: 0.5 });
    const id = await save(source);
    await expect(save(source)).rejects.toThrow(/"January" already/);

    const studyId = await create();
    await change(studyId, { risk_weight: 0.2, analysis: 'no' });
    const plan = await client.planWhen(await client.solve(studyId), hasEnded);
    expect(plan.result.status).toBe('optimal');
    await use(id, studyId, { keep: true });
    expect((await inputOf(studyId)).settings).toMatchObject({
      period: 'month',
      service_level: 1,
      risk_weight: 0.2,
    });
    expect(await client.call('plans.get', { id: plan.id })).toEqual({ ...plan, outdated: true });
    expect(await client.call('scenarioSets.list')).toMatchObject([
      { name: 'Replaced: Order' },
      { name: 'January' },
    ]);
  });

  it('is refused for spot types that the study lacks, until its market is left out', async () => {
    const id = await save(await create());
    const studyId = await create({
      bins: [SHEETS.bins[0], ['Truck', 20, 18]],
      spot: [SHEETS.spot[0], ['Truck', 30, 2]],
    });
    const before = await inputOf(studyId);
    await expect(use(id, studyId)).rejects.toThrow(/spot offers for "Van"/);
    expect(await inputOf(studyId)).toEqual(before);
    await use(id, studyId, { withSpot: false });
    expect((await inputOf(studyId)).tables.spot).toEqual(before.tables.spot);
  });
});
