/** What a comparison of two plans says. The window puts it into words. */
import type { Cell, Column, Field, Row } from '../../../solver/core/table.ts';

export interface Pair<T> {
  readonly before: T;
  readonly after: T;
}

/** The start of a list, and how many more it has. */
export interface Capped<T> {
  readonly shown: readonly T[];
  readonly more: number;
}

/** One value in both plans. */
export interface Line extends Pair<Cell> {
  readonly label: string;
  readonly field: Field & { readonly whenBlank?: string };
}

/** A row that was added has no `before`, and one that was removed no `after`. */
export type RowChange = Pair<Row | null>;

export interface TableChanges {
  readonly label: string;
  /** Those that the rows on show need, with the identifying ones first. */
  readonly columns: readonly Column[];
  readonly added: number;
  readonly removed: number;
  readonly changed: number;
  readonly unchanged: number;
  /** Whether rows are merely numbered, and some were found again under another number. */
  readonly renumbered: boolean;
  readonly rows: Capped<RowChange>;
}

/** One part of the decision, with the lines that differ first. */
export interface Tally {
  readonly title: string;
  readonly heading: string;
  readonly differing: number;
  readonly lines: Capped<Line>;
}

/** Containers of one kind with the same contents, for which the other plan has no match. */
export interface Load {
  readonly kind: string;
  readonly ids: Capped<string>;
  readonly contents: Capped<{ readonly item: string; readonly quantity: number }>;
}

export interface LoadChanges extends Pair<Capped<Load>> {
  /** "Bin". */
  readonly noun: string;
  /** How many containers are loaded alike in both plans, and how many each plan has in all. */
  readonly alike: number;
  readonly totals: Pair<number>;
}

export interface Differences {
  /** Settings, units and resources that differ. */
  readonly settings: readonly Line[];
  /** Run options that differ, and the version of Stowage if that does. */
  readonly run: readonly Line[];
  readonly tables: readonly TableChanges[];
  /** These three are empty unless both runs found a plan. */
  readonly figures: readonly Line[];
  readonly tallies: readonly Tally[];
  readonly loads: readonly LoadChanges[];
}

export function capped<T>(all: readonly T[], most: number): Capped<T> {
  return { shown: all.slice(0, most), more: Math.max(0, all.length - most) };
}
