/**
 * A plan's figures as a reader wants them. Names say what belongs together: `vssLow` and `vssHigh`
 * are the range of `vss`, and `heldBackMargin` is that of the first figure that begins `heldBack`.
 */
import type { Result } from '../../solver/core/result.ts';
import type { Field } from '../../solver/core/table.ts';

export interface ListedFigure {
  readonly field: Field;
  /** Absent where only an end of its range is known. */
  readonly value?: number;
  readonly low?: number;
  readonly high?: number;
  readonly margin?: number;
}

/** Without those that the plan lacks, and without an amount that just repeats its total cost. */
export function listFigures(
  fields: readonly Field[],
  { figures, objective }: Pick<Result, 'figures' | 'objective'>,
): ListedFigure[] {
  const partOf = (field: Field, suffix: string): number | undefined => {
    const part = fields.find(
      (other) => other.name.endsWith(suffix) && ownerOf(other, fields) === field,
    );
    return part && figures[part.name];
  };
  return fields
    .filter((field) => !ownerOf(field, fields))
    .map((field): ListedFigure => ({
      field,
      value: figures[field.name],
      low: partOf(field, 'Low'),
      high: partOf(field, 'High'),
      margin: partOf(field, 'Margin'),
    }))
    .filter((figure) => isQualified(figure) || addsNews(figure, objective));
}

export function isQualified({ low, high, margin }: ListedFigure): boolean {
  return (low ?? high ?? margin) !== undefined;
}

function ownerOf(part: Field, fields: readonly Field[]): Field | undefined {
  const stem = /^(.+)(?:Low|High|Margin)$/.exec(part.name)?.[1];
  if (!stem) return undefined;
  const kin = fields.filter((field) => field !== part && field.name.startsWith(stem));
  return (
    kin.find(({ name }) => name === stem) ?? (part.name.endsWith('Margin') ? kin[0] : undefined)
  );
}

function addsNews({ field, value }: ListedFigure, objective: number | null): boolean {
  if (value === undefined) return false;
  if (field.dimension !== 'money' || objective === null) return true;
  return Math.abs(value - objective) > 1e-9 * Math.abs(objective);
}
