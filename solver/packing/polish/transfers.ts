import type { Random } from '../../core/random.ts';
import { needsIn } from '../problem.ts';
import type { Problem } from '../problem.ts';
import type { Portion } from '../pattern.ts';
import { tradeOf } from './layouts.ts';
import type { Layout, Trade } from './layouts.ts';

/** Of a bin with more classes than this, a sample is tried. */
const MOST_CLASSES = 6;

/**
 * Trades that raise the taker's fill by about `wanted`, a share of its capacity: moves of one class,
 * and then swaps of piece for piece. The rules are left to the caller.
 */
export function* transfers(
  problem: Problem,
  giver: Layout,
  taker: Layout,
  wanted: number,
  random: Random,
): Generator<Trade> {
  const { type } = taker.pattern;
  const offered = sample(giver.pattern.portions, random);
  for (const back of [null, ...sample(taker.pattern.portions, random)]) {
    for (const { item, count: available } of offered) {
      const gain = gainOf(problem, type, item, back?.item);
      if (gain <= 0) continue;
      const most = Math.min(available, back?.count ?? Infinity);
      const within = (count: number): number => Math.max(1, Math.min(count, most));
      const counts = new Set([Math.ceil(wanted / gain), Math.floor(wanted / gain), 1].map(within));
      for (const count of counts) {
        yield tradeOf(giver, taker, [{ item, count }], back ? [{ item: back.item, count }] : []);
      }
    }
  }
}

/** The most that any resource's fill rises by when a piece comes in and, perhaps, one goes out. */
function gainOf({ classes, types }: Problem, type: number, item: number, back?: number): number {
  const gained = needsIn(classes[item], type);
  if (!gained) return 0;
  const lost = back === undefined ? null : needsIn(classes[back], type);
  const { limits } = types[type];
  return Math.max(...limits.map((limit, at) => (gained[at] - (lost?.[at] ?? 0)) / (limit || 1)));
}

function sample(portions: readonly Portion[], random: Random): readonly Portion[] {
  if (portions.length <= MOST_CLASSES) return portions;
  return Array.from({ length: MOST_CLASSES }, () => random.pick(portions));
}
