/** A plan for when the cheapest routing takes too long: each commodity in turn takes what room is left. */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import { costOfRoute, fixedCostOf } from '../../flows/problem.ts';
import type { Route } from '../../flows/problem.ts';
import { ShortestPaths } from '../../flows/shortest-paths.ts';
import type { Lanes } from '../problem.ts';
import type { Best } from './judge.ts';

/** Nothing if the budget ends first, or if no room is left for something that must be carried. */
export function firstFit(problem: Lanes, budget: Budget): Best | undefined {
  const design = problem.fixings.map((fixing) => Number(fixing === 1));
  const routings: Route[][] = [];
  let carrying = 0;
  for (const { probability, demands } of problem.scenarios) {
    const routes = routeInTurn(problem, demands);
    carrying += probability * sumOf(routes, (route) => costOfRoute(problem, route));
    if (carrying === Infinity || budget.exhausted) return undefined;
    for (const { arcs } of routes) for (const arc of arcs) design[arc] = 1;
    routings.push(routes);
  }
  return { design, routings, cost: fixedCostOf(problem, design) + carrying };
}

/** What is dearest to outsource goes first. A lane's fixed cost is spread over its capacity. */
function routeInTurn(problem: Lanes, demands: readonly number[]): Route[] {
  const { arcs, commodities, fixings, fixedCosts } = problem;
  const paths = new ShortestPaths(problem);
  const room = arcs.map(({ capacity }, arc) => (fixings[arc] === 0 ? 0 : capacity));
  const tolls = Float64Array.from(room, (free, arc) =>
    free > 0 ? (fixings[arc] === 1 ? 0 : fixedCosts[arc]) / free : Infinity,
  );
  const order = indexesOf(commodities).sort(
    (a, b) => commodities[b].outsourcingCost - commodities[a].outsourcingCost || 0,
  );
  const routes: Route[] = [];
  for (const commodity of order) {
    const { origin, destination, unitCosts, outsourcingCost } = commodities[commodity];
    for (let left = demands[commodity]; left > 0;) {
      paths.search(origin, unitCosts, tolls);
      const path = paths.distances[destination] < outsourcingCost ? paths.pathTo(destination) : [];
      const amount = Math.min(left, ...path.map((arc) => room[arc]));
      for (const arc of path) {
        room[arc] -= amount;
        if (room[arc] === 0) tolls[arc] = Infinity;
      }
      routes.push({ commodity, arcs: path, amount });
      left -= amount;
    }
  }
  return routes;
}
