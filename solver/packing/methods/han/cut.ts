/**
 * The proofs behind Han's bounds. Put any prices ≥ 0 on each type's resources. A bin is then worth
 * the sum of its type's prices, and its pieces are worth no more, so the bins of every plan are
 * worth at least what all pieces are worth in the types where each is cheapest. HiGHS only suggests
 * the prices: poor ones give a weak cut, never a wrong one.
 */
import { largestOf, sumOf } from '../../../core/arithmetic.ts';
import type { Problem } from '../../problem.ts';
import type { Shares } from './shares.ts';

/** Every plan has Σ worth[type] × its bins of that type ≥ due, with room for rounding. */
export interface Cut {
  readonly worth: readonly number[];
  readonly due: number;
}

/** Limits on the number of bins of each type. */
export interface Box {
  readonly least: readonly number[];
  readonly most: readonly number[];
}

/** `prices` is by type and resource. */
export function cutOf(
  problem: Problem,
  shares: Shares,
  prices: readonly (readonly number[])[],
): Cut {
  const valueIn = (piece: readonly number[] | null, type: number): number =>
    piece ? sumOf(piece, (share, resource) => share * prices[type][resource]) : Infinity;
  const due = sumOf(
    problem.classes,
    ({ demand }, item) => demand * Math.min(...shares[item].map(valueIn)),
  );
  // No term is negative, so each operation, here or in using the cut, errs by an epsilon of the total.
  const operations = problem.classes.length + 2 * (prices.length + prices[0].length) + 8;
  return {
    worth: prices.map((row) => sumOf(row, (price) => price)),
    due: due * (1 - 2 * operations * Number.EPSILON),
  };
}

/** Whether no plan has these numbers of bins, or fewer. */
export function refutes({ worth, due }: Cut, counts: readonly number[]): boolean {
  return sumOf(counts, (count, type) => count * worth[type]) < due;
}

/** A bound on the cost of the plans in the box, as a multiple of the cost step, or Infinity. */
export function leastCost({ types, costStep }: Problem, cut: Cut, { least, most }: Box): number {
  if (refutes(cut, most)) return Infinity;
  // The cut may be added to the cost at any rate ≥ 0. The best is one that makes some type free.
  const boundAt = (rate: number): number => {
    let bound = rate * cut.due;
    let magnitude = bound;
    types.forEach(({ cost }, type) => {
      const credit = rate * cut.worth[type];
      bound += (cost - credit) * (cost >= credit ? least[type] : most[type]);
      magnitude += (cost + credit) * most[type];
    });
    return bound - magnitude * (types.length + 8) * Number.EPSILON;
  };
  const rates = types.map(({ cost }, type) => cost / cut.worth[type]).filter(Number.isFinite);
  return Math.ceil(largestOf([0, ...rates], boundAt) / costStep) * costStep;
}

/** The bound without an LP: each piece pays its share of one resource, in the best type for it. */
export function shareBound(problem: Problem, shares: Shares): number {
  const { types, costStep } = problem;
  const due = largestOf(types[0].limits.keys(), (priced) => {
    const prices = types.map(({ limits, cost }) =>
      limits.map((_, at) => (at === priced ? cost : 0)),
    );
    return cutOf(problem, shares, prices).due;
  });
  return Math.ceil(due / costStep) * costStep;
}
