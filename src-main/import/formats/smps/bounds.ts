/** How MPS limits a column or a row. */
import { UNLIMITED } from '../../../../solver/program/schema.ts';
import type { CoreColumn, CoreFile, CoreRow } from './core.ts';
import { cannotState, limitIn, unexpected } from './lines.ts';
import type { Line } from './lines.ts';

export interface Limits {
  readonly lower?: number;
  readonly upper?: number;
}

export const BOUND_TYPES: Record<string, (value: number) => Limits & { integer?: true }> = {
  UP: (upper) => ({ upper }),
  LO: (lower) => ({ lower }),
  FX: (value) => ({ lower: value, upper: value }),
  UI: (upper) => ({ upper, integer: true }),
  LI: (lower) => ({ lower, integer: true }),
  FR: () => ({ lower: -Infinity, upper: Infinity }),
  MI: () => ({ lower: -Infinity }),
  PL: () => ({ upper: Infinity }),
  BV: () => ({ lower: 0, upper: 1, integer: true }),
};
const WITHOUT_VALUE = /^(FR|MI|PL|BV)$/;

export interface Bound {
  readonly type: string;
  readonly vector?: string;
  readonly column: CoreColumn;
  readonly value: number;
}

/** The vector's name may be left out, and a type that needs no number may have one all the same. */
export function boundIn(line: Line, fields: readonly string[], core: CoreFile): Bound {
  const type = fields[0].toUpperCase();
  if (type === 'SC' || type === 'SI') throw cannotState(line, `semicontinuous variables (${type})`);
  const needsValue = !WITHOUT_VALUE.test(type);
  if (!(type in BOUND_TYPES) || fields.length < (needsValue ? 3 : 2) || fields.length > 4) {
    throw unexpected(line, "a bound's type such as UP, a vector's name, a column and a number");
  }
  const isNamed =
    fields.length === 4 ||
    (fields.length === 3 && !core.columns.has(fields[1])) ||
    (!needsValue && core.columns.has(fields[2]));
  const [name, text] = fields.slice(isNamed ? 2 : 1);
  const column = core.column(line, name);
  if (needsValue && text === undefined) throw unexpected(line, 'a number after the column');
  const value = needsValue ? limitIn(line, text) : 0;
  return { type, vector: isNamed ? fields[1] : undefined, column, value };
}

/** Only the sides that the right-hand side decides. */
export function limitsOf({ type, range }: CoreRow, rhs: number): Limits {
  if (range === undefined) {
    return { lower: type === 'L' ? undefined : rhs, upper: type === 'G' ? undefined : rhs };
  }
  const reach = Math.abs(range) >= UNLIMITED ? Infinity : Math.abs(range);
  const isBelow = type === 'L' || (type === 'E' && range < 0);
  return isBelow ? { lower: rhs - reach, upper: rhs } : { lower: rhs, upper: rhs + reach };
}
