/** The checker's rules about which pieces may be in a bin. Like the rest of it, they read rows only. */
import type { Order, OrderBin, OrderItem } from './order.ts';

export interface Contents {
  readonly name: unknown;
  readonly type: OrderBin;
  readonly lines: readonly { readonly item: OrderItem; readonly quantity: number }[];
}

export function brokenRules(order: Order, bins: readonly Contents[]): string[] {
  return [
    ...bins.flatMap(forbiddenItems),
    ...(order.separateGroups ? bins.flatMap(mixedGroups) : []),
    ...(order.conflicts.length > 0 ? conflictsIn(order, bins) : []),
    ...splitSets(order, bins),
  ];
}

function forbiddenItems({ name, type, lines }: Contents): string[] {
  return lines
    .filter(({ item }) => {
      const stated = item.overrides?.get(type.id)?.allowed;
      if (typeof stated === 'boolean') return !stated;
      return item.binTypes !== null && !item.binTypes.has(type.id);
    })
    .map(({ item }) => `"${item.id}" may not go in bin ${name}, of type "${type.id}".`);
}

function mixedGroups({ name, lines }: Contents): string[] {
  const groups = new Set(lines.map(({ item }) => item.group));
  groups.delete(null);
  return groups.size > 1 ? [`Bin ${name} mixes groups.`] : [];
}

function conflictsIn({ conflicts }: Order, bins: readonly Contents[]): string[] {
  const byFirstName = Map.groupBy(conflicts, ([first]) => first);
  return bins.flatMap(({ name, lines }) => {
    const present = new Set(lines.flatMap(({ item }) => [item.id, item.group ?? item.id]));
    const called = (wanted: string): Contents['lines'] =>
      lines.filter(({ item }) => item.id === wanted || item.group === wanted);
    return [...present]
      .flatMap((first) => byFirstName.get(first) ?? [])
      .filter(([first, second]) => {
        if (!present.has(second)) return false;
        // One piece that goes by both names is not in conflict with itself.
        const involved = [...new Set([...called(first), ...called(second)])];
        return involved.length > 1 || involved[0].quantity > 1;
      })
      .map(([first, second]) => `Bin ${name} holds "${first}" with "${second}".`);
  });
}

/** A set is packed whole, in one bin, or not at all. */
function splitSets({ items }: Order, bins: readonly Contents[]): string[] {
  const due = new Map<string, number>();
  for (const { together, quantity } of items) {
    if (together !== null) due.set(together, (due.get(together) ?? 0) + quantity);
  }
  if (due.size === 0) return [];
  return bins.flatMap(({ name, lines }) =>
    [...Map.groupBy(lines, ({ item }) => item.together)].flatMap(([label, members]) => {
      const here = members.reduce((total, { quantity }) => total + quantity, 0);
      if (label === null || here === due.get(label)) return [];
      return [`Bin ${name} holds only a part of "${label}", which must stay together.`];
    }),
  );
}
