import { piecesThatFit } from '../problem.ts';
import { fractionalValue, ROUNDING_MARGIN } from './goods.ts';
import type { Fill, Good } from './goods.ts';

/**
 * The bounded knapsack by depth-first branch and bound, whose cost does not depend on the capacity.
 * The goods must be in falling rate; among equal rates, earlier ones are tried first. If the node
 * limit cuts the search short, the fill is the best seen and the ceiling is still valid.
 */
export function searchKnapsack(
  goods: readonly Good[],
  capacity: number,
  nodeLimit: number,
): Fill & { nodes: number } {
  /** The goods taken on the current path, and how many of each. */
  const path: { at: number; count: number }[] = [];
  let best: Omit<Fill, 'ceiling'> = { portions: [], value: 0 };
  let room = capacity;
  let value = 0;
  let next = 0;
  let nodes = 0;

  const canImprove = (): boolean =>
    (value + fractionalValue(goods, next, room)) * ROUNDING_MARGIN >= best.value + 1;

  function descend(): void {
    for (; next < goods.length; next++) {
      const good = goods[next];
      if (good.weight > room) continue;
      const count = piecesThatFit(room, good.weight, good.available);
      if (count === 0) continue;
      path.push({ at: next, count });
      room -= count * good.weight;
      value += count * good.value;
    }
    if (value <= best.value) return;
    best = { value, portions: path.map(({ at, count }) => ({ item: goods[at].item, count })) };
  }

  /** Gives pieces back until the goods after them promise more. False if none ever do. */
  function backtrack(): boolean {
    for (let last = path.at(-1); last; last = path.at(-1)) {
      const good = goods[last.at];
      next = last.at + 1;
      last.count--;
      room += good.weight;
      value -= good.value;
      const promising = canImprove();
      if (!promising || last.count === 0) {
        // The later goods have lower rates, so even fewer of this one would promise even less.
        room += last.count * good.weight;
        value -= last.count * good.value;
        path.pop();
      }
      if (promising) return true;
    }
    return false;
  }

  do {
    descend();
    if (!backtrack()) return { ...best, ceiling: best.value, nodes };
  } while (++nodes < nodeLimit);
  const ceiling = Math.floor(fractionalValue(goods, 0, capacity) * ROUNDING_MARGIN);
  return { ...best, ceiling, nodes };
}
