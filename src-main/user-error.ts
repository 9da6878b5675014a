import { InputError } from '../solver/core/problems.ts';

/** Something that the user can put right. Its message is shown as it stands. */
export class UserError extends Error {}

export function isUsersToMend(error: unknown): error is Error {
  return error instanceof UserError || error instanceof InputError;
}
