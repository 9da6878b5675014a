/** Quick plans without HiGHS: the fixed costs are spread over the loads, and then services are dropped or replaced. */
import { indexesOf, largestOf, sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import { widest } from '../../flows/problem.ts';
import type { Design } from '../../flows/problem.ts';
import { Router } from '../../flows/router.ts';
import type { Routed } from '../../flows/router.ts';
import { loadsOf, TOLERANCE } from '../problem.ts';
import type { CostedPlan } from '../problem.ts';
import type { Planner } from './planner.ts';

const ROUNDS_OF_SCALING = 8;

/** Each leg charges its part of the fixed cost as if it had this load. At an infinite one it is free. */
function routeAtLoads(
  { problem, question }: Planner,
  loads: readonly number[],
  design: Design = widest(problem.fixings),
): Routed {
  const slopes = question.legs.map(({ service }, leg) => {
    const { fixing, legs } = question.services[service];
    return fixing === 1 ? 0 : problem.fixedCosts[service] / legs.length / loads[leg];
  });
  const commodities = problem.commodities.map((own) => ({
    ...own,
    unitCosts: own.unitCosts.map((cost, arc) => (arc < slopes.length ? cost + slopes[arc] : cost)),
  }));
  const router = new Router({ ...problem, commodities });
  router.open(design);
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
  for (let before = Infinity; planner.best && planner.best.cost < before * (1 - TOLERANCE);) {
    before = planner.best.cost;
    tryEachService(planner, budget, drop);
    tryEachService(planner, budget, replace);
  }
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

type Move = (planner: Planner, plan: CostedPlan, service: number) => void;

/** Each that runs in the best plan so far, and need not. */
function tryEachService(planner: Planner, budget: Budget, move: Move): void {
  const { fixings } = planner.problem;
  for (const service of indexesOf(fixings)) {
    if (!planner.best || budget.exhausted) return;
    if (planner.best.design[service] === 0 || fixings[service] === 1) continue;
    move(planner, planner.best, service);
    budget.spendStep();
  }
}

const drop: Move = (planner, { design }, service) => planner.judge(design.with(service, 0));

/** Its load looks for another way, on which the services that run are free and the others cost in full. */
const replace: Move = (planner, { design, routes }, service) => {
  const { question, problem } = planner;
  const loads = loadsOf(question, routes);
  const moved = largestOf(question.services[service].legs, (leg) => loads[leg]);
  const assumed = question.legs.map((leg) =>
    design[leg.service] === 1 ? Infinity : Math.min(moved, question.services[leg.service].capacity),
  );
  const routed = routeAtLoads(planner, assumed, widest(problem.fixings).with(service, 0));
  if (routed.cost < Infinity) planner.judge(planner.consider(routed.routes).design);
};
