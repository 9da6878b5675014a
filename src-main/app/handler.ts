import { z } from 'zod';
import type { Installation } from '../installation.ts';
import type { Store } from '../store/store.ts';
import type { AppEvent } from './api.ts';

/** What the features share. */
export interface Services {
  readonly store: Store;
  readonly installation: Installation;
  readonly emit: (event: AppEvent) => void;
}

/** A reply that is JSON already. Parsing large tables only to write them again would hold up the window. */
export class Encoded {
  readonly json: string;

  constructor(json: string) {
    this.json = json;
  }
}

/** A method of the API. `Params` and `Reply` are what the window's calls are checked against. */
export interface Handler<Params, Reply> {
  readonly schema: z.ZodType<Params>;
  handle(params: Params): Reply | Encoded | Promise<Reply>;
}

export function handler<Params, Reply>(
  schema: z.ZodType<Params>,
  handle: (params: Params) => Reply | Encoded | Promise<Reply>,
): Handler<Params, Reply> {
  return { schema, handle };
}

export const NOTHING = z.strictObject({});
export const ID = z.int().positive();
export const LONGEST_NAME = 200;
export const NAME = z.string().trim().min(1).max(LONGEST_NAME);
/** A row, or settings. */
export const CELLS = z.record(z.string(), z.union([z.number(), z.string(), z.null()]));
export const LOCALE = z.string().refine(isLocale);

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}

/** A file on its way to the window, which saves it wherever the user says. */
export interface Download {
  readonly name: string;
  readonly base64: string;
}
