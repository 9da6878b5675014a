/** Puts a backup in the database's place. It is checked and updated as a copy, and then renamed. */
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import { discard } from '../export/write-file.ts';
import { explainFileError } from '../file-errors.ts';
import { UserError } from '../user-error.ts';
import { migrate } from './database.ts';
import { inspectDatabase, versionOf } from './inspect.ts';
import { MIGRATIONS } from './migrations.ts';

/** The path of one of our own backups, or the bytes of a file from elsewhere. */
export type BackupSource = string | Uint8Array;

const COMPANIONS = ['-wal', '-shm', '-journal'];

export function discardDraft(draft: string): void {
  for (const ending of ['', ...COMPANIONS]) discard(draft + ending);
}

export function prepareDraft(draft: string, source: BackupSource): void {
  let database: Database | undefined;
  try {
    discardDraft(draft);
    writeFileSync(draft, typeof source === 'string' ? readFileSync(source) : source, {
      flush: true,
    });
    inspectDatabase(draft, MIGRATIONS.length);
    database = new Sqlite(draft);
    if (versionOf(database) === 0 || !hasOurSchema(database))
      throw new Error('It is not a backup of Stowage.');
    database.pragma('journal_mode = DELETE');
    migrate(database);
  } catch (error) {
    throw new UserError(
      `The backup cannot be restored, and nothing has been changed. ${explainFileError(error)}`,
    );
  } finally {
    database?.close();
  }
}

/** Other programs number their schemas too. */
function hasOurSchema(database: Database): boolean {
  const model = new Sqlite(':memory:');
  migrate(model, MIGRATIONS.slice(0, versionOf(database)));
  const [found, expected] = [database, model].map((one) =>
    one
      .prepare("SELECT type || name FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' ORDER BY 1")
      .pluck()
      .all()
      .join(),
  );
  model.close();
  return found === expected;
}

/** The database must be closed. A log that it has left would be applied to the wrong file. */
export function putInPlace(draft: string, file: string): void {
  try {
    for (const ending of COMPANIONS) rmSync(file + ending, { force: true });
    renameSync(draft, file);
  } catch (error) {
    throw new UserError(`The backup cannot be restored. ${explainFileError(error)}`);
  }
}
