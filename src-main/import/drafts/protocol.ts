/** The messages between the application and its import thread. */
import type { ImportDesk } from './desk.ts';

export type DeskMethod = keyof ImportDesk;
export type JobOf<M extends DeskMethod> = Parameters<ImportDesk[M]>[0];

export interface DeskRequest {
  readonly method: DeskMethod;
  readonly job: unknown;
}

/** Requests are answered one at a time, in order. */
export type DeskMessage =
  | { readonly reply: unknown }
  | { readonly error: string; readonly isUsers: boolean }
  | { readonly name: string; readonly share: number };
