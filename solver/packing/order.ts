import { largestOf, sumOf } from '../core/arithmetic.ts';
import { chooseScale, fromUnits, LARGEST_TOTAL, toUnits } from '../core/decimal.ts';
import type { Scale } from '../core/decimal.ts';
import type { CheckedRows, Input } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import type { InputProblem } from '../core/problems.ts';
import { numberAt, textAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';

export interface OrderItem {
  readonly id: string;
  readonly size: number;
  readonly quantity: number;
  /** Null for an item that must be packed. */
  readonly profit: number | null;
}

export interface OrderBin {
  readonly id: string;
  readonly capacity: number;
  readonly cost: number;
  readonly min: number;
  readonly max: number;
}

/** The question in the planner's own ids and numbers. The search and the checker both start here. */
export interface Order {
  readonly items: readonly OrderItem[];
  readonly bins: readonly OrderBin[];
  readonly kerf: number;
  readonly unit: string | undefined;
  readonly sizeScale: Scale;
  readonly moneyScale: Scale;
}

/** A plan has a row for each bin and more for its items, and should still fit a spreadsheet. */
export const MOST_BINS = 500_000;

export function validateOrder(tables: CheckedRows): InputProblem[] {
  return [...conflictingItems(tables.items), ...crossedLimits(tables.bins)];
}

function conflictingItems(rows: CheckedRows[string]): InputProblem[] {
  const firstRows = new Map<string, Row>();
  return rows.flatMap((cells, row) => {
    if (!cells) return [];
    const id = textAt(cells, 'item');
    const first = firstRows.get(id) ?? cells;
    firstRows.set(id, first);
    const column = ['size', 'profit'].find(
      (name) => (first[name] ?? null) !== (cells[name] ?? null),
    );
    if (!column) return [];
    const cause = `"${id}" is also on an earlier row, with another ${column}. Give each its own name.`;
    return [{ table: 'items', row, column, cause }];
  });
}

function crossedLimits(rows: CheckedRows[string]): InputProblem[] {
  return rows.flatMap((cells, row) => {
    if (!cells) return [];
    const { min, max } = readBin(cells);
    if (min <= max) return [];
    return [
      { table: 'bins', row, column: 'min', cause: `The min, ${min}, is above the max, ${max}.` },
    ];
  });
}

export function readOrder(input: Input): { order: Order; warnings: string[] } {
  const items = readItems(input.tables.items);
  const bins = input.tables.bins.map(readBin);
  const kerf = Number(input.settings.kerf);
  const order = rounded({
    items,
    bins,
    kerf,
    unit: input.units.measure,
    ...chooseScales(items, bins, kerf),
  });
  refuseTooManyBins(order);

  const warnings = [
    ...roundingWarnings('Sizes and capacities', order.sizeScale),
    ...roundingWarnings('Costs and profits', order.moneyScale),
    ...blankCostWarnings(input.tables.bins),
  ];
  if (items.length < input.tables.items.length) {
    warnings.push('Some items are on more than one row. Their quantities were added together.');
  }
  return { order, warnings };
}

function readItems(rows: readonly Row[]): OrderItem[] {
  const items = new Map<string, OrderItem>();
  for (const row of rows) {
    const id = textAt(row, 'item');
    items.set(id, {
      id,
      size: numberAt(row, 'size'),
      quantity: numberAt(row, 'quantity', 1) + (items.get(id)?.quantity ?? 0),
      profit: typeof row.profit === 'number' ? row.profit : null,
    });
  }
  return [...items.values()];
}

function readBin(row: Row): OrderBin {
  return {
    id: textAt(row, 'type'),
    capacity: numberAt(row, 'capacity'),
    cost: numberAt(row, 'cost', 1),
    min: numberAt(row, 'min', 0),
    max: numberAt(row, 'max', Infinity),
  };
}

function chooseScales(
  items: readonly OrderItem[],
  bins: readonly OrderBin[],
  kerf: number,
): Pick<Order, 'sizeScale' | 'moneyScale'> {
  const pieces = sumOf(items, (item) => item.quantity);
  const mostBins = Math.min(pieces + sumOf(bins, (bin) => bin.min), MOST_BINS);
  const totalSize =
    sumOf(items, (item) => (item.size + kerf) * item.quantity) +
    largestOf(bins, (bin) => bin.capacity + kerf);
  const totalMoney =
    sumOf(items, (item) => (item.profit ?? 0) * item.quantity) +
    largestOf(bins, (bin) => bin.cost) * mostBins;
  if (Math.max(totalSize, totalMoney) > LARGEST_TOTAL) {
    const what = totalSize > totalMoney ? 'sizes' : 'costs and profits';
    const cause = `The ${what} add up to more than can be counted exactly. State them in a larger unit.`;
    throw new InputError([{ cause }]);
  }
  const sizes = [kerf, ...items.map((item) => item.size), ...bins.map((bin) => bin.capacity)];
  const amounts = [...items.map((item) => item.profit ?? 0), ...bins.map((bin) => bin.cost)];
  return { sizeScale: chooseScale(sizes, totalSize), moneyScale: chooseScale(amounts, totalMoney) };
}

/** Drops the digits that the scales do not keep, so that search and checker see the same numbers. */
function rounded(order: Order): Order {
  const size = (value: number): number =>
    fromUnits(toUnits(value, order.sizeScale), order.sizeScale);
  const money = (value: number): number =>
    fromUnits(toUnits(value, order.moneyScale), order.moneyScale);
  return {
    ...order,
    kerf: size(order.kerf),
    items: order.items.map((item) => ({
      ...item,
      size: size(item.size),
      profit: item.profit === null ? null : money(item.profit),
    })),
    bins: order.bins.map((bin) => ({
      ...bin,
      capacity: size(bin.capacity),
      cost: money(bin.cost),
    })),
  };
}

function refuseTooManyBins({ items, bins }: Order): void {
  const capacity = largestOf(bins, (bin) => (bin.max > 0 ? bin.capacity : 0));
  const due = items.filter((item) => item.profit === null && item.size <= capacity);
  const byVolume = sumOf(due, (item) => item.size * item.quantity) / capacity;
  const available = sumOf(bins, (bin) => bin.max);
  const committed = sumOf(bins, (bin) => bin.min);
  if (Math.min(byVolume, available) > MOST_BINS || committed > MOST_BINS) throw tooManyBins();
}

export function tooManyBins(): InputError {
  const cause =
    `The plan would have more than ${MOST_BINS.toLocaleString('en')} bins. ` +
    'Check the units and quantities, or split the order.';
  return new InputError([{ cause }]);
}

function roundingWarnings(what: string, scale: Scale): string[] {
  return scale.rounds ? [`${what} were rounded to ${scale.places} decimal places.`] : [];
}

function blankCostWarnings(rows: readonly Row[]): string[] {
  const unpriced = rows.filter((row) => typeof row.cost !== 'number');
  if (unpriced.length === rows.length) return [];
  return unpriced.map((row) => `Bin type "${textAt(row, 'type')}" has no cost, so it counts as 1.`);
}
