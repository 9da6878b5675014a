import type { Input } from '../../core/model.ts';
import { textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import { traitsOf } from '../../packing/validate.ts';

/**
 * In a history, one product comes in many weights. Within a scenario an id must mean one thing, so
 * the later ones become "name (2)" and so on, and inherit the name's conflicts and overrides.
 */
export function withDistinctIds<Draft extends { readonly items: readonly Row[] }>(
  drafts: readonly Draft[],
  { tables, resources }: Pick<Input, 'tables' | 'resources'>,
): { drafts: Draft[]; conflicts: Row[]; overrides: Row[] } {
  const traits = traitsOf(resources);
  const taken = new Set(drafts.flatMap(({ items }) => items.map((row) => textAt(row, 'item'))));
  const aliases = new Map<string, string[]>();
  const namesOf = (id: string): string[] => aliases.get(id) ?? [id];

  function aliasOf(id: string, variant: number): string {
    const names = namesOf(id);
    for (let number = names.length + 1; names.length <= variant; number++) {
      if (!taken.has(`${id} (${number})`)) names.push(`${id} (${number})`);
      taken.add(`${id} (${number})`);
    }
    aliases.set(id, names);
    return names[variant];
  }

  function renamed(items: readonly Row[]): Row[] {
    return [...Map.groupBy(items, (row) => textAt(row, 'item'))].flatMap(([id, rows]) => {
      if (rows.length === 1) return rows;
      const variants = Map.groupBy(rows, (row) => JSON.stringify(traits.map((name) => row[name])));
      return [...variants.values()].flatMap((alike, variant) =>
        alike.map((row) => ({ ...row, item: aliasOf(id, variant) })),
      );
    });
  }

  return {
    drafts: drafts.map((draft) => ({ ...draft, items: renamed(draft.items) })),
    conflicts: (tables.conflicts ?? []).flatMap((row) =>
      namesOf(textAt(row, 'group')).flatMap((group) =>
        namesOf(textAt(row, 'other')).map((other) => ({ group, other })),
      ),
    ),
    overrides: (tables.overrides ?? []).flatMap((row) =>
      namesOf(textAt(row, 'item')).map((item) => ({ ...row, item })),
    ),
  };
}
