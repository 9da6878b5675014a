/** A bare 25 may be 25%, and a bare 0.25 may be too. These rules tell which. */
import { sumOf } from '../../solver/core/arithmetic.ts';
import { withoutNoise } from '../../solver/core/format.ts';
import type { Field } from '../../solver/core/table.ts';
import { parsePercent } from './numbers.ts';
import { textOf } from './sheet.ts';
import type { RawCell } from './sheet.ts';

type Cells = readonly (RawCell | undefined)[];

const NEARLY = 0.01;

/** `inPercent` reads every bare number as a percentage, so that 0.5 is half of one per cent. */
export function shareIn(cell: RawCell | undefined, inPercent = false): number | undefined {
  if (typeof cell !== 'object' || cell === null) return parsePercent(textOf(cell), inPercent);
  if ('fault' in cell || cell.isDate) return undefined;
  // A workbook holds 80% as 0.8, with more digits than it shows. A quoted sign is mere decoration.
  if (!cell.text.includes('%')) return parsePercent(String(cell.value), inPercent);
  const shown = Number.parseFloat(cell.text.replace(',', '.'));
  const isDecoration = Math.abs(shown - cell.value) < Math.abs(shown - 100 * cell.value);
  return isDecoration && shown !== 0 ? withoutNoise(cell.value / 100) : cell.value;
}

/** Whether a column's bare numbers are all percentages, even those of 1 and less. */
export function isInPercent(field: Field, header: string, cells: Cells): boolean {
  const isHeadedSo = /%|percent|pct|prozent/i.test(header);
  if (field.name !== 'probability') return isHeadedSo && goesPastWhole(field);
  const addsUp = (inPercent: boolean): boolean =>
    Math.abs(sumOf(cells, (cell) => shareIn(cell, inPercent) ?? 0) - 1) < NEARLY;
  if (addsUp(true)) return true;
  if (addsUp(false)) return false;
  return isHeadedSo || cells.some((cell) => Number(textOf(cell).replace(',', '.')) > 1);
}

/** Where more than 100% is allowed, a bare 1.5 makes sense both as 1.5% and as 150%. */
export function doubtAboutShare(field: Field, text: string): string | undefined {
  const value = Math.abs(Number(text.replace(',', '.')));
  if (!goesPastWhole(field) || !(value >= 1 && value <= 2)) return undefined;
  const taken = withoutNoise(100 * (parsePercent(text) ?? 0));
  return `read "${text}" as ${taken}%. If that is wrong, write it with a % sign.`;
}

function goesPastWhole({ max = 1 }: Field): boolean {
  return max > 1;
}
