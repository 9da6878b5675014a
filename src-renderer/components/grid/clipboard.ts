/** Cells as text: to edit, and to exchange with a spreadsheet. */
import Papa from 'papaparse';
import { withoutNoise } from '../../../solver/core/format.ts';
import type { Cell, Column, Row } from '../../../solver/core/table.ts';
import { format } from '../../lib/locale.ts';

const MARK = format.number(0.5).includes(',') ? ',' : '.';

/** With every digit and no grouping, so that it reads back as the same value. */
export function entryOf({ type }: Column, cell: Cell | undefined): string {
  if (typeof cell !== 'number') return cell ?? '';
  const text = type === 'percent' ? `${withoutNoise(100 * cell)}%` : String(withoutNoise(cell));
  return text.replace('.', MARK);
}

export function toClipboard(columns: readonly Column[], rows: readonly Row[]): string {
  const lines = rows.map((row) =>
    columns.map((column) => {
      const cell = row[column.name];
      // A spreadsheet would run such a text as a formula.
      const isRisky = typeof cell === 'string' && /^[=+\-@]/.test(cell);
      return isRisky ? `'${cell}` : entryOf(column, cell);
    }),
  );
  return Papa.unparse(lines, { delimiter: '\t', newline: '\n' });
}

export function fromClipboard(copied: string): string[][] {
  const text = copied.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  // Where the quotation marks do not pair up, they belong to the text.
  const isPlain = errors.length > 0 || data.length === 0;
  const lines = isPlain ? text.split('\n').map((line) => line.split('\t')) : data;
  return lines.map((line) => line.map((entry) => entry.replace(/^'(?=[=+\-@])/, '')));
}
