/** Gives merged pieces and merged bin types their ids back. */
import { sumOf } from '../../core/arithmetic.ts';
import type { Instance } from '../instance.ts';
import type { Kind } from '../instance/kinds.ts';
import type { Parcel } from '../instance/parcels.ts';
import type { Order } from '../order.ts';
import { mergeBatches } from '../pattern.ts';
import type { Packing } from '../pattern.ts';
import { deal } from './deal.ts';
import type { Run } from './deal.ts';

/** Pieces of one of the order's items. */
export interface Line {
  readonly item: number;
  readonly quantity: number;
}

export interface FilledBin {
  /** An index into the instance's kinds. */
  readonly kind: number;
  /** An index into the order's bins. */
  readonly type: number;
  readonly lines: Line[];
}

export interface Leftover {
  readonly parcel: Parcel;
  readonly count: number;
}

export function unmerge(
  instance: Instance,
  packing: Packing,
): { bins: FilledBin[]; leftovers: Leftover[] } {
  const { order, members } = instance;
  const batches = inReadingOrder(instance, packing);
  const bins = emptyBins(instance, batches);
  const runs = runsByClass(batches, members.length);
  const leftovers: Leftover[] = [];

  members.forEach((parcels, itemClass) => {
    let places = sumOf(runs[itemClass], (run) => run.bins * run.count);
    const packed = parcels.map((parcel) => {
      const count = Math.min(parcel.count, places);
      places -= count;
      if (count < parcel.count) leftovers.push({ parcel, count: parcel.count - count });
      return count;
    });
    if (places > 0) throw new Error('A plan packs more pieces than were ordered.');
    deal(packed, runs[itemClass], (bin, product, count) => {
      addLines(bins[bin].lines, order, parcels[product], count);
    });
  });
  return { bins, leftovers };
}

export function linesOf(order: Order, parcel: Parcel, count: number): Line[] {
  const lines: Line[] = [];
  addLines(lines, order, parcel, count);
  return lines;
}

function addLines(lines: Line[], order: Order, { items, isSet }: Parcel, count: number): void {
  for (const item of items)
    lines.push({ item, quantity: isSet ? order.items[item].quantity : count });
}

/** By type, with the commonest and then the heaviest first, and empty bins last. */
function inReadingOrder({ problem }: Instance, packing: Packing): Packing {
  const keyed = mergeBatches(packing).map((batch) => {
    const { type, portions } = batch.pattern;
    const load = sumOf(portions, ({ item, count }) => problem.classes[item].weight * count);
    return { batch, type, load, repeats: portions.length > 0 ? batch.bins : 0 };
  });
  keyed.sort((a, b) => a.type - b.type || b.repeats - a.repeats || b.load - a.load);
  return keyed.map(({ batch }) => batch);
}

function emptyBins({ order, kinds }: Instance, batches: Packing): FilledBin[] {
  const used = kinds.map(() => 0);
  for (const { pattern, bins } of batches) used[pattern.type] += bins;
  return kinds.flatMap((members, kind) =>
    shareOut(order, members, used[kind]).map((type) => ({ kind, type, lines: [] })),
  );
}

/** The type of each of a kind's bins. Every type gets its min, and the first ones get the rest. */
function shareOut({ bins }: Order, kind: Kind, used: number): number[] {
  if (used < kind.min || used > kind.max) {
    throw new Error(`A plan uses ${used} bins of "${kind.bin.id}", outside its min and max.`);
  }
  let spare = used - kind.min;
  return kind.members.flatMap((type) => {
    const { min, max } = bins[type];
    const extra = Math.min(spare, max - min);
    spare -= extra;
    return new Array<number>(min + extra).fill(type);
  });
}

function runsByClass(batches: Packing, classes: number): Run[][] {
  const runs = Array.from({ length: classes }, (): Run[] => []);
  let firstBin = 0;
  for (const { pattern, bins } of batches) {
    for (const { item, count } of pattern.portions) runs[item].push({ firstBin, bins, count });
    firstBin += bins;
  }
  return runs;
}
