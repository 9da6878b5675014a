/** From valid tables to one scenario's numbers, and the changes of each outcome. */
import { numberAt, readYesNo, textAt } from '../../core/table.ts';
import type { Row, Tables } from '../../core/table.ts';
import { UNLIMITED } from '../schema.ts';
import type { Change, StatedConstraint, StatedVariable } from '../statement.ts';

interface Term {
  readonly variable: number;
  readonly value: number;
}

export class Core {
  readonly variables: readonly StatedVariable[];
  readonly constraints: readonly (StatedConstraint & { terms: Term[] })[];
  readonly #variableAt: ReadonlyMap<string, number>;
  readonly #constraintAt: ReadonlyMap<string, number>;
  /** For each constraint, where each of its variables stands among its terms. */
  readonly #termAt: readonly Map<number, number>[];

  constructor({ variables, constraints = [], coefficients = [] }: Tables) {
    this.variables = variables.map((row) => ({
      stage: stageIn(row),
      cost: numberAt(row, 'cost', 0),
      lower: asLimit(numberAt(row, 'lower', 0)),
      upper: asLimit(numberAt(row, 'upper', Infinity)),
      integer: readYesNo(row.integer) ?? false,
    }));
    this.constraints = constraints.map((row) => ({
      stage: stageIn(row),
      lower: asLimit(numberAt(row, 'lower', -Infinity)),
      upper: asLimit(numberAt(row, 'upper', Infinity)),
      terms: [],
    }));
    this.#variableAt = indexBy(variables, 'variable');
    this.#constraintAt = indexBy(constraints, 'constraint');
    this.#termAt = constraints.map(() => new Map<number, number>());
    for (const row of coefficients) this.#termOf(row, numberAt(row, 'value'));
  }

  /** A coefficient that only an outcome has joins its constraint as a zero. */
  changesIn(row: Row): Change[] {
    const part = textAt(row, 'part').toLowerCase();
    const value = numberAt(row, 'value');
    if (part === 'coefficient') return [{ kind: part, ...this.#termOf(row, 0), value }];
    const variable = this.#variableAt.get(textAt(row, 'variable'));
    if (part === 'cost') return [{ kind: part, variable: variable ?? -1, value }];
    const constraint = this.#constraintAt.get(textAt(row, 'constraint')) ?? -1;
    const limit = asLimit(value);
    const sides = (['lower', 'upper'] as const).filter((side) => part === side || part === 'both');
    return sides.map((side) =>
      variable === undefined
        ? { kind: side === 'lower' ? 'rowLower' : 'rowUpper', constraint, value: limit }
        : { kind: side, variable, value: limit },
    );
  }

  stageOf(change: Change): number {
    return 'variable' in change
      ? this.variables[change.variable].stage
      : this.constraints[change.constraint].stage;
  }

  /** What the change replaces. */
  usualValueOf(change: Change): number {
    if ('variable' in change) return this.variables[change.variable][change.kind];
    const { lower, upper, terms } = this.constraints[change.constraint];
    if (change.kind === 'coefficient') return terms[change.term].value;
    return change.kind === 'rowLower' ? lower : upper;
  }

  #termOf(row: Row, valueIfNew: number): { constraint: number; term: number } {
    const constraint = this.#constraintAt.get(textAt(row, 'constraint')) ?? -1;
    const variable = this.#variableAt.get(textAt(row, 'variable')) ?? -1;
    const term =
      this.#termAt[constraint].get(variable) ??
      this.constraints[constraint].terms.push({ variable, value: valueIfNew }) - 1;
    this.#termAt[constraint].set(variable, term);
    return { constraint, term };
  }
}

/** Equal for changes to the same number. */
export function placeOf(change: Change): string {
  if ('variable' in change) return `${change.kind} ${change.variable}`;
  return `${change.kind} ${change.constraint} ${'term' in change ? change.term : ''}`;
}

export function stageIn(row: Row): number {
  return numberAt(row, 'stage') - 1;
}

function asLimit(value: number): number {
  return Math.abs(value) >= UNLIMITED ? value * Infinity : value;
}

function indexBy(rows: readonly Row[], column: string): Map<string, number> {
  return new Map(rows.map((row, at) => [textAt(row, column), at]));
}
