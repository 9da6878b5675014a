/** One number of the stoch file, as the absolute values that it gives to the program. */
import { withoutNoise } from '../../../../solver/core/format.ts';
import { finite } from '../../../../solver/program/mps-writer.ts';
import { BOUND_TYPES, boundIn, limitsOf } from './bounds.ts';
import type { Limits } from './bounds.ts';
import type { CoreColumn, CoreFile, CoreRow } from './core.ts';
import { cannotState, faultAt, limitIn, numberIn, pairsIn, quote, unexpected } from './lines.ts';
import type { Line } from './lines.ts';

export interface Entry {
  /** Names the number that is changed. */
  readonly name: string;
  /** Whose stage the number is of. */
  readonly owner: CoreRow | CoreColumn;
  readonly line: Line;
  readonly variable: string | null;
  readonly constraint: string | null;
  /** None for a row that is left out. */
  readonly parts: readonly (readonly [part: string, value: number])[];
}

/** From the core's number and the written one to the one that holds. */
export type Modifier = (usual: number, written: number) => number;

export const MODIFIERS: Record<string, Modifier> = {
  REPLACE: (_, written) => written,
  ADD: (usual, written) => withoutNoise(usual + written),
  MULTIPLY: (usual, written) => (written === 0 ? 0 : withoutNoise(usual * written)),
};

/** Files often call the right-hand side one thing in the core and another here. */
const USUAL_RHS_NAME = /^(rhs|right)/i;

export function isBound(fields: readonly string[], core: CoreFile): boolean {
  const isColumn = core.columns.has(fields[0]) && core.rows.has(fields[1]);
  return fields[0].toUpperCase() in BOUND_TYPES && !isColumn;
}

export function entriesIn(
  line: Line,
  fields: readonly string[],
  core: CoreFile,
  modify: Modifier,
): Entry[] {
  if (isBound(fields, core)) return [boundEntry(line, fields, core, modify)];
  if (fields.length !== 3 && fields.length !== 5) {
    throw unexpected(line, 'a column or RHS, a row and a number');
  }
  const column = core.columns.get(fields[0]);
  if (!column) expectRhs(line, fields[0], core);
  return pairsIn(fields.slice(1)).map(([rowName, text]): Entry => {
    const row = core.row(line, rowName);
    if (!column) return rhsEntry(line, row, modify(row.rhs ?? 0, limitIn(line, text)), core);
    const value = modify(column.entries.get(row)?.value ?? 0, numberIn(line, text));
    const common = { name: `${column.name} in ${row.name}`, line, variable: column.name };
    if (row === core.objective) {
      return {
        ...common,
        owner: column,
        constraint: null,
        parts: [['cost', core.sign * value + 0]],
      };
    }
    const parts = row.type === 'N' ? [] : [['coefficient', value] as const];
    return { ...common, owner: row, constraint: row.name, parts };
  });
}

/** Were any unknown name taken for the right-hand side, a misspelt column would change that. */
function expectRhs(line: Line, name: string, core: CoreFile): void {
  const rhs = core.vectors.get('RHS');
  if (name === rhs) return;
  if (name === core.vectors.get('RANGES')) throw cannotState(line, 'random RANGES');
  if (USUAL_RHS_NAME.test(name)) return;
  throw faultAt(
    line,
    `${quote(name)} is neither a column of ${core.name} nor its right-hand side, ${quote(rhs ?? 'RHS')}.`,
  );
}

function rhsEntry(line: Line, row: CoreRow, rhs: number, core: CoreFile): Entry {
  if (row === core.objective) throw cannotState(line, 'a random constant in the objective');
  const parts = row.type === 'N' ? [] : partsOf(limitsOf(row, finite(rhs)));
  return {
    name: `RHS of ${row.name}`,
    owner: row,
    line,
    variable: null,
    constraint: row.name,
    parts,
  };
}

function boundEntry(
  line: Line,
  fields: readonly string[],
  core: CoreFile,
  modify: Modifier,
): Entry {
  const { type, column, value } = boundIn(line, fields, core);
  const { lower, upper, integer } = BOUND_TYPES[type](value);
  if (integer && !column.integer) {
    throw cannotState(line, `a variable that is an integer only in some scenarios (${type})`);
  }
  const modified = (usual: number, written?: number): number | undefined =>
    written === undefined || !Number.isFinite(written) ? written : modify(usual, written);
  const parts = partsOf({
    lower: modified(column.lower ?? 0, lower),
    upper: modified(column.upper ?? Infinity, upper),
  });
  const name = `${type} of ${column.name}`;
  return { name, owner: column, line, variable: column.name, constraint: null, parts };
}

function partsOf({ lower, upper }: Limits): Entry['parts'] {
  if (lower !== undefined && lower === upper) return [['both', finite(lower)]];
  const parts: [string, number][] = [];
  if (lower !== undefined) parts.push(['lower', finite(lower)]);
  if (upper !== undefined) parts.push(['upper', finite(upper)]);
  return parts;
}
