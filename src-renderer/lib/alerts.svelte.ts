import { messageOf } from '../../solver/core/problems.ts';
import { onEvent } from './api.ts';

/** The last error that had no place of its own in a view. It stays until it is dismissed. */
export const alert = $state<{ message: string | null }>({ message: null });

onEvent((event) => {
  if (event.kind === 'trouble') alert.message = event.message;
});

/** Runs what a click asked for, and shows the error if it fails. */
export async function attempt(action: () => Promise<unknown>): Promise<void> {
  try {
    await action();
  } catch (error) {
    alert.message = messageOf(error);
  }
}
