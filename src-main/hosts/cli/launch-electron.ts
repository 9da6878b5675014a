import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve as resolvePath } from 'node:path';
import type { Installation } from '../../installation.ts';
import { EXIT } from './exit-status.ts';

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;
const REMINDER_MS = 20_000;
/** An Electron that dies sooner than this never showed a window. */
const START_UP_MS = 5000;

/** `obstacle` completes the sentence "Using the browser, because …". */
export type Launch = { readonly status: number } | { readonly obstacle: string };

export async function launchElectron(
  { root }: Installation,
  dataDir: string,
  files: readonly string[] = [],
): Promise<Launch> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return { obstacle: 'there is no display for the desktop window' };
  }
  const binary = findElectron(root) ?? (await downloadElectron(root));
  if (!binary) return { obstacle: 'Electron is not installed and could not be downloaded' };

  // Editors set this for their own helpers, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const started = performance.now();
  const paths = files.map((file) => resolvePath(file));
  const child = spawn(binary, [root, `--data-dir=${dataDir}`, ...paths], { env, stdio: 'inherit' });
  process.on('SIGTERM', () => child.kill());
  return new Promise((resolve) => {
    child.once('error', (error) =>
      resolve({ obstacle: `Electron could not start (${error.message})` }),
    );
    child.once('exit', (code, signal) => {
      const deliberate = code === EXIT.complete || code === EXIT.badInput || child.killed;
      if (deliberate || performance.now() - started > START_UP_MS)
        resolve({ status: code ?? EXIT.fault });
      else resolve({ obstacle: `Electron could not start (${signal ?? `exit code ${code}`})` });
    });
  });
}

/** Looks without importing the electron package, because importing it starts its download. */
export function findElectron(root: string): string | undefined {
  const folder = electronPackage(root);
  if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

async function downloadElectron(root: string): Promise<string | undefined> {
  const folder = electronPackage(root);
  if (!folder || process.env.ELECTRON_SKIP_BINARY_DOWNLOAD) return undefined;
  await runInstaller(join(folder, 'install.js'));
  return findElectron(root);
}

/** Its own output is a stack trace at worst, so we speak for it. */
export async function runInstaller(script: string): Promise<void> {
  console.error('Downloading Electron, for this first start only. It can take a few minutes.');
  console.error('To start without it, press Ctrl+C and run "stowage app --browser".');
  const installer = spawn(process.execPath, [script], {
    stdio: 'ignore',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  const reminder = setInterval(() => console.error('Still downloading Electron…'), REMINDER_MS);
  await new Promise((resolve) => installer.once('exit', resolve).once('error', resolve));
  clearInterval(reminder);
}

function electronPackage(root: string): string | undefined {
  try {
    return dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}
