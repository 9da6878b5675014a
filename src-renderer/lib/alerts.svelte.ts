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

/** A word on what has just been done, or is being done. */
export interface Toast {
  readonly message: string;
  readonly details?: readonly string[];
  /** One without a tone goes by itself after a while. */
  readonly tone?: 'busy' | 'warn';
  readonly action?: { readonly label: string; readonly run: () => Promise<unknown> };
}

const MOST_TOASTS = 3;
let toasts = $state.raw<readonly Toast[]>([]);

export function currentToasts(): readonly Toast[] {
  return toasts;
}

export function showToast(toast: Toast): void {
  toasts = [...toasts, toast].slice(-MOST_TOASTS);
}

export function dismissToast(toast: Toast): void {
  toasts = toasts.filter((other) => other !== toast);
}

/** Shows the message for as long as the work takes. */
export async function whileBusy<T>(message: string, work: () => Promise<T>): Promise<T> {
  const toast = { message, tone: 'busy' } as const;
  showToast(toast);
  try {
    return await work();
  } finally {
    dismissToast(toast);
  }
}
