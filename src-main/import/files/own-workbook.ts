/** A plan's workbook carries its input beside its results, and both may have a table called bins. */
import { textOf } from '../sheet.ts';
import type { Sheet } from '../sheet.ts';

/** It begins the name of each sheet of the input. */
export const INPUT_PREFIX = 'input ';
const SETTINGS_HEADER = 'setting,value,meaning';

/** Of a workbook that we exported, the sheets of its input. Of any other, all. */
export function sheetsToImport(sheets: Sheet[]): Sheet[] {
  if (!sheets.some(isOurSettings)) return sheets;
  const note = `${sheets[0].file} holds a plan, so only its sheets "${INPUT_PREFIX}…" were read.`;
  return sheets
    .filter(({ name }) => name?.startsWith(INPUT_PREFIX))
    .map((sheet, at) => (at === 0 ? { ...sheet, notes: [...(sheet.notes ?? []), note] } : sheet));
}

function isOurSettings({ name, rows }: Sheet): boolean {
  const header = rows.at(0)?.slice(0, 3).map(textOf).join();
  return name === `${INPUT_PREFIX}settings` && header === SETTINGS_HEADER;
}
