import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import { FREE } from '../problem.ts';
import type { Fixings, Problem, Siting } from '../problem.ts';

/**
 * A linear function of the siting that is nowhere above its cost. One that is nowhere above zero, on
 * the sitings that can carry the demand, is a barrier.
 */
export interface Cut {
  readonly constant: number;
  /** For each facility. */
  readonly slopes: readonly number[];
}

export function valueAt({ constant, slopes }: Cut, siting: Siting): number {
  return constant + sumOf(slopes, (slope, at) => slope * siting[at]);
}

export function weightedSum(cuts: readonly Cut[], weightOf: (at: number) => number): Cut {
  const slopes = cuts[0].slopes.map(() => 0);
  let constant = 0;
  cuts.forEach((cut, at) => {
    const weight = weightOf(at);
    if (weight === 0) return;
    constant += weight * cut.constant;
    cut.slopes.forEach((slope, facility) => (slopes[facility] += weight * slope));
  });
  return { constant, slopes };
}

/** The cut's minimum, within the fixings and the limits on the number open. */
export function lowestOf(
  cut: Cut,
  fixings: Fixings,
  { leastOpen, mostOpen }: Problem,
): { siting: Siting; value: number } {
  const siting = fixings.map((fixing) => Math.max(0, fixing));
  const free = indexesOf(fixings).filter((at) => fixings[at] === FREE);
  let count = sumOf(siting, (isOpen) => isOpen);
  for (const facility of free.sort((a, b) => cut.slopes[a] - cut.slopes[b])) {
    if (count >= mostOpen || (count >= leastOpen && cut.slopes[facility] >= 0)) break;
    siting[facility] = 1;
    count++;
  }
  const isPossible = count >= leastOpen && count <= mostOpen;
  return { siting, value: isPossible ? valueAt(cut, siting) : Infinity };
}
