import type { Column } from '../../solver/core/table.ts';
import { isAmbiguous, markShownBy, parseNumber, withoutCountWord } from './numbers.ts';
import type { DecimalMark } from './numbers.ts';
import { MOST_EXAMPLES } from './questions.ts';
import type { PossibleReading } from './questions.ts';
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

const MARK_LABELS = { '.': 'Decimal point', ',': 'Decimal comma' } as const;

/** The first few numbers of a column that mean two things. A count of `1.200` can mean only one. */
export function ambiguousIn(column: Column, cells: readonly (RawCell | undefined)[]): string[] {
  const found = new Set<string>();
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/[.,]\d{3}/.test(cell)) continue;
    const written = parseNumber(withoutCountWord(cell));
    if (!written || !isAmbiguous(written)) continue;
    const bothFit =
      column.type !== 'integer' || [written['.'], written[',']].every(Number.isInteger);
    if (bothFit && found.add(cell).size === MOST_EXAMPLES) break;
  }
  return [...found];
}

export function readingsOfNumbers(
  texts: readonly string[],
  likelier: DecimalMark,
): PossibleReading[] {
  const marks: DecimalMark[] = likelier === '.' ? ['.', ','] : [',', '.'];
  return marks.map((mark) => {
    const examples = texts.map(
      (text) => `${text} is ${parseNumber(withoutCountWord(text))?.[mark]}`,
    );
    return { value: mark, label: MARK_LABELS[mark], example: examples.join('; ') };
  });
}
