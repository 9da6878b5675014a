import { BrowserWindow, nativeTheme, protocol, session } from 'electron';
import type { App } from '../../app/app.ts';
import type { Installation } from '../../installation.ts';
import { loadAssets } from '../assets.ts';
import { CHANNEL } from './channel.ts';

const SCHEME = 'stowage';
const PAGE = `${SCHEME}://app/`;

/** Must be called before `app` is ready. A scheme of our own has none of file://'s privileges. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

export function prepareSession(installation: Installation): void {
  const assets = loadAssets(installation.renderer);
  protocol.handle(SCHEME, ({ url }) => {
    const asset = assets.get(new URL(url).pathname.slice(1));
    return asset
      ? new Response(asset.body, { headers: asset.headers })
      : new Response(null, { status: 404 });
  });
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) =>
    answer(false),
  );
  session.defaultSession.setPermissionCheckHandler(() => false);
  // The spell checker would fetch its dictionaries from the network.
  session.defaultSession.setSpellCheckerEnabled(false);
  session.defaultSession.setSpellCheckerLanguages([]);
}

export async function openWindow(app: App, installation: Installation): Promise<void> {
  const window = new BrowserWindow({
    title: 'Stowage',
    width: 1360,
    height: 860,
    minWidth: 960,
    minHeight: 600,
    icon: installation.icon,
    autoHideMenuBar: true,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#12171d' : '#f5f7f9',
    webPreferences: {
      preload: installation.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => event.preventDefault());

  const connection = app.connect((message) => {
    if (!webContents.isDestroyed()) webContents.send(CHANNEL, message);
  });
  webContents.ipc.on(CHANNEL, (event, message: unknown) => {
    if (event.senderFrame?.url.startsWith(PAGE)) connection.receive(message);
  });
  window.on('closed', () => connection.close());
  await window.loadURL(PAGE);
}
