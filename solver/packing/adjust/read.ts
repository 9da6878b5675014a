import { numberAt, textAt } from '../../core/table.ts';
import type { Tables } from '../../core/table.ts';
import type { Order } from '../order.ts';
import type { Contents, Load } from './loads.ts';

export interface Reading {
  readonly loads: readonly Load[];
  /** What the order has beyond the loads. */
  readonly rest: Contents;
  /** What the rows hold and the order does not. */
  readonly misfits: readonly string[];
}

export function indexItems({ items }: Order): Map<string, number> {
  return new Map(items.map(({ id }, index) => [id, index]));
}

/** As much of a plan's bins as the order still has. Earlier bins keep their pieces first. */
export function readLoads(order: Order, { bins, assignments }: Tables): Reading {
  const indexes = indexItems(order);
  const types = new Map(order.bins.map((type) => [type.id, type]));
  const left = order.items.map(({ quantity }) => quantity);
  const misfits: string[] = [];
  const loads = new Map<string, Load & { contents: Map<number, number> }>();

  for (const row of bins) {
    const bin = textAt(row, 'bin');
    const type = types.get(textAt(row, 'type'));
    if (type) loads.set(bin, { bin, type, contents: new Map() });
    else misfits.push(`Bin ${bin} was a "${row.type}", which is no longer a bin type.`);
  }
  for (const row of assignments) {
    const load = loads.get(textAt(row, 'bin'));
    if (!load) continue;
    const item = indexes.get(textAt(row, 'item'));
    const wanted = numberAt(row, 'quantity');
    const kept = item === undefined ? 0 : Math.min(wanted, left[item]);
    if (kept < wanted) {
      misfits.push(
        `Bin ${load.bin} held ${wanted - kept} × "${row.item}" that the order no longer has.`,
      );
    }
    if (item === undefined || kept === 0) continue;
    left[item] -= kept;
    load.contents.set(item, (load.contents.get(item) ?? 0) + kept);
  }
  const rest = new Map([...left.entries()].filter(([, quantity]) => quantity > 0));
  return { loads: [...loads.values()], rest, misfits };
}
