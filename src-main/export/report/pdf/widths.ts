import { largestOf, sumOf } from '../../../../solver/core/arithmetic.ts';
import type { Table } from '../content.ts';
import type { TextStyle, Typesetter } from '../type/typesetter.ts';

export const PADDING = 4.5;
/** Text that is longer than this wraps before another column is squeezed. */
const ROOMY_TEXT = 80;

/** As a browser does it: each column gets what it cannot do without, and the rest goes by need. */
export function columnWidths(
  table: Table,
  room: number,
  style: TextStyle,
  typesetter: Typesetter,
): number[] {
  const shares = table.columns.flatMap(({ share }) => share ?? []);
  if (shares.length > 0) return shares.map((share) => share * room);

  const rows = [...table.rows, ...(table.totals ?? [])];
  const needs = table.columns.map(({ label, numeric }, at) => {
    const headerWidth = (text: string): number => typesetter.width(text, { ...style, bold: true });
    const cells = largestOf(rows, (row) => typesetter.width(row[at], style));
    const unbroken = numeric ? cells : Math.min(cells, ROOMY_TEXT);
    return {
      least: 2 * PADDING + Math.max(unbroken, largestOf(label.split(' '), headerWidth)),
      most: 2 * PADDING + Math.max(Math.min(cells, room), headerWidth(label)),
    };
  });
  const [least, most] = [sumOf(needs, (need) => need.least), sumOf(needs, (need) => need.most)];
  if (most <= room) return needs.map((need) => need.most + (room - most) / needs.length);
  if (least >= room) return needs.map((need) => (need.least * room) / least);
  const slack = (room - least) / (most - least);
  return needs.map((need) => need.least + slack * (need.most - need.least));
}
