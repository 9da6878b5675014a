/** Headers of two rows, such as "Weight" merged above "Net" and "Gross". */
import { measureOf, parseHeader } from './headers.ts';
import type { Header } from './headers.ts';
import { parseNumber } from './numbers.ts';
import { textOf } from './sheet.ts';
import type { RawCell } from './sheet.ts';
import { findUnit } from './units.ts';

type Cells = readonly RawCell[];

/** Whether a row could be half of a header: it has text, and nothing else. */
export function isAllText(cells: Cells): boolean {
  const filled = cells.filter((cell) => cell !== null);
  return (
    filled.length > 0 && filled.every((cell) => typeof cell === 'string' && !parseNumber(cell))
  );
}

/** One row that says what the two do. `isKnown` tells whether a header is one of the table's. */
export function stack(upper: Cells, lower: Cells, isKnown: (header: Header) => boolean): RawCell[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const [above, below] = [textOf(upper[index]), textOf(lower[index])];
    if (below === '' || below === above) {
      group = '';
      return above || null;
    }
    // A cell that is merged across has its text in the first of its columns only.
    group = above || group;
    if (!group) return below;
    const wordings = wordingsOf(group, below);
    const known = wordings.find((text) => isKnown(parseHeader(text, index)));
    return known ?? wordings[0];
  });
}

/** From the one that keeps the most. */
function wordingsOf(group: string, below: string): string[] {
  const bare = below.replace(/^[([](.*)[)\]]$/, '$1');
  if (/^(pcs|pieces|units|ea|each|[-–])$/i.test(bare)) return [group];
  if (findUnit(bare) || bare !== below) return [`${group} (${bare})`];
  const { unit } = parseHeader(group, 0);
  const own = parseHeader(below, 0);
  const takesUnit = unit && !own.unit && (measureOf(own) ?? unit.kind) === unit.kind;
  return [`${group} ${below}`, ...(takesUnit ? [`${below} (${unit.symbol})`] : []), below];
}
