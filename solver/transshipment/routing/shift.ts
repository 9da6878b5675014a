/** Routing one siting in some of the scenarios, with the cuts that its duals give. Any thread may do it. */
import type { RunContext } from '../../core/context.ts';
import { costOfRoute, FLOW_WIDTH, openIn, withoutCosts } from '../problem.ts';
import type { Problem, Routing, Scenario, Siting } from '../problem.ts';
import { weightedSum } from '../relaxation/cut.ts';
import type { Cut } from '../relaxation/cut.ts';
import { Lagrangian } from '../relaxation/lagrangian.ts';
import type { Prices } from '../relaxation/lagrangian.ts';
import { FlowRouter } from './by-flow.ts';
import { LpRouter } from './by-lp.ts';
import type { Duals, Failure, Routed, Router } from './router.ts';

/** Costs and cuts are weighted by probability, and leave out the fixed costs. */
export type Shift = { readonly effort: number } & (
  | {
      readonly kind: 'routed';
      readonly cost: number;
      readonly cuts: readonly Cut[];
      readonly routings: readonly Routing[];
    }
  | { readonly kind: 'failed'; readonly failure: Failure; readonly barrier: Cut }
  | { readonly kind: 'stopped' }
);

export async function routeScenarios(
  problem: Problem,
  siting: Siting,
  scenarios: readonly Scenario[],
  context: RunContext<unknown>,
): Promise<Shift> {
  const open = openIn(siting);
  function work(router: Router): Shift {
    const routed: Routed[] = [];
    for (const { handling } of scenarios) {
      const next = context.budget.exhausted ? null : router.route(handling);
      if (!next) break;
      routed.push(next);
    }
    const { effort } = router;
    if (routed.length === scenarios.length)
      return { effort, ...summed(problem, open, scenarios, routed) };
    const failure = routed.length === 0 && !context.budget.exhausted && router.diagnose();
    if (!failure) return { effort, kind: 'stopped' };
    return { effort, kind: 'failed', failure, barrier: barrierFrom(problem, open, failure) };
  }

  const { lanes } = problem;
  if (lanes.kind === 'legs') return work(new FlowRouter(problem, lanes, open));
  const highs = await context.highs();
  return highs.withProgram((program) => work(new LpRouter(problem, open, program, context.budget)));
}

function summed(
  problem: Problem,
  open: readonly number[],
  scenarios: readonly Scenario[],
  routed: readonly Routed[],
): Omit<Extract<Shift, { kind: 'routed' }>, 'effort'> {
  const lagrangian = new Lagrangian(problem);
  let cost = 0;
  const cuts = scenarios.map(({ probability, handling }, at) => {
    cost += probability * costOf(problem, routed[at].routing, handling);
    const duals = withoutNeedlessSubsidies(problem, open, routed[at], handling);
    return pricesFrom(lagrangian, open, duals).map((prices) => lagrangian.cutAt(handling, prices));
  });
  const meanOf = (kind: number): Cut =>
    weightedSum(
      cuts.map((pair) => pair[kind]),
      (at) => scenarios[at].probability,
    );
  return {
    kind: 'routed',
    cost,
    cuts: [meanOf(0), meanOf(1)],
    routings: routed.map(({ routing }) => routing),
  };
}

function costOf(problem: Problem, routing: Routing, handling: readonly number[]): number {
  let total = 0;
  for (let at = 0; at < routing.length; at += FLOW_WIDTH) {
    const facility = routing[at + 1];
    total +=
      routing[at + 3] *
      (costOfRoute(problem, routing[at], facility, routing[at + 2]) + handling[facility]);
  }
  return total;
}

/** The dual of an unused facility can be any low number. Without a least throughput, it need not be. */
function withoutNeedlessSubsidies(
  { facilities }: Problem,
  open: readonly number[],
  duals: Duals,
  handling: readonly number[],
): Duals {
  const floors = open.map((facility) =>
    facilities[facility].min === 0 ? handling[facility] : -Infinity,
  );
  return {
    ...duals,
    facilities: duals.facilities.map((price, rank) => Math.max(price, floors[rank])),
  };
}

/**
 * A destination may be priced at its cheapest way through an open facility, or at its second cheapest.
 * Both cuts are exact for this siting. The first is the better guide to opening, and the second to closing.
 */
function pricesFrom(
  lagrangian: Lagrangian,
  open: readonly number[],
  duals: Duals,
): [Prices, Prices] {
  const { delivered } = lagrangian;
  const first = new Float64Array(delivered.length + duals.origins.length).fill(Infinity);
  first.set(duals.origins, delivered.length);
  const second = first.slice();
  open.forEach((facility, rank) => {
    lagrangian.survey(facility, first);
    for (let at = 0; at < delivered.length; at++) {
      const cost = delivered[at] + duals.facilities[rank];
      second[at] = Math.min(second[at], Math.max(first[at], cost));
      first[at] = Math.min(first[at], cost);
    }
  });
  return [first, second.map((price, at) => (price < Infinity ? price : first[at]))];
}

/** With lanes that cost nothing, a cut above zero shows that a siting cannot carry the demand. */
function barrierFrom(problem: Problem, open: readonly number[], failure: Failure): Cut {
  const lagrangian = new Lagrangian({ ...problem, lanes: withoutCosts(problem.lanes) });
  const [prices] = pricesFrom(lagrangian, open, failure);
  for (const at of problem.demands.keys()) prices[at] = Math.min(prices[at], 1);
  return lagrangian.cutAt(
    problem.facilities.map(() => 0),
    prices,
  );
}
