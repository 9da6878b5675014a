/** Files that reach a host by their paths, on their way to the window, which gets only bytes. */
import { readFile, stat } from 'node:fs/promises';
import { basename, extname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { AppEvent, Download } from '../app/api.ts';
import { OPENABLE_EXTENSIONS } from '../app/commands.ts';
import { explainFileError } from '../file-errors.ts';
import { isDowName, withNamesake } from '../import/formats/dow/files.ts';
import { isSmpsName, withCompanions } from '../import/formats/smps/files.ts';

/** They travel as one string of base64, and a string has a greatest length. */
const MOST_MEGABYTES = 250;

export function isOpenable(path: string): boolean {
  return OPENABLE_EXTENSIONS.includes(extname(path).slice(1).toLowerCase());
}

/** The files among arguments that may also be Electron's or Chromium's. */
export function filesFrom(args: string[]): string[] {
  const options = { 'data-dir': { type: 'string' } } as const;
  const { positionals } = parseArgs({ args, options, strict: false });
  return positionals.filter(isOpenable).map((path) => resolve(path));
}

/** All of the files or none, because the tables of one import belong together. */
export async function readForWindow(paths: readonly string[]): Promise<AppEvent> {
  const files: Download[] = [];
  let bytes = 0;
  for (const path of withFilesBeside(paths)) {
    const name = basename(path);
    try {
      bytes += (await stat(path)).size;
      if (bytes > MOST_MEGABYTES * 2 ** 20) {
        return refusal(name, `Stowage opens up to ${MOST_MEGABYTES} MB at a time.`);
      }
      files.push({ name, base64: await readFile(path, 'base64') });
    } catch (error) {
      return refusal(name, explainFileError(error));
    }
  }
  return { kind: 'files', files };
}

function withFilesBeside(paths: readonly string[]): readonly string[] {
  if (paths.every(isDowName)) return withNamesake(paths);
  return paths.every(isSmpsName) ? withCompanions(paths) : paths;
}

function refusal(name: string, cause: string): AppEvent {
  return { kind: 'trouble', message: `${name} cannot be opened. ${cause}` };
}
