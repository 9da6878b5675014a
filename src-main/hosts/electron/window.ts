import { app as electron, BrowserWindow, dialog, nativeTheme } from 'electron';
import type { IpcMainEvent, RenderProcessGoneDetails } from 'electron';
import type { AppEvent } from '../../app/api.ts';
import type { App, Connection } from '../../app/app.ts';
import type { Installation } from '../../installation.ts';
import { CHANNEL, COMMANDS_CHANNEL } from './channel.ts';
import { PAGE } from './session.ts';

// For programs that were written against a release which had them here.
export { prepareSession, registerScheme } from './session.ts';

/** Hears which commands the page can run, whenever that changes, and undefined once it is gone. */
type OnOffer = (commands: readonly unknown[] | undefined) => void;

/** The window exists as soon as this is called. `view` is the fragment of the page's address. */
export async function openWindow(
  app: App,
  installation: Installation,
  view = '',
  onOffer: OnOffer = () => undefined,
): Promise<void> {
  const window = new BrowserWindow({
    // Under this name Electron keeps the size, place and state, and fits them to today's displays.
    name: 'main',
    windowStatePersistence: true,
    title: 'Stowage',
    width: 1360,
    height: 860,
    minWidth: 960,
    minHeight: 600,
    icon: installation.icon,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#12171d' : '#f5f7f9',
    webPreferences: {
      preload: installation.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !electron.isPackaged,
    },
  });
  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // The page reloads itself once a backup is restored.
  webContents.on('will-navigate', (event) => isOwnPage(event.url) || event.preventDefault());
  webContents.on('will-attach-webview', (event) => event.preventDefault());

  connectPage(app, window, onOffer);
  webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') offerReload(window, reason).catch(console.error);
  });
  await window.loadURL(PAGE + view);
}

export function tellPage(window: BrowserWindow, event: AppEvent): void {
  window.webContents.send(CHANNEL, JSON.stringify({ event }));
}

function isFromPage(event: IpcMainEvent): boolean {
  return isOwnPage(event.senderFrame?.url);
}

function isOwnPage(url: string | undefined): boolean {
  return url?.split('#')[0] === PAGE;
}

function connectPage(app: App, window: BrowserWindow, onOffer: OnOffer): void {
  const { webContents } = window;
  const connect = (): Connection =>
    app.connect((message) => {
      if (!webContents.isDestroyed()) webContents.send(CHANNEL, message);
    });
  let connection: Connection | undefined;
  const disconnect = (): void => {
    connection?.close();
    connection = undefined;
    onOffer(undefined);
  };
  webContents.ipc.on(CHANNEL, (event, message: unknown) => {
    if (!isFromPage(event) || typeof message !== 'string') return;
    connection ??= connect();
    connection.receive(message);
  });
  webContents.ipc.on(COMMANDS_CHANNEL, (event, commands: unknown) => {
    if (isFromPage(event) && Array.isArray(commands)) onOffer(commands);
  });
  // The next page numbers its requests afresh, and must not get the replies to this one's.
  webContents.on('render-process-gone', disconnect);
  webContents.on('did-navigate', disconnect);
  window.on('closed', disconnect);
}

/** Asks first, so that a page that dies as it loads is not reloaded for ever. */
async function offerReload(
  window: BrowserWindow,
  reason: RenderProcessGoneDetails['reason'],
): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    title: 'Stowage',
    message:
      reason === 'oom' ? 'The window ran out of memory.' : 'The window stopped unexpectedly.',
    detail:
      'Your studies and plans are saved, and any solve is still running. ' +
      'An import that you had not confirmed must be started again.',
    buttons: ['Reload', 'Close'],
    defaultId: 0,
    cancelId: 0,
  });
  if (window.isDestroyed()) return;
  // Home, rather than the view that may have caused it.
  if (response === 0) await window.loadURL(PAGE);
  else window.close();
}
