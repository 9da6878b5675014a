import { largestOf, sumOf } from '../../core/arithmetic.ts';
import { LARGEST_TOTAL, toUnits } from '../../core/decimal.ts';
import type { Order, OrderBin, OrderItem } from '../order.ts';
import { fits } from './axes.ts';
import type { Axis } from './axes.ts';
import type { Kind } from './kinds.ts';

/** What is placed as one: a piece of an item, or all the pieces that must stay together. */
export interface Parcel {
  /** Indexes into the order's items. */
  readonly items: readonly number[];
  /** Whether it is every piece of its items, rather than one. */
  readonly isSet: boolean;
  /** How many such parcels there are. */
  readonly count: number;
  readonly profit: number | null;
  readonly shortfall: number;
}

/** What a parcel takes on each axis. */
export interface Shape {
  /** The least over the kinds that it can use. */
  readonly needs: readonly number[];
  /** Only where `needs` does not tell it all. It is null for a kind that the parcel cannot use. */
  readonly needsByType?: readonly (readonly number[] | null)[];
}

/** With several resources, what filling the largest bin in one of them adds to the shortfall. */
const FULL_SHARE = 1e6;

export function parcelsOf(order: Order): Parcel[] {
  const { items, moneyScale } = order;
  const shortfallOf = shortfallMeasure(order);
  const profitOf = ({ profit }: OrderItem): number | null =>
    profit === null ? null : toUnits(profit, moneyScale);

  const parcels: Parcel[] = [];
  const tied: number[] = [];
  items.forEach((item, at) => {
    if (item.quantity === 0) return;
    if (item.together !== null) return void tied.push(at);
    parcels.push({
      items: [at],
      isSet: false,
      count: item.quantity,
      profit: profitOf(item),
      shortfall: shortfallOf(item),
    });
  });
  for (const set of Map.groupBy(tied, (at) => items[at].together).values()) {
    const total = (each: (item: OrderItem) => number | null): number =>
      sumOf(set, (at) => (each(items[at]) ?? 0) * items[at].quantity);
    const profit = items[set[0]].profit === null ? null : total(profitOf);
    parcels.push({ items: set, isSet: true, count: 1, profit, shortfall: total(shortfallOf) });
  }
  return parcels;
}

/** Even a piece without size must count, or it could be left out for nothing. */
function shortfallMeasure({ resources, items, bins }: Order): (item: OrderItem) => number {
  if (resources.length === 1) {
    return ({ sizes }) => Math.max(toUnits(sizes[0], resources[0].scale), 1);
  }
  const largest = resources.map((_, at) =>
    largestOf(bins, ({ capacities }) => (capacities[at] < Infinity ? capacities[at] : 0)),
  );
  const shareOf = ({ sizes }: OrderItem): number =>
    sumOf(sizes, (size, at) => (largest[at] > 0 ? size / largest[at] : 0));
  const total = sumOf(items, (item) => shareOf(item) * item.quantity);
  // Half of the range is left for rounding up.
  const factor = Math.min(FULL_SHARE, LARGEST_TOTAL / 2 / total);
  return (item) => Math.max(Math.round(factor * shareOf(item)), 1);
}

export function sizesIn(item: OrderItem, bin: OrderBin): readonly number[] {
  return item.overrides?.get(bin.id)?.sizes ?? item.sizes;
}

function mayUse(item: OrderItem, bin: OrderBin): boolean {
  return item.overrides?.get(bin.id)?.allowed ?? item.binTypes?.has(bin.id) ?? true;
}

/** Measures parcels against the kinds of bin. */
export class Gauge {
  readonly #items: Order['items'];
  readonly #axes: readonly Axis[];
  readonly #kinds: readonly Kind[];

  constructor({ items }: Order, axes: readonly Axis[], kinds: readonly Kind[]) {
    this.#items = items;
    this.#axes = axes;
    this.#kinds = kinds;
  }

  /** Null if the parcel may not go in the kind. It need not fit. */
  needsIn(parcel: Parcel, { bin }: Kind): number[] | null {
    const allowed = parcel.items.every((at) => mayUse(this.#items[at], bin));
    return allowed ? this.#needs(parcel, bin) : null;
  }

  /** Null if the parcel can go in no bin that is available. */
  shapeOf(parcel: Parcel): Shape | null {
    const item = this.#items[parcel.items[0]];
    if (parcel.isSet || item.binTypes || item.overrides) return this.#shapeByKind(parcel);
    const needs = this.#needsOfPiece(item.sizes);
    for (const kind of this.#kinds) if (takes(kind, needs)) return { needs };
    return null;
  }

  #shapeByKind(parcel: Parcel): Shape | null {
    const needsByType = this.#kinds.map((kind) => {
      const needs = this.needsIn(parcel, kind);
      return needs && takes(kind, needs) ? needs : null;
    });
    const usable = needsByType.filter((needs) => needs !== null);
    if (usable.length === 0) return null;
    const needs = usable.reduce((least, next) => least.map((need, at) => Math.min(need, next[at])));
    const typeMatters = needsByType.some((own, kind) =>
      own ? !fits(own, needs) : takes(this.#kinds[kind], needs),
    );
    return typeMatters ? { needs, needsByType } : { needs };
  }

  #needs({ items, isSet }: Parcel, bin: OrderBin): number[] {
    const pieces = items.map((at) => this.#needsOfPiece(sizesIn(this.#items[at], bin)));
    if (!isSet) return pieces[0];
    return this.#axes.map((_, axis) =>
      sumOf(pieces, (needs, member) => needs[axis] * this.#items[items[member]].quantity),
    );
  }

  #needsOfPiece(sizes: readonly number[]): number[] {
    return this.#axes.map((axis) => axis.need(sizes));
  }
}

function takes(kind: Kind, needs: readonly number[]): boolean {
  return kind.max > 0 && fits(needs, kind.limits);
}
