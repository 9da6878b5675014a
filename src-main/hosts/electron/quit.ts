import { app as electron, BrowserWindow, dialog } from 'electron';
import type { Event, MessageBoxOptions } from 'electron';
import type { App } from '../../app/app.ts';
import { unfinishedSolves } from '../unfinished.ts';

/**
 * Asks before a quit would stop a solve. Quit raises `before-quit` and then closes the window. The
 * close button does it the other way round, so it must be caught while there is still a window.
 */
export function warnBeforeQuitting(app: App): void {
  let state: 'unasked' | 'asking' | 'agreed' = 'unasked';

  async function ask(): Promise<void> {
    state = 'asking';
    state = (await agreesToQuit(app.activeRuns)) ? 'agreed' : 'unasked';
    if (state === 'agreed') electron.quit();
  }

  function holdBack(event: Event): void {
    if (state === 'agreed' || app.activeRuns === 0) return;
    event.preventDefault();
    if (state === 'unasked') ask().catch(console.error);
  }

  electron.on('before-quit', holdBack);
  // On macOS the application outlives its window, and so do the solves.
  if (process.platform === 'darwin') return;
  electron.on('browser-window-created', (_event, window) => window.on('close', holdBack));
}

/** Holds the quit back until running solves have stopped and their plans are stored. */
export function closeBeforeQuitting(app: App): void {
  electron.once('will-quit', (event) => {
    event.preventDefault();
    void app.close().finally(() => electron.exit(0));
  });
}

async function agreesToQuit(runs: number): Promise<boolean> {
  const question: MessageBoxOptions = {
    type: 'warning',
    title: 'Stowage',
    message: `${unfinishedSolves(runs)} Quit anyway?`,
    detail: 'A running solve keeps the best plan that it has found. A waiting one does not start.',
    buttons: ['Keep solving', 'Stop and quit'],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  };
  const window = BrowserWindow.getAllWindows().at(0);
  // The question is attached to the window, and would be hidden with it.
  if (window?.isMinimized()) window.restore();
  const answer = window ? dialog.showMessageBox(window, question) : dialog.showMessageBox(question);
  return (await answer).response === 1;
}
