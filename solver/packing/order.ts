import { sumOf } from '../core/arithmetic.ts';
import { fromUnits, roundTo, toUnits } from '../core/decimal.ts';
import type { Scale } from '../core/decimal.ts';
import type { Input, Settings } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import type { InputProblem } from '../core/problems.ts';
import { placeResources } from '../core/resources.ts';
import type { PlacedResource } from '../core/resources.ts';
import { numberAt, readYesNo, textAt } from '../core/table.ts';
import type { Cell, Row } from '../core/table.ts';
import { moneyScaleOf, sizeScaleOf } from './scales.ts';

export interface OrderResource extends PlacedResource {
  readonly unit: string | undefined;
  readonly scale: Scale;
}

/** What holds for one item in one bin type. */
export interface Override {
  readonly sizes: readonly number[];
  /** Null where the item's `binTypes` decide. */
  readonly allowed: boolean | null;
}

export interface OrderItem {
  readonly id: string;
  /** In each resource. */
  readonly sizes: readonly number[];
  readonly quantity: number;
  /** Null for an item that must be packed. */
  readonly profit: number | null;
  readonly group: string | null;
  readonly together: string | null;
  /** Null for any type. Items with the same list share one set. */
  readonly binTypes: ReadonlySet<string> | null;
  /** By bin type. */
  readonly overrides: ReadonlyMap<string, Override> | null;
}

/** A limit that is not set is Infinity. */
export interface OrderBin {
  readonly id: string;
  readonly capacities: readonly number[];
  readonly cost: number;
  readonly min: number;
  readonly max: number;
  readonly maxItems: number;
  readonly minFill: number;
}

/** The question in the planner's own ids and numbers. The search and the checker both start here. */
export interface Order {
  readonly resources: readonly OrderResource[];
  readonly items: readonly OrderItem[];
  readonly bins: readonly OrderBin[];
  /** Each name stands for the group and the item that have it. */
  readonly conflicts: readonly (readonly [string, string])[];
  /** In the first resource. */
  readonly kerf: number;
  readonly maxBins: number;
  readonly separateGroups: boolean;
  readonly evenLoads: boolean;
  readonly moneyScale: Scale;
  /** Whether this is what some locked bins leave of a larger order. */
  readonly isRemainder?: boolean;
}

export const FILL_SCALE: Scale = { places: 6, rounds: true };

export type Scales = Pick<Order, 'resources' | 'moneyScale'>;

export function scalesOf(input: Input): Scales {
  const resources = placeResources(input.resources).map((resource) => ({
    ...resource,
    unit: input.units[resource.dimension],
    scale: sizeScaleOf(input, resource),
  }));
  return { resources, moneyScale: moneyScaleOf(input) };
}

/**
 * Digits that the scales do not keep are dropped here, so search and checker see the same numbers.
 * Each is rounded in the plan's favour. Three thirds then still fit, and a bound holds for the
 * numbers as they were given.
 */
export function readOrder(
  input: Input,
  scales = scalesOf(input),
): { order: Order; warnings: string[] } {
  const { tables, settings } = input;
  const { resources } = scales;
  const order: Order = {
    ...scales,
    items: readItems(input, scales),
    bins: tables.bins.map((row) => readBin(row, settings, scales)),
    conflicts: (tables.conflicts ?? []).map((row) => [textAt(row, 'group'), textAt(row, 'other')]),
    kerf: roundTo(resources[0].scale, 'down', numberAt(settings, 'kerf', 0)),
    maxBins: numberAt(settings, 'max_bins', Infinity),
    separateGroups: readYesNo(settings.separate_groups) ?? false,
    evenLoads: readYesNo(settings.even_loads) ?? false,
  };
  const problems = crossedSettings(order);
  if (problems.length > 0) throw new InputError(problems);
  return { order, warnings: warningsOf(order, input) };
}

/** The names in a list of bin types. A type whose own name has a comma is not taken apart. */
export function splitTypes(list: string, types: ReadonlySet<string>): string[] {
  const split = (text: string, separator: RegExp): string[] =>
    types.has(text) ? [text] : text.split(separator).map((name) => name.trim());
  return split(list, /[;|\n]/)
    .flatMap((part) => split(part, /,/))
    .filter((name) => name !== '');
}

function readItems({ tables }: Input, { resources, moneyScale }: Scales): OrderItem[] {
  const columns = resources.map(({ suffix }) => `size${suffix}`);
  const sizesIn = (row: Row, usual?: readonly number[]): number[] =>
    columns.map((column, at) =>
      roundTo(resources[at].scale, 'down', numberAt(row, column, usual?.[at] ?? 0)),
    );
  const overrideRows = Map.groupBy(tables.overrides ?? [], (row) => textAt(row, 'item'));
  const overridesIn = (rows: readonly Row[], usual: readonly number[]): Map<string, Override> =>
    new Map(
      rows.map((row) => [
        textAt(row, 'type'),
        { sizes: sizesIn(row, usual), allowed: readYesNo(row.allowed) ?? null },
      ]),
    );
  const typeLists = readTypeLists(tables.items, tables.bins);

  const items = new Map<string, OrderItem>();
  for (const row of tables.items) {
    const id = textAt(row, 'item');
    const sizes = sizesIn(row);
    const overrides = overrideRows.get(id);
    items.set(id, {
      id,
      sizes,
      quantity: numberAt(row, 'quantity', 1) + (items.get(id)?.quantity ?? 0),
      profit: typeof row.profit === 'number' ? roundTo(moneyScale, 'up', row.profit) : null,
      group: row.group ? String(row.group) : null,
      together: row.together ? String(row.together) : null,
      binTypes: typeLists.get(row.bin_types) ?? null,
      overrides: overrides ? overridesIn(overrides, sizes) : null,
    });
  }
  return [...items.values()];
}

function readTypeLists(items: readonly Row[], bins: readonly Row[]): Map<Cell, Set<string>> {
  const types = new Set(bins.map((row) => textAt(row, 'type')));
  const lists = new Map<Cell, Set<string>>();
  for (const list of new Set(items.map((row) => row.bin_types))) {
    const names = splitTypes(String(list ?? ''), types);
    if (names.length > 0) lists.set(list, new Set(names));
  }
  return lists;
}

function readBin(row: Row, settings: Settings, { resources, moneyScale }: Scales): OrderBin {
  return {
    id: textAt(row, 'type'),
    capacities: resources.map(({ suffix, scale }) =>
      roundTo(scale, 'up', numberAt(row, `capacity${suffix}`, Infinity)),
    ),
    cost: roundTo(moneyScale, 'down', numberAt(row, 'cost', 1)),
    min: numberAt(row, 'min', 0),
    max: numberAt(row, 'max', numberAt(settings, 'max_per_type', Infinity)),
    maxItems: numberAt(row, 'max_items', numberAt(settings, 'max_items', Infinity)),
    minFill: leastFill(numberAt(row, 'min_fill', numberAt(settings, 'min_fill', 0)), resources),
  };
}

/** Sizes that were rounded down fill a bin a shade less, so the least fill gives way by a millionth. */
function leastFill(share: number, resources: readonly OrderResource[]): number {
  const allowance = resources.some(({ scale }) => scale.rounds) ? 1 : 0;
  const units = toUnits(roundTo(FILL_SCALE, 'down', share), FILL_SCALE);
  return fromUnits(Math.max(0, units - allowance), FILL_SCALE);
}

function crossedSettings({ bins, maxBins }: Order): InputProblem[] {
  const problems = bins
    .filter(({ min, max }) => min > max)
    .map(({ id, min, max }) => ({
      setting: 'max_per_type',
      cause: `${max} is below the min of "${id}", ${min}.`,
    }));
  const committed = sumOf(bins, (bin) => bin.min);
  if (committed > maxBins) {
    const cause = `${maxBins} is below the total of the bin types' mins, ${committed}.`;
    problems.push({ setting: 'max_bins', cause });
  }
  return problems;
}

function warningsOf(
  { resources, moneyScale, items, separateGroups }: Order,
  input: Input,
): string[] {
  const warnings = [
    ...resources.flatMap(({ name, scale }) =>
      roundingWarnings(`Sizes and capacities${resources.length > 1 ? ` in ${name}` : ''}`, scale),
    ),
    ...roundingWarnings('Costs and profits', moneyScale),
    ...blankCostWarnings(input.tables.bins),
  ];
  if (items.length < input.tables.items.length) {
    warnings.push('Some items are on more than one row. Their quantities were added together.');
  }
  if (separateGroups && items.every((item) => item.group === null)) {
    warnings.push('Groups are to be kept separate, but no item has a group.');
  }
  return warnings;
}

function roundingWarnings(what: string, scale: Scale): string[] {
  return scale.rounds ? [`${what} were rounded to ${scale.places} decimal places.`] : [];
}

function blankCostWarnings(rows: readonly Row[]): string[] {
  const unpriced = rows.filter((row) => typeof row.cost !== 'number');
  if (unpriced.length === rows.length) return [];
  return unpriced.map((row) => `Bin type "${textAt(row, 'type')}" has no cost, so it counts as 1.`);
}
