import { homedir } from 'node:os';
import { join } from 'node:path';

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
