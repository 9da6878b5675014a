/** The bounds of §2.1, on the number of identical bins. */
import { sumOf } from '../../../core/arithmetic.ts';
import type { Proceed } from '../heuristic-run.ts';
import type { SizeTally } from '../size-tally.ts';

/** It leaves the tally as it is. Stopping it early only makes it weaker. */
export type CountBound = (sizes: SizeTally, capacity: number, proceed: Proceed) => number;

export function l1(sizes: SizeTally, capacity: number): number {
  return sizes.classes.length > 0 ? Math.ceil(sizes.volume / capacity) : 0;
}

export function l2(sizes: SizeTally, capacity: number): number {
  return bestOverThresholds(sizes, capacity, (size) => size, capacity);
}

/** Labbé, Laporte and Mercure. Written out, (8) is the larger of L2 and its own first two terms. */
export function llm(sizes: SizeTally, capacity: number): number {
  const large = sizes.classes.filter(({ size }) => 2 * size > capacity);
  const medium = sizes.classes.filter(({ size }) => 3 * size > capacity && 2 * size <= capacity);
  let hosts = 0;
  let nextHost = 0;
  let unmatched = 0;
  // A bin with room for one medium piece has room for every later one, so any choice is as good.
  for (const { size, count } of medium.toReversed()) {
    while (nextHost < large.length && large[nextHost].size + size <= capacity) {
      hosts += large[nextHost++].count;
    }
    const matched = Math.min(hosts, count);
    hosts -= matched;
    unmatched += count - matched;
  }
  const bins = sumOf(large, ({ count }) => count) + Math.ceil(unmatched / 2);
  return Math.max(bins, l2(sizes, capacity));
}

/** Fekete and Schepers' bound, with u^(k) for k = 2 to p. */
export function feketeSchepers(p: number): CountBound {
  return (sizes, capacity, proceed) => {
    let best = l2(sizes, capacity);
    for (let k = 2; k <= p && proceed(); k++) {
      const mapped = (size: number): number => staircase(k, size, capacity);
      best = Math.max(best, bestOverThresholds(sizes, capacity, mapped, staircaseCapacity(k)));
    }
    return best;
  };
}

/** u^(k) gives multiples of 1/k and of 1/(k + 1), which are whole numbers in a bin of this size. */
export function staircaseCapacity(k: number): number {
  return k * (k + 1);
}

/** The dual feasible function u^(k), without rounding error. */
export function staircase(k: number, size: number, capacity: number): number {
  const scaled = size * (k + 1);
  if (Number.isSafeInteger(scaled)) {
    return Math.floor(scaled / capacity) * (scaled % capacity === 0 ? k : k + 1);
  }
  const exact = BigInt(size) * BigInt(k + 1);
  return Number(exact / BigInt(capacity)) * (exact % BigInt(capacity) === 0n ? k : k + 1);
}

/**
 * The best L1 of the mapped sizes after U^(ε), which drops pieces below ε and gives a whole bin to
 * those above the capacity less ε. One sweep tries each size up to a half, and the half itself.
 */
function bestOverThresholds(
  { classes }: SizeTally,
  capacity: number,
  mapped: (size: number) => number,
  mappedCapacity: number,
): number {
  if (classes.length === 0) return 0;
  const volumes = classes.map(({ size, count }) => mapped(size) * count);
  let volume = sumOf(volumes, (value) => value);
  let alone = 0;
  let high = classes.length - 1;
  let best = 0;
  for (let low = 0; low <= high; low++) {
    const threshold = Math.min(classes[low].size, capacity / 2);
    for (; high >= low && classes[high].size > capacity - threshold; high--) {
      alone += classes[high].count;
      volume -= volumes[high];
    }
    best = Math.max(best, alone + Math.ceil(volume / mappedCapacity));
    volume -= volumes[low];
  }
  return best;
}
