/**
 * The tolerances of HiGHS are absolute. With volumes in the billions, or a prohibitive cost beside
 * ordinary ones, its bound can lie above the optimum. So it gets a problem in numbers that suit it.
 */
import { largestOf, sumOf } from '../core/arithmetic.ts';
import type { Range } from '../core/highs.ts';
import { costOfRoute } from './problem.ts';
import type { DesignPlan, DesignProblem, Route } from './problem.ts';

export interface Restated {
  /** No plan costs more in it than it truly does, so its bounds hold. */
  readonly problem: DesignProblem;
  readonly start: DesignPlan | undefined;
  /** What a cost of 1 in it stands for. */
  readonly money: number;
}

/** For the largest demand, and for the cost of a plan. */
const SUITABLE = { volume: { lower: 1, upper: 1e4 }, money: { lower: 1e3, upper: 1e8 } };
/** No cost counts for more than so many times the start's, on the largest demand. */
const PROHIBITIVE = 1e6;
/** In the new units. A smaller demand is left out, and a smaller capacity raised to it. */
const LEAST_VOLUME = 1e-4;

/** Without a start, the size of a plan's cost is unknown, and only the volumes are restated. */
export function restated(problem: DesignProblem, start: DesignPlan | undefined): Restated {
  const largest = largestOf(problem.scenarios, ({ demands }) => largestOf(demands, Number));
  const size = start ? sizeOfCost(problem, start) : 0;
  const volume = unitFor(largest, SUITABLE.volume);
  const money = unitFor(size, SUITABLE.money);
  const ceiling = size > 0 ? PROHIBITIVE * size : Infinity;
  const perUnit = (cost: number): number =>
    cost < Infinity ? (Math.min(cost, ceiling / largest) * volume) / money : cost;
  const capacityOf = (capacity: number): number =>
    capacity > 0 ? Math.max(LEAST_VOLUME, capacity / volume) : 0;
  const demandOf = (demand: number): number =>
    demand / volume < LEAST_VOLUME ? 0 : demand / volume;
  const inUnits = (route: Route): Route => ({ ...route, amount: route.amount / volume });
  return {
    problem: {
      ...problem,
      arcs: problem.arcs.map((arc) => ({ ...arc, capacity: capacityOf(arc.capacity) })),
      commodities: problem.commodities.map((commodity) => ({
        ...commodity,
        outsourcingCost: perUnit(commodity.outsourcingCost),
        unitCosts: commodity.unitCosts.map(perUnit),
      })),
      scenarios: problem.scenarios.map(({ probability, demands }) => ({
        probability,
        demands: demands.map(demandOf),
      })),
      fixedCosts: problem.fixedCosts.map((cost) => Math.min(cost, ceiling) / money),
    },
    start: start && { ...start, routings: start.routings.map((routes) => routes.map(inUnits)) },
    money,
  };
}

/** Negative fixed costs count as positive ones. */
function sizeOfCost(problem: DesignProblem, { design, routings }: DesignPlan): number {
  const costOf = (route: Route): number => costOfRoute(problem, route);
  return (
    sumOf(problem.fixedCosts, (cost, decision) => Math.abs(cost) * design[decision]) +
    sumOf(routings, (routes, at) => problem.scenarios[at].probability * sumOf(routes, costOf))
  );
}

/** A power of two, so that nothing is rounded. It brings the size to the middle of the range. */
function unitFor(size: number, { lower, upper }: Range): number {
  if (size === 0 || (size >= lower && size <= upper)) return 1;
  return 2 ** Math.round(Math.log2(size / Math.sqrt(lower * upper)));
}
