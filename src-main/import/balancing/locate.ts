/** Finds the tables of balancing, whose sizes may be times. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import { named } from '../../../solver/core/table.ts';
import type { TableSchema } from '../../../solver/core/table.ts';
import type { Choices } from '../choices.ts';
import type { Header } from '../headers.ts';
import { isComplete, locateIn, locateTables } from '../locate.ts';
import type { Located } from '../locate.ts';
import { entriesIn, isSettingsSheet, settingCalled } from '../settings.ts';
import type { Sheet } from '../sheet.ts';
import { findUnitOfKind } from '../units.ts';

export function isBinNamesTable({ name, optional }: TableSchema): boolean {
  return name === 'bins' && optional === true;
}

export function locateBalancing(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
): Located[] {
  return locateTables(schemas, sheets, choices).map((table) => ({
    ...table,
    headers: table.headers.map(withTime),
  }));
}

/** "Pick time (min)", "Duration in hours", or just "Minutes". */
function withTime(header: Header): Header {
  const { words, remark } = header;
  const inBrackets = findUnitOfKind('time', remark ?? '');
  if (header.unit) return header;
  if (inBrackets) return { ...header, unit: inBrackets, remark: undefined };
  const last = words.at(-1) ?? '';
  const unit = findUnitOfKind('time', last);
  if (!unit) return header;
  if (words.length > 1)
    return { ...header, unit, words: words.slice(0, words.at(-2) === 'in' ? -2 : -1) };
  return /^(minutes|hours)$/.test(last) ? { ...header, unit } : header;
}

/** It takes work to share out, no bins with capacities, and the names or the number of the bins. */
export function isBalancing(
  model: ModelDeclaration,
  sheets: readonly Sheet[],
  packing: ModelDeclaration,
): boolean {
  const found = locateBalancing(model.tables, sheets, {}).filter(({ schema, headers }) =>
    isComplete(schema, headers),
  );
  const items = found.find(({ schema }) => schema.name === 'items');
  const bins = named(packing.tables, 'bins');
  const hasCapacities = (sheet: Sheet): boolean =>
    sheet !== items?.sheet && isComplete(bins, locateIn(bins, sheet).headers);
  if (!items || sheets.some(hasCapacities)) return false;
  const hasCount = sheets
    .filter(isSettingsSheet)
    .flatMap(entriesIn)
    .some(({ name }) => settingCalled(name, model.settings)?.name === 'bins');
  const hasNames = found.some(({ schema, headers }) => schema.optional && headers.length === 1);
  return hasCount || hasNames || items.headers.some(({ unit }) => unit?.kind === 'time');
}
