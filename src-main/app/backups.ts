import { readFileSync, rmSync, statSync } from 'node:fs';
import { z } from 'zod';
import { explainFileError } from '../file-errors.ts';
import { LARGEST_FILE_MB, MB } from '../limits.ts';
import type { Backup } from '../store/backups.ts';
import type { BackupSource } from '../store/restore.ts';
import { UserError } from '../user-error.ts';
import { handler, NOTHING } from './handler.ts';
import type { Download, Handler, Services } from './handler.ts';

export interface BackupApi {
  'backups.list': Handler<Record<string, never>, { folder: string; backups: Backup[] }>;
  'backups.create': Handler<Record<string, never>, Backup>;
  'backups.download': Handler<{ name: string }, Download>;
  'backups.delete': Handler<{ name: string }, void>;
  /** Stops every run, backs up what is there, and replaces it: by a listed backup, or by a file's bytes. */
  'backups.restore': Handler<{ name: string } | { base64: string }, void>;
}

const NAMED = z.strictObject({ name: z.string() });
const SOURCE = z.union([NAMED, z.strictObject({ base64: z.string() })]);
const LARGEST_BYTES = LARGEST_FILE_MB * MB;

export function backupApi(
  { store, emit }: Services,
  restore: (source: BackupSource) => Promise<void>,
): BackupApi {
  const { backups } = store;

  function withFile<T>(name: string, use: (path: string) => T): T {
    try {
      return use(backups.pathOf(name));
    } catch (error) {
      throw new UserError(`${name}: ${explainFileError(error)}`);
    }
  }

  function contentOf(path: string): string {
    if (statSync(path).size <= LARGEST_BYTES) return readFileSync(path, 'base64');
    throw new UserError(`It is over ${LARGEST_FILE_MB} MB. Copy it from ${backups.folder}.`);
  }

  return {
    'backups.list': handler(NOTHING, () => ({
      folder: backups.folder,
      backups: backups.list(),
    })),
    'backups.create': handler(NOTHING, () => {
      const backup = store.backUp();
      emit({ kind: 'backups' });
      return backup;
    }),
    'backups.download': handler(NAMED, ({ name }) => ({ name, base64: withFile(name, contentOf) })),
    'backups.delete': handler(NAMED, ({ name }) => {
      withFile(name, rmSync);
      emit({ kind: 'backups' });
    }),
    'backups.restore': handler(SOURCE, (source) =>
      restore(
        'name' in source ? backups.pathOf(source.name) : Buffer.from(source.base64, 'base64'),
      ),
    ),
  };
}
