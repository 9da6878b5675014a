/** The bounds that fix some bins first, and bound the rest: §2.2 and §3. */
import type { Proceed } from '../heuristic-run.ts';
import { SizeTally } from '../size-tally.ts';
import { feketeSchepers, l2, staircase, staircaseCapacity } from './dual-feasible.ts';
import type { CountBound } from './dual-feasible.ts';
import { reduceFully, reduceTruncated } from './reduction.ts';

/** No rule looks at more than a piece and three companions. */
const MOST_PIECES_SEEN = 4;

/** Martello and Toth's L3: reduce, bound the rest by L2, drop the smallest piece, and repeat. */
export function l3(original: SizeTally, capacity: number, proceed: Proceed): number {
  const sizes = new SizeTally(original.classes);
  let best = l2(sizes, capacity);
  let fixed = 0;
  while (sizes.classes.length > 0 && proceed()) {
    fixed += reduceFully(sizes, capacity, proceed);
    best = Math.max(best, fixed + l2(sizes, capacity));
    const smallest = sizes.classes.at(0);
    // Until few are left, dropping a piece changes no rule and can only lower L2.
    if (smallest) sizes.remove(smallest.size, Math.max(1, smallest.count - MOST_PIECES_SEEN));
  }
  return best;
}

/** The optimum for the pieces above a third of a bin, which TMTRP packs completely (Theorem 1). */
export function largePiecesOptimum(sizes: SizeTally, capacity: number, proceed: Proceed): number {
  const large = new SizeTally(sizes.classes.filter(({ size }) => 3 * size > capacity));
  return reduceTruncated(large, capacity, proceed);
}

/** TRLB (13), around any fast bound. */
export function truncatedReduction(fastBound: CountBound): CountBound {
  return (sizes, capacity, proceed) => {
    const rest = new SizeTally(sizes.classes);
    const fixed = reduceTruncated(rest, capacity, proceed);
    return Math.max(
      fixed + fastBound(rest, capacity, proceed),
      largePiecesOptimum(sizes, capacity, proceed),
    );
  };
}

/** DFFR (15): the best CPPT_RED bound for k = 1 to p. */
export function mappedReduction(p: number): CountBound {
  return (sizes, capacity, proceed) => {
    let best = 0;
    for (let k = 1; k <= p && proceed(); k++) {
      const mapped = sizes.classes.map(({ size, count }) => ({
        size: staircase(k, size, capacity),
        count,
      }));
      best = Math.max(best, cpptRed(new SizeTally(mapped), staircaseCapacity(k), proceed));
    }
    return best;
  };
}

/** DFFR* (16). */
export function dffrStar(p: number): CountBound {
  const bounds = [feketeSchepers(p), mappedReduction(p)];
  return truncatedReduction((sizes, capacity, proceed) =>
    Math.max(...bounds.map((bound) => bound(sizes, capacity, proceed))),
  );
}

/**
 * (14), for each number of smallest classes dropped. Mapping a size twice changes nothing, so
 * Fekete and Schepers' bound on the rest is its L2.
 */
function cpptRed({ classes }: SizeTally, capacity: number, proceed: Proceed): number {
  let best = 0;
  for (let dropped = 0; dropped < classes.length; dropped++) {
    const rest = new SizeTally(classes.slice(dropped));
    const fixed = reduceFully(rest, capacity, proceed);
    best = Math.max(best, fixed + l2(rest, capacity));
  }
  return best;
}
