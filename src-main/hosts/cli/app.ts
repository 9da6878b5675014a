import { resolve } from 'node:path';
import open from 'open';
import { App } from '../../app/app.ts';
import type { Installation } from '../../installation.ts';
import { serveInBrowser } from '../browser/server.ts';
import { defaultDataDir } from '../data-dir.ts';
import { forkSolver } from '../node/spawn-solver.ts';
import { EXIT } from './exit-status.ts';
import { launchElectron } from './launch-electron.ts';

export interface AppFlags {
  readonly browser?: boolean;
  readonly port?: number;
  readonly open: boolean;
  readonly dataDir?: string;
}

/** Resolves with the exit status, once the user has closed the application. */
export async function openApp(installation: Installation, flags: AppFlags): Promise<number> {
  const dataDir = resolve(flags.dataDir ?? defaultDataDir());
  if (!flags.browser) {
    const launch = await launchElectron(installation, dataDir);
    if ('status' in launch) return launch.status;
    console.error(`Using the browser, because ${launch.obstacle}.`);
  }

  const app = new App({ dataDir, installation, spawnSolver: forkSolver(installation) });
  try {
    const host = await serveInBrowser(app, installation.renderer, flags.port ?? 0);
    const closing = terminationSignal();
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

function terminationSignal(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
}
