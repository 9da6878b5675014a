/** What the files leave open. An import takes the likeliest reading and says so; the window asks. */
import type { DateOrder } from './dates/parse.ts';
import type { DecimalMark } from './numbers.ts';

/** The answers about one table. Each counts only where the table itself leaves a doubt. */
export interface Answers {
  readonly decimalMark?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** What becomes of rows that may be totals. */
  readonly totals?: 'skip' | 'keep';
  /** Whether a column that is merely headed "Value" is the size. */
  readonly vagueSize?: 'take' | 'leave';
}

export type Topic = keyof Answers | 'encoding';

export interface PossibleReading {
  /** The answer that chooses it. */
  readonly value: string;
  readonly label: string;
  /** What it makes of the file's own values. */
  readonly example: string;
}

export interface Question {
  readonly topic: Topic;
  /** The name of the table, or for an encoding that of the file. */
  readonly subject: string;
  readonly place: string;
  readonly text: string;
  /** The likeliest first. */
  readonly readings: readonly PossibleReading[];
  readonly answer?: string;
}

export const MOST_EXAMPLES = 3;
