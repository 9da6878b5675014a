import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import { explainFileError } from '../file-errors.ts';
import { UserError } from '../user-error.ts';
import { MIGRATIONS } from './migrations.ts';
import { defineSameSettings } from './same-settings.ts';

export function openDatabase(file: string, migrations = MIGRATIONS): Database {
  let database: Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    database = new Sqlite(file);
    // Before anything is written, so that a file we do not understand stays as it is.
    const version = Number(database.pragma('user_version', { simple: true }));
    if (version > migrations.length) {
      throw new Error('It was saved by a newer version of Stowage. Update Stowage to open it.');
    }
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
    migrate(database, migrations, version);
    defineSameSettings(database);
    return database;
  } catch (error) {
    database?.close();
    throw new UserError(`The database ${file} cannot be opened. ${explainFileError(error)}`);
  }
}

function migrate(database: Database, migrations: readonly string[], from: number): void {
  const apply = database.transaction((version: number) => {
    database.exec(migrations[version - 1]);
    database.pragma(`user_version = ${version}`);
  });
  for (let version = from + 1; version <= migrations.length; version++) apply(version);
}
