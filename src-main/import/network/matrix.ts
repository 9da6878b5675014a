/** Costs as a matrix, with one end of each lane down the side and the other across the top. */
import { largestOf } from '../../../solver/core/arithmetic.ts';
import type { Column, TableSchema } from '../../../solver/core/table.ts';
import { matchesFor, parseHeader, unitsInRow, wordsOf } from '../headers.ts';
import { locateIn, nameOf } from '../locate.ts';
import type { Located } from '../locate.ts';
import { parseNumber } from '../numbers.ts';
import { SCENARIO } from '../scenario-names.ts';
import { columnLetter, textOf, titleOf } from '../sheet.ts';
import type { Position, RawCell, Sheet } from '../sheet.ts';
import { isTotalLabel } from '../totals.ts';
import { findUnit } from '../units.ts';
import { isNetworkUnit, splitAtPer, withBasis } from './basis.ts';
import { areMostlyIn, keyOf, keysOf, overlap } from './names.ts';
import type { KnownNames } from './names.ts';
import { endsOf } from './tables.ts';

const ROWS_SEARCHED = 40;
const NO_LANE = /^(|[-–—]+|x|n\/?a|none|no)$/i;
const COST_WORDS = /\b(costs?|rates?|prices?|tariffs?|freight|\w*kosten)\b|\p{Sc}/u;
const OTHER_WORDS =
  /\b(distances?|km|miles|entfernung\w*|times?|hours|days|minutes|flows?|volumes?|shipments|demand|capacity)\b/;

export interface Matrix {
  readonly sheet: Sheet;
  /** The cell at which the two runs of names meet. */
  readonly corner: Position;
  readonly firstDataRow: number;
  /** From a row of units below the names. */
  readonly unit: string | undefined;
  /** The columns that hold words, and neither names nor costs. */
  readonly remarks: readonly number[];
  /** The columns that another table reads. */
  readonly shared?: readonly number[];
  readonly down: ReadonlySet<string>;
  readonly across: ReadonlySet<string>;
}

/** Which end of a lane runs in which direction, and how well the names bear that out. */
export interface Orientation {
  readonly down: Column;
  readonly across: Column;
  readonly fit: number;
}

/** The sheet as if it were a matrix. Only its names can tell whether it is one. */
export function asMatrix(sheet: Sheet, known: KnownNames): Matrix {
  const widths = sheet.rows.slice(0, ROWS_SEARCHED).map((cells) => cells.filter(textOf).length);
  // The corner may be blank, and a title is narrower than that.
  const least = Math.max(2, largestOf(widths, (width) => width) - 1);
  const row = Math.max(
    0,
    widths.findIndex((width) => width >= least),
  );
  const top = sheet.rows[row] ?? [];
  const unit = unitIn(sheet.rows[row + 1] ?? []);
  const firstDataRow = row + (unit ? 2 : 1);
  const below = sheet.rows.slice(firstDataRow);
  const sample = below.slice(0, ROWS_SEARCHED).filter((cells) => cells.filter(textOf).length > 1);
  const isKnown = (cell: RawCell): boolean =>
    [...known.values()].some((names) => names.has(keyOf(cell)));
  const inColumn = (at: number): RawCell[] => sample.map((cells) => cells[at] ?? null);
  const texts = [...top.keys()].filter((at) => !isKnown(top[at]) && areWords(inColumn(at)));
  const column =
    texts.find((at) => inColumn(at).some(isKnown)) ??
    Math.max(0, sample.at(0)?.findIndex(textOf) ?? 0);
  const remarks = texts.filter((at) => at !== column);
  let down: Set<string> | undefined;
  return {
    sheet,
    corner: { row, column },
    firstDataRow,
    unit,
    remarks,
    // On demand, since most long lists are ruled out by the names across.
    get down() {
      return (down ??= keysOf(below.map((cells) => cells[column])));
    },
    across: keysOf(top.filter((_, at) => at !== column && !remarks.includes(at))),
  };
}

function areWords(cells: readonly RawCell[]): boolean {
  const texts = cells.map(textOf).filter((text) => !NO_LANE.test(text));
  return texts.length > 0 && texts.every((text) => !parseNumber(splitAtPer(text)[0]));
}

/** That of a row of units, if all its columns agree on a currency. */
function unitIn(cells: readonly RawCell[]): string | undefined {
  const [unit, ...others] = new Set(unitsInRow(cells, isNetworkUnit)?.filter(Boolean));
  const isMoney = unit && findUnit(splitAtPer(unit)[0])?.kind === 'money';
  return isMoney && others.length === 0 ? unit : undefined;
}

/** The row of units, the corner, the titles above it and the sheet's name, nearest first. */
function captionsOf({ sheet, corner, unit }: Matrix): string[] {
  const titles = sheet.rows.slice(0, corner.row).flat().reverse();
  const cells = [unit, sheet.rows[corner.row]?.[corner.column], ...titles, sheet.name];
  return cells.map(textOf).filter(Boolean);
}

/** Distances and last year's flows are kept in matrices with just the same names. */
export function holdsOtherThanCosts(matrix: Matrix): boolean {
  const words = wordsOf([nameOf(matrix.sheet), ...captionsOf(matrix)].join(' ')).join(' ');
  return OTHER_WORDS.test(words) && !COST_WORDS.test(words);
}

/** Scenarios need no list of their own, so any names will do in a sheet that is meant for them. */
export function orient(
  matrix: Matrix,
  schema: TableSchema,
  known: KnownNames,
  isMeant: boolean,
): Orientation | undefined {
  const ends = endsOf(schema);
  // "Hub, Cost" is a list that lacks a column, and no matrix with a scenario called Cost.
  const isList = [...matrix.across].some((key) => /^(handling )?cost\b/.test(key));
  if (ends.length !== 2 || isList) return undefined;
  const { sheet, corner } = matrix;
  const [label] = textOf(sheet.rows[corner.row]?.[corner.column]).split(/[\\/]/);
  const isLabelled = (end: Column): boolean => matchesFor(end, [parseHeader(label, 0)]).length > 0;
  const canHold = (end: Column, keys: ReadonlySet<string>): boolean =>
    areMostlyIn(keys, known.get(end.name)) ||
    (end.name === SCENARIO && (isMeant || isLabelled(end)));
  return [ends, ends.toReversed()]
    .filter(([down, across]) => canHold(across, matrix.across) && canHold(down, matrix.down))
    .map(([down, across]) => {
      const names =
        overlap(matrix.down, known.get(down.name)) + overlap(matrix.across, known.get(across.name));
      return { down, across, fit: (names + Number(isLabelled(down))) / 2 };
    })
    .sort((a, b) => b.fit - a.fit)
    .at(0);
}

/** The matrix as a list with a row for each lane, which remembers where each cost stood. */
export function unfold(
  matrix: Matrix,
  schema: TableSchema,
  { down, across }: Pick<Orientation, 'down' | 'across'>,
  values: 'cost' | 'quantity' = 'cost',
): Located {
  const { sheet, corner } = matrix;
  const cells = costCells(matrix);
  const top = sheet.rows[corner.row];
  const lanes = cells.map(({ row, column }): RawCell[] => [
    sheet.rows[row][corner.column] ?? null,
    top[column] ?? null,
    sheet.rows[row][column],
  ]);
  const [side, head] = [down, across].map(
    ({ label }) => `${label.toLowerCase().replace(/y$/, 'ie')}s`,
  );
  const what = values === 'cost' ? `${schema.name} costs` : schema.name;
  const note = `${titleOf(sheet)}: read as a matrix of ${what}, with ${side} down and ${head} across.`;
  const ignored = matrix.remarks.map(
    (at) => `${titleOf(sheet)}: ignored the column "${textOf(top[at]) || columnLetter(at)}".`,
  );
  const list: Sheet = {
    ...sheet,
    rows: [
      [down.name, across.name, values === 'cost' ? costHeader(matrix) : quantityHeader(matrix)],
      ...lanes,
    ],
    mergedDown: undefined,
    notes: [...(sheet.notes ?? []), note, ...ignored],
    unfolded: { from: sheet, corner, cells },
  };
  return locateIn(schema, list, 0);
}

function costCells({ sheet, corner, firstDataRow, remarks, shared }: Matrix): Position[] {
  const top = sheet.rows[corner.row];
  const isTotal = top.map((cell) => isTotalLabel(textOf(cell)));
  return sheet.rows.flatMap((cells, row) => {
    const repeatsTop = top.every((cell, column) => textOf(cell) === textOf(cells[column]));
    if (row < firstDataRow || repeatsTop || isTotalLabel(textOf(cells[corner.column]))) return [];
    return cells.flatMap((cell, column) =>
      column === corner.column ||
      remarks.includes(column) ||
      shared?.includes(column) ||
      isTotal[column] ||
      NO_LANE.test(textOf(cell))
        ? []
        : [{ row, column }],
    );
  });
}

/** With the units of the nearest caption that has any, as in "Freight (€/t)". */
function costHeader(matrix: Matrix): string {
  const stated = captionsOf(matrix)
    .map((caption) => withBasis(parseHeader(caption, 0)))
    .find(({ unit, basis }) => unit?.kind === 'money' || (basis && 'unit' in basis));
  if (!stated) return 'cost';
  const currency = stated.unit?.kind === 'money' ? stated.unit.symbol : '';
  return stated.basis ? `cost (${currency}/${stated.basis.text})` : `cost (${currency})`;
}

/** With the unit in the nearest caption that has one, as in "Demand (pallets)". */
function quantityHeader(matrix: Matrix): string {
  const unit = captionsOf(matrix)
    .filter((caption) => /[([]/.test(caption))
    .map((caption) => withBasis(parseHeader(caption, 0)).unit)
    .find((stated) => stated && stated.kind !== 'money');
  return unit ? `quantity (${unit.symbol})` : 'quantity';
}
