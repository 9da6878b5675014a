/**
 * Correlated triangular demand: a Gaussian copula over stratified marginals. Each commodity gets one
 * value from each of `count` equally likely slices of its range, so even a small sample has the right
 * mean and spread. Correlated normal scores then say which scenario gets which.
 */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import type { Random } from '../core/random.ts';

export interface Range {
  readonly low: number;
  readonly mode: number;
  readonly high: number;
}

type Correlation = (a: number, b: number) => number;

const NEGLIGIBLE = 1e-9;

/** Equally likely demands, by scenario and then commodity. `correlation` is asked only with a > b. */
export function correlatedTriangular(
  ranges: readonly Range[],
  correlation: Correlation,
  count: number,
  random: Random,
): number[][] {
  const independent = ranges.map(() => Float64Array.from({ length: count }, () => random.normal()));
  const scenarios = Array.from({ length: count }, () => ranges.map(() => 0));
  factorOf(ranges.length, correlation).forEach((weights, commodity) => {
    const scores = scenarios.map((_, at) =>
      sumOf(weights, (weight, source) => weight * independent[source][at]),
    );
    const rising = indexesOf(scores).sort((a, b) => scores[a] - scores[b]);
    rising.forEach((scenario, rank) => {
      const share = (rank + random.fraction()) / count;
      scenarios[scenario][commodity] = quantileOf(ranges[commodity], share);
    });
  });
  return scenarios;
}

function quantileOf({ low, mode, high }: Range, share: number): number {
  const width = high - low;
  return share * width < mode - low
    ? low + Math.sqrt(share * width * (mode - low))
    : high - Math.sqrt((1 - share) * width * (high - mode));
}

/**
 * The rows of the Cholesky factor. The matrix may be singular. Where its entries contradict each
 * other, the later commodity's correlations are all weakened alike, until they can be met.
 */
function factorOf(size: number, correlation: Correlation): number[][] {
  const rows: number[][] = [];
  for (let commodity = 0; commodity < size; commodity++) {
    const row: number[] = [];
    rows.forEach((earlier, other) => {
      const rest = correlation(commodity, other) - sumOf(row, (own, at) => own * earlier[at]);
      row.push(earlier[other] > 0 ? rest / earlier[other] : 0);
    });
    const explained = sumOf(row, (weight) => weight ** 2);
    rows.push(
      explained < 1 - NEGLIGIBLE
        ? [...row, Math.sqrt(1 - explained)]
        : [...row.map((weight) => weight / Math.sqrt(explained)), 0],
    );
  }
  return rows;
}
