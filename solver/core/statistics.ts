import { sumOf } from './arithmetic.ts';

/** Student's t at 97.5%, for 1 to 4 degrees of freedom. */
const SMALL_QUANTILES = [12.706, 4.303, 3.182, 2.776];

/**
 * The weighted mean of a sample, and half the width of its 95% confidence interval. Unequal weights
 * count as a smaller sample (Kish). The margin needs two values.
 */
export function meanWithMargin(sample: readonly { value: number; weight: number }[]): {
  mean: number;
  margin: number;
} {
  const total = sumOf(sample, ({ weight }) => weight);
  const size = total ** 2 / sumOf(sample, ({ weight }) => weight ** 2);
  const mean = sumOf(sample, ({ value, weight }) => weight * value) / total;
  const spread = sumOf(sample, ({ value, weight }) => weight * (value - mean) ** 2) / total;
  const freedom = Math.max(1, Math.round(size - 1));
  return { mean, margin: quantileOfT(freedom) * Math.sqrt(spread / (size - 1)) };
}

/** Past the table, the series in 1/n is good to three digits. */
function quantileOfT(freedom: number): number {
  return (
    SMALL_QUANTILES.at(freedom - 1) ??
    1.96 + 2.372 / freedom + 2.823 / freedom ** 2 + 2.556 / freedom ** 3
  );
}
