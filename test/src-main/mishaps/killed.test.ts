/** The real application, killed at seeded moments. KILL_ROUNDS=100 is the full check. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { Random } from '../../../solver/core/random.ts';
import { DATABASE_FILE } from '../../../src-main/store/store.ts';
import { connect, CUT_OFF, hasPlan } from '../../support/client.ts';
import { scratchFolder, workbookOf } from '../../support/files.ts';
import { hardOrder, packingInput } from '../../support/packing.ts';
import { childrenOf, processes, startServer } from '../../support/processes.ts';

const ROUNDS = Number(process.env.KILL_ROUNDS ?? 4);
const ORDER = hardOrder();
const HARD = workbookOf(ORDER);
const EASY = workbookOf(packingInput([6, 6, 4], [{ capacity: 10 }]));

const scratch = scratchFolder();
afterAll(scratch.remove);

/** What the application has acknowledged, over all rounds. */
const promised = {
  imported: [],
  edited: undefined,
  edits: 0,
  plans: new Map(),
  finished: undefined,
};

async function setUp(client) {
  promised.edited = await client.importStudy(EASY);
  promised.imported.push(await client.importStudy(HARD));
  promised.finished = await client.solve(promised.imported[0]);
  await client.planWhen(promised.finished, hasPlan);
  await client.call('plans.stop', { id: promised.finished });
}

/** Each goes on until the application is gone. */
const ACTIVITIES = {
  async import(client) {
    for (;;) promised.imported.push(await client.importStudy(HARD));
  },

  /** The nth edit adds a row of size n, so that a lost or doubled one shows. */
  async edit(client) {
    const studyId = promised.edited;
    let revision = (await client.call('studies.outline', { id: studyId })).datasetId;
    for (;;) {
      const size = promised.edits + 1;
      const rows = [{ at: size + 2, cells: { item: `edit ${size}`, size } }];
      const edits = [{ table: 'items', kind: 'insert', rows }];
      ({ revision } = await client.call('edits.apply', { studyId, revision, edits }));
      promised.edits = size;
    }
  },

  async solve(client) {
    const id = await client.solve(promised.imported[0]);
    for (;;) {
      promised.plans.set(id, promised.plans.get(id) ?? Infinity);
      const { result } = await client.call('plans.get', { id });
      if (result) promised.plans.set(id, result.objective);
      await sleep(30);
    }
  },

  async export(client) {
    for (;;) {
      await client.call('backups.create');
      await client.call('plans.export', { id: promised.finished, format: 'xlsx' });
      await client.call('studyFiles.export', { id: promised.edited });
    }
  },
};

/** On a copy, so that it is the application that recovers the real one. */
function expectSound(file) {
  const copy = scratchFolder();
  for (const ending of ['', '-wal'].filter((one) => existsSync(file + one))) {
    writeFileSync(copy.at(`copy${ending}`), readFileSync(file + ending));
  }
  const database = new Sqlite(copy.at('copy'));
  const verdicts = [
    database.pragma('integrity_check', { simple: true }),
    database.pragma('foreign_key_check'),
  ];
  database.close();
  copy.remove();
  expect(verdicts).toEqual(['ok', []]);
}

async function expectImports(client) {
  const stored = (await client.call('studies.list')).map(({ id }) => id);
  expect(stored).toEqual(expect.arrayContaining(promised.imported));
  // One that was cut short is absent or whole.
  const { input } = await client.call('studies.get', { id: Math.max(...stored) });
  expect(input.tables.items).toHaveLength(ORDER.tables.items.length);
}

async function expectEdits(client) {
  const { input } = await client.call('studies.get', { id: promised.edited });
  const sizes = input.tables.items.slice(3).map(({ size }) => size);
  expect(sizes).toEqual(sizes.map((_, at) => at + 1));
  // The last may have been stored without its answer getting out.
  expect(sizes.length - promised.edits).toBeOneOf([0, 1]);
  promised.edits = sizes.length;
}

async function expectPlans(client) {
  for (const [id, objective] of promised.plans) {
    const { state, result, tables } = await client.call('plans.get', { id });
    expect(state).toBe('interrupted');
    expect(result?.objective ?? Infinity).toBeLessThanOrEqual(objective);
    if (result) expect(tables.bins).toHaveLength(result.figures.binsUsed);
  }
  promised.plans.clear();
}

async function expectBackups(client) {
  for (const { name } of (await client.call('backups.list')).backups) {
    expectSound(scratch.at('backups', name));
    await client.call('backups.delete', { name });
  }
}

async function killDuring(server, client, activities, milliseconds) {
  const ends = activities.map((name) => ACTIVITIES[name](client).catch(({ message }) => message));
  await sleep(milliseconds);
  const solvers = childrenOf(server.pid);
  await server.stop('SIGKILL');
  expect(await Promise.all(ends)).toEqual(activities.map(() => CUT_OFF));
  await vi.waitUntil(() => processes().every(({ pid }) => !solvers.includes(pid)), {
    timeout: 30_000,
  });
}

describe.skipIf(process.platform === 'win32')('an application that is killed', () => {
  it(
    'reopens with a sound database and all that it had acknowledged',
    { timeout: 120_000 + ROUNDS * 30_000 },
    async () => {
      const names = Object.keys(ACTIVITIES);
      let server = await startServer(scratch.path);
      let client = await connect(server.url);
      await setUp(client);
      try {
        for (let round = 0; round < ROUNDS; round++) {
          const random = new Random(1, round);
          const activities = names.filter(
            (_, at) => at === round % names.length || random.integer(0, 2) === 0,
          );
          await killDuring(server, client, activities, random.integer(0, 2000));
          expectSound(scratch.at(DATABASE_FILE));

          server = await startServer(scratch.path);
          client = await connect(server.url);
          for (const check of [expectImports, expectEdits, expectPlans, expectBackups])
            await check(client);
        }
      } finally {
        await server.stop();
      }
    },
  );

  it('keeps the plan of its run, and leaves no solver behind', async () => {
    const first = await startServer(scratch.at('solving'));
    const client = await connect(first.url);
    const id = await client.solve(await client.importStudy(HARD));
    await client.planWhen(id, hasPlan);
    expect(childrenOf(first.pid)).toHaveLength(1);
    await killDuring(first, client, [], 0);

    const second = await startServer(scratch.at('solving'));
    const plan = await (await connect(second.url)).call('plans.get', { id });
    await second.stop();
    expect(plan).toMatchObject({ state: 'interrupted', result: { status: 'feasible' } });
  });
});
