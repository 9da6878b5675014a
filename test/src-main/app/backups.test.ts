import { readdirSync, readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';
import { hasPlan } from '../../support/client.ts';
import { scratchFolder, workbookOf } from '../../support/files.ts';
import { hardOrder, packingInput } from '../../support/packing.ts';
import { releasedDatabase } from './released-app.ts';

const EASY = workbookOf(packingInput([6, 6, 4], [{ capacity: 10 }]));
let scratch, app, client;

beforeEach(async () => {
  scratch = scratchFolder();
  ({ app, client } = startApp(scratch.at('data')));
  await client.importStudy(EASY, { name: 'First' });
});
afterEach(() => app.close().then(scratch.remove));

const studies = async () => (await client.call('studies.list')).map(({ name }) => name).sort();
const backups = async () => (await client.call('backups.list')).backups;

function fileOf(database) {
  const bytes = database.serialize();
  database.close();
  return bytes;
}

it('restores a backup in mid-run, and can return to what was there', async () => {
  const { name } = await client.call('backups.create');
  const id = await client.solve(
    await client.importStudy(workbookOf(hardOrder()), { name: 'Second' }),
  );
  await client.planWhen(id, hasPlan);

  await client.call('backups.restore', { name });
  expect(client.events.at(-1)).toEqual({ kind: 'restored' });
  expect(await studies()).toEqual(['First']);

  await client.call('backups.restore', {
    name: (await backups()).find(({ reason }) => reason === 'before-restore').name,
  });
  expect(await studies()).toEqual(['First', 'Second']);
  expect(await client.call('plans.get', { id })).toMatchObject({
    state: 'stopped',
    result: { status: 'feasible' },
  });
});

it('moves everything to another computer by a saved copy', async () => {
  const { base64 } = await client.call('backups.download', {
    name: (await client.call('backups.create')).name,
  });
  await app.close();
  ({ app, client } = startApp(scratch.at('other')));
  await client.call('backups.restore', { base64 });
  await app.close();
  ({ app, client } = startApp(scratch.at('other')));
  expect(await studies()).toEqual(['First']);
});

it('restores the backup of an earlier version', async () => {
  await client.call('backups.restore', { base64: fileOf(releasedDatabase()).toString('base64') });
  expect(await studies()).toHaveLength(3);
});

it.each([
  ['an empty file', () => Buffer.alloc(0), /not a backup of Stowage/],
  ['a workbook', () => EASY, /not a database/],
  ['half a backup', () => fileOf(releasedDatabase()).subarray(0, 20_000), /damaged/],
  [
    'a newer backup',
    () => fileOf(releasedDatabase().exec('PRAGMA user_version = 999')),
    /newer version/,
  ],
  [
    "another program's",
    () => fileOf(new Sqlite().exec('CREATE TABLE a (b); PRAGMA user_version = 2')),
    /not a backup/,
  ],
])('refuses %s, and changes nothing', async (_, bytes, message) => {
  const before = readdirSync(scratch.at('data'));
  await expect(
    client.call('backups.restore', { base64: bytes().toString('base64') }),
  ).rejects.toThrow(message);
  expect(await studies()).toEqual(['First']);
  expect(readdirSync(scratch.at('data'))).toEqual(before);
});

it('deletes a backup, and reaches no file but a backup', async () => {
  await client.call('backups.delete', { name: (await client.call('backups.create')).name });
  expect(await backups()).toEqual([]);
  const outside = scratch.write('notes.sqlite', 'mine');
  for (const method of ['backups.download', 'backups.delete', 'backups.restore']) {
    for (const name of [outside, '../../notes.sqlite', '../stowage.sqlite']) {
      await expect(client.call(method, { name })).rejects.toThrow('no longer exists');
    }
  }
  expect(readFileSync(outside, 'utf8')).toBe('mine');
});
