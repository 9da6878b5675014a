import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import type { Order, OrderBin } from '../order.ts';
import type { Axis } from './axes.ts';

/** Bin types that no rule can tell apart. The search sees them as one. */
export interface Kind {
  /** Indexes into the order's bins. */
  readonly members: readonly number[];
  /** Any one of them. */
  readonly bin: OrderBin;
  /** On each axis. */
  readonly limits: readonly number[];
  /** On each axis, or null without a least fill. */
  readonly leastLoads: readonly number[] | null;
  readonly min: number;
  readonly max: number;
}

export function kindsOf(order: Order, axes: readonly Axis[], apart = false): Kind[] {
  const { bins } = order;
  const mentions = mentionsOf(order);
  const alike = Map.groupBy(indexesOf(bins), (at) => {
    const { id, capacities, cost, maxItems, minFill } = bins[at];
    return apart ? id : [capacities, cost, maxItems, minFill, mentions.get(id)].join('/');
  });
  const onlyCommitted = sumOf(bins, (bin) => bin.min) === order.maxBins;
  return [...alike.values()].map((members) => {
    const bin = bins[members[0]];
    const min = sumOf(members, (at) => bins[at].min);
    return {
      members,
      bin,
      limits: axes.map((axis) => axis.limit(bin)),
      leastLoads: bin.minFill > 0 ? axes.map((axis) => axis.leastLoad(bin)) : null,
      min,
      max: onlyCommitted ? min : sumOf(members, (at) => bins[at].max),
    };
  });
}

/** For each bin type, what the items say about it. */
function mentionsOf({ items, bins }: Order): Map<string, string[]> {
  const mentions = new Map(bins.map(({ id }): [string, string[]] => [id, []]));
  const lists = new Set(items.map((item) => item.binTypes));
  [...lists].forEach((list, at) => {
    for (const type of list ?? []) mentions.get(type)?.push(`list ${at}`);
  });
  items.forEach(({ overrides }, at) => {
    for (const [type, { sizes, allowed }] of overrides ?? []) {
      mentions.get(type)?.push(`item ${at} ${sizes.join(' ')} ${allowed}`);
    }
  });
  return mentions;
}
