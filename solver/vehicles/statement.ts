/** The timetable as a design problem: a yes or no for each vehicle on each leg, and rules that balance them. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import type { Constraint } from '../core/highs.ts';
import { ALWAYS_OPEN, FREE } from '../flows/problem.ts';
import type { Arc, Commodity, Design, DesignProblem } from '../flows/problem.ts';
import { SpaceTime } from '../flows/space-time.ts';
import { FREIGHT_WAITS } from './problem.ts';
import type { Consignment, Counts, Leg, Link, Terms, Timetabling } from './problem.ts';

/** An arc, with what decides whether a commodity may use it. */
interface Passage extends Pick<Leg, 'to' | 'departs' | 'duration' | 'unitCost'> {
  readonly arc: Arc;
  readonly leg: number;
}

export function stateTimetable(terms: Terms): Timetabling {
  const grid = new SpaceTime(terms.terminals.length, terms.periods);
  const links = linksOf(terms.legs, grid);
  const passages = [...freightWaits(grid), ...rides(terms.legs, links)];
  const fixedCosts = links.flatMap((link) => decisionsOf(link).map(() => link.cost));
  return {
    periods: terms.periods,
    nodeCount: grid.nodeCount,
    links,
    arcs: passages.map(({ arc }) => arc),
    legOf: passages.map(({ leg }) => leg),
    commodities: terms.consignments.map((own) => commodityOf(own, passages, grid)),
    scenarios: terms.scenarios.map(({ probability, demands }) => ({ probability, demands })),
    fixedCosts,
    fixings: fixedCosts.map(() => FREE),
    rules: [...balanceRules(links, grid), ...links.flatMap(orderingRules)],
  };
}

export function decisionsOf({ first, most }: Link): number[] {
  return indexesOf({ length: most }).map((at) => first + at);
}

/** Of fractions, it gives fractions. */
export function countsOf(links: readonly Link[], design: Design): number[] {
  return links.map(({ first, most }) => sumOf(design.slice(first, first + most), Number));
}

export function designOf(links: readonly Link[], counts: Counts): number[] {
  const design: number[] = [];
  links.forEach(({ most }, leg) => {
    for (let vehicle = 0; vehicle < most; vehicle++) design.push(Number(vehicle < counts[leg]));
  });
  return design;
}

export function keepsFixings({ fixings }: DesignProblem, design: Design): boolean {
  return fixings.every((fixing, at) => fixing === FREE || fixing === design[at]);
}

function linksOf(legs: readonly Leg[], grid: SpaceTime): Link[] {
  let decisions = 0;
  return legs.map(({ from, to, departs, duration, cost, capacity, most }) => {
    const [tail, head] = [grid.nodeAt(from, departs), grid.nodeAt(to, departs + duration)];
    decisions += most;
    return { tail, head, cost, capacity, most, isWait: from === to, first: decisions - most };
  });
}

/** Freight waits at any terminal, with or without a vehicle. */
function freightWaits(grid: SpaceTime): Passage[] {
  return indexesOf({ length: grid.terminals }).flatMap((to) =>
    indexesOf({ length: grid.periods }).map((departs) => {
      const [tail, head] = [grid.nodeAt(to, departs), grid.nodeAt(to, departs + 1)];
      const arc = { tail, head, capacity: Infinity, decision: ALWAYS_OPEN };
      return { arc, leg: FREIGHT_WAITS, to, departs, duration: 1, unitCost: 0 };
    }),
  );
}

function rides(legs: readonly Leg[], links: readonly Link[]): Passage[] {
  return links.flatMap((link, leg) => {
    const { tail, head, capacity, isWait } = link;
    if (isWait) return [];
    return decisionsOf(link).map((decision) => ({
      ...legs[leg],
      leg,
      arc: { tail, head, capacity, decision },
    }));
  });
}

/**
 * Only arcs within its window are open to it. One that ends at the deadline must end at the
 * destination, or else a window of a whole cycle would let the freight go round again.
 */
function commodityOf(own: Consignment, passages: readonly Passage[], grid: SpaceTime): Commodity {
  const deadline = own.release + own.window;
  return {
    origin: grid.nodeAt(own.origin, own.release),
    destination: grid.nodeAt(own.destination, deadline),
    outsourcingCost: own.outsourcingCost,
    unitCosts: passages.map(({ to, departs, duration, unitCost }) => {
      const arrival = grid.unwrapped(departs, own.release) + duration;
      const isInTime = arrival < deadline || (arrival === deadline && to === own.destination);
      return isInTime ? unitCost : Infinity;
    }),
  };
}

function balanceRules(links: readonly Link[], grid: SpaceTime): Constraint[] {
  const rows = Array.from({ length: grid.nodeCount }, () => ({
    indices: [] as number[],
    values: [] as number[],
  }));
  for (const link of links) {
    for (const decision of decisionsOf(link)) {
      rows[link.tail].indices.push(decision);
      rows[link.tail].values.push(1);
      rows[link.head].indices.push(decision);
      rows[link.head].values.push(-1);
    }
  }
  return rows.map((entries) => ({ lower: 0, upper: 0, entries }));
}

/** A second vehicle goes only with a first, so that no plan can be written in two ways. */
function orderingRules(link: Link): Constraint[] {
  return decisionsOf(link)
    .slice(1)
    .map((decision) => ({
      lower: 0,
      upper: Infinity,
      entries: { indices: [decision - 1, decision], values: [1, -1] },
    }));
}
