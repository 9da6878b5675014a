/** Which containers are loaded differently, whatever numbers the two plans give them. */
import { numberAt, textAt } from '../../../solver/core/table.ts';
import type { Containers, Row, TableSchema, Tables } from '../../../solver/core/table.ts';
import { capped } from './report.ts';
import type { Capped, Load, LoadChanges, Pair } from './report.ts';

/** One plan's tables, and what to call the item in a row of contents. */
export interface Loading {
  readonly tables: Tables;
  readonly nameOf: (row: Row) => string;
}

interface Container {
  readonly id: string;
  readonly kind: string;
  /** In the order of the items' names. */
  readonly contents: readonly (readonly [item: string, quantity: number])[];
}

type ByLoad = ReadonlyMap<string, readonly Container[]>;

const MOST_LOADS = 12;
const MOST_ITEMS = 8;
const MOST_IDS = 4;

export function compareLoads(
  schema: TableSchema,
  declared: Containers,
  plans: Pair<Loading>,
): LoadChanges {
  const [before, after] = [plans.before, plans.after].map((plan) =>
    containersOf(schema.name, declared, plan),
  );
  const [loadsBefore, loadsAfter] = [before, after].map((containers) =>
    Map.groupBy(containers, ({ kind, contents }) => JSON.stringify([kind, contents])),
  );
  const gone = unmatched(loadsBefore, loadsAfter);
  return {
    noun: schema.columns.find(({ name }) => name === declared.id)?.label ?? schema.label,
    alike: before.length - gone.flat().length,
    totals: { before: before.length, after: after.length },
    before: listed(gone),
    after: listed(unmatched(loadsAfter, loadsBefore)),
  };
}

function containersOf(
  table: string,
  { id, kind, contents }: Containers,
  { tables, nameOf }: Loading,
): Container[] {
  const rowsIn = Map.groupBy(tables[contents.table] ?? [], (row) => row[id]);
  return (tables[table] ?? []).map((container) => {
    const quantities = new Map<string, number>();
    for (const row of rowsIn.get(container[id]) ?? []) {
      const item = nameOf(row);
      quantities.set(item, (quantities.get(item) ?? 0) + numberAt(row, contents.quantity, 1));
    }
    return {
      id: textAt(container, id),
      kind: kind ? textAt(container, kind) : '',
      contents: [...quantities].sort(([a], [b]) => (a < b ? -1 : 1)),
    };
  });
}

/** For each load, the containers beyond the number that the other plan has of it. */
function unmatched(own: ByLoad, other: ByLoad): Container[][] {
  return [...own]
    .map(([load, containers]) => containers.slice(other.get(load)?.length ?? 0))
    .filter((containers) => containers.length > 0);
}

function listed(groups: readonly Container[][]): Capped<Load> {
  const { shown, more } = capped(groups, MOST_LOADS);
  const loads = shown.map((containers) => {
    const [{ kind, contents }] = containers;
    const ids = containers.map(({ id }) => id);
    const items = contents.map(([item, quantity]) => ({ item, quantity }));
    return { kind, ids: capped(ids, MOST_IDS), contents: capped(items, MOST_ITEMS) };
  });
  return { shown: loads, more };
}
