import { largestOf, sumOf } from '../../../../solver/core/arithmetic.ts';
import type { Table } from '../content.ts';
import type { TextStyle, Typesetter } from '../type/typesetter.ts';

export const PADDING = 4.5;
/** Text that is longer than this wraps before another column is squeezed. */
const ROOMY_TEXT = 80;
const ROOMY_NUMBER = 100;
const SMALLEST_SCALE = 0.7;

interface Need {
  readonly least: number;
  readonly most: number;
}

export interface ColumnFit {
  readonly widths: readonly number[];
  /** Below 1 where the text must be set smaller, so that no number breaks. */
  readonly scale: number;
}

/** As a browser does it: each column gets what it cannot do without, and the rest goes by need. */
export function fitColumns(
  table: Table,
  room: number,
  style: TextStyle,
  typesetter: Typesetter,
): ColumnFit {
  const shares = table.columns.flatMap(({ share }) => share ?? []);
  const needs = needsOf(table, room, style, typesetter);
  const [least, most] = [sumOf(needs, (need) => need.least), sumOf(needs, (need) => need.most)];
  const isRoomy = (share: number, at: number): boolean =>
    !table.columns[at].numeric || share * room >= needs[at].least;
  if (shares.length > 0 && shares.every(isRoomy))
    return { widths: shares.map((share) => share * room), scale: 1 };
  if (least >= room) {
    const widths = needs.map((need) => (need.least * room) / least);
    return { widths, scale: Math.max(SMALLEST_SCALE, room / least) };
  }
  const extra = (need: Need): number =>
    most <= room
      ? need.most - need.least + (room - most) / needs.length
      : ((need.most - need.least) * (room - least)) / (most - least);
  return { widths: needs.map((need) => need.least + extra(need)), scale: 1 };
}

function needsOf(table: Table, room: number, style: TextStyle, typesetter: Typesetter): Need[] {
  const bold = { ...style, bold: true };
  return table.columns.map(({ label, numeric }, at) => {
    const cells = [
      ...table.rows.map((row) => typesetter.width(row[at], style)),
      ...(table.totals ?? []).map((row) => typesetter.width(row[at], bold)),
    ];
    const longest = largestOf(cells, (width) => width);
    const word = largestOf(label.split(' '), (text) => typesetter.width(text, bold));
    const unbroken = Math.min(Math.max(longest, word), numeric ? ROOMY_NUMBER : ROOMY_TEXT);
    return {
      least: 2 * PADDING + unbroken,
      most: 2 * PADDING + Math.min(room, Math.max(longest, typesetter.width(label, bold))),
    };
  });
}
