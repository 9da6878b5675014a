/** Conflicts and overrides name items, so they have to follow when a study's demand is replaced. */
import { textAt } from '../../../solver/core/table.ts';
import type { Row, Tables } from '../../../solver/core/table.ts';

export interface Rules {
  readonly conflicts: readonly Row[];
  readonly overrides: readonly Row[];
  readonly notes: readonly string[];
}

/** Those of the sources' rules that the items and bins can keep. Of two alike, the first stays. */
export function rulesFor(
  items: readonly Row[],
  bins: readonly Row[],
  sources: readonly Tables[],
): Rules {
  const ids = namesIn(items, 'item');
  const names = ids.union(namesIn(items, 'group'));
  const types = namesIn(bins, 'type');
  const allConflicts = merged(sources, 'conflicts', ['group', 'other']);
  const allOverrides = merged(sources, 'overrides', ['item', 'type']);
  const conflicts = allConflicts.filter(
    (row) => names.has(textAt(row, 'group')) && names.has(textAt(row, 'other')),
  );
  const overrides = allOverrides.filter(
    (row) => ids.has(textAt(row, 'item')) && types.has(textAt(row, 'type')),
  );
  const notes = [
    ...leftOut('Conflicts', allConflicts.length - conflicts.length, 'a group or an item'),
    ...leftOut('Overrides', allOverrides.length - overrides.length, 'an item or a bin type'),
  ];
  return { conflicts, overrides, notes };
}

export function namesIn(rows: readonly Row[], column: string): Set<string> {
  return new Set(rows.map((row) => textAt(row, column)));
}

function merged(sources: readonly Tables[], table: string, key: readonly string[]): Row[] {
  const rows = sources.flatMap((tables) => tables[table] ?? []);
  const alike = Map.groupBy(rows, (row) => JSON.stringify(key.map((column) => row[column])));
  return [...alike.values()].map(([first]) => first);
}

function leftOut(table: string, count: number, what: string): string[] {
  if (count === 0) return [];
  return [`${table} that name ${what} which is no longer there are left out: ${count}.`];
}

/** An offer for one scenario means nothing among other scenarios. */
export function generalOffers({ spot = [] }: Tables): { spot: Row[]; notes: string[] } {
  const general = spot.filter((row) => !row.scenario);
  const lost = spot.length - general.length;
  const note = `The study's spot offers for single scenarios are left out: ${lost}.`;
  return { spot: general, notes: lost > 0 ? [note] : [] };
}
