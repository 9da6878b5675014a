import { messageOf } from '../solver/core/problems.ts';

const EXPLANATIONS: Readonly<Partial<Record<string, string>>> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'Part of the path is not a folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You do not have permission to use it.',
  EPERM: 'You do not have permission to use it, or another program has it open.',
  EBUSY: 'Another program has it open. Close it there and try again.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
};

/** A file system error as a sentence for the user. */
export function explainFileError(error: unknown): string {
  const code = (error as NodeJS.ErrnoException | null)?.code;
  return EXPLANATIONS[code ?? ''] ?? messageOf(error);
}
