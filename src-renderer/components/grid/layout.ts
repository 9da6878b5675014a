import { labelWithUnit } from '../../../solver/core/table.ts';
import type { Cell, Column } from '../../../solver/core/table.ts';
import { format } from '../../lib/locale.ts';
import type { GridSource } from './view.svelte.ts';

export const LINE_HEIGHT = 30;
const CHARACTER_WIDTH = 7;
const CAPITAL_EXTRA = 0.75;
const PADDING = 24;
const ROWS_MEASURED = 50;
/** In characters. A longer text gets more room only where there is some to spare. */
const WIDEST_DEMAND = 26;

export function textOf(column: Column, value: Cell): string {
  return value === null ? (column.whenBlank ?? '') : format.cell(column, value);
}

/** In characters of average width. A code such as RTM-HAM is wider than its letters count. */
function lengthOf(text: string): number {
  const capitals = text.match(/\p{Lu}(?=\p{Lu})/gu)?.length ?? 0;
  return text.length + capitals * CAPITAL_EXTRA;
}

/**
 * The tracks of a CSS grid, and the width below which it scrolls. A column gets room in proportion
 * to what its first rows hold, and its header can take two lines.
 */
export function tracksOf({ schema, rows, units, editor }: GridSource): {
  tracks: string;
  width: number;
} {
  const sample = rows.slice(0, ROWS_MEASURED);
  const columns = schema.columns.map((column) => {
    const header = labelWithUnit(column, units);
    const texts = sample.map((row) => textOf(column, row[column.name] ?? null));
    const lengths = [...texts, ...header.split(' ')].map(lengthOf);
    const share = Math.min(60, Math.max(5, header.length * 0.6, ...lengths));
    return {
      share: share + 3,
      least: Math.ceil(Math.min(share, WIDEST_DEMAND) * CHARACTER_WIDTH) + PADDING,
    };
  });
  const digits = Math.max(2, format.number(rows.length).length);
  const gutter = editor ? [{ share: 0, least: digits * CHARACTER_WIDTH + PADDING }] : [];
  const all = [...gutter, ...columns];
  return {
    tracks: all.map(({ share, least }) => `minmax(${least}px, ${share}fr)`).join(' '),
    width: all.reduce((sum, { least }) => sum + least, 0),
  };
}
