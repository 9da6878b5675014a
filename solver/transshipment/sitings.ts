/** What can be seen of a siting from its totals alone. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import { FREE } from './problem.ts';
import type { Fixings, Problem, Siting } from './problem.ts';
import { reachAll } from './reach.ts';

/** Whether it keeps to the planner's fixings and to the limits on the number open. */
export function isAllowed({ fixings, leastOpen, mostOpen }: Problem, siting: Siting): boolean {
  const count = sumOf(siting, (isOpen) => isOpen);
  const keepsFixings = fixings.every((fixing, at) => fixing === FREE || fixing === siting[at]);
  return keepsFixings && count >= leastOpen && count <= mostOpen;
}

/** False only if no way to decide the free facilities has the right number and throughput. */
export function mayBalance(problem: Problem, fixings: Fixings): boolean {
  const { facilities, total, leastOpen, mostOpen } = problem;
  const open = facilities.filter((_, at) => fixings[at] === 1);
  const free = facilities.filter((_, at) => fixings[at] === FREE);
  if (open.length > mostOpen || open.length + free.length < leastOpen) return false;
  const roomiest = free.toSorted((a, b) => b.max - a.max).slice(0, mostOpen - open.length);
  const lightest = free
    .toSorted((a, b) => a.min - b.min)
    .slice(0, Math.max(0, leastOpen - open.length));
  return (
    sumOf([...open, ...roomiest], ({ max }) => max) >= total &&
    sumOf([...open, ...lightest], ({ min }) => min) <= total
  );
}

/** Decides the free facilities from the highest share down, each as its share says if the rest can follow. */
export function roundShares(problem: Problem, fixings: Fixings, shares: readonly number[]): Siting {
  const siting = [...fixings];
  const free = indexesOf(fixings).filter((at) => fixings[at] === FREE);
  const wanted = free.filter((at) => shares[at] >= 0.5).sort((a, b) => shares[b] - shares[a]);
  const unwanted = free.filter((at) => shares[at] < 0.5).sort((a, b) => shares[a] - shares[b]);
  for (const facility of [...wanted, ...unwanted]) {
    siting[facility] = Number(shares[facility] >= 0.5);
    if (!mayBalance(problem, siting)) siting[facility] = 1 - siting[facility];
  }
  return reachAll(problem, fixings, siting, shares);
}
