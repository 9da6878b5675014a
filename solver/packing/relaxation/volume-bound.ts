import { indexesOf, largestOf } from '../../core/arithmetic.ts';
import { needsIn } from '../problem.ts';
import type { Problem } from '../problem.ts';
import type { Residual } from '../residual.ts';
import { safeBound } from './bound.ts';
import { safePrices } from './prices.ts';

const COVER_NODES = 5000;
const MOST_RATES = 4;

/** A bound that needs no LP: pieces are priced by what they take of one resource. */
export function volumeBound(residual: Residual): number {
  const bounds = residual.problem.types[0].limits.flatMap((_, resource) =>
    ratesFor(residual, resource).map((rate) => boundAtRate(residual, resource, rate)),
  );
  return Math.max(...bounds);
}

/** Without optional pieces every rate gives the same bound, since the inequality only scales. */
function ratesFor({ problem, max }: Residual, resource: number): number[] {
  const { classes, types } = problem;
  const going = types
    .filter((_, type) => max[type] > 0)
    .map(({ cost, limits }) => cost / (limits[resource] || 1));
  const cheapest = [...new Set(going)].filter((rate) => rate > 0).sort((a, b) => a - b);
  // The best profit rate prices every optional piece at least at its profit, which suits scarce bins.
  const bestProfitRate = largestOf(
    classes,
    ({ tiers, needs }) => (tiers.at(0)?.profit ?? 0) / (needs[resource] || 1),
  );
  return bestProfitRate > 0
    ? [...cheapest.slice(0, MOST_RATES), bestProfitRate]
    : [cheapest.at(0) ?? 1];
}

function boundAtRate(residual: Residual, resource: number, rate: number): number {
  const { problem } = residual;
  const needs = indexesOf(problem.classes).map((item) => leastNeed(problem, item, resource));
  const prices = safePrices(residual, { items: needs.map((need) => need * rate) });
  // No piece is worth more for each unit that it takes, so no bin is either.
  const bestRate = largestOf(indexesOf(needs), (item) =>
    needs[item] > 0 ? prices.values[item] / needs[item] : 0,
  );
  const ceilings = problem.types.map(({ limits }) =>
    Math.ceil(limits[resource] * bestRate * (1 + 1e-15)),
  );
  return safeBound(residual, { prices, ceilings }, COVER_NODES);
}

export function leastNeed({ classes, types }: Problem, item: number, resource: number): number {
  if (!classes[item].needsByType) return classes[item].needs[resource];
  return Math.min(
    ...indexesOf(types).map((type) => needsIn(classes[item], type)?.[resource] ?? Infinity),
  );
}
