/**
 * A cut gives each piece of a scenario a price, and each bin type the most that it can hold at those
 * prices. The bins used and the optional pieces declined must cover the price of all pieces. What
 * the booking does not cover costs at least its cheapest cover from the spot market, in whole bins.
 * That bounds the scenario's cost for every booking, whatever the prices were.
 */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import type { Problem } from '../../packing/problem.ts';
import { AdaptivePricer } from '../../packing/relaxation/pricing.ts';
import { leastNeed } from '../../packing/relaxation/volume-bound.ts';
import { Residual } from '../../packing/residual.ts';
import type { Box } from '../box.ts';
import type { BookingType, Scenario } from '../problem.ts';
import { CoverCurve } from './cover-curve.ts';
import type { Supply } from './cover-curve.ts';

/** Whole numbers throughout. */
export interface Inequality {
  readonly need: number;
  /** For each bin type. */
  readonly values: readonly number[];
  readonly declines: readonly Supply[];
}

/** Prices are scaled to this total, so that sums of them are exact. */
const TOTAL_PRICE = 2 ** 40;
/** Covers the rounding in a sum of quotients. */
const SAFETY = 1 + 1e-12;

/** Each compulsory piece is priced at what it takes on one axis. */
export function volumeInequality(
  { volumes }: Scenario,
  types: readonly BookingType[],
  axis: number,
): Inequality {
  const need = volumes[axis];
  return { need, values: types.map(({ limits }) => Math.min(limits[axis], need)), declines: [] };
}

/** The same with the optional pieces, in one of the resources of the scenario's own packing problem. */
export function declineInequality({ packing }: Scenario, resource: number): Inequality {
  const values = packing.classes.map((_, item) => leastNeed(packing, item, resource));
  const { need, declines } = demandAt(packing, values);
  const ceilings = packing.types.map(({ limits }) => Math.min(limits[resource], need));
  return { need, declines, values: ceilings };
}

/** From any prices of the scenario's classes that are not negative, such as an LP's duals. */
export function priceInequality({ packing }: Scenario, duals: readonly number[]): Inequality {
  const { classes, types } = packing;
  const total = sumOf(classes, ({ demand }, item) => duals[item] * demand);
  const values = duals.map((dual) => Math.floor((dual / (total || 1)) * TOTAL_PRICE));
  const prices = { values, bin: 0, spend: 0, penalties: [], scale: 1 };
  const breakEven = types.map(() => 0);
  const { ceilings } = new AdaptivePricer().price(Residual.whole(packing), prices, breakEven);
  return { ...demandAt(packing, values), values: ceilings };
}

function demandAt({ classes }: Problem, values: readonly number[]): Omit<Inequality, 'values'> {
  return {
    need: sumOf(classes, ({ demand }, item) => values[item] * demand),
    declines: classes.flatMap(({ tiers }, item) =>
      tiers.map(({ profit, count }) => ({ value: values[item], cost: profit, available: count })),
    ),
  };
}

export class Cut {
  readonly need: number;
  readonly #values: readonly number[];
  readonly #costs: readonly number[];
  /** The types by falling value for money. */
  readonly #order: readonly number[];
  readonly #curve: CoverCurve;

  /** A shortfall beyond `reach` is covered with fractions of bins, which is weaker and takes no memory. */
  constructor(
    { need, values, declines }: Inequality,
    { spot }: Scenario,
    types: readonly BookingType[],
    reach = need,
  ) {
    const rateOf = (type: number): number => types[type].cost / values[type];
    const offers = spot.map(({ type, ...offer }) => ({ ...offer, value: values[type] }));
    this.need = need;
    this.#values = values;
    this.#costs = types.map(({ cost }) => cost);
    this.#order = indexesOf(types)
      .filter((type) => values[type] > 0)
      .sort((a, b) => rateOf(a) - rateOf(b));
    this.#curve = new CoverCurve([...offers, ...declines], Math.min(need, reach));
  }

  /** The purchase behind `mostIn`. */
  purchaseIn(box: Box): number[] {
    const bought = [...box.low];
    this.mostIn(box, bought);
    return bought;
  }

  /** The least that is spent on spot bins and forgone in profit, when the booking is worth this. */
  lossAt(booked: number): number {
    return this.#curve.costOf(this.need - booked);
  }

  /**
   * No booking in the box is worth more. It buys the best value first, and a fraction at the end.
   * `bought` receives that purchase.
   */
  mostIn({ low, high, spare }: Box, bought?: number[]): number {
    let [certain, extra, money] = [0, 0, spare];
    for (const type of this.#order) {
      certain += this.#values[type] * low[type];
      const cost = this.#costs[type];
      const span = high[type] - low[type];
      if (span === 0 || (money === 0 && cost > 0)) continue;
      const count = cost * span <= money ? span : money / cost;
      money = Math.max(0, money - cost * span);
      extra += this.#values[type] * count;
      if (bought) bought[type] += count;
    }
    return certain + Math.floor(extra * SAFETY);
  }
}
