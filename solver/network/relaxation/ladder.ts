/**
 * Bounds from ever more scenarios: first their mean, then groups of them, then all. Where capacity is
 * ample the mean bounds almost as well as all do, and a tree on it is many times as fast.
 */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import { meanOf } from '../../flows/problem.ts';
import type { Lanes } from '../problem.ts';
import { Lagrangian } from './lagrangian.ts';

export interface Rung {
  readonly lagrangian: Lagrangian;
  /** For each of the problem's scenarios, the one that it is merged into. */
  readonly groupOf: readonly number[];
}

const GROUP_COUNTS = [1, 8, 64, 512];
/** In lanes or nodes, times commodities, times scenarios. A step on more would take too long. */
const MOST_FLOWS = 2e7;
const MOST_PRICES = 2e6;

/** How many groups each rung has. The mean is always among them. */
export function groupCountsOf({ nodeCount, arcs, commodities, scenarios }: Lanes): number[] {
  const most = Math.min(MOST_FLOWS / arcs.length, MOST_PRICES / nodeCount) / commodities.length;
  const counts = [
    ...GROUP_COUNTS.filter((count) => 2 * count <= scenarios.length),
    scenarios.length,
  ];
  return counts.filter((count) => count === 1 || count <= most);
}

/** Scenarios with a similar total demand are merged. */
export function merged(problem: Lanes, count: number): { problem: Lanes; groupOf: number[] } {
  const totals = problem.scenarios.map(({ demands }) => sumOf(demands, Number));
  const groupOf: number[] = [];
  indexesOf(totals)
    .sort((a, b) => totals[a] - totals[b])
    .forEach((scenario, rank) => (groupOf[scenario] = Math.floor((rank * count) / totals.length)));
  const scenarios = indexesOf({ length: count }).map((group) =>
    meanOf(problem.scenarios.filter((_, scenario) => groupOf[scenario] === group)),
  );
  return { problem: { ...problem, scenarios }, groupOf };
}

export function rungOf(whole: Lanes, count: number): Rung {
  const { problem, groupOf } = merged(whole, count);
  return { lagrangian: new Lagrangian(problem), groupOf };
}

/** Each unit keeps its price, so the bound starts about where it was. */
export function carriedUp(prices: Float64Array, from: Rung, to: Rung): Float64Array {
  const { nodeCount, scenarios } = to.lagrangian.problem;
  const carried = new Float64Array(to.lagrangian.size);
  scenarios.forEach(({ demands }, group) => {
    const source = from.groupOf[to.groupOf.indexOf(group)];
    const before = from.lagrangian.problem.scenarios[source].demands;
    for (let node = 0; node < nodeCount; node++) {
      const [read, written] = [
        from.lagrangian.indexOf(source, node),
        to.lagrangian.indexOf(group, node),
      ];
      demands.forEach((demand, at) => {
        if (before[at] > 0) carried[written + at] = (prices[read + at] * demand) / before[at];
      });
    }
  });
  return carried;
}
