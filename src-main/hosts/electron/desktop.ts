import { BrowserWindow, dialog } from 'electron';
import type { AppEvent } from '../../app/api.ts';
import type { App } from '../../app/app.ts';
import { OPENABLE_EXTENSIONS } from '../../app/commands.ts';
import type { CommandId } from '../../app/commands.ts';
import type { Installation } from '../../installation.ts';
import { readForWindow } from '../opened-files.ts';
import { enableCommands } from './menu.ts';
import { openWindow, tellPage } from './window.ts';

/** The one window, and what the menu and the operating system ask of it. */
export class Desktop {
  readonly #app: App;
  readonly #installation: Installation;
  readonly #onFailure: (error: unknown) => void;
  /** Where the window was when it closed. On macOS, the next one opens there. */
  #view = '';
  #listening = false;
  /** What has come while there was no page to hear it. */
  readonly #waiting: AppEvent[] = [];

  constructor(app: App, installation: Installation, onFailure: (error: unknown) => void) {
    this.#app = app;
    this.#installation = installation;
    this.#onFailure = onFailure;
  }

  /** Brings the window to the front, or opens it. */
  show(): BrowserWindow {
    const window = BrowserWindow.getAllWindows().at(0) ?? this.#open();
    if (window.isMinimized()) window.restore();
    window.focus();
    return window;
  }

  run(id: CommandId): void {
    // A page may open a file chooser only on a gesture of its own, which a menu's click is not.
    if (id === 'open') this.#chooseFiles().catch(console.error);
    else this.#tell({ kind: 'command', id });
  }

  async openFiles(paths: readonly string[]): Promise<void> {
    if (paths.length > 0) this.#tell(await readForWindow(paths));
  }

  async #chooseFiles(): Promise<void> {
    const { filePaths } = await dialog.showOpenDialog(this.show(), {
      properties: ['openFile', 'multiSelections'],
      filters: [{ name: 'Spreadsheets, SMPS files and studies', extensions: OPENABLE_EXTENSIONS }],
    });
    await this.openFiles(filePaths);
  }

  #tell(event: AppEvent): void {
    const window = this.show();
    if (this.#listening) tellPage(window, event);
    else this.#waiting.push(event);
  }

  #open(): BrowserWindow {
    openWindow(this.#app, this.#installation, this.#view, (offered) => {
      enableCommands(offered ?? []);
      this.#listening = offered !== undefined;
      if (this.#listening) for (const event of this.#waiting.splice(0)) this.#tell(event);
    }).catch(this.#onFailure);
    const [window] = BrowserWindow.getAllWindows();
    window.on('close', () => (this.#view = URL.parse(window.webContents.getURL())?.hash ?? ''));
    return window;
  }
}
