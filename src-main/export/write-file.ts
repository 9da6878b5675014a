import {
  chmodSync,
  closeSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { codeOf, explainFileError, isWritable } from '../file-errors.ts';
import { UserError } from '../user-error.ts';

/** Writes beside the target and renames, so that a failure never leaves half a file in its place. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const { target, mode } = checkWritable(path);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes, { flush: true, mode });
    // The umask has had its say in the line above.
    if (mode !== undefined) keepMode(draft, mode);
    renameSync(draft, target);
  } catch (error) {
    discard(draft);
    throw unwritable(path, explainFileError(error));
  }
}

/** Gives the file that a link leads to, and the permissions that its successor is to keep. */
export function checkWritable(path: string): { target: string; mode?: number } {
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    const target = old ? realpathSync(path) : path;
    // A rename would replace even a read-only file. On Windows this also finds one that Excel has open.
    if (old) closeSync(openSync(target, 'r+'));
    statSync(dirname(target));
    if (!isWritable(dirname(target))) throw new Error('Its folder is read-only. Choose another.');
    return { target, mode: old?.mode };
  } catch (error) {
    const isLocked = codeOf(error) === 'EACCES';
    const cause = 'It is read-only or locked, or you do not have permission. Choose another name.';
    throw unwritable(path, isLocked ? cause : explainFileError(error));
  }
}

function keepMode(path: string, mode: number): void {
  try {
    chmodSync(path, mode);
  } catch {
    // A memory stick or a network share may have no permissions to set.
  }
}

function unwritable(path: string, cause: string): UserError {
  return new UserError(`${path} cannot be written. ${cause}`);
}

export function discard(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The error that brought us here is the one to report.
  }
}
