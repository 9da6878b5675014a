import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { read, utils, write } from '@e965/xlsx';

export const ROOT = resolve(import.meta.dirname, '..', '..');

/** A new folder, and the function that removes it. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'stowage-test-'));
  return {
    path,
    at: (...names) => join(path, ...names),
    write(name, content) {
      writeFileSync(join(path, name), content);
      return join(path, name);
    },
    remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }),
  };
}

/** The bytes of a workbook, from its sheets' rows. */
export function workbook(sheets, bookType = 'xlsx') {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    utils.book_append_sheet(book, Array.isArray(rows) ? utils.aoa_to_sheet(rows) : rows, name);
  }
  return write(book, { type: 'buffer', bookType });
}

export function workbookOf({ tables }) {
  const rowsOf = (table) => [Object.keys(table[0]), ...table.map(Object.values)];
  return workbook({ items: rowsOf(tables.items), bins: rowsOf(tables.bins) });
}

/** Each sheet as records under its first row. */
export function readBack(bytes) {
  const { Sheets } = read(bytes);
  const sheets = Object.entries(Sheets).map(([name, sheet]) => [name, utils.sheet_to_json(sheet)]);
  return Object.fromEntries(sheets);
}
