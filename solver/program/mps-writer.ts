/** A linear program in free MPS. It states every bound on whose default readers disagree. */
import type { LinearProgram } from '../linear/program.ts';
import { UNLIMITED } from './schema.ts';

export interface NamedProgram {
  readonly program: LinearProgram;
  readonly constant: number;
  /** Legal and unique. Columns and rows past the end of these are numbered. */
  readonly names: { readonly columns: readonly string[]; readonly rows: readonly string[] };
  readonly comments: readonly string[];
}

/** A row of the file. One of the program has none if it is free, and two if its limits cross. */
interface Side {
  readonly name: string;
  readonly type: 'E' | 'G' | 'L';
  readonly rhs: number;
  readonly range?: number;
}

const OBJECTIVE = 'COST';
/** The names that the file uses itself, and those that some readers take for a section anywhere. */
const RESERVED = `${OBJECTIVE} RNG BND MARKER NAME OBJSENSE MAX MIN ROWS COLUMNS RHS RANGES BOUNDS SOS SETS ENDATA`;
const LONGEST_NAME = 60;

/** Hands out names of letters, digits, points and underscores that differ even in capitals. */
export class LegalNames {
  readonly #uses = new Map(RESERVED.split(' ').map((name) => [name, 1]));

  take(wanted: string): string {
    const unaccented = wanted.normalize('NFKD').replace(/\p{M}/gu, '');
    const name = unaccented.replace(/[^\w.]+/g, '_').slice(0, LONGEST_NAME) || '_';
    const use = 1 + (this.#uses.get(name.toUpperCase()) ?? 0);
    this.#uses.set(name.toUpperCase(), use);
    return use === 1 ? name : `${name}~${use}`;
  }
}

export function* mpsLines({ program, constant, names, comments }: NamedProgram): Generator<string> {
  const columns = Array.from(program.costs, (_, at) => names.columns[at] ?? `x#${at + 1}`);
  const sidesByRow = Array.from(program.rowLower, (lower, at) =>
    sidesOf(names.rows[at] ?? `r#${at + 1}`, lower, program.rowUpper[at]),
  );
  const sides = sidesByRow.flat();
  for (const comment of comments) yield `* ${comment}`;
  yield* ['NAME stowage FREE', 'ROWS', ` N ${OBJECTIVE}`];
  for (const { type, name } of sides) yield ` ${type} ${name}`;
  yield 'COLUMNS';
  yield* columnLines(program, columns, sidesByRow);
  yield 'RHS';
  if (constant !== 0) yield ` RHS ${OBJECTIVE} ${-constant}`;
  for (const { name, rhs } of sides) if (rhs !== 0) yield ` RHS ${name} ${finite(rhs)}`;
  if (sides.some(({ range }) => range)) yield 'RANGES';
  for (const { name, range } of sides) if (range) yield ` RNG ${name} ${range}`;
  yield 'BOUNDS';
  for (const [at, name] of columns.entries()) yield* boundLines(program, at, name);
  yield 'ENDATA';
}

function sidesOf(name: string, lower: number, upper: number): Side[] {
  if (lower === -Infinity) return upper === Infinity ? [] : [{ name, type: 'L', rhs: upper }];
  if (lower === upper) return [{ name, type: 'E', rhs: lower }];
  if (upper === Infinity) return [{ name, type: 'G', rhs: lower }];
  if (lower > upper) {
    return [
      { name, type: 'G', rhs: lower },
      { name: `${name}#upper`, type: 'L', rhs: upper },
    ];
  }
  // The other limit is worked out from the range, so the one that rounding would hurt more is written.
  const range = upper - lower;
  const isLowerSmaller = Math.abs(lower) <= Math.abs(upper);
  return [
    isLowerSmaller
      ? { name, type: 'G', rhs: lower, range }
      : { name, type: 'L', rhs: upper, range },
  ];
}

function* columnLines(
  program: LinearProgram,
  names: readonly string[],
  sidesByRow: readonly Side[][],
): Generator<string> {
  const { costs, integer, values } = program;
  const { firsts, nexts, rows } = byColumn(program);
  for (const [column, name] of names.entries()) {
    if (integer[column] && !integer[column - 1]) yield " MARKER 'MARKER' 'INTORG'";
    const lines = [];
    for (let term = firsts[column]; term >= 0; term = nexts[term]) {
      if (values[term] === 0) continue;
      for (const side of sidesByRow[rows[term]])
        lines.push(` ${name} ${side.name} ${values[term]}`);
    }
    // A column exists only if it has a line.
    if (costs[column] !== 0 || lines.length === 0) yield ` ${name} ${OBJECTIVE} ${costs[column]}`;
    yield* lines;
    if (integer[column] && !integer[column + 1]) yield " MARKER 'MARKER' 'INTEND'";
  }
}

/** The terms of each column as a linked list, with the row of each. */
function byColumn({
  costs,
  starts,
  columns,
}: LinearProgram): Record<'firsts' | 'nexts' | 'rows', Int32Array> {
  const firsts = new Int32Array(costs.length).fill(-1);
  const [nexts, rows] = [new Int32Array(columns.length), new Int32Array(columns.length)];
  for (let row = starts.length - 2; row >= 0; row--) {
    for (let term = starts[row]; term < starts[row + 1]; term++) {
      rows[term] = row;
      nexts[term] = firsts[columns[term]];
      firsts[columns[term]] = term;
    }
  }
  return { firsts, nexts, rows };
}

function boundLines(program: LinearProgram, at: number, name: string): string[] {
  const [lower, upper] = [program.lower[at], program.upper[at]];
  if (lower === upper) return [` FX BND ${name} ${finite(lower)}`];
  if (lower === -Infinity && upper === Infinity) return [` FR BND ${name}`];
  const lines = [];
  if (lower === -Infinity) lines.push(` MI BND ${name}`);
  else if (lower !== 0 || upper < 0) lines.push(` LO BND ${name} ${finite(lower)}`);
  if (upper < Infinity) lines.push(` UP BND ${name} ${finite(upper)}`);
  else if (program.integer[at]) lines.push(` PL BND ${name}`);
  return lines;
}

/** Tables and files have no infinity. */
export function finite(limit: number): number {
  return Math.max(-UNLIMITED, Math.min(UNLIMITED, limit));
}
