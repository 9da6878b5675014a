import { byFallingRate, fractionalValue, ROUNDING_MARGIN } from '../knapsack/goods.ts';
import type { Good } from '../knapsack/goods.ts';
import { patternOf } from '../pattern.ts';
import type { Pattern, Portion } from '../pattern.ts';
import { piecesThatFit } from '../problem.ts';
import { slackBelow } from '../relaxation/bound.ts';
import type { Certificate } from '../relaxation/bound.ts';
import type { Residual } from '../residual.ts';

const MOST_PATTERNS = 400;
const MOST_NODES = 50_000;

/**
 * Every way to fill the bin of one piece of `anchor` that a plan cheaper than `cutoff` could need;
 * null if there are too many. Two kinds are passed over. A bin with room for a piece that is still
 * to be placed is never needed, since moving that piece in costs nothing. And a bin worth too
 * little at the certificate's prices would by itself lift the bound to the cutoff.
 */
export function completionsOf(
  residual: Residual,
  anchor: number,
  certificate: Certificate,
  cutoff: number,
): { patterns: Pattern[] | null; nodes: number } {
  const { classes, types } = residual.problem;
  const { prices, ceilings } = certificate;
  const goods = companionsOf(residual, anchor, prices.values);
  const slack = slackBelow(residual, certificate, cutoff);
  const patterns: Pattern[] = [];
  const chosen: Portion[] = [{ item: anchor, count: 1 }];
  let nodes = 0;

  /** False when a limit is reached. `lightestLeft` is the least weight of the pieces passed over. */
  function extend(
    type: number,
    at: number,
    room: number,
    missing: number,
    lightestLeft: number,
  ): boolean {
    while (at < goods.length && goods[at].weight > room) at++;
    if (++nodes > MOST_NODES) return false;
    if (fractionalValue(goods, at, room) * ROUNDING_MARGIN < missing) return true;
    if (at === goods.length) {
      if (room < lightestLeft) patterns.push(patternOf(type, chosen));
      return patterns.length <= MOST_PATTERNS;
    }
    const { item, weight, value, available } = goods[at];
    for (let count = piecesThatFit(room, weight, available); count >= 0; count--) {
      const lightest = count < available ? Math.min(lightestLeft, weight) : lightestLeft;
      chosen.push({ item, count });
      const withinLimits = extend(
        type,
        at + 1,
        room - count * weight,
        missing - count * value,
        lightest,
      );
      chosen.pop();
      if (!withinLimits) return false;
    }
    return true;
  }

  const complete = types.every(({ capacity }, type) => {
    const room = capacity - classes[anchor].weight;
    if (residual.max[type] === 0 || room < 0) return true;
    return extend(type, 0, room, ceilings[type] - slack - prices.values[anchor], Infinity);
  });
  return { patterns: complete ? patterns : null, nodes };
}

function companionsOf(
  { problem, demand }: Residual,
  anchor: number,
  values: readonly number[],
): Good[] {
  return problem.classes
    .map(({ weight }, item) => ({
      item,
      weight,
      value: values[item],
      available: demand[item] - (item === anchor ? 1 : 0),
    }))
    .filter((good) => good.available > 0)
    .sort(byFallingRate);
}
