import type { Pattern } from './pattern.ts';
import { clash, needsIn } from './problem.ts';
import type { Problem } from './problem.ts';

/** The load in each resource, or null if the pattern has a piece that its type does not take. */
export function loadsOf(problem: Problem, { type, portions }: Pattern): number[] | null {
  const loads = problem.types[type].limits.map(() => 0);
  for (const { item, count } of portions) {
    const needs = needsIn(problem.classes[item], type);
    if (!needs) return null;
    for (let resource = 0; resource < loads.length; resource++)
      loads[resource] += needs[resource] * count;
  }
  return loads;
}

/** Every rule of a single bin but the least fill. It stays true when pieces are taken out. */
export function holds(problem: Problem, pattern: Pattern): boolean {
  const { limits } = problem.types[pattern.type];
  const loads = loadsOf(problem, pattern);
  return (
    loads !== null &&
    loads.every((load, resource) => load <= limits[resource]) &&
    !hasClash(problem, pattern)
  );
}

export function isFullEnough(problem: Problem, pattern: Pattern): boolean {
  const { leastLoads } = problem.types[pattern.type];
  if (!leastLoads || pattern.portions.length === 0) return true;
  return loadsOf(problem, pattern)?.some((load, resource) => load >= leastLoads[resource]) ?? false;
}

/** Every rule of a single bin. */
export function isAllowed(problem: Problem, pattern: Pattern): boolean {
  return holds(problem, pattern) && isFullEnough(problem, pattern);
}

/** The share of its capacity that the fullest resource uses. */
export function fillOf(problem: Problem, pattern: Pattern): number {
  const { limits } = problem.types[pattern.type];
  const shares = loadsOf(problem, pattern)?.map((load, resource) => load / (limits[resource] || 1));
  return Math.max(...(shares ?? [Infinity]));
}

function hasClash({ classes }: Problem, { portions }: Pattern): boolean {
  const segregated = portions.filter(({ item }) => classes[item].segregation);
  return segregated.some(({ item, count }, at) =>
    segregated
      .slice(count > 1 ? at : at + 1)
      .some((other) => clash(classes[item], classes[other.item])),
  );
}
