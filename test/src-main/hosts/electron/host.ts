import { createRequire, registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { vi } from 'vitest';
import { ROOT } from '../../../support/files.ts';

const STAND_IN = join(import.meta.dirname, 'electron-stand-in.ts');

/**
 * Starts the built host against the stand-in, once in a test file, and resolves with the stand-in.
 * `beforeReady` gets it in time for the events that come before "ready".
 */
export async function startHost(
  platform,
  dataDir,
  files = [],
  beforeReady = () => undefined,
  root = ROOT,
) {
  registerHooks({
    resolve: (specifier, context, next) =>
      specifier === 'electron'
        ? { url: pathToFileURL(STAND_IN).href, shortCircuit: true }
        : next(specifier, context),
  });
  // Node's own loader, not the test runner's, so that the bundle runs exactly as it was built.
  const load = createRequire(import.meta.url);
  const standIn = load(STAND_IN);
  // SQLite picks its binary by platform, so it must be loaded before we pretend to be on another.
  new (load('better-sqlite3'))(':memory:').close();
  const actual = process.platform;
  Object.defineProperty(process, 'platform', { value: platform });
  // As cli/launch-electron.ts starts it.
  process.argv = ['electron', root, `--data-dir=${dataDir}`, ...files];
  load(join(root, 'out', 'main', 'electron.js'));
  beforeReady(standIn);

  const { windows, errors } = standIn.seen;
  await vi.waitUntil(() => windows.length + errors.length > 0, { timeout: 30_000 });
  Object.defineProperty(process, 'platform', { value: actual });
  return standIn;
}

/** The text of each file, by its name, from the next event that the page hears. */
export async function nextFiles(client) {
  const { files } = await vi.waitUntil(() => client.events.shift(), { timeout: 30_000 });
  return Object.fromEntries(files.map(({ name, base64 }) => [name, atob(base64)]));
}
