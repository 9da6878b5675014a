import { withoutNoise } from '../../../solver/core/format.ts';
import type { Dial } from '../../../solver/core/sweep.ts';

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Something worth seeing at the first try: a fifth either way, within the number's limits. */
export function usualRange({ subject, field, present }: Dial): Range {
  if (subject.kind === 'column') return { from: -0.2, to: 0.2 };
  const isPercent = field.type === 'percent';
  const [least, most] = [field.min ?? 0, field.max ?? (isPercent ? 1 : Infinity)];
  const start = Math.max(least, 0);
  if (!present) return { from: start, to: Math.min(most, start + (isPercent ? 0.8 : 8)) };
  const reach =
    field.type === 'integer' ? Math.max(2, Math.round(present / 5)) : Math.abs(present) / 5;
  return {
    from: withoutNoise(Math.max(least, present - reach)),
    to: withoutNoise(Math.min(most, present + reach)),
  };
}

export function valuesIn({ from, to }: Range, points: number, { field }: Dial): number[] {
  const values = Array.from({ length: points }, (_, index) => {
    const value = (from * (points - 1 - index) + to * index) / (points - 1);
    return field.type === 'integer' ? Math.round(value) : Number(value.toFixed(9));
  });
  return [...new Set(values)];
}
