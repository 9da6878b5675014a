import { untrack } from 'svelte';
import type { Column, Row, TableSchema, Units } from '../../../solver/core/table.ts';
import { locale } from '../../lib/locale.ts';
import { arrange } from './arrange.ts';
import type { Filter, Sort } from './arrange.ts';
import type { Editor } from './editor.svelte.ts';

export interface GridSource {
  readonly schema: TableSchema;
  readonly rows: readonly Row[];
  readonly units: Units;
  /** Without one, the grid is read-only. */
  readonly editor?: Editor;
}

/** A cell as it is shown. The header is line −1. */
export interface Spot {
  readonly line: number;
  readonly column: number;
}

export interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export const HEADER = -1;
const START: Spot = { line: 0, column: 0 };

/** What a grid shows of one table, and what is selected in it. */
export class GridView {
  readonly #source: () => GridSource;
  sort = $state.raw<Sort>();
  search = $state('');
  filters = $state.raw<readonly Filter[]>([]);
  #cursor = $state.raw(START);
  #corner = $state.raw(START);

  /** It changes when the rows are replaced, but not when they are edited here. */
  readonly version = $derived.by(() => this.source.editor?.generation ?? this.source.rows);
  /** The index of the row on each line. An edited row stays where it is, as in a spreadsheet. */
  order = $derived.by(() => this.#arranged());
  /** An editable grid ends with an empty line, where typing adds a row. */
  readonly lines = $derived.by(() => this.order.length + (this.source.editor ? 1 : 0));
  /** The active cell. */
  readonly cursor = $derived(this.#within(this.#cursor));
  /** The other end of the selection. */
  readonly corner = $derived(this.#within(this.#corner));
  readonly range: Range = $derived({
    top: Math.min(this.cursor.line, this.corner.line),
    bottom: Math.max(this.cursor.line, this.corner.line),
    left: Math.min(this.cursor.column, this.corner.column),
    right: Math.max(this.cursor.column, this.corner.column),
  });

  constructor(source: () => GridSource) {
    this.#source = source;
  }

  get source(): GridSource {
    return this.#source();
  }

  get columns(): readonly Column[] {
    return this.source.schema.columns;
  }

  get selectedColumns(): readonly Column[] {
    return this.columns.slice(this.range.left, this.range.right + 1);
  }

  /** As indexes into the table. */
  get selectedRows(): number[] {
    return this.order.slice(Math.max(0, this.range.top), this.range.bottom + 1);
  }

  rowOn(line: number): Row | undefined {
    return this.source.rows[this.order[line]];
  }

  isSelected({ line, column }: Spot): boolean {
    const { top, bottom, left, right } = this.range;
    return line >= top && line <= bottom && column >= left && column <= right;
  }

  problemAt({ line, column }: Spot): string | undefined {
    const row = this.rowOn(line);
    const problems = (row && this.source.editor?.problemsOf(row)) ?? [];
    // A problem of the whole row, or of a column that is hidden, is shown on its first cell.
    const placeOf = (name?: string): number =>
      Math.max(
        0,
        this.columns.findIndex((shown) => shown.name === name),
      );
    return problems.find((problem) => placeOf(problem.column) === column)?.cause;
  }

  select(cursor: Spot, corner = cursor): void {
    this.#cursor = cursor;
    this.#corner = corner;
  }

  extendTo({ line, column }: Spot): void {
    const from = { ...this.cursor, line: Math.max(0, this.cursor.line) };
    this.select(from, { line: Math.max(0, line), column });
  }

  selectLines(first: number, last: number): void {
    this.select({ line: first, column: 0 }, { line: last, column: this.columns.length - 1 });
  }

  /** Puts the cursor on a row of the table, and drops the filters if they hide it. */
  goTo(row: number, column?: string): void {
    if (row < this.source.rows.length && !this.order.includes(row)) {
      this.search = '';
      this.filters = [];
    }
    const line = this.order.indexOf(row);
    const at = this.columns.findIndex(({ name }) => name === column);
    this.select({
      line: line < 0 ? this.order.length : line,
      column: at < 0 ? this.cursor.column : at,
    });
  }

  cycleSort(column: string): void {
    if (this.sort?.column !== column) this.sort = { column, direction: 'ascending' };
    else if (this.sort.direction === 'ascending') this.sort = { column, direction: 'descending' };
    else this.sort = undefined;
  }

  rearrange(): void {
    this.order = this.#arranged();
  }

  #arranged(): number[] {
    void this.version;
    const criteria = { sort: this.sort, search: this.search, filters: this.filters };
    return untrack(() => arrange(this.source.rows, criteria, locale));
  }

  #within({ line, column }: Spot): Spot {
    return {
      line: Math.max(HEADER, Math.min(line, this.lines - 1)),
      column: Math.max(0, Math.min(column, this.columns.length - 1)),
    };
  }
}
