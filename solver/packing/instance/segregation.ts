/** From groups and conflicts, by name, to the families and labels that the search compares. */
import { sumOf } from '../../core/arithmetic.ts';
import type { Order, OrderItem } from '../order.ts';
import type { Segregation } from '../problem.ts';
import type { Parcel } from './parcels.ts';

type Conflicts = Order['conflicts'];

/** Whether a set that must stay together has two pieces that must stay apart. */
export function clashesWithItself(order: Order): (parcel: Parcel) => boolean {
  const enemies = enemiesOf(order.conflicts);
  return ({ items, isSet }) => {
    if (!isSet) return false;
    const members = items.map((at) => order.items[at]);
    if (order.separateGroups && groupsOf(members).length > 1) return true;
    const pieces = new Map<string, number>();
    for (const item of members) {
      for (const name of namesOf(item)) pieces.set(name, (pieces.get(name) ?? 0) + item.quantity);
    }
    return members.some((item) => {
      const own = namesOf(item);
      const others = (name: string): number => (pieces.get(name) ?? 0) - Number(own.includes(name));
      return own.some((name) => enemies.get(name)?.some((enemy) => others(enemy) > 0));
    });
  };
}

/** One for each parcel. Rules that cannot affect these parcels leave no trace. */
export function segregationsOf(
  order: Order,
  parcels: readonly Parcel[],
): (Segregation | undefined)[] {
  if (!order.separateGroups && order.conflicts.length === 0) return [];
  const members = parcels.map(({ items }) => items.map((at) => order.items[at]));
  const names = members.map((items) => [...new Set(items.flatMap(namesOf))]);
  const enemies = enemiesOf(liveConflicts(order.conflicts, parcels, names));
  const labels = numbered(enemies.keys());
  const families = numbered(order.separateGroups ? groupsOf(members.flat()) : []);
  const labelsOf = (some: readonly string[]): number[] =>
    [...new Set(some)].flatMap((name) => labels.get(name) ?? []).sort((a, b) => a - b);

  return members.map((items, at) => {
    const family = families.size > 1 ? (families.get(groupsOf(items)[0]) ?? -1) : -1;
    const avoids = labelsOf(names[at].flatMap((name) => enemies.get(name) ?? []));
    if (family < 0 && avoids.length === 0) return undefined;
    return { family, labels: labelsOf(names[at]), avoids };
  });
}

/** The conflicts that two different parcels can have. */
function liveConflicts(
  conflicts: Conflicts,
  parcels: readonly Parcel[],
  names: readonly (readonly string[])[],
): Conflicts {
  const bearers = Map.groupBy(
    names.flatMap((own, at) => own.map((name) => ({ name, parcel: parcels[at] }))),
    ({ name }) => name,
  );
  return conflicts.filter((pair) => {
    const [first, second] = pair.map((name) => bearers.get(name));
    if (!first || !second) return false;
    const distinct = new Set(
      [...first.slice(0, 2), ...second.slice(0, 2)].map((one) => one.parcel),
    );
    return sumOf(distinct, (parcel) => parcel.count) > 1;
  });
}

function enemiesOf(conflicts: Conflicts): Map<string, string[]> {
  const bothWays = conflicts.flatMap(([name, other]) => [
    { name, other },
    { name: other, other: name },
  ]);
  const byName = [...Map.groupBy(bothWays, ({ name }) => name)];
  return new Map(byName.map(([name, pairs]) => [name, pairs.map(({ other }) => other)]));
}

function namesOf({ id, group }: OrderItem): string[] {
  return group === null || group === id ? [id] : [id, group];
}

function groupsOf(items: readonly OrderItem[]): string[] {
  return [...new Set(items.flatMap(({ group }) => group ?? []))];
}

function numbered(names: Iterable<string>): Map<string, number> {
  return new Map([...names].map((name, at) => [name, at]));
}
