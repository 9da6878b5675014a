/** Judges a database file through a read-only connection, so that one we cannot use stays as it is. */
import { existsSync, statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import { codeOf, explainFileError, isWritable } from '../file-errors.ts';

export class DamagedDatabase extends Error {}

export function versionOf(database: Database): number {
  return Number(database.pragma('user_version', { simple: true }));
}

/** Throws unless the file is absent, empty, or a sound database of at most this version. */
export function inspectDatabase(file: string, latest: number): void {
  if (!existsSync(file)) return;
  // SQLite would open it all the same, and leave read-only companions that outlast the remedy.
  if (!isWritable(file)) throw new Error('The file is read-only.');
  // A log is begun only after the first page is written. SQLite would delete it, and start afresh.
  if (sizeOf(file) === 0 && sizeOf(`${file}-wal`) > 0)
    throw new DamagedDatabase('The file is empty.');
  let database: Database | undefined;
  try {
    database = new Sqlite(file, { readonly: true });
    judge(database, latest);
  } catch (error) {
    // The very first start was cut short. Only a connection that may write can roll that back.
    if ((error as NodeJS.ErrnoException).code === 'SQLITE_READONLY_ROLLBACK') return;
    throw isDamage(error) ? new DamagedDatabase(explainFileError(error)) : error;
  } finally {
    database?.close();
  }
}

export function isDamage(error: unknown): boolean {
  return ['SQLITE_CORRUPT', 'SQLITE_NOTADB'].includes(codeOf(error));
}

function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

function judge(database: Database, latest: number): void {
  const version = versionOf(database);
  if (version > latest) {
    throw new Error('It was saved by a newer version of Stowage. Update Stowage to open it.');
  }
  if (version <= 0 && database.prepare('SELECT 1 FROM sqlite_schema').get()) {
    throw new Error('It is the database of another program.');
  }
  if (database.pragma('quick_check(1)', { simple: true }) !== 'ok') {
    throw new DamagedDatabase('The file is damaged.');
  }
}
