import type { Settings } from '../../solver/core/model.ts';
import type { DateOrder } from './dates/parse.ts';
import type { DecimalMark } from './numbers.ts';
import type { Answers } from './questions.ts';

/** The user's corrections for one table. What is left out is guessed, and null means none. */
export interface TableChoices {
  /** An index into the import's sheets. */
  readonly sheet?: number | null;
  readonly headerRow?: number;
  /** For each of the table's columns, an index into the sheet's. */
  readonly columns?: Readonly<Partial<Record<string, number | null>>>;
}

/** The header of a resource: one for all tables, or one for each table that must state it. */
export type ResourceChoice = readonly string[];

export interface Choices {
  /** Without them, every measure that the tables share is a resource. */
  readonly resources?: readonly ResourceChoice[];
  readonly tables?: Readonly<Partial<Record<string, TableChoices>>>;
  /** How to read numbers such as `1.200`, which fit both conventions. */
  readonly decimalMark?: DecimalMark;
  /** How to read dates such as `01/02/2026`. */
  readonly dateOrder?: DateOrder;
  /** They take the place of any in the files, before the input is judged. */
  readonly settings?: Settings;
  /** By table. Unlike `decimalMark` and `dateOrder`, they never overrule what a table shows. */
  readonly answers?: Readonly<Partial<Record<string, Answers>>>;
  /** The same, as given about earlier files. Any evidence in these files counts for more. */
  readonly earlierAnswers?: Readonly<Partial<Record<string, Answers>>>;
  /** By file name, the code page of a text file that is not Unicode. It applies as files are read. */
  readonly encodings?: Readonly<Record<string, string>>;
}

export function answersAbout(table: string, { answers, earlierAnswers }: Choices): Answers {
  return { ...earlierAnswers?.[table], ...answers?.[table] };
}
