import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { app as electron, BrowserWindow, dialog } from 'electron';
import { messageOf } from '../../../solver/core/problems.ts';
import { App } from '../../app/app.ts';
import { installationAt } from '../../installation.ts';
import { dataDirFrom } from '../data-dir.ts';
import { forkUtilitySolver } from './spawn-solver.ts';
import { openWindow, prepareSession, registerScheme } from './window.ts';

const installation = installationAt(resolve(import.meta.dirname, '..', '..'));
const dataDir = dataDirFrom(process.argv.slice(1));

async function start(): Promise<void> {
  mkdirSync(dataDir, { recursive: true });
  // Before the lock is taken, since there is one lock for each user-data folder.
  electron.setPath('userData', dataDir);
  if (!electron.requestSingleInstanceLock()) return electron.quit();
  registerScheme();

  await electron.whenReady();
  prepareSession(installation);
  const app = new App({ dataDir, installation, spawnSolver: forkUtilitySolver(installation) });
  closeBeforeQuitting(app);
  electron.on('second-instance', () => showWindow(app));
  electron.on('activate', () => showWindow(app));
  electron.on('window-all-closed', () => {
    if (process.platform !== 'darwin') electron.quit();
  });
  await openWindow(app, installation);
}

function showWindow(app: App): void {
  const window = BrowserWindow.getAllWindows().at(0);
  if (!window) return void openWindow(app, installation).catch(giveUp);
  if (window.isMinimized()) window.restore();
  window.focus();
}

/** Holds the quit back until running solves have stopped and their plans are stored. */
function closeBeforeQuitting(app: App): void {
  electron.once('will-quit', (event) => {
    event.preventDefault();
    void app.close().finally(() => electron.exit(0));
  });
}

function giveUp(error: unknown): void {
  dialog.showErrorBox('Stowage cannot start', messageOf(error));
  electron.exit(2);
}

// Not awaited: Electron does not become ready until this module has finished loading.
start().catch(giveUp);
