/** The plan's rows, regrouped the way the dashboard draws them. */
import { sumOf } from '../../solver/core/arithmetic.ts';
import { placeResources } from '../../solver/core/resources.ts';
import type { Resource } from '../../solver/core/resources.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row, Tables } from '../../solver/core/table.ts';

export interface Content {
  readonly item: string;
  readonly quantity: number;
  /** In each resource. */
  readonly sizes: readonly number[];
}

/** How much of one resource a bin uses. */
export interface Usage {
  readonly load: number;
  /** Null where it is unlimited. */
  readonly capacity: number | null;
  /** Null where the bin has no limit in the resource, or none of it. */
  readonly fill: number | null;
}

/** Bins of one type with the same contents. */
export interface Layout {
  readonly bins: readonly string[];
  readonly type: string;
  readonly cost: number;
  readonly usages: readonly Usage[];
  /** In the fullest resource. */
  readonly fill: number;
  /** Zero without a least fill. */
  readonly minFill: number;
  readonly contents: readonly Content[];
}

export interface TypeTotal {
  readonly type: string;
  readonly bins: number;
  readonly cost: number;
}

export interface FillBand {
  /** In whole percent. A band includes its lower end, and the top one includes 100. */
  readonly from: number;
  readonly to: number;
  readonly layouts: readonly Layout[];
}

export function layoutsOf(
  { bins, assignments }: Tables,
  resources?: readonly Resource[],
): Layout[] {
  const suffixes = placeResources(resources).map(({ suffix }) => suffix);
  const byBin = Map.groupBy(assignments, (row) => row.bin);
  return [...Map.groupBy(bins, (row) => row.layout).values()].map((rows) => ({
    bins: rows.map((row) => textAt(row, 'bin')),
    type: textAt(rows[0], 'type'),
    cost: numberAt(rows[0], 'cost'),
    usages: suffixes.map((suffix) => usageOf(rows[0], suffix)),
    fill: numberAt(rows[0], 'fill'),
    minFill: numberAt(rows[0], 'min_fill', 0),
    contents: (byBin.get(rows[0].bin) ?? []).map((row) => ({
      item: textAt(row, 'item'),
      quantity: numberAt(row, 'quantity'),
      sizes: suffixes.map((suffix) => numberAt(row, `size${suffix}`)),
    })),
  }));
}

function usageOf(bin: Row, suffix: string): Usage {
  const load = numberAt(bin, `load${suffix}`);
  const capacity = bin[`capacity${suffix}`];
  if (typeof capacity !== 'number') return { load, capacity: null, fill: null };
  return { load, capacity, fill: capacity > 0 ? load / capacity : null };
}

/** What a full bar stands for. An unlimited bin is drawn as large as its load. */
export function extentOf({ capacity, load }: Usage): number {
  return capacity ?? load;
}

export function countBins(layouts: readonly Layout[]): number {
  return sumOf(layouts, (layout) => layout.bins.length);
}

/** The dearest first. */
export function totalsByType(layouts: readonly Layout[]): TypeTotal[] {
  return [...Map.groupBy(layouts, (layout) => layout.type)]
    .map(([type, group]) => ({
      type,
      bins: countBins(group),
      cost: countBins(group) * group[0].cost,
    }))
    .sort((a, b) => b.cost - a.cost);
}

const BAND_COUNT = 10;

/** Ten bands up to 100%, as narrow as the emptiest bin allows: good plans differ only near the top. */
export function fillBands(layouts: readonly Layout[]): FillBand[] {
  const emptiest = layouts.reduce((least, layout) => Math.min(least, layout.fill * 100), 100);
  const width = [1, 2, 5].find((percent) => 100 - percent * BAND_COUNT <= emptiest) ?? 10;
  const start = 100 - width * BAND_COUNT;
  return Array.from({ length: BAND_COUNT }, (_, index) => {
    const band = { from: start + index * width, to: start + (index + 1) * width };
    return { ...band, layouts: layouts.filter((layout) => isInBand(layout, band)) };
  });
}

export function isInBand({ fill }: Layout, { from, to }: Omit<FillBand, 'layouts'>): boolean {
  // The nudge keeps 0.57 × 100, which is 56.99…, in its own band.
  const percent = fill * 100 + 1e-9;
  return percent >= from && (percent < to || to === 100);
}

/** "Bin 4", or "Bins 4–9": identical bins are numbered in a row. */
export function nameOfBins({ bins }: Layout): string {
  return bins.length === 1 ? `Bin ${bins[0]}` : `Bins ${bins[0]}–${bins.at(-1)}`;
}
