/** Coverage as a matrix of marks, which may also hold the options' costs. */
import { readYesNo } from '../../../solver/core/table.ts';
import { cost, option, requirement } from '../../../solver/covering/schema.ts';
import { cellAt, gridOf, isHeaded, listOf } from '../grid.ts';
import type { Entry, Grid, Line } from '../grid.ts';
import { keysOf, overlap } from '../network/names.ts';
import { textOf } from '../sheet.ts';
import type { RawCell, Sheet } from '../sheet.ts';

const MARKED = /^(x|×|[✓✔☑✅√•●■*+]\ufe0f?|1[.,]0+|oui|s[ií]|wahr|vrai|covered)$/iu;
const UNMARKED = /^(|[-–—.✗✘☐]|0[.,]0+|non|falsch|faux|n\/?a)$/iu;
const ROWS_SAMPLED = 200;

export interface Marks {
  readonly grid: Grid;
  readonly rows: readonly Line[];
  readonly columns: readonly Line[];
  /** The columns of words, such as an address. */
  readonly remarks: readonly Line[];
  readonly costRow: Line | undefined;
  readonly costColumn: Line | undefined;
  /** Whether its first rows hold nothing but names, costs, marks and blanks. */
  readonly isPure: boolean;
}

export type Side = 'down' | 'across';

/** Undefined for what is neither. */
export function readMark(cell: RawCell | undefined): boolean | undefined {
  const text = textOf(cell);
  if (UNMARKED.test(text)) return false;
  return MARKED.test(text) || readYesNo(text);
}

/** Undefined unless most of the sheet is marks and blanks. */
export function marksIn(sheet: Sheet): Marks | undefined {
  const plain = gridOf(sheet);
  const isCost = ({ name }: Line): boolean => isHeaded(cost, name);
  const hasNames =
    !isHeaded(cost, plain.label) && plain.down.some(({ name }) => readMark(name) === undefined);
  const grid = hasNames
    ? plain
    : gridOf(sheet, (header) => isHeaded(option, header) || isHeaded(requirement, header));
  const lines = withoutFootnotes(grid);
  // Every import is tried as a matrix, so the rest of a long order is not read as headers.
  const sample: Line[] = [];
  for (let at = 0; at < lines.length && sample.length < ROWS_SAMPLED; at++) {
    if (!isCost(lines[at])) sample.push(lines[at]);
  }
  const readingsOf = (column: Line): (boolean | undefined)[] =>
    sample.map((row) => readMark(cellAt(grid, row, column)));
  const { columns = [], remarks = [] } = Object.groupBy(
    grid.across.filter((column) => !isCost(column)),
    (column) => {
      const strange = readingsOf(column).filter((reading) => reading === undefined);
      return strange.length > 1 && 2 * strange.length > sample.length ? 'remarks' : 'columns';
    },
  );
  const hasMark = columns.some((column) => readingsOf(column).includes(true));
  if (!hasMark || columns.length <= remarks.length) return undefined;
  const rows = lines.filter((row) => !isCost(row));
  const [costRow, costColumn] = [grid.down.find(isCost), grid.across.find(isCost)];
  const isPure = remarks.length === 0 && !columns.flatMap(readingsOf).includes(undefined);
  return { grid, rows, columns, remarks, costRow, costColumn, isPure };
}

/** A name without marks is data, unless it stands apart below the matrix. */
function withoutFootnotes(grid: Grid): Line[] {
  const { rows } = grid.sheet;
  const lines = grid.down.filter(({ at }) => rows[at].some(textOf));
  const last = lines.findLastIndex(({ at }) => rows[at].filter(textOf).length > 1);
  const end = lines.findIndex(
    (line, at) => at > Math.max(0, last) && line.at > lines[at - 1].at + 1,
  );
  return end < 0 ? lines : lines.slice(0, end);
}

/** By the names that other tables list, then by where the costs stand, then by the corner. */
export function sideOfOptions(
  { grid, rows, columns, costRow, costColumn }: Marks,
  known: Readonly<Record<'options' | 'requirements', ReadonlySet<string>>>,
): Side {
  const [down, across] = [rows, columns].map((lines) => keysOf(lines.map(({ name }) => name)));
  const signs = [
    overlap(down, known.options) - overlap(across, known.options),
    overlap(across, known.requirements) - overlap(down, known.requirements),
    Number(Boolean(costColumn)) - Number(Boolean(costRow)),
    Number(isHeaded(option, grid.label)) - Number(isHeaded(requirement, grid.label)),
  ];
  return (signs.find(Boolean) ?? 1) > 0 ? 'down' : 'across';
}

/** A requirement without a mark keeps one row, which says "no", so that it is not forgotten. */
export function pairsOf({ grid, rows, columns, remarks }: Marks, options: Side): Sheet {
  const entries: Entry[] = [];
  const add = (row: Line, column: Line, mark: RawCell): void =>
    void entries.push({ row: row.at, column: column.at, cells: [row.name, column.name, mark] });
  const unmarked = new Set(options === 'down' ? columns : rows);
  for (const row of rows) {
    for (const column of columns) {
      const cell = cellAt(grid, row, column);
      const reading = readMark(cell);
      if (reading === false) continue;
      add(row, column, reading ? 'yes' : cell);
      unmarked.delete(options === 'down' ? column : row);
    }
  }
  for (const line of unmarked) {
    if (options === 'down') add(rows[0], line, 'no');
    else add(line, columns[0], 'no');
  }
  const [side, head] = options === 'down' ? ['option', 'requirement'] : ['requirement', 'option'];
  return listOf(grid, [side, head, 'covers'], entries, [
    `read as a matrix of marks, with ${side}s down and ${head}s across.`,
    ...remarks.map(({ name }) => `ignored the column "${textOf(name)}".`),
  ]);
}

export function optionsOf({ grid, rows, columns, costRow, costColumn }: Marks, side: Side): Sheet {
  const { row: top, column: left } = grid.corner;
  if (side === 'down') {
    const entries = rows.map((row) => ({
      row: row.at,
      column: costColumn?.at ?? left,
      cells: [row.name, null, costColumn ? cellAt(grid, row, costColumn) : null],
    }));
    return listOf(grid, ['option', null, costColumn?.name ?? null], entries);
  }
  const entries = columns.map((column) => ({
    row: costRow?.at ?? top,
    column: column.at,
    cells: [null, column.name, costRow ? cellAt(grid, costRow, column) : null],
  }));
  return listOf(grid, [null, 'option', costRow?.name ?? null], entries);
}
