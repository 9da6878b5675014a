/** What a button, a menu or a shortcut can do with a study. Each rejects with a message fit to show. */
import { editsStored } from '../../components/grid/editor.svelte.ts';
import { dismissToast, showToast, whileBusy } from '../../lib/alerts.svelte.ts';
import type { Toast } from '../../lib/alerts.svelte.ts';
import { call } from '../../lib/api.ts';
import { LARGEST_FILE_MB, save, toBase64 } from '../../lib/files.ts';
import { focusMain } from '../../lib/focus.ts';
import { format, locale } from '../../lib/locale.ts';
import { go, studyLink } from '../../lib/router.svelte.ts';

interface Named {
  readonly id: number;
  readonly name: string;
}

const SIGNATURE = 'Stowage study, format ';
const MOST_FAILURES_SHOWN = 3;

const undoToasts = new Map<number, Toast>();

/** A shortcut can come in the middle of an entry, which ends when it loses the focus. */
function finishEditing(): Promise<void> {
  if (document.activeElement instanceof HTMLInputElement) focusMain();
  return editsStored();
}

export async function startWhatIf({ id }: Named): Promise<void> {
  await finishEditing();
  go(studyLink(await call('studies.duplicate', { id }), 'data'));
}

export async function deleteStudy({ id, name }: Named): Promise<void> {
  await call('studies.delete', { id });
  const action = { label: 'Undo', run: () => restoreStudy(id) };
  const toast = { message: `Deleted “${name}”.`, action };
  undoToasts.set(id, toast);
  showToast(toast);
}

export async function restoreStudy(id: number): Promise<void> {
  await call('studies.restore', { id });
  withdrawUndo(id);
  go(studyLink(id));
}

export async function deleteForGood(id: number): Promise<void> {
  await call('studies.deleteForGood', { id });
  withdrawUndo(id);
}

function withdrawUndo(id: number): void {
  const toast = undoToasts.get(id);
  if (toast) dismissToast(toast);
  undoToasts.delete(id);
}

export async function exportStudy({ id, name }: Named, withoutPlans = false): Promise<void> {
  await finishEditing();
  save(
    await whileBusy(`Exporting “${name}”…`, () => call('studyFiles.export', { id, withoutPlans })),
  );
}

/** By its first line too, since mail programs rename attachments. */
export async function isStudyFile(file: File): Promise<boolean> {
  if (/\.stowage$/i.test(file.name)) return true;
  const start = file.slice(0, SIGNATURE.length).text();
  // A folder cannot be read. The import says so.
  return (await start.catch(() => '')) === SIGNATURE;
}

/** Gives the new study's id. */
export async function openStudyFile(file: File): Promise<number> {
  if (file.size > LARGEST_FILE_MB * 2 ** 20) {
    throw new Error(`${file.name} cannot be opened. It is larger than ${LARGEST_FILE_MB} MB.`);
  }
  const { id, name, plans, leftOut } = await whileBusy(
    `Opening ${file.name} and checking its plans…`,
    async () => call('studyFiles.open', { name: file.name, base64: await toBase64(file), locale }),
  );
  const details = leftOut.slice(0, MOST_FAILURES_SHOWN);
  if (leftOut.length > details.length) details.push('The Data tab names the others.');
  showToast({
    message:
      plans > 0 ? `Opened “${name}”, with ${format.count(plans, 'plan')}.` : `Opened “${name}”.`,
    details,
    tone: leftOut.length > 0 ? 'warn' : undefined,
  });
  return id;
}
