/** Groups the scenarios of a tree into blocks. Larger blocks are harder to solve, and have less to agree on. */
import { indexesOf } from '../core/arithmetic.ts';
import type { Random } from '../core/random.ts';
import { mixtureBundles } from './mixture.ts';
import type { Recipe } from './recipe.ts';

/** For each node of a tree that is numbered depth first, the first node after its subtree. */
type Ends = ArrayLike<number>;
type Grouping = Pick<Recipe, 'partition' | 'bundleSize'>;

/** Each block is a list of leaves. */
export function partitionOf(
  ends: Ends,
  { partition, bundleSize }: Grouping,
  random: Random,
): number[][] {
  if (partition === 'mixture') throw new Error('A mixture needs features for each scenario.');
  if (partition === 'subtrees') return clustersUnder(ends, 0, bundleSize);
  const leaves = leavesUnder(ends, 0);
  if (partition === 'random') random.shuffle(leaves);
  const size = partition === 'single' ? 1 : bundleSize;
  return Array.from({ length: Math.ceil(leaves.length / size) }, (_, at) =>
    leaves.slice(at * size, (at + 1) * size),
  );
}

/** The same for two stages. Each block is a list of scenarios. */
export function bundlesOf(
  scenarios: number,
  grouping: Grouping,
  random: Random,
  features?: readonly (readonly number[])[],
): number[][] {
  if (grouping.partition === 'mixture' && features)
    return mixtureBundles(features, grouping.bundleSize, random);
  const ends = [scenarios + 1, ...indexesOf({ length: scenarios }).map((at) => at + 2)];
  return partitionOf(ends, grouping, random).map((leaves) => leaves.map((leaf) => leaf - 1));
}

function leavesUnder(ends: Ends, root: number): number[] {
  const leaves = [];
  for (let node = root; node < ends[root]; node++) if (ends[node] === node + 1) leaves.push(node);
  return leaves;
}

/**
 * Carpentier et al. (2013), Algorithm 1: the first node on each path with few enough scenarios is a
 * cluster. That alone would leave a fan in single scenarios, so siblings are then packed together.
 */
function clustersUnder(ends: Ends, root: number, most: number): number[][] {
  const all = leavesUnder(ends, root);
  if (all.length <= most) return [all];
  const clusters: number[][] = [];
  let open: number[] | undefined;
  for (let child = root + 1; child < ends[root]; child = ends[child]) {
    const own = clustersUnder(ends, child, most);
    if (own.length === 1 && open && open.length + own[0].length <= most) {
      for (const leaf of own[0]) open.push(leaf);
      continue;
    }
    for (const cluster of own) clusters.push(cluster);
    if (own.length === 1) [open] = own;
  }
  return clusters;
}
