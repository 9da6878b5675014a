/**
 * The safe bound. Give each piece a price, and let v be the most that one bin of a type can hold at
 * those prices. Every piece is either in a bin or left out, so for every plan
 *
 *     Σ v over its bins  +  Σ price of the pieces left out  ≥  Σ price of all pieces.
 *
 * Leaving out an optional piece loses its profit, and compulsory pieces can be left out only within
 * the allowance. The cheapest whole numbers of bins that satisfy the inequality thus cost no more
 * than any plan. This holds for any prices, at any round of column generation. It is at least the
 * Lagrangian and Farley bounds, and is computed in BigInt, with no tolerance.
 *
 * A triplet cut takes its price off v for each two of its pieces in a bin, and off the right-hand
 * side for each two that exist. A limit on the number or cost of all bins together adds a price to
 * each bin, and refunds it for as much as the limit allows.
 */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import { spendStepOf } from '../problem.ts';
import type { Residual } from '../residual.ts';
import { cheapestCover, divideUp } from './cover.ts';
import { cheapestCoverWithin } from './cover-table.ts';
import type { Offer } from './cover.ts';
import type { Prices } from './prices.ts';

const MOST_DECLINES_BRANCHED = 4;
const COVER_NODES = 2000;

/** Prices, with a ceiling on what one bin of each type holds at them. */
export interface Certificate {
  readonly prices: Prices;
  readonly ceilings: readonly number[];
}

/** The inequality above, for the bins beyond those that must be used. Costs are in prices' units. */
interface Inequality {
  readonly need: bigint;
  readonly bins: readonly Offer[];
  readonly declines: readonly Offer[];
}

/** No completion of the residual costs less. Infinity if there is none. */
export function safeBound(residual: Residual, certificate: Certificate, nodeLimit = 0): number {
  if (residual.breaksLimits) return Infinity;
  const scale = BigInt(certificate.prices.scale);
  const step = BigInt(residual.problem.costStep) * scale;
  const inequality = inequalityOf(residual, certificate);
  const branchesOnDeclines = nodeLimit > 0 && inequality.declines.length <= MOST_DECLINES_BRANCHED;
  const { need, declines } = branchesOnDeclines ? inequality : lumped(inequality);

  let extra = cheapestCover([...inequality.bins, ...declines], need, step, nodeLimit);
  if (extra === null) return Infinity;
  const { surcharges, refund } = sideTermsOf(residual, certificate.prices);
  if (surcharges.some((surcharge) => surcharge !== 0n)) {
    const adjusted = inequality.bins.map((offer, type) => ({
      ...offer,
      cost: offer.cost + surcharges[type],
    }));
    const net = (cheapestCover([...adjusted, ...declines], need, 1n, nodeLimit) ?? 0n) - refund;
    if (net > extra) extra = divideUp(net, step) * step;
  }
  return idealCost(residual) + Number(extra / scale);
}

/** The bound with every bin and optional piece whole, though never above `cutoff`; and its effort. */
export function wholeBound(
  residual: Residual,
  certificate: Certificate,
  cutoff: number,
): { bound: number; effort: number } {
  const { problem, committedSpend, leastSpend, mostSpend } = residual;
  const inUnits = (money: number): bigint => BigInt(money) * BigInt(certificate.prices.scale);
  const { need, bins, declines } = inequalityOf(residual, certificate);
  const { surcharges, refund } = sideTermsOf(residual, certificate.prices);
  const ideal = idealCost(residual);
  const budget = cutoff - problem.costStep - ideal;
  const cover = cheapestCoverWithin({
    need,
    bins: { offers: bins, step: inUnits(spendStepOf(problem)), surcharges },
    declines: { offers: declines, step: inUnits(problem.costStep) },
    refund,
    leastSpend: inUnits(Math.max(0, leastSpend - committedSpend)),
    mostSpend: inUnits(Math.min(budget, mostSpend - committedSpend)),
    budget: inUnits(budget),
  });
  if (!cover)
    return { bound: safeBound(residual, certificate, COVER_NODES), effort: COVER_NODES / 2 };
  const bound = cover.cost === null ? cutoff : ideal + Number(cover.cost / inUnits(1));
  return { bound, effort: cover.cells / 500 + declines.length };
}

/**
 * How far the bins of a plan that costs less than `cutoff` can fall short of their ceilings, all
 * together, in the prices' units. It follows from the Lagrangian bound at the same prices. A bin of
 * a type that is a poor buy uses up some of the slack by itself, so each type has its own.
 */
export function slacksBelow(
  residual: Residual,
  certificate: Certificate,
  cutoff: number,
): number[] {
  const { need, bins, declines } = inequalityOf(residual, certificate);
  const { surcharges, refund } = sideTermsOf(residual, certificate.prices);
  const gains = bins.map(({ cost, value }, type) => value - cost - surcharges[type]);

  let lagrangian = need - refund;
  gains.forEach((gain, type) => (lagrangian -= gain > 0n ? gain * bins[type].most : 0n));
  for (const { cost, value, most } of declines)
    lagrangian -= value > cost ? (value - cost) * most : 0n;
  const budget = cutoff - residual.problem.costStep - idealCost(residual);
  const slack = BigInt(budget) * BigInt(certificate.prices.scale) - lagrangian;
  return gains.map((gain, type) =>
    Number(gain < 0n && residual.min[type] === 0 ? slack + gain : slack),
  );
}

/** The limits on all bins together, as a price on each further bin and the most that those add up to. */
function sideTermsOf(residual: Residual, prices: Prices): { surcharges: bigint[]; refund: bigint } {
  const { problem, spareBins, committedSpend, leastSpend, mostSpend } = residual;
  const spendLimit = prices.spend > 0 ? mostSpend : leastSpend;
  const [perBin, bins] = spareBins < Infinity ? [prices.bin, spareBins] : [0, 0];
  const [perMoney, money] = Number.isFinite(spendLimit)
    ? [prices.spend, spendLimit - committedSpend]
    : [0, 0];
  return {
    surcharges: problem.types.map(({ cost }) => BigInt(perBin) + BigInt(perMoney) * BigInt(cost)),
    refund: BigInt(perBin) * BigInt(bins) + BigInt(perMoney) * BigInt(money),
  };
}

function inequalityOf(residual: Residual, { prices, ceilings }: Certificate): Inequality {
  const { demand, min, max, problem } = residual;
  const scale = BigInt(prices.scale);
  let need = -mostForgiven(residual, prices);
  const declines: Offer[] = [];
  prices.values.forEach((price, item) => {
    if (price === 0 || demand[item] === 0) return;
    const value = BigInt(price);
    need += value * BigInt(demand[item]);
    for (const { profit, count } of residual.optionalLots(item)) {
      declines.push({ cost: BigInt(profit) * scale, value, most: BigInt(count) });
    }
  });
  for (const { items, price } of prices.penalties) {
    need -= BigInt(price) * BigInt(Math.floor(sumOf(items, (item) => demand[item]) / 2));
  }
  const bins = problem.types.map(({ cost }, type) => {
    const value = BigInt(ceilings[type]);
    need -= value * BigInt(min[type]);
    return {
      cost: BigInt(cost) * scale,
      value,
      most: BigInt(Math.min(max[type] - min[type], residual.spareBins)),
    };
  });
  return { need, bins, declines };
}

/** One divisible offer for all declines: what they cover beyond their cost is granted outright. */
function lumped({ need, declines }: Inequality): Omit<Inequality, 'bins'> {
  let most = 0n;
  for (const offer of declines) {
    const paidFor = offer.cost < offer.value ? offer.cost : offer.value;
    most += paidFor * offer.most;
    need -= (offer.value - paidFor) * offer.most;
  }
  return { need, declines: [{ cost: 1n, value: 1n, most, divisible: true }] };
}

/** The cost if every profit were earned with no bins but those that must be paid for anyway. */
function idealCost({ cost, committedSpend, profitLeft }: Residual): number {
  return cost + committedSpend - profitLeft;
}

/** The highest total price of compulsory pieces that the allowance could leave out. */
function mostForgiven(residual: Residual, prices: Prices): bigint {
  const { problem, allowance } = residual;
  if (allowance === 0) return 0n;
  const candidates = indexesOf(problem.classes)
    .filter((item) => problem.classes[item].shortfall <= allowance)
    .map((item) => ({
      price: BigInt(prices.values[item]),
      size: BigInt(problem.classes[item].shortfall),
      pieces: BigInt(residual.compulsoryLeft(item)),
    }))
    .sort((a, b) => Math.sign(Number(b.price * a.size - a.price * b.size)));

  let left = BigInt(allowance);
  let total = 0n;
  for (const { price, size, pieces } of candidates) {
    if (size * pieces >= left) return total + divideUp(left * price, size);
    total += price * pieces;
    left -= size * pieces;
  }
  return total;
}
