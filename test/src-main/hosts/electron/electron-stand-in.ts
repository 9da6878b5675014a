/**
 * A STAND-IN for the `electron` module. It is not Electron: it has no window and no sandbox, and
 * only imitates, from the documentation, the calls that our host makes. Tests against it show that
 * the built bundles load and are wired as we intend, and nothing about how Electron itself behaves.
 */
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

/** What the host did, for tests to look at. */
export const seen = {
  windows: [],
  schemes: [],
  handlers: new Map(),
  paths: {},
  errors: [],
  questions: [],
  choosers: [],
  savers: [],
  menu: null,
  exitCode: null,
};

let ready = false;

function mustBe(expected, what) {
  if (ready !== expected)
    throw new Error(`${what} must come ${expected ? 'after' : 'before'} "ready".`);
}

/** Emits an event, and says whether no listener prevented what comes next. */
export function goesAhead(emitter, name, ...details) {
  let prevented = false;
  emitter.emit(name, { preventDefault: () => (prevented = true) }, ...details);
  return !prevented;
}

export const app = Object.assign(new EventEmitter(), {
  requestSingleInstanceLock(handover) {
    seen.handover = handover;
    return true;
  },
  isPackaged: false,
  enableSandbox() {
    mustBe(false, 'enableSandbox');
    seen.sandboxed = true;
  },
  getPath: (name) => seen.paths[name] ?? `/${name}`,
  setAboutPanelOptions() {},
  setPath(name, path) {
    mustBe(false, 'setPath');
    seen.paths[name] = path;
  },
  async whenReady() {
    await new Promise((resolve) => setTimeout(resolve));
    ready = true;
  },
  quit() {
    if (!goesAhead(app, 'before-quit')) return;
    for (const window of BrowserWindow.getAllWindows()) window.close();
    if (BrowserWindow.getAllWindows().length === 0 && goesAhead(app, 'will-quit')) app.exit(0);
  },
  exit: (code) => (seen.exitCode = code),
});

export const dialog = {
  showErrorBox: (title, text) => seen.errors.push(`${title}: ${text}`),
  showOpenDialog: (_window, options) =>
    new Promise((resolve) => {
      seen.choosers.push({ ...options, choose: (filePaths) => resolve({ filePaths }) });
    }),
  showSaveDialog: (_window, options) =>
    new Promise((resolve) => {
      const choose = (filePath = '') => resolve({ canceled: !filePath, filePath });
      seen.savers.push({ ...options, choose });
    }),
  showMessageBox: (...args) =>
    new Promise((resolve) => {
      const options = args.at(-1);
      const press = (button) => resolve({ response: options.buttons.indexOf(button) });
      seen.questions.push({ ...options, press });
    }),
};

export const Menu = {
  buildFromTemplate: (items) => ({
    items,
    getMenuItemById: (id) =>
      items.flatMap(({ submenu = [] }) => submenu).find((item) => item.id === id) ?? null,
  }),
  setApplicationMenu: (menu) => (seen.menu = menu),
  getApplicationMenu: () => seen.menu,
};

export const nativeTheme = { shouldUseDarkColors: false };

export const protocol = {
  registerSchemesAsPrivileged(schemes) {
    mustBe(false, 'registerSchemesAsPrivileged');
    seen.schemes.push(...schemes);
  },
  handle(scheme, handler) {
    mustBe(true, 'protocol.handle');
    seen.handlers.set(scheme, handler);
  },
};

export const session = {
  defaultSession: Object.assign(new EventEmitter(), {
    webRequest: { onBeforeRequest: (handler) => (seen.onRequest = handler) },
    setPermissionRequestHandler: (handler) => (seen.onPermissionRequest = handler),
    setPermissionCheckHandler: (handler) => (seen.onPermissionCheck = handler),
    setSpellCheckerEnabled() {},
    setSpellCheckerLanguages() {},
  }),
};

/** As when the page saves a blob. The path must be set before the event's listeners return. */
export function download(name, content) {
  let path;
  const item = Object.assign(new EventEmitter(), {
    getFilename: () => name,
    setSavePath: (chosen) => (path = chosen),
  });
  session.defaultSession.emit('will-download', {}, item);
  writeFileSync(path, content);
  setTimeout(() => item.emit('done', {}, 'completed'));
}

export class BrowserWindow extends EventEmitter {
  static getAllWindows = () => seen.windows.filter((window) => !window.isDestroyed());

  /** What the preload script gave the page. */
  exposed = {};
  minimized = false;
  timesFocused = 0;
  #destroyed = false;
  #ipcRenderer = new EventEmitter();

  constructor(options) {
    super();
    mustBe(true, 'BrowserWindow');
    this.options = options;
    this.webContents = Object.assign(new EventEmitter(), {
      ipc: new EventEmitter(),
      isDestroyed: () => this.#destroyed,
      getURL: () => this.url,
      setWindowOpenHandler: (handler) => (this.onWindowOpen = handler),
      send: (channel, message) => this.#ipcRenderer.emit(channel, {}, structuredClone(message)),
    });
    app.emit('browser-window-created', {}, this);
  }

  isDestroyed = () => this.#destroyed;
  isMinimized = () => this.minimized;
  restore = () => (this.minimized = false);
  focus = () => this.timesFocused++;

  close() {
    if (!goesAhead(this, 'close')) return;
    this.#destroyed = true;
    this.emit('closed');
  }

  /** Runs the preload as a sandbox does: as a plain script that can require nothing but Electron. */
  async loadURL(url) {
    this.url = url;
    this.#ipcRenderer = new EventEmitter();
    this.#ipcRenderer.send = (channel, message) =>
      this.webContents.ipc.emit(
        channel,
        { senderFrame: { url: this.url } },
        structuredClone(message),
      );
    const contextBridge = { exposeInMainWorld: (name, api) => (this.exposed[name] = api) };
    const require = (name) => {
      if (name !== 'electron') throw new Error(`A sandboxed preload cannot require "${name}".`);
      return { contextBridge, ipcRenderer: this.#ipcRenderer };
    };
    runInNewContext(readFileSync(this.options.webPreferences.preload, 'utf8'), { require });
    if (!seen.windows.includes(this)) seen.windows.push(this);
  }
}

/** Gives a plain Node process a `parentPort`, whose messages arrive wrapped as `{ data }`. */
const PARENT_PORT = `
  process.parentPort = {
    postMessage: (message) => process.send(message),
    on: (event, listener) => process.on(event, (data) => listener({ data })),
  };`;

export const utilityProcess = {
  fork(script, args) {
    mustBe(true, 'utilityProcess.fork');
    const child = fork(script, args, {
      execArgv: ['--import', `data:text/javascript,${encodeURIComponent(PARENT_PORT)}`],
    });
    return Object.assign(child, { postMessage: (message) => child.send(message) });
  },
};
