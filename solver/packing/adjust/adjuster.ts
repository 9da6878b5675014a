import type { Adjuster, Draft } from '../../core/adjuster.ts';
import { sumOf } from '../../core/arithmetic.ts';
import { InputError } from '../../core/problems.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Tables } from '../../core/table.ts';
import { buildInstance } from '../instance.ts';
import type { Instance } from '../instance.ts';
import type { Order } from '../order.ts';
import type { Line } from '../tabulate/unmerge.ts';
import { countOf, excesses, PackingDraft } from './draft.ts';
import { Inspector, objectiveOf, writeLoads } from './loads.ts';
import { indexItems, readLoads } from './read.ts';

export const adjuster: Adjuster<Instance> = {
  open: ({ order }, tables) => openDraft(order, tables),
  without: ({ order }, locked) => buildInstance(remainderOf(order, locked)),
  objectiveOf: ({ order }, locked) => objectiveOf(order, readLoads(order, locked).loads),
  join: ({ order }, locked, rest) => join(order, locked, rest),
  servesAsMuch: ({ order }, tables, other) => servesAsMuch(order, tables, other),
};

function openDraft(order: Order, tables: Tables): { draft: Draft; notes: string[] } {
  const { loads, rest, misfits } = readLoads(order, tables);
  const earlier = Map.groupBy(tables.unpacked, (row) => textAt(row, 'item'));

  function reasonFor({ item, quantity }: Line): string {
    if (quantity > (rest.get(item) ?? 0)) return 'Taken out by hand.';
    const rows = earlier.get(order.items[item].id) ?? [];
    const explained = sumOf(rows, (row) => numberAt(row, 'quantity'));
    return quantity <= explained ? textAt(rows[0], 'reason') : 'It has not been given a bin yet.';
  }

  const ground = { order, indexes: indexItems(order), inspector: new Inspector(order), reasonFor };
  return { draft: new PackingDraft(ground, loads, rest), notes: [...misfits] };
}

function remainderOf(order: Order, locked: Tables): Order {
  const { loads, rest, misfits } = readLoads(order, locked);
  const byType = Map.groupBy(loads, ({ type }) => type);
  const remainder = {
    ...order,
    isRemainder: true,
    items: order.items.map((item, index) => ({ ...item, quantity: rest.get(index) ?? 0 })),
    bins: order.bins.map((type) => ({
      ...type,
      min: Math.max(0, type.min - countOf(type, byType)),
      max: type.max - countOf(type, byType),
    })),
    maxBins: order.maxBins - loads.length,
  };

  const inspector = new Inspector(order);
  const causes = [
    ...misfits,
    ...loads.flatMap((load) => inspector.faultsOf(load)),
    ...excesses(order, loads),
  ];
  if (causes.length === 0 && sumOf(remainder.bins, ({ min }) => min) > remainder.maxBins) {
    causes.push("The locked bins and the other types' mins exceed the limit on the total of bins.");
  }
  if (causes.length > 0) throw new InputError(causes.map((cause) => ({ cause })));
  return remainder;
}

function join(order: Order, locked: Tables, rest: Tables): Tables {
  const fixed = readLoads(order, locked).loads;
  const taken = new Set(fixed.map(({ bin }) => Number(bin)));
  let number = 0;
  const free = readLoads(order, rest).loads.map((load) => {
    do number++;
    while (taken.has(number));
    return { ...load, bin: String(number) };
  });
  return { ...writeLoads(order, [...fixed, ...free]), unpacked: rest.unpacked };
}

function servesAsMuch(order: Order, tables: Tables, other: Tables): boolean {
  const allowed = readLoads(order, other).rest;
  return [...readLoads(order, tables).rest].every(
    ([item, quantity]) => order.items[item].profit !== null || quantity <= (allowed.get(item) ?? 0),
  );
}
