/** Whole copies of the database, in a folder beside it. */
import { mkdirSync, readdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { discard } from '../export/write-file.ts';
import { explainFileError } from '../file-errors.ts';
import { UserError } from '../user-error.ts';
import { isDamage } from './inspect.ts';

export type BackupReason = 'manual' | 'before-update' | 'before-restore';

export interface Backup {
  /** Of its file. */
  readonly name: string;
  /** Null for a file that the user has put in the folder. */
  readonly reason: BackupReason | null;
  readonly createdAt: string;
  readonly bytes: number;
}

const REASONS: readonly BackupReason[] = ['manual', 'before-update', 'before-restore'];
const DAMAGED_IN_USE =
  'The database in use is damaged, so it cannot be backed up or replaced. Your backups are not affected. ' +
  'Start Stowage again, and it will say how to return to one.';
const ENDING = '.sqlite';

export class Backups {
  readonly folder: string;

  constructor(databaseFile: string) {
    this.folder = join(dirname(databaseFile), 'backups');
  }

  /** The newest first. */
  list(): Backup[] {
    if (!statSync(this.folder, { throwIfNoEntry: false })?.isDirectory()) return [];
    return readdirSync(this.folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.name.endsWith(ENDING))
      .map(({ name }) => this.#describe(name))
      .sort((a, b) => b.createdAt.localeCompare(a.createdAt));
  }

  /** The name is looked up in the list, so that none can lead out of the folder. */
  pathOf(name: string): string {
    if (this.list().some((backup) => backup.name === name)) return join(this.folder, name);
    throw new UserError('This backup no longer exists.');
  }

  /** It gets its name once it is whole. */
  create(database: Database, reason: BackupReason): Backup {
    const stamp = new Date().toISOString().replace(/[:.]/g, '-');
    const [name, draft] = [
      `stowage-${stamp}-${reason}${ENDING}`,
      join(this.folder, 'unfinished.tmp'),
    ];
    try {
      mkdirSync(this.folder, { recursive: true });
      for (const leftover of [draft, `${draft}-journal`]) discard(leftover);
      database.prepare('VACUUM INTO ?').run(draft);
      renameSync(draft, join(this.folder, name));
      return this.#describe(name);
    } catch (error) {
      discard(draft);
      if (isDamage(error)) throw new UserError(DAMAGED_IN_USE);
      throw new UserError(`No backup could be made in ${this.folder}. ${explainFileError(error)}`);
    }
  }

  #describe(name: string): Backup {
    const { mtime, size } = statSync(join(this.folder, name));
    const reason = REASONS.find((one) => name.endsWith(`-${one}${ENDING}`)) ?? null;
    return { name, reason, createdAt: mtime.toISOString(), bytes: size };
  }
}
