/** The rules of the input that span cells and tables. */
import type { CheckedRows } from '../core/model.ts';
import type { InputProblem } from '../core/problems.ts';
import { placeResources } from '../core/resources.ts';
import type { Resource } from '../core/resources.ts';
import { namesIn, problemsIn } from '../core/row-checks.ts';
import type { Names } from '../core/row-checks.ts';
import { numberAt, textAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';
import { splitTypes } from './order.ts';

type Rows = CheckedRows[string];

export function validateOrder(
  tables: CheckedRows,
  resources?: readonly Resource[],
): InputProblem[] {
  const problems = [...validateIds(tables.items, resources), ...validateNames(tables)];
  const ofItems = problems.filter(({ table }) => table === 'items');
  const others = problems.filter(({ table }) => table !== 'items');
  return [...ofItems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)), ...others];
}

/** The columns in which two rows of one item must agree. */
export function traitsOf(resources?: readonly Resource[]): string[] {
  const sizes = placeResources(resources).map(({ suffix }) => `size${suffix}`);
  return [...sizes, 'profit', 'bin_types', 'group', 'together'];
}

/** For the items of one order: an id or a label means one thing. */
export function validateIds(items: Rows, resources?: readonly Resource[]): InputProblem[] {
  return [...conflictingItems(items, traitsOf(resources)), ...mixedSets(items)];
}

/** What one table names, another must have. */
export function validateNames({ items, bins, conflicts, overrides }: CheckedRows): InputProblem[] {
  const types = namesIn(bins, 'type');
  return [
    ...unknownBinTypes(items, types),
    ...crossedLimits(bins),
    ...unknownConflicts(conflicts, items),
    ...faultyOverrides(overrides, items, types),
  ];
}

function conflictingItems(rows: Rows, columns: readonly string[]): InputProblem[] {
  const firstRows = new Map<string, Row>();
  return problemsIn('items', rows, (cells) => {
    const id = textAt(cells, 'item');
    const first = firstRows.get(id);
    if (!first) firstRows.set(id, cells);
    const column = first && columns.find((name) => (first[name] ?? null) !== (cells[name] ?? null));
    if (!column) return undefined;
    return [
      column,
      `"${id}" is also on an earlier row, with another ${column}. Give each its own name.`,
    ];
  });
}

function unknownBinTypes(items: Rows, types: Names): InputProblem[] {
  if (!types) return [];
  return problemsIn('items', items, (cells) => {
    if (!cells.bin_types) return undefined;
    const unknown = splitTypes(textAt(cells, 'bin_types'), types).find((type) => !types.has(type));
    return unknown === undefined ? undefined : ['bin_types', noSuchType(unknown)];
  });
}

export function noSuchType(name: string): string {
  return `"${name}" is not a type in the bins table.`;
}

function mixedSets(items: Rows): InputProblem[] {
  const optional = new Map<string, boolean>();
  return problemsIn('items', items, (cells) => {
    const label = textAt(cells, 'together');
    if (label === '') return undefined;
    const isOptional = typeof cells.profit === 'number';
    if (!optional.has(label)) optional.set(label, isOptional);
    if (optional.get(label) === isOptional) return undefined;
    return [
      'together',
      `"${label}" ties optional items to ones that must be packed. Give all of them a profit, or none.`,
    ];
  });
}

function crossedLimits(bins: Rows): InputProblem[] {
  return problemsIn('bins', bins, (cells) => {
    const min = numberAt(cells, 'min', 0);
    const max = numberAt(cells, 'max', Infinity);
    return min > max ? ['min', `The min, ${min}, is above the max, ${max}.`] : undefined;
  });
}

function unknownConflicts(conflicts: Rows, items: Rows): InputProblem[] {
  const names = conflicts.length > 0 ? namesIn(items, 'item', 'group') : null;
  if (!names) return [];
  return ['group', 'other'].flatMap((column) =>
    problemsIn('conflicts', conflicts, (cells) => {
      const name = textAt(cells, column);
      if (names.has(name)) return undefined;
      return [column, `"${name}" is neither a group nor an item in the items table.`];
    }),
  );
}

function faultyOverrides(overrides: Rows, items: Rows, types: Names): InputProblem[] {
  const ids = overrides.length > 0 ? namesIn(items, 'item') : null;
  const seen = new Set<string>();
  return problemsIn('overrides', overrides, (cells) => {
    const [item, type] = [textAt(cells, 'item'), textAt(cells, 'type')];
    if (ids && !ids.has(item)) return ['item', `"${item}" is not an item in the items table.`];
    if (types && !types.has(type)) return ['type', noSuchType(type)];
    const pair = JSON.stringify([item, type]);
    if (seen.has(pair)) return ['type', `"${item}" in "${type}" is also on an earlier row.`];
    seen.add(pair);
    return undefined;
  });
}
