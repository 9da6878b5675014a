/**
 * Saves what the page hands over as a download. Left to itself, Electron writes straight into the
 * chosen file and is silent about a failure. So the bytes go to a folder of ours first.
 */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { app as electron, BrowserWindow, dialog, session } from 'electron';
import type { DownloadItem } from 'electron';
import { messageOf } from '../../../solver/core/problems.ts';
import { replaceFile } from '../../export/write-file.ts';
import { explainFileError } from '../../file-errors.ts';

export function saveDownloads(): void {
  let folder: string | undefined;

  async function save(item: DownloadItem): Promise<void> {
    const name = item.getFilename();
    const bytes = await bytesOf(item);
    const path = await saveAs(join(folder ?? electron.getPath('documents'), name), bytes);
    if (path) folder = dirname(path);
  }

  session.defaultSession.on('will-download', (_event, item) => {
    save(item).catch((error: unknown) =>
      dialog.showErrorBox('The file was not saved', explainFileError(error)),
    );
  });
}

async function bytesOf(item: DownloadItem): Promise<Buffer> {
  const folder = mkdtempSync(join(tmpdir(), 'stowage-'));
  try {
    item.setSavePath(join(folder, 'download'));
    const state = await new Promise((resolve) =>
      item.once('done', (_event, last) => resolve(last)),
    );
    if (state !== 'completed')
      throw new Error('The disk may be full. Free some space and try again.');
    return readFileSync(join(folder, 'download'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Asks again after a failure, so that the file need not be made twice. Undefined if the user gives up. */
async function saveAs(defaultPath: string, bytes: Buffer): Promise<string | undefined> {
  const window = BrowserWindow.getAllWindows().at(0);
  if (!window) return undefined;
  const extension = extname(defaultPath).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath,
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return undefined;
  try {
    replaceFile(filePath, bytes);
    return filePath;
  } catch (error) {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      title: 'Stowage',
      message: 'The file was not saved.',
      detail: messageOf(error),
      buttons: ['Save as…', 'Cancel'],
      cancelId: 1,
      noLink: true,
    });
    return response === 0 ? saveAs(filePath, bytes) : undefined;
  }
}
