import { keyOf, patternOf } from '../pattern.ts';
import type { Packing, Pattern } from '../pattern.ts';

/** A distinct pattern, and the bins that have it now. There may be none left. */
export interface Layout {
  readonly pattern: Pattern;
  bins: number;
}

/** Two bins' contents, shared out anew. It is applied to as many pairs of bins as there are. */
export interface Trade {
  readonly from: readonly [Layout, Layout];
  readonly to: readonly [Pattern, Pattern];
}

/** A packing that changes by trades, which keep the bins' types and the packed pieces. */
export class Layouts {
  /** In order of first use, spent ones included. */
  readonly all: Layout[] = [];
  readonly #byKey = new Map<string, Layout>();

  constructor(packing: Packing) {
    for (const { pattern, bins } of packing) this.#add(pattern, bins);
  }

  inUse(): Layout[] {
    return this.all.filter(({ bins }) => bins > 0);
  }

  toPacking(): Packing {
    return this.inUse().map(({ pattern, bins }) => ({ pattern, bins }));
  }

  /** Returns the layouts that the bins now have. */
  apply({ from, to }: Trade): Layout[] {
    const pairs = pairsOf(...from);
    for (const layout of from) layout.bins -= pairs;
    return to.map((pattern) => this.#add(pattern, pairs));
  }

  /** How many more distinct patterns there would be after the trade. */
  patternsAddedBy({ from, to }: Trade): number {
    const pairs = pairsOf(...from);
    const changes = new Map<Layout | string, number>();
    for (const layout of from) changes.set(layout, (changes.get(layout) ?? 0) - pairs);
    for (const key of to.map(keyOf)) {
      const target = this.#byKey.get(key) ?? key;
      changes.set(target, (changes.get(target) ?? 0) + pairs);
    }
    let added = 0;
    for (const [target, change] of changes) {
      const bins = typeof target === 'string' ? 0 : target.bins;
      added += Math.sign(bins + change) - Math.sign(bins);
    }
    return added;
  }

  #add(pattern: Pattern, bins: number): Layout {
    const key = keyOf(pattern);
    let layout = this.#byKey.get(key);
    if (!layout) {
      layout = { pattern, bins: 0 };
      this.#byKey.set(key, layout);
      this.all.push(layout);
    }
    layout.bins += bins;
    return layout;
  }
}

export function pairsOf(first: Layout, second: Layout): number {
  return first === second ? Math.floor(first.bins / 2) : Math.min(first.bins, second.bins);
}

/** The trade in which `giver` hands over `given`, and gets `returned` for it. */
export function tradeOf(
  giver: Layout,
  taker: Layout,
  given: Pattern['portions'],
  returned: Pattern['portions'] = [],
): Trade {
  const to = [
    exchanged(giver.pattern, given, returned),
    exchanged(taker.pattern, returned, given),
  ] as const;
  return { from: [giver, taker], to };
}

function exchanged(
  { type, portions }: Pattern,
  lost: Pattern['portions'],
  gained: Pattern['portions'],
): Pattern {
  // `patternOf` sums in this order and drops what is not positive, so the losses must come last.
  const losses = lost.map(({ item, count }) => ({ item, count: -count }));
  return patternOf(type, [...portions, ...gained, ...losses]);
}

export function countIn({ portions }: Pattern, item: number): number {
  return portions.find((portion) => portion.item === item)?.count ?? 0;
}
