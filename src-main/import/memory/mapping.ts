/** What a user corrected about one table, in terms that hold for next week's file. */
import type { TableSchema } from '../../../solver/core/table.ts';
import type { ResourceChoice } from '../choices.ts';
import { wordsOf } from '../headers.ts';
import { locateIn } from '../locate.ts';
import type { Answers } from '../questions.ts';
import type { Sheet } from '../sheet.ts';

export interface Corrections {
  /** For each column that was chosen, the key of its header. Null is none. */
  readonly columns?: Readonly<Record<string, string | null>>;
  /** Whether the sheet or the header row was chosen, or the sheet was declined for this table. */
  readonly place?: 'chosen' | 'declined';
  readonly resources?: readonly ResourceChoice[];
  readonly answers?: Answers;
  readonly encoding?: string;
  /** The model that was guessed, and that the user changed. */
  readonly insteadOf?: string;
}

export interface Mapping {
  readonly model: string;
  readonly table: string;
  /** The keys of the headers, sorted. A file is known by these. */
  readonly headers: readonly string[];
  /** It only decides between sheets that have the same headers. */
  readonly sheetName: string;
  readonly corrections: Corrections;
}

export interface StoredMapping extends Mapping {
  readonly id: number;
}

/** A key for each of a sheet's columns. Only a blank or repeated header is known by its position. */
export function headerKeys(schema: TableSchema, sheet: Sheet, headerRow: number): string[] {
  const { headers } = locateIn(schema, sheet, headerRow);
  const width = Math.max((headers.at(-1)?.index ?? -1) + 1, sheet.rows[headerRow + 1]?.length ?? 0);
  const words = Array.from({ length: width }, () => '');
  for (const { index, text } of headers) words[index] = wordsOf(text).join(' ');
  const repeats = Map.groupBy(words, (key) => key);
  return words.map((key, at) => (key && repeats.get(key)?.length === 1 ? key : `${key}#${at}`));
}

/** Those of the keys by which a file is known: not the ones of blank headers. */
export function namedKeys(keys: readonly string[]): string[] {
  return keys.filter((key) => !key.startsWith('#')).sort();
}
