/**
 * The cheapest cover by dynamic programming over cost, which does not mind many offers or equal
 * prices as branch and bound does. One table holds what bins can cover for each amount spent on
 * them, and another what leaving out optional pieces can cover for each profit lost.
 */
import { sumOf } from '../../core/arithmetic.ts';
import { divideUp } from './cover.ts';
import type { Offer } from './cover.ts';

/** About 3 ms. */
const MOST_CELLS = 3e6;

export interface Market {
  readonly offers: readonly Offer[];
  /** Every cost is a multiple of it. */
  readonly step: bigint;
  /** The Lagrangian price of side constraints, for each offer. It only narrows the search. */
  readonly surcharges?: readonly bigint[];
}

export interface CoverProblem {
  readonly need: bigint;
  readonly bins: Market;
  readonly declines: Market;
  /** What the surcharges add up to at most, in any cover that keeps the side constraints. */
  readonly refund: bigint;
  /** Limits on the cost of the bins alone. */
  readonly leastSpend: bigint;
  readonly mostSpend: bigint;
  /** Dearer covers are of no interest. */
  readonly budget: bigint;
}

/** The part of a market that is still open, and what its settled part costs and covers. */
interface Core {
  readonly offers: Offer[];
  cost: bigint;
  value: bigint;
}

/** `cost` is null if no cover is within the budget. Undefined if the tables would be too large. */
export function cheapestCoverWithin(
  problem: CoverProblem,
): { cost: bigint | null; cells: number } | undefined {
  const slack =
    problem.budget +
    problem.refund -
    problem.need +
    totalGain(problem.bins) +
    totalGain(problem.declines);
  if (slack < 0n) return { cost: null, cells: 0 };
  const [bins, declines] = [coreOf(problem.bins, slack), coreOf(problem.declines, slack)];
  const budget = problem.budget - bins.cost - declines.cost;
  const mostSpend = problem.mostSpend - bins.cost < budget ? problem.mostSpend - bins.cost : budget;
  if (mostSpend < 0n) return { cost: null, cells: 0 };

  // Values round up and the need down, so that sums fit a double and the bound stays valid.
  const total = [...bins.offers, ...declines.offers].reduce(
    (sum, { value, most }) => sum + value * most,
    0n,
  );
  const unit = 1n + (total >> 51n);
  const need = Number((problem.need - bins.value - declines.value) / unit);
  const [binStep, declineStep] = [problem.bins.step, problem.declines.step];
  const bySpend = tableOf(bins.offers, binStep, unit, mostSpend, -Infinity);
  const byLoss = tableOf(declines.offers, declineStep, unit, budget, 0);
  if (!bySpend || !byLoss) return undefined;

  const leastSpend =
    problem.leastSpend > bins.cost ? divideUp(problem.leastSpend - bins.cost, binStep) : 0n;
  const steps = cheapestPair(
    bySpend.values,
    byLoss.values,
    need,
    Number(leastSpend),
    Number(binStep / declineStep),
  );
  const cost = steps === Infinity ? null : BigInt(steps) * declineStep;
  const cells = bySpend.cells + byLoss.cells;
  return { cost: cost === null || cost > budget ? null : bins.cost + declines.cost + cost, cells };
}

function gainsOf({ offers, surcharges }: Market): bigint[] {
  return offers.map(({ cost, value }, at) => value - cost - (surcharges?.[at] ?? 0n));
}

function totalGain(market: Market): bigint {
  return gainsOf(market).reduce(
    (total, gain, at) => (gain > 0n ? total + gain * market.offers[at].most : total),
    0n,
  );
}

/**
 * Reduced-cost fixing. A cover costs at least its need, less the gains of offers worth more than
 * they cost. What the budget leaves beyond that limits how far each count can be from its ideal.
 */
function coreOf(market: Market, slack: bigint): Core {
  const core: Core = { offers: [], cost: 0n, value: 0n };
  gainsOf(market).forEach((gain, at) => {
    const { cost, value, most } = market.offers[at];
    const leeway = gain === 0n ? most : slack / (gain > 0n ? gain : -gain);
    const open = leeway < most ? leeway : most;
    const settled = gain > 0n ? most - open : 0n;
    core.cost += cost * settled;
    core.value += value * settled;
    if (open > 0n) core.offers.push({ cost, value, most: open });
  });
  return core;
}

/** The most value for each cost: exactly that cost if `unreached` is −∞, and at most that if 0. */
function tableOf(
  offers: readonly Offer[],
  step: bigint,
  unit: bigint,
  budget: bigint,
  unreached: number,
): { values: Float64Array; cells: number } | undefined {
  const bundles = offers.flatMap((offer) => bundlesOf(offer, step, unit));
  const width =
    1 +
    Math.min(
      Number(budget / step),
      sumOf(bundles, ({ cost }) => cost),
    );
  const cells = width * (bundles.length + 1);
  if (cells > MOST_CELLS) return undefined;
  const values = new Float64Array(width).fill(unreached, 1);
  for (const { cost, value } of bundles) {
    for (let spent = width - 1; spent >= cost; spent--) {
      if (values[spent - cost] + value > values[spent])
        values[spent] = values[spent - cost] + value;
    }
  }
  return { values, cells };
}

function bundlesOf(
  { cost, value, most }: Offer,
  step: bigint,
  unit: bigint,
): { cost: number; value: number }[] {
  const bundles = [];
  for (let size = 1n, left = most; left > 0n; left -= size, size *= 2n) {
    const count = size < left ? size : left;
    bundles.push({
      cost: Number((cost * count) / step),
      value: Number(divideUp(value * count, unit)),
    });
  }
  return bundles;
}

/** In the steps of `byLoss`, of which each step of `bySpend` is `ratio`. */
function cheapestPair(
  bySpend: Float64Array,
  byLoss: Float64Array,
  need: number,
  leastSpend: number,
  ratio: number,
): number {
  let cheapest = Infinity;
  let loss = byLoss.length;
  // More spent is only worth it if it covers more, and then the loss needed can only fall.
  for (let spend = leastSpend; spend < bySpend.length; spend++) {
    const before = loss;
    while (loss > 0 && bySpend[spend] + byLoss[loss - 1] >= need) loss--;
    if (loss < before) cheapest = Math.min(cheapest, spend * ratio + loss);
  }
  return cheapest;
}
