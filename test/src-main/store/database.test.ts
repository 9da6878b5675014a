import { readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { afterAll, expect, it } from 'vitest';
import { openDatabase } from '../../../src-main/store/database.ts';
import { MIGRATIONS } from '../../../src-main/store/migrations.ts';
import { scratchFolder } from '../../support/files.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);

const FIRST = 'CREATE TABLE notes (text TEXT); INSERT INTO notes VALUES (1)';
const SECOND = 'ALTER TABLE notes ADD COLUMN tag TEXT';

function versionOf(database) {
  const version = database.pragma('user_version', { simple: true });
  database.close();
  return version;
}

it('makes a file in WAL mode at the latest version', () => {
  const database = openDatabase(scratch.at('new', 'folder', 'a.sqlite'));
  expect(database.pragma('journal_mode', { simple: true })).toBe('wal');
  expect(versionOf(database)).toBe(MIGRATIONS.length);
});

it('applies only the missing migrations, and none of one that fails', () => {
  const file = scratch.at('b.sqlite');
  openDatabase(file, [FIRST]).close();
  expect(() => openDatabase(file, [FIRST, 'DELETE FROM notes; NONSENSE'])).toThrow(
    /cannot be opened/,
  );
  const database = openDatabase(file, [FIRST, SECOND]);
  expect(database.prepare('SELECT * FROM notes').all()).toEqual([{ text: '1', tag: null }]);
  expect(versionOf(database)).toBe(2);
});

it('leaves alone a file from a newer version, and one that is no database', () => {
  const newer = scratch.at('c.sqlite');
  openDatabase(newer, [FIRST, SECOND]).close();
  const other = scratch.write('d.sqlite', 'a shopping list, long enough to have a header');
  const before = [readFileSync(newer), readFileSync(other)];

  expect(() => openDatabase(newer, [FIRST])).toThrow(/newer version of Stowage/);
  expect(() => openDatabase(other)).toThrow(/not a database/);
  expect([readFileSync(newer), readFileSync(other)]).toEqual(before);
});

it("leaves alone a damaged file, and another program's, and says what to do", () => {
  openDatabase(scratch.at('e.sqlite'), [FIRST]).close();
  const damaged = scratch.write(
    'e.sqlite',
    readFileSync(scratch.at('e.sqlite')).fill(7, 4096, 4200),
  );
  const foreign = scratch.at('f.sqlite');
  new Sqlite(foreign).exec('CREATE TABLE recipes (name)').close();
  const before = [readFileSync(damaged), readFileSync(foreign)];

  expect(() => openDatabase(damaged, [FIRST, SECOND])).toThrow(
    /is damaged. It has been left as it is.*restore/,
  );
  expect(() => openDatabase(foreign)).toThrow(/another program/);
  expect([readFileSync(damaged), readFileSync(foreign)]).toEqual(before);
});

it('does not migrate a file that it cannot back up', () => {
  const file = scratch.at('blocked', 'g.sqlite');
  openDatabase(file, [FIRST]).close();
  scratch.write('blocked/backups', 'a file where the folder should be');
  expect(() => openDatabase(file, [FIRST, SECOND])).toThrow(/No backup could be made/);
  expect(versionOf(openDatabase(file, [FIRST]))).toBe(1);
});

it('leaves alone a file that has been emptied, and its log', () => {
  const [file, log] = [scratch.write('h.sqlite', ''), scratch.write('h.sqlite-wal', 'changes')];
  expect(() => openDatabase(file)).toThrow(/is empty. It has been left as it is/);
  expect(readFileSync(log, 'utf8')).toBe('changes');
});
