/**
 * The safe bound. Give each piece a price, and let v be the most that one bin of a type can hold at
 * those prices. Every piece is either in a bin or left out, so for every plan
 *
 *     Σ v over its bins  +  Σ price of the pieces left out  ≥  Σ price of all pieces.
 *
 * Leaving out an optional piece loses at least its price, and compulsory pieces can be left out
 * only within the allowance. The cheapest whole numbers of bins that satisfy the inequality thus
 * cost no more than any plan. This holds for any prices, at any round of column generation. It is
 * at least the Lagrangian and Farley bounds, and is computed in BigInt, with no tolerance.
 */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import type { Residual } from '../residual.ts';
import { cheapestCover, divideUp } from './cover.ts';
import type { Offer } from './cover.ts';
import type { Prices } from './prices.ts';

const MOST_DECLINES_BRANCHED = 4;

/** Prices, with a ceiling on what one bin of each type holds at them. */
export interface Certificate {
  readonly prices: Prices;
  readonly ceilings: readonly number[];
}

/** No completion of the residual costs less. Infinity if there is none. */
export function safeBound(residual: Residual, certificate: Certificate, nodeLimit = 0): number {
  const { types, costStep } = residual.problem;
  const scale = BigInt(certificate.prices.scale);
  let need = totalDue(residual, certificate.prices);
  const offers = declineOffers(residual, certificate.prices);
  types.forEach(({ cost }, type) => {
    const value = BigInt(certificate.ceilings[type]);
    need -= value * BigInt(residual.min[type]);
    const most = BigInt(residual.max[type] - residual.min[type]);
    offers.push({ cost: BigInt(cost) * scale, value, most });
  });

  const extra = cheapestCover(offers, need, BigInt(costStep) * scale, nodeLimit);
  return extra === null ? Infinity : idealCost(residual) + Number(extra / scale);
}

/**
 * How far the bins of a plan that costs less than `cutoff` can fall short of their ceilings, all
 * together, in the prices' units. It follows from the Lagrangian bound at the same prices.
 */
export function slackBelow(residual: Residual, certificate: Certificate, cutoff: number): number {
  const { types, costStep } = residual.problem;
  const scale = BigInt(certificate.prices.scale);
  let lagrangian = totalDue(residual, certificate.prices);
  types.forEach(({ cost }, type) => {
    const ceiling = BigInt(certificate.ceilings[type]);
    const gain = ceiling - BigInt(cost) * scale;
    lagrangian -= ceiling * BigInt(residual.min[type]);
    if (gain > 0n) lagrangian -= gain * BigInt(residual.max[type] - residual.min[type]);
  });
  return Number(BigInt(cutoff - costStep - idealCost(residual)) * scale - lagrangian);
}

/** The cost if every profit were earned with no bins but those that must be paid for anyway. */
function idealCost({ problem, cost, min, demand }: Residual): number {
  const committed = sumOf(problem.types, (type, index) => type.cost * min[index]);
  return cost + committed - sumOf(problem.classes, ({ profit }, item) => profit * demand[item]);
}

/** The price of all pieces, less what the allowance could forgive. */
function totalDue(residual: Residual, prices: Prices): bigint {
  let total = -mostForgiven(residual, prices);
  prices.values.forEach((price, item) => {
    if (price > 0) total += BigInt(price) * BigInt(residual.demand[item]);
  });
  return total;
}

/** Leaving out an optional piece covers its price, at the cost of its profit. */
function declineOffers({ problem, demand }: Residual, prices: Prices): Offer[] {
  const offers = indexesOf(demand)
    .filter((item) => problem.classes[item].optional && prices.values[item] > 0)
    .map((item) => ({
      cost: BigInt(problem.classes[item].profit) * BigInt(prices.scale),
      value: BigInt(prices.values[item]),
      most: BigInt(demand[item]),
    }));
  if (offers.length <= MOST_DECLINES_BRANCHED) return offers;
  // Too many to branch on. Together, they cover no more than they cost.
  const most = offers.reduce((total, offer) => total + offer.value * offer.most, 0n);
  return [{ cost: 1n, value: 1n, most, divisible: true }];
}

/** The highest total price of compulsory pieces that the allowance could leave out. */
function mostForgiven({ problem, demand, allowance }: Residual, prices: Prices): bigint {
  if (allowance === 0) return 0n;
  const candidates = indexesOf(demand)
    .filter(
      (item) => !problem.classes[item].optional && problem.classes[item].shortfall <= allowance,
    )
    .map((item) => ({
      price: BigInt(prices.values[item]),
      size: BigInt(problem.classes[item].shortfall),
      pieces: BigInt(demand[item]),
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
