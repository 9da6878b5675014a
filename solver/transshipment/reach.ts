/** Where lanes are missing, a siting must first of all reach every destination. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import { FREE, openIn } from './problem.ts';
import type { Fixings, Lanes, Problem, Siting } from './problem.ts';
import { Lagrangian } from './relaxation/lagrangian.ts';

const MOST_REPAIRS = 300;

type Reach = readonly (readonly number[])[];
const known = new WeakMap<Lanes, Reach>();

/** For each facility, the destinations that it can serve. */
export function reachOf(problem: Problem): Reach {
  const { demands, supplies, facilities, lanes } = problem;
  if (supplies.length === 0) return facilities.map(() => []);
  const reach =
    known.get(lanes) ?? surveyAll(problem, new Float64Array(demands.length + supplies.length));
  known.set(lanes, reach);
  return reach;
}

function surveyAll(problem: Problem, noPrices: Float64Array): Reach {
  const lagrangian = new Lagrangian(problem);
  return problem.facilities.map((_, facility) => {
    lagrangian.survey(facility, noPrices);
    return indexesOf(problem.demands).filter((at) => lagrangian.delivered[at] < Infinity);
  });
}

/** The destinations that no facility reaches but closed ones. */
export function unreached(problem: Problem, fixings: Fixings): number[] {
  const reach = reachOf(problem).filter((_, at) => fixings[at] !== 0);
  if (reach.some(({ length }) => length === problem.demands.length)) return [];
  const served = new Set(reach.flat());
  return indexesOf(problem.demands).filter((at) => !served.has(at));
}

/**
 * Opens facilities, and closes others where too many are open, until all destinations are reached.
 * One that stays out weighs more each time. Facilities with a high share are preferred.
 */
export function reachAll(
  problem: Problem,
  fixings: Fixings,
  start: Siting,
  shares: readonly number[],
): Siting {
  if (unreached(problem, start).length === 0) return start;
  const { facilities, demands, total, mostOpen } = problem;
  const reach = reachOf(problem);
  const siting = [...start];
  const servers = demands.map(() => 0);
  const weights = demands.map(() => 1);
  function set(facility: number, state: 0 | 1): void {
    siting[facility] = state;
    for (const at of reach[facility]) servers[at] += state === 1 ? 1 : -1;
  }
  /** The free facilities in a state, by rising weight of the destinations that depend on them. */
  function byWorth(state: 0 | 1): number[] {
    const worth = reach.map((own, facility) =>
      siting[facility] === state
        ? (1 + shares[facility]) * sumOf(own, (at) => (servers[at] === state ? weights[at] : 0))
        : 0,
    );
    return indexesOf(siting)
      .filter((at) => fixings[at] === FREE && siting[at] === state)
      .sort((a, b) => worth[a] - worth[b]);
  }
  const isCrowded = (): boolean =>
    openIn(siting).length > mostOpen || sumOf(openIn(siting), (at) => facilities[at].min) > total;

  for (const facility of openIn(start)) set(facility, 1);
  for (let repair = 0; repair < MOST_REPAIRS && servers.includes(0); repair++) {
    const opened = byWorth(0).at(-1);
    if (opened === undefined) break;
    set(opened, 1);
    for (const closed of byWorth(1).filter((at) => at !== opened)) if (isCrowded()) set(closed, 0);
    servers.forEach((count, at) => (weights[at] += Number(count === 0)));
  }
  return servers.includes(0) || isCrowded() ? start : siting;
}
