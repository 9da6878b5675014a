/** How many decimal places each resource and the money can keep while every sum stays exact. */
import { largestOf, sumOf } from '../core/arithmetic.ts';
import { chooseScale, LARGEST_TOTAL } from '../core/decimal.ts';
import type { Scale } from '../core/decimal.ts';
import type { Input } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import type { PlacedResource } from '../core/resources.ts';
import { numberAt } from '../core/table.ts';
import type { Cell, Row } from '../core/table.ts';

/** A plan has a row for each bin and more for its items, and should still fit a spreadsheet. */
export const MOST_BINS = 500_000;

export function tooManyBins(): InputError {
  const cause =
    `The plan would have more than ${MOST_BINS.toLocaleString('en')} bins. ` +
    'Check the units and quantities, or split the order.';
  return new InputError([{ cause }]);
}

export function sizeScaleOf({ tables, settings }: Input, { suffix }: PlacedResource): Scale {
  const column = `size${suffix}`;
  const kerf = suffix === '' ? numberAt(settings, 'kerf', 0) : 0;
  const sizes = tables.items.map((row) => numberAt(row, column, 0));
  const capacities = tables.bins.map((row) => numberAt(row, `capacity${suffix}`, 0));
  const overrides = tables.overrides ?? [];
  const overridden = overrides.map((row) => numberAt(row, column, 0));

  const largest = new Map<Cell, number>();
  overrides.forEach(({ item }, at) => {
    largest.set(item, Math.max(overridden[at], largest.get(item) ?? 0));
  });
  const total =
    sumOf(
      tables.items,
      (row, at) => (Math.max(sizes[at], largest.get(row.item) ?? 0) + kerf) * quantityOf(row),
    ) + largestOf(capacities, (capacity) => capacity + kerf);
  return scaleFor('sizes', [kerf].concat(sizes, capacities, overridden), total);
}

export function moneyScaleOf({ tables: { items, bins } }: Input): Scale {
  const profits = items.map((row) => numberAt(row, 'profit', 0));
  const costs = bins.map((row) => numberAt(row, 'cost', 1));
  const committed = sumOf(bins, (row) => numberAt(row, 'min', 0));
  const mostBins = Math.min(sumOf(items, quantityOf) + committed, MOST_BINS);
  const total =
    sumOf(items, (row, at) => profits[at] * quantityOf(row)) +
    largestOf(costs, (cost) => cost) * mostBins;
  return scaleFor('costs and profits', profits.concat(costs), total);
}

function quantityOf(row: Row): number {
  return numberAt(row, 'quantity', 1);
}

function scaleFor(what: string, values: readonly number[], total: number): Scale {
  if (total <= LARGEST_TOTAL) return chooseScale(values, total);
  const cause = `The ${what} add up to more than can be counted exactly. State them in a larger unit.`;
  throw new InputError([{ cause }]);
}
