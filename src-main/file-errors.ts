import { accessSync, constants } from 'node:fs';
import { messageOf } from '../solver/core/problems.ts';

const FULL = 'The disk is full. Free some space and try again.';
const DAMAGED = 'The file is damaged.';

/** By the code of the operating system, or the primary one of SQLite. */
const EXPLANATIONS: Readonly<Partial<Record<string, string>>> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'Part of the path is not a folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You do not have permission to use it.',
  EPERM: 'You do not have permission to use it, or another program has it open.',
  EBUSY: 'Another program has it open. Close it there and try again.',
  EROFS: 'The disk is read-only.',
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: 'The disk is full, or takes no file of this size.',
  SQLITE_FULL: FULL,
  SQLITE_IOERR: 'The disk is full, or has failed. Free some space and try again.',
  SQLITE_READONLY: 'The file or its folder is read-only.',
  SQLITE_CANTOPEN: 'The file or its folder is read-only, or the disk is full.',
  SQLITE_BUSY: 'Another program has it open. Close it there and try again.',
  SQLITE_CORRUPT: DAMAGED,
  SQLITE_NOTADB: 'The file is damaged, or is not a database.',
};

/** Without SQLite's extension, so that SQLITE_IOERR_WRITE is SQLITE_IOERR. */
export function codeOf(error: unknown): string {
  const code = (error as NodeJS.ErrnoException | null)?.code;
  return String(code).replace(/^(SQLITE_[A-Z]+)_.*/, '$1');
}

/** A file system error as a sentence for the user. */
export function explainFileError(error: unknown): string {
  return EXPLANATIONS[codeOf(error)] ?? messageOf(error);
}

/** Whether it is the database's disk or file that has failed, and not Stowage. */
export function isStorageError(error: unknown): boolean {
  return codeOf(error).startsWith('SQLITE_') && codeOf(error) in EXPLANATIONS;
}

export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
