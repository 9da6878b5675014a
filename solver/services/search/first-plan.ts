/** Quick plans without HiGHS: the fixed costs are spread over the loads, and then services are dropped. */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import { widest } from '../../flows/problem.ts';
import { Router } from '../../flows/router.ts';
import type { Routed } from '../../flows/router.ts';
import { loadsOf } from '../problem.ts';
import type { Planner } from './planner.ts';

const ROUNDS_OF_SCALING = 8;

/** Over all services, where each leg charges its part of the fixed cost as if it had this load. */
function routeAtLoads({ problem, question }: Planner, loads: readonly number[]): Routed {
  const slopes = question.legs.map(({ service }, leg) => {
    const { fixing, legs } = question.services[service];
    return fixing === 1 ? 0 : problem.fixedCosts[service] / legs.length / loads[leg];
  });
  const commodities = problem.commodities.map((own) => ({
    ...own,
    unitCosts: own.unitCosts.map((cost, arc) => (arc < slopes.length ? cost + slopes[arc] : cost)),
  }));
  const router = new Router({ ...problem, commodities });
  router.open(widest(problem.fixings));
  return router.route(problem.scenarios[0].demands);
}

function fullLoads({ question }: Planner): number[] {
  return question.legs.map(({ service }) => question.services[service].capacity);
}

/** Gives a bound, since no service is fuller than full. It is infinite if there is no plan. */
export function findFirstPlan(planner: Planner): number {
  const { fixedCosts, fixings } = planner.problem;
  const { cost, lower, routes } = routeAtLoads(planner, fullLoads(planner));
  if (cost < Infinity) planner.consider(routes);
  return lower + sumOf(fixedCosts, (fixed, service) => (fixings[service] === 1 ? fixed : 0));
}

export function improveQuickly(planner: Planner, budget: Budget): void {
  scaleSlopes(planner, budget);
  dropServices(planner, budget);
}

/** Kim and Pardalos (1999). A leg that is no longer used keeps its last load. */
function scaleSlopes(planner: Planner, budget: Budget): void {
  let loads = fullLoads(planner);
  let routes = planner.best?.routes ?? [];
  for (let round = 0; round < ROUNDS_OF_SCALING && !budget.exhausted; round++) {
    const latest = loadsOf(planner.question, routes);
    loads = loads.map((load, leg) => (latest[leg] > 0 ? Math.max(latest[leg], load / 100) : load));
    const routed = routeAtLoads(planner, loads);
    if (routed.cost === Infinity) return;
    routes = routed.routes;
    planner.judge(planner.consider(routes).design);
    budget.spendStep();
  }
}

function dropServices(planner: Planner, budget: Budget): void {
  const { fixings } = planner.problem;
  for (const service of indexesOf(fixings)) {
    if (!planner.best || budget.exhausted) return;
    if (planner.best.design[service] === 0 || fixings[service] === 1) continue;
    planner.judge(planner.best.design.with(service, 0));
    budget.spendStep();
  }
}
