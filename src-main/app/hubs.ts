/** Between the hubs that are ticked in the window and the text of the `open` setting. */
import { z } from 'zod';
import { parseSiting } from '../../solver/transshipment/input/siting-text.ts';
import { UserError } from '../user-error.ts';
import { handler } from './handler.ts';
import type { Handler } from './handler.ts';

export interface HubsApi {
  'hubs.read': Handler<{ text: string; hubs: readonly string[] }, string[]>;
  /** Null for none. */
  'hubs.write': Handler<{ open: readonly string[]; hubs: readonly string[] }, string | null>;
}

const NAMES = z.array(z.string());

export function hubsApi(): HubsApi {
  return {
    'hubs.read': handler(z.strictObject({ text: z.string(), hubs: NAMES }), ({ text, hubs }) =>
      readHubs(text, hubs),
    ),
    'hubs.write': handler(z.strictObject({ open: NAMES, hubs: NAMES }), ({ open, hubs }) =>
      writeHubs(open, hubs),
    ),
  };
}

function readHubs(text: string, hubs: readonly string[]): string[] {
  const siting = parseSiting(text, hubs);
  if (typeof siting === 'string') throw new UserError(siting);
  return hubs.filter((_, at) => siting[at]);
}

function writeHubs(open: readonly string[], hubs: readonly string[]): string | null {
  const unlistable = open.find((hub) => /[;\n]/.test(hub));
  if (unlistable && open.length > 1) {
    throw new UserError(
      `"${unlistable}" cannot be listed with others. Rename it without a semicolon or line break.`,
    );
  }
  return readHubs(open.join('; '), hubs).join('; ') || null;
}
