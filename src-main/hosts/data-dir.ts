import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';

/** From `--data-dir DIR` or `--data-dir=DIR`, among arguments that are Electron's or Chromium's. */
export function dataDirFrom(args: string[]): string {
  const options = { 'data-dir': { type: 'string' } } as const;
  const named = parseArgs({ args, options, strict: false }).values['data-dir'];
  return resolve(typeof named === 'string' && named !== '' ? named : defaultDataDir());
}

/** The folder that Electron calls `userData`, so that every host opens the same studies. */
export function defaultDataDir(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  switch (process.platform) {
    case 'win32':
      return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Stowage');
    case 'darwin':
      return join(homedir(), 'Library', 'Application Support', 'Stowage');
    default:
      return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Stowage');
  }
}
