/** The plan's rows, regrouped the way the dashboard draws them. */
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { numberAt, textAt } from '../../../solver/core/table.ts';
import type { Tables } from '../../../solver/core/table.ts';

export interface Content {
  readonly item: string;
  readonly quantity: number;
  readonly size: number;
}

/** Bins of one type with the same contents. */
export interface Layout {
  readonly bins: readonly string[];
  readonly type: string;
  readonly cost: number;
  readonly capacity: number;
  readonly load: number;
  readonly fill: number;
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

export function layoutsOf({ bins, assignments }: Tables): Layout[] {
  const byBin = Map.groupBy(assignments, (row) => row.bin);
  return [...Map.groupBy(bins, (row) => row.layout).values()].map((rows) => ({
    bins: rows.map((row) => textAt(row, 'bin')),
    type: textAt(rows[0], 'type'),
    cost: numberAt(rows[0], 'cost'),
    capacity: numberAt(rows[0], 'capacity'),
    load: numberAt(rows[0], 'load'),
    fill: numberAt(rows[0], 'fill'),
    contents: (byBin.get(rows[0].bin) ?? []).map((row) => ({
      item: textAt(row, 'item'),
      quantity: numberAt(row, 'quantity'),
      size: numberAt(row, 'size'),
    })),
  }));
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
