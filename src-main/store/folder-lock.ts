import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import { explainFileError } from '../file-errors.ts';
import { UserError } from '../user-error.ts';

const LOCK_FILE = 'stowage.lock';
/** For an instance that is just quitting, or one that started at the same moment. */
const PATIENCE_MS = 1000;

export interface FolderLock {
  release(): void;
}

/**
 * Keeps every other instance out of a data folder, by an open transaction on an empty SQLite file.
 * The operating system holds that lock for the process, so a crash cannot leave it behind.
 */
export function lockFolder(folder: string): FolderLock {
  const file = join(folder, LOCK_FILE);
  let database: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    database = new Sqlite(file, { timeout: PATIENCE_MS });
    database.pragma('journal_mode = MEMORY');
    database.exec('BEGIN EXCLUSIVE');
    return { release: () => void database?.close() };
  } catch (error) {
    database?.close();
    if (error instanceof Sqlite.SqliteError && error.code === 'SQLITE_BUSY') {
      throw new UserError(
        `Stowage is already running with the studies in ${folder}. ` +
          'Use that one, quit it first, or choose another folder with --data-dir.',
      );
    }
    throw new UserError(`${file} cannot be opened. ${explainFileError(error)}`);
  }
}
