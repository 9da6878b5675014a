import type { NumberFormat } from '../../solver/core/format.ts';
import type { Estimate } from '../../solver/core/result.ts';
import type { Figure } from '../figure.ts';

/** It stands where a plan with a bound has its gap. */
export function estimateFigure(
  { low, high }: Estimate,
  currency: string | undefined,
  format: NumberFormat,
): Figure {
  const margin = format.money(Number(((high - low) / 2).toPrecision(3)), currency);
  return { label: 'Margin of the estimate', value: `± ${margin}`, detail: 'with 95% confidence' };
}
