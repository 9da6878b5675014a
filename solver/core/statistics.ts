import { sumOf } from './arithmetic.ts';

/** Student's t at 97.5%, for 1 to 4 degrees of freedom. */
const SMALL_QUANTILES = [12.706, 4.303, 3.182, 2.776];

/** The mean of a sample, and half the width of its 95% confidence interval. That needs two values. */
export function meanWithMargin(sample: readonly number[]): { mean: number; margin: number } {
  const mean = sumOf(sample, (value) => value) / sample.length;
  const freedom = sample.length - 1;
  const variance = sumOf(sample, (value) => (value - mean) ** 2) / freedom;
  return { mean, margin: quantileOfT(freedom) * Math.sqrt(variance / sample.length) };
}

/** Past the table, the series in 1/n is good to three digits. */
function quantileOfT(freedom: number): number {
  return (
    SMALL_QUANTILES.at(freedom - 1) ??
    1.96 + 2.372 / freedom + 2.823 / freedom ** 2 + 2.556 / freedom ** 3
  );
}
