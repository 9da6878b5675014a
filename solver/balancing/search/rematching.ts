/**
 * Cuts every bin in two, and joins the halves anew: the heaviest of one kind to the lightest of the
 * other. No other joining has a lower squared deviation or a lower largest load, so one sort does
 * the work of countless swaps.
 */
import { firstAtLeast } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import type { Bins } from './bins.ts';

/** The one piece that is cut from a bin. Pieces of a like rank have the most to trade. */
export type Cut = (pieces: readonly number[], random: Random) => number | undefined;

/** A lower number is a larger piece. */
function largestAfter(pieces: readonly number[], after: number): number | undefined {
  let largest: number | undefined;
  for (const piece of pieces) if (piece > after && piece < (largest ?? Infinity)) largest = piece;
  return largest;
}

export const CUTS: readonly Cut[] = [
  (pieces) => largestAfter(pieces, -1),
  (pieces) => largestAfter(pieces, largestAfter(pieces, -1) ?? -1),
  (pieces, random) => random.pick(pieces),
];

export function rematch(bins: Bins, cut: Cut, random: Random): void {
  const { instance, contents, deviations } = bins;
  const loose = new Int32Array(instance.bins);
  const [lacks, keeps] = [new Float64Array(instance.bins), new Float64Array(instance.bins)];
  for (let bin = 0; bin < instance.bins; bin++) {
    loose[bin] = cut(contents[bin], random) ?? -1;
    lacks[bin] = loose[bin] < 0 ? 0 : -instance.sizes[loose[bin]];
    keeps[bin] = deviations[bin] + lacks[bin];
  }
  const [givers, takers] = [risingOrder(lacks), risingOrder(keeps)];
  for (let rank = 0; rank < instance.bins; rank++) {
    if (loose[givers[rank]] >= 0) bins.move(loose[givers[rank]], takers[rank]);
  }
}

/** The indexes by rising value. Sorting plain numbers is several times faster than with a comparator. */
export function risingOrder(values: Float64Array): Int32Array {
  const sorted = values.toSorted();
  const [order, ties] = [new Int32Array(values.length), new Int32Array(values.length)];
  for (let at = 0; at < values.length; at++) {
    const first = firstAtLeast(sorted, values[at]);
    order[first + ties[first]++] = at;
  }
  return order;
}
