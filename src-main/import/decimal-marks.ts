import { markShownBy, parseNumber } from './numbers.ts';
import type { DecimalMark } from './numbers.ts';
import type { RawCell, Sheet } from './sheet.ts';

/** The marks that the cells prove to be in use: none, one, or both. */
export function marksShownBy(cells: Iterable<RawCell | undefined>): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) {
    const written = typeof cell === 'string' ? parseNumber(cell) : null;
    const mark = written && markShownBy(written);
    if (mark) marks.add(mark);
  }
  return marks;
}

export interface Convention {
  /** Null where the column uses both, so that an ambiguous number cannot be read at all. */
  readonly mark: DecimalMark | null;
  /** Whether the user or the sheet settled it. Otherwise the user is told what was assumed. */
  readonly settled: boolean;
}

/** How to read a column's ambiguous numbers, from the nearest evidence that there is. */
export function conventionFor(
  sheet: Sheet,
  evidence: Readonly<Record<'column' | 'sheet' | 'import', ReadonlySet<DecimalMark>>>,
  chosen?: DecimalMark,
): Convention {
  const only = (marks: ReadonlySet<DecimalMark>): DecimalMark | undefined =>
    marks.size === 1 ? [...marks][0] : undefined;
  if (chosen) return { mark: chosen, settled: true };
  if (evidence.column.size > 1) return { mark: null, settled: false };
  const shown = only(evidence.column) ?? only(evidence.sheet);
  if (shown) return { mark: shown, settled: true };
  // Spreadsheets separate with semicolons in just those countries that write a decimal comma.
  return { mark: only(evidence.import) ?? (sheet.delimiter === ';' ? ',' : '.'), settled: false };
}
