import { sumOf } from '../core/arithmetic.ts';
import { fromUnits, toUnits } from '../core/decimal.ts';
import type { Cell, Row, Tables } from '../core/table.ts';
import type { Instance } from './instance.ts';
import { sizesIn } from './instance/parcels.ts';
import type { Order, OrderBin } from './order.ts';
import type { Packing } from './pattern.ts';
import { MOST_BINS, tooManyBins } from './scales.ts';
import { Reasons } from './tabulate/reasons.ts';
import { linesOf, unmerge } from './tabulate/unmerge.ts';
import type { FilledBin, Leftover, Line } from './tabulate/unmerge.ts';

/** Writes the plan's three tables, with the planner's own ids. */
export function tabulate(
  instance: Instance,
  packing: Packing,
  leastShortfall: number,
): { tables: Tables; warnings: string[] } {
  if (sumOf(packing, (batch) => batch.bins) > MOST_BINS) throw tooManyBins();
  const { bins, leftovers } = unmerge(instance, packing);
  const unpacked = unpackedRows(instance, bins, leftovers, leastShortfall);
  const shortfall = sumOf(leftovers, ({ parcel, count }) =>
    parcel.profit === null ? parcel.shortfall * count : 0,
  );
  return {
    tables: { ...binTables(instance.order, bins), unpacked },
    warnings:
      shortfall > leastShortfall
        ? ['A longer solve may find room for more of what was left out.']
        : [],
  };
}

function binTables(order: Order, filled: readonly FilledBin[]): Tables {
  const bins: Row[] = [];
  const assignments: Row[] = [];
  const layouts = Map.groupBy(filled, (bin, index) => layoutKey(order, bin) ?? index);
  [...layouts.values()].forEach((identical, index) => {
    const type = order.bins[identical[0].type];
    const { lines } = identical[0];
    const first = binRow(order, type, lines, String(bins.length + 1), index + 1);
    identical.forEach((_, copy) => {
      const bin = String(bins.length + 1);
      bins.push(copy === 0 ? first : { ...first, bin });
      for (const line of lines) assignments.push(assignmentRow(order, type, line, bin));
    });
  });
  return { bins, assignments };
}

/**
 * Sorts the bin's lines, largest first, so that equal contents read the same. Null for a bin that
 * has the whole of some item, as no other can be like it.
 */
function layoutKey({ items }: Order, { type, lines }: FilledBin): string | null {
  lines.sort((a, b) => items[b.item].sizes[0] - items[a.item].sizes[0] || a.item - b.item);
  if (lines.some(({ item, quantity }) => quantity === items[item].quantity)) return null;
  return `${type} ${lines.map(({ item, quantity }) => `${item}x${quantity}`).join()}`;
}

export function assignmentRow(order: Order, type: OrderBin, line: Line, bin: string): Row {
  const item = order.items[line.item];
  const sizes = sizesIn(item, type);
  const row = { bin, item: item.id, quantity: line.quantity, size: sizes[0], type: type.id };
  if (sizes.length > 1) addMeasures(row, order, 'size', sizes);
  return row;
}

export function unpackedRow(order: Order, { item, quantity }: Line, reason: string): Row {
  const row = { item: order.items[item].id, quantity, reason };
  addMeasures(row, order, 'size', order.items[item].sizes);
  return row;
}

export function binRow(
  order: Order,
  type: OrderBin,
  lines: readonly Line[],
  bin: string,
  layout: number,
): Row {
  const loads = order.resources.map(({ scale }, at) => {
    const sizeOf = (item: number): number => toUnits(sizesIn(order.items[item], type)[at], scale);
    const units = sumOf(lines, ({ item, quantity }) => sizeOf(item) * quantity);
    return fromUnits(units, scale);
  });
  const facts: Record<string, Cell> = { bin, type: type.id, cost: type.cost };
  addMeasures(facts, order, 'capacity', type.capacities);
  addMeasures(facts, order, 'load', loads);
  facts.fill = Math.max(...loads.map((load, at) => load && load / type.capacities[at]));
  if (type.minFill > 0) facts.min_fill = type.minFill;
  facts.pieces = sumOf(lines, (line) => line.quantity);
  facts.layout = layout;
  return facts;
}

/** One cell for each resource. An unlimited capacity is a blank. */
export function addMeasures(
  row: Record<string, Cell>,
  { resources }: Order,
  column: string,
  values: readonly number[],
): void {
  resources.forEach(({ suffix }, at) => {
    row[suffix ? column + suffix : column] = values[at] < Infinity ? values[at] : null;
  });
}

function unpackedRows(
  instance: Instance,
  bins: readonly FilledBin[],
  leftovers: readonly Leftover[],
  leastShortfall: number,
): Row[] {
  const { order, excluded } = instance;
  const reasons = new Reasons(instance, bins);
  const explained = [
    ...excluded.map((parcel) => ({
      parcel,
      count: parcel.count,
      reason: reasons.excluded(parcel),
    })),
    ...leftovers.map(({ parcel, count }) => {
      return { parcel, count, reason: reasons.leftOver(parcel, leastShortfall > 0) };
    }),
  ];
  return explained
    .flatMap(({ parcel, count, reason }) =>
      linesOf(order, parcel, count).map(({ item, quantity }) => ({ item, quantity, reason })),
    )
    .sort((a, b) => a.item - b.item)
    .map((line) => unpackedRow(order, line, line.reason));
}
