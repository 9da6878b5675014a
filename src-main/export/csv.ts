import Papa from 'papaparse';
import type { Row, TableSchema } from '../../solver/core/table.ts';

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
const FORMULA = /^[=+\-@\t\r]/;

export function tableCsv({ columns }: TableSchema, rows: readonly Row[]): Buffer {
  const names = columns.map((column) => column.name);
  const records = rows.map((row) => names.map((name) => row[name] ?? ''));
  const text = `${Papa.unparse([names, ...records], { escapeFormulae: FORMULA })}\r\n`;
  // Excel needs the byte-order mark to see UTF-8; other programs are better off without it.
  const mark = /\P{ASCII}/u.test(text) ? '\ufeff' : '';
  return Buffer.from(mark + text);
}
