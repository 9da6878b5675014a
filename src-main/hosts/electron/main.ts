import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { app as electron, dialog } from 'electron';
import { z } from 'zod';
import { messageOf } from '../../../solver/core/problems.ts';
import { App } from '../../app/app.ts';
import { explainFileError } from '../../file-errors.ts';
import { installationAt, VERSION } from '../../installation.ts';
import { UserError } from '../../user-error.ts';
import { dataDirFrom } from '../data-dir.ts';
import { filesFrom } from '../opened-files.ts';
import { Desktop } from './desktop.ts';
import { saveDownloads } from './downloads.ts';
import { installMenu } from './menu.ts';
import { closeBeforeQuitting, warnBeforeQuitting } from './quit.ts';
import { prepareSession, registerScheme } from './session.ts';
import { forkUtilitySolver } from './spawn-solver.ts';

/** What a second launch hands to the first. Its `argv` would arrive reordered and added to. */
const HANDOVER = z.object({ files: z.array(z.string()) }).catch({ files: [] });
/** macOS names the files of one drop one by one, and they belong in one import. */
const GATHERING_MS = 100;

const installation = installationAt(resolve(import.meta.dirname, '..', '..'));
const dataDir = dataDirFrom(process.argv.slice(1));
const files = filesFrom(process.argv.slice(1));

async function start(): Promise<void> {
  makeDataDir();
  // Before the lock is taken, since there is one lock for each user-data folder.
  electron.setPath('userData', dataDir);
  if (!electron.requestSingleInstanceLock({ files })) return electron.quit();
  electron.enableSandbox();
  registerScheme();

  const launched = electron.whenReady().then(launch);
  // Before "ready", or the file whose double click started the application would be missed.
  onOpenFiles((paths) => void launched.then((desktop) => desktop.openFiles(paths)));
  await (await launched).openFiles(files);
}

function makeDataDir(): void {
  try {
    mkdirSync(dataDir, { recursive: true });
  } catch (error) {
    throw new UserError(`The folder ${dataDir} cannot be made. ${explainFileError(error)}`);
  }
}

function launch(): Desktop {
  prepareSession(installation);
  saveDownloads();
  const app = new App({ dataDir, installation, spawnSolver: forkUtilitySolver(installation) });
  const desktop = new Desktop(app, installation, giveUp);
  warnBeforeQuitting(app);
  closeBeforeQuitting(app);
  installMenu((id) => desktop.run(id));
  electron.setAboutPanelOptions({ applicationName: 'Stowage', applicationVersion: VERSION });
  electron.on('second-instance', (_event, _argv, _folder, handover) => {
    desktop.show();
    void desktop.openFiles(HANDOVER.parse(handover).files);
  });
  electron.on('activate', () => desktop.show());
  electron.on('window-all-closed', () => {
    if (process.platform !== 'darwin') electron.quit();
  });
  desktop.show();
  return desktop;
}

function onOpenFiles(open: (paths: string[]) => void): void {
  const gathered: string[] = [];
  electron.on('open-file', (event, path) => {
    event.preventDefault();
    if (gathered.length === 0) setTimeout(() => open(gathered.splice(0)), GATHERING_MS);
    gathered.push(path);
  });
}

function giveUp(error: unknown): void {
  dialog.showErrorBox('Stowage cannot start', messageOf(error));
  electron.exit(2);
}

// Not awaited: Electron does not become ready until this module has finished loading.
start().catch(giveUp);
