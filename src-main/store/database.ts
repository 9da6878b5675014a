import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import { explainFileError } from '../file-errors.ts';
import { UserError } from '../user-error.ts';
import { Backups } from './backups.ts';
import { DamagedDatabase, inspectDatabase, versionOf } from './inspect.ts';
import { MIGRATIONS } from './migrations.ts';
import { defineSameSettings } from './same-settings.ts';

export function openDatabase(file: string, migrations = MIGRATIONS): Database {
  let database: Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    inspectDatabase(file, migrations.length);
    database = new Sqlite(file);
    database.pragma('synchronous = FULL');
    const version = versionOf(database);
    if (version > 0 && version < migrations.length)
      new Backups(file).create(database, 'before-update');
    database.pragma('journal_mode = WAL');
    database.pragma('foreign_keys = ON');
    migrate(database, migrations);
    defineSameSettings(database);
    return database;
  } catch (error) {
    database?.close();
    const advice = error instanceof DamagedDatabase ? ` ${adviceOnDamage(file)}` : '';
    throw new UserError(
      `The database ${file} cannot be opened. ${explainFileError(error)}${advice}`,
    );
  }
}

/** All of them or none, so that after a failure the earlier version of Stowage still opens the file. */
export function migrate(database: Database, migrations = MIGRATIONS): void {
  const missing = migrations.slice(versionOf(database));
  if (missing.length === 0) return;
  database.transaction(() => {
    for (const migration of missing) database.exec(migration);
    database.pragma(`user_version = ${migrations.length}`);
  })();
}

function adviceOnDamage(file: string): string {
  const newest = new Backups(file).list().at(0);
  const next = newest
    ? `Then restore the backup of ${newest.createdAt.slice(0, 10)}, under Backups.`
    : 'Then restore a backup, or open your study files.';
  return (
    'It has been left as it is. Move it out of its folder, along with any file of its name ' +
    `that ends in -wal or -shm, and start Stowage again. ${next}`
  );
}
