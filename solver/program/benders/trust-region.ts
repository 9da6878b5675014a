/**
 * The L-shaped method for the program without its integers. Left alone, the master would jump from
 * corner to corner, so each step keeps within a box around the best point (Linderoth and Wright, 2003).
 */
import type { Range } from '../../core/highs.ts';
import type { Decomposition } from './decomposition.ts';

const FIRST_RADIUS = 0.1;
const LARGEST_RADIUS = 1e12;

/** Ends once its best point is within `precision` of the bound. Gives false if it could not get there. */
export async function solveRelaxation(
  parts: Decomposition,
  start: Float64Array | undefined,
  precision: number,
): Promise<boolean> {
  const { desk, master, ranges } = parts;
  const { constant } = desk.tree;
  let centre =
    start ?? Float64Array.from(ranges, ({ lower, upper }) => Math.max(lower, Math.min(0, upper)));
  let least = start ? (await parts.probe(start))?.cost : Infinity;
  let radius = start ? Math.max(1, FIRST_RADIUS * largestIn(start)) : Math.sqrt(LARGEST_RADIUS);
  while (least !== undefined && radius < LARGEST_RADIUS) {
    const whole = master.solve(ranges, desk.budget);
    const isBounded = whole.status === 'optimal' && master.bounds;
    const bound = isBounded ? whole.objective + constant : -Infinity;
    desk.plans.prove(whole.status === 'infeasible' ? Infinity : bound);
    const isClose = least < Infinity && least - bound <= precision * Math.max(1, Math.abs(least));
    if (isClose || desk.plans.isClosed) return true;

    const isNear = whole.status === 'optimal' && distance(whole.values, centre) <= radius;
    const step = isNear ? whole : master.solve(boxAround(centre, radius, ranges), desk.budget);
    if (step.status !== 'optimal' && step.status !== 'infeasible') return false;
    const probe = step.status === 'optimal' ? await parts.probe(step.values) : undefined;
    if (probe === null) return false;
    const gain: number = probe ? least - probe.cost : 0;
    const promised = least - step.objective - constant;
    if (probe && gain > 0) [centre, least] = [step.values.slice(0, ranges.length), probe.cost];
    // With no new cut, the box is all that holds the master back.
    if (!probe || probe.newCuts === 0) radius *= 4;
    else if (gain >= promised / 2 && !isNear) radius *= 2;
    else if (gain < -promised && probe.cost < Infinity)
      radius = Math.min(radius, distance(step.values, centre)) / 2;
  }
  return false;
}

function largestIn(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

function distance(point: Float64Array, centre: Float64Array): number {
  return largestIn(centre.map((value, at) => point[at] - value));
}

function boxAround(centre: Float64Array, radius: number, ranges: readonly Range[]): Range[] {
  return ranges.map(({ lower, upper }, at) => ({
    lower: Math.max(lower, centre[at] - radius),
    upper: Math.min(upper, centre[at] + radius),
  }));
}
