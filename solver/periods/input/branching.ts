/** How many branches a node may have, for each period after now. */
import { groupAlike } from './cluster.ts';
import type { Point } from './cluster.ts';

const FIRST_BRANCHES = 3;
const MOST_AUTOMATIC_LEAVES = 48;
/** A node that parts into more single paths than this was drawn at random, not written as a tree. */
const MOST_LONE_PATHS = 5;

/** The last number repeats. Undefined if the text is no branching. */
export function parseBranching(text: string): number[] | undefined {
  if (text.trim().toLowerCase() === 'exact') return [Infinity];
  const parts = text.trim().split(/\s*[x×*,;/-]\s*|\s+/i);
  return parts.every((part) => /^[1-9]\d{0,3}$/.test(part)) ? parts.map(Number) : undefined;
}

/**
 * Each path has a point for every period after now. A path that is alone in its node knows its own
 * future, so paths that soon part for good are merged, and those that form a tree are kept.
 */
export function automaticBranching(paths: readonly (readonly Point[])[]): number[] {
  if (formsTree(paths, 0)) return [Infinity];
  const steps = paths[0].length;
  const leaves = Math.min(MOST_AUTOMATIC_LEAVES, paths.length);
  const doublings = Math.min(steps - 1, Math.floor(Math.log2(leaves / FIRST_BRANCHES)));
  const branching = [FIRST_BRANCHES, ...Array<number>(steps - 1).fill(1)];
  for (let split = 0; split < doublings; split++) {
    branching[1 + Math.floor((split * (steps - 1)) / doublings)] = 2;
  }
  return branching;
}

function formsTree(paths: readonly (readonly Point[])[], step: number): boolean {
  if (step >= paths[0].length - 1) return true;
  const groups = groupAlike(paths.map((path) => ({ ...path[step], path })));
  if (groups.filter(({ length }) => length === 1).length > MOST_LONE_PATHS) return false;
  return groups.every((group) =>
    formsTree(
      group.map(({ path }) => path),
      step + 1,
    ),
  );
}
