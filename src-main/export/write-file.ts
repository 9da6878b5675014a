import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { explainFileError } from '../file-errors.ts';
import { UserError } from '../user-error.ts';

/** Writes beside the target and renames, so that a failure never leaves half a file in its place. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes, { flush: true });
    renameSync(draft, path);
  } catch (error) {
    discard(draft);
    throw new UserError(`${path} cannot be written. ${explainFileError(error)}`);
  }
}

function discard(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The error that brought us here is the one to report.
  }
}
