import { resolve } from 'node:path';
import open from 'open';
import { App } from '../../app/app.ts';
import { OPENABLE_EXTENSIONS } from '../../app/commands.ts';
import type { Installation } from '../../installation.ts';
import { UserError } from '../../user-error.ts';
import { quitRequest } from '../browser/quit.ts';
import { serveInBrowser } from '../browser/server.ts';
import { defaultDataDir } from '../data-dir.ts';
import { forkSolver } from '../node/spawn-solver.ts';
import { isOpenable, readForWindow } from '../opened-files.ts';
import { EXIT } from './exit-status.ts';
import { launchElectron } from './launch-electron.ts';

export interface AppFlags {
  readonly browser?: boolean;
  readonly port?: number;
  readonly open: boolean;
  readonly dataDir?: string;
}

/** Resolves with the exit status, once the user has closed the application. */
export async function openApp(
  installation: Installation,
  flags: AppFlags,
  files: readonly string[] = [],
): Promise<number> {
  refuseUnopenable(files);
  const dataDir = resolve(flags.dataDir ?? defaultDataDir());
  if (!flags.browser) {
    const launch = await launchElectron(installation, dataDir, files);
    if ('status' in launch) return launch.status;
    console.error(`Using the browser, because ${launch.obstacle}.`);
  }

  const app = new App({ dataDir, installation, spawnSolver: forkSolver(installation) });
  try {
    const greeting = files.length > 0 ? await readForWindow(files) : undefined;
    const host = await serveInBrowser(app, installation.renderer, flags.port ?? 0, greeting);
    const closing = quitRequest(app);
    console.log(host.url);
    console.error('Stowage is running at this address. Press Ctrl+C to quit.');
    if (flags.open) await open(host.url).catch(() => console.error('Open it in your browser.'));
    await closing;
    host.close();
  } finally {
    await app.close();
  }
  return EXIT.complete;
}

function refuseUnopenable(files: readonly string[]): void {
  const stranger = files.find((file) => !isOpenable(file));
  if (stranger === undefined) return;
  const endings = OPENABLE_EXTENSIONS.map((extension) => `.${extension}`).join(', ');
  throw new UserError(`${stranger} cannot be opened. Its name must end in one of ${endings}.`);
}
