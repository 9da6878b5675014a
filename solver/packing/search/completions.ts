import { isFullEnough } from '../fit.ts';
import { knapsackFor } from '../knapsack/cargo.ts';
import { patternOf } from '../pattern.ts';
import type { Pattern } from '../pattern.ts';
import { slacksBelow } from '../relaxation/bound.ts';
import type { Certificate } from '../relaxation/bound.ts';
import { searchOf } from '../relaxation/pricing.ts';
import type { Residual } from '../residual.ts';

export interface Listing {
  /** Classes to list the bins of, one list for each. `undefined` stands for all bins. */
  readonly anchors: readonly (number | undefined)[];
  readonly mostPatterns: number;
  readonly effortLimit: number;
  /**
   * Whether to pass over a bin with room for a piece that is still to be placed. Moving that piece
   * in costs nothing, so the next bin of a plan can always be one without such room.
   */
  readonly maximalOnly: boolean;
}

/**
 * For each anchor, every way to fill its bin that a plan cheaper than `cutoff` could use; null where
 * there are too many. A bin worth too little at the certificate's prices is passed over, because it
 * would by itself lift the bound to the cutoff.
 */
export function listPatterns(
  residual: Residual,
  { prices, ceilings }: Certificate,
  cutoff: number,
  listing: Listing,
): { lists: (Pattern[] | null)[]; effort: number } {
  const { problem } = residual;
  const slacks = slacksBelow(residual, { prices, ceilings }, cutoff);
  // The bin that the piece would leave might then miss its least fill.
  const maximalOnly = listing.maximalOnly && !problem.types.some((type) => type.leastLoads);
  const lists = listing.anchors.map((): Pattern[] | null => []);
  let effort = 0;

  problem.types.forEach((_, type) => {
    if (residual.available(type) <= 0 || slacks[type] < 0 || lists.every((list) => !list)) return;
    const search = searchOf({
      ...knapsackFor(residual, type, prices.values),
      penalties: prices.penalties,
    });
    listing.anchors.forEach((item, index) => {
      const list = lists[index];
      const anchor =
        item === undefined
          ? undefined
          : search.cargo.findIndex(({ items }) => items.includes(item));
      if (!list || anchor === -1) return;
      const visit = (): boolean => {
        const pattern =
          !maximalOnly || search.isMaximal ? patternOf(type, search.portions) : undefined;
        if (pattern && isFullEnough(problem, pattern)) list.push(pattern);
        return list.length <= listing.mostPatterns;
      };
      const threshold = ceilings[type] - slacks[type];
      if (!search.walk({ threshold, anchor, effortLimit: listing.effortLimit, visit }))
        lists[index] = null;
    });
    effort += search.effort / 100;
  });
  return { lists, effort };
}
