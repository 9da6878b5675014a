/** The spot market's price and limit for each row of demand. */
import type { Input } from '../../core/model.ts';
import { InputError } from '../../core/problems.ts';
import type { InputProblem } from '../../core/problems.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import { periodKey } from './calendar.ts';

export interface Quote {
  readonly spotPrice: number | null;
  readonly spotLimit: number;
}

export const NO_MARKET: Quote = { spotPrice: null, spotLimit: 0 };
const MOST_LISTED = 10;

export function priceKey(path: string, period: string): string {
  return `${path}\n${periodKey(period)}`;
}

/** A row's own price comes first; then its path's, its period's, and the setting. */
export function quotesFor(
  { tables, settings }: Input,
  table: string,
  periodOf: (row: number) => string,
): Quote[] {
  const listed = new Map(
    (tables.prices ?? []).map((row) => [
      priceKey(textAt(row, 'path'), textAt(row, 'period')),
      numberAt(row, 'spot_price'),
    ]),
  );
  const priceOf = (cells: Row, row: number): number => {
    const [own, common] = [textAt(cells, 'path'), ''].map((path) =>
      listed.size > 0 ? listed.get(priceKey(path, periodOf(row))) : undefined,
    );
    return numberAt(cells, 'spot_price', own ?? common ?? numberAt(settings, 'spot_price'));
  };
  const rows = tables[table];
  const prices = rows.map(priceOf);
  if (listed.size === 0 && prices.every(Number.isNaN)) return rows.map(() => NO_MARKET);

  const limit = numberAt(settings, 'spot_limit', Infinity);
  const limits = rows.map((cells) => numberAt(cells, 'spot_limit', limit));
  const unpriced = [...rows.keys()].filter(
    (row) => Number.isNaN(prices[row]) && limits[row] > 0 && rows[row].demand !== 0,
  );
  const problemAt = (row: number): InputProblem => ({
    table,
    row,
    column: 'spot_price',
    cause: `There is no spot price for period "${periodOf(row)}" here, though there are others. Give one, or set spot_price for all that lack one.`,
  });
  if (unpriced.length > 0) throw new InputError(unpriced.slice(0, MOST_LISTED).map(problemAt));
  return prices.map((spotPrice, row) =>
    Number.isNaN(spotPrice) ? NO_MARKET : { spotPrice, spotLimit: limits[row] },
  );
}
