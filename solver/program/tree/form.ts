/** The extensive form of a tree, or of a part of it. */
import { sumOf } from '../../core/arithmetic.ts';
import type { LinearProgram } from '../../linear/program.ts';
import { ancestorsOf, numbersAt, stageOf, subtreeOf, valuesAt } from './tree.ts';
import type { Tree } from './tree.ts';

export interface Form {
  readonly program: LinearProgram;
  /** Those whose columns it has, in that order. The given ones come first. */
  readonly nodes: readonly number[];
  /** Where each one's columns begin, and at the end their number. */
  readonly columnStarts: readonly number[];
  /** The number of leading columns that are given: fixed, free of cost, and without their rows. */
  readonly givenWidth: number;
}

/** The values of a node that has been decided. */
export type Given = (node: number) => ArrayLike<number>;

/**
 * `nodes` rise, and each but the first has its parent among them. The first one's ancestors are
 * given. `shareOf` is how likely a node is, once the first has been reached.
 */
export function formOf(
  tree: Tree,
  nodes: readonly number[],
  shareOf: (node: number) => number,
  given: Given = () => [],
): Form {
  const ancestors = ancestorsOf(tree, nodes[0]);
  const all = [...ancestors, ...nodes];
  const columnStarts = [0];
  all.forEach((node, at) => columnStarts.push(columnStarts[at] + stageOf(tree, node).width));
  const program = blankProgram(tree, nodes, columnStarts[all.length]);
  /** Where the columns of the latest node of each depth begin. Depth first, those are the ancestors. */
  const pathStarts = columnStarts.slice(0, ancestors.length);
  ancestors.forEach((node, at) => {
    program.lower.set(given(node), columnStarts[at]);
    program.upper.set(given(node), columnStarts[at]);
  });
  let row = 0;
  nodes.forEach((node, at) => {
    pathStarts[tree.depths[node]] = columnStarts[ancestors.length + at];
    writeNode(program, tree, node, { row, pathStarts, share: shareOf(node) });
    row += stageOf(tree, node).height;
  });
  return { program, nodes: all, columnStarts, givenWidth: columnStarts[ancestors.length] };
}

/** The subtree's costs are those expected once its root has been reached. */
export function subtreeForm(tree: Tree, root: number, given?: Given): Form {
  const { probabilities } = tree;
  const shareOf = (node: number): number => probabilities[node] / probabilities[root];
  return formOf(tree, subtreeOf(tree, root), shareOf, given);
}

/** The paths to some leaves, as if no others could happen. */
export function pathsForm(tree: Tree, leaves: readonly number[]): Form {
  const shares = sharesOfPaths(tree, leaves);
  return formOf(tree, [...shares.keys()], (node) => shares.get(node) ?? 0);
}

/** How likely each node on the paths is, given that one of the leaves is reached. The nodes rise. */
export function sharesOfPaths(tree: Tree, leaves: readonly number[]): Map<number, number> {
  const masses = new Map<number, number>();
  for (const leaf of leaves.toSorted((a, b) => a - b)) {
    for (const node of [...ancestorsOf(tree, leaf), leaf]) {
      masses.set(node, (masses.get(node) ?? 0) + tree.probabilities[leaf]);
    }
  }
  const total = masses.get(0) ?? 1;
  return new Map([...masses].map(([node, mass]) => [node, mass / total]));
}

/** Writes a solution of the form into the values of a whole plan. */
export function scatter(tree: Tree, form: Form, solution: Float64Array, plan: Float64Array): void {
  form.nodes.forEach((node, at) => {
    plan.set(
      solution.subarray(form.columnStarts[at], form.columnStarts[at + 1]),
      tree.offsets[node],
    );
  });
}

export function givenIn(tree: Tree, plan: Float64Array): Given {
  return (node) => valuesAt(tree, plan, node);
}

function blankProgram(tree: Tree, nodes: readonly number[], width: number): LinearProgram {
  const height = sumOf(nodes, (node) => stageOf(tree, node).height);
  const terms = sumOf(nodes, (node) => stageOf(tree, node).termColumns.length);
  return {
    costs: new Float64Array(width),
    lower: new Float64Array(width),
    upper: new Float64Array(width),
    integer: new Uint8Array(width),
    rowLower: new Float64Array(height),
    rowUpper: new Float64Array(height),
    starts: new Int32Array(height + 1),
    columns: new Int32Array(terms),
    values: new Float64Array(terms),
  };
}

function writeNode(
  program: LinearProgram,
  tree: Tree,
  node: number,
  { row, pathStarts, share }: { row: number; pathStarts: readonly number[]; share: number },
): void {
  const { width, height, integer, starts, termStages, termColumns } = stageOf(tree, node);
  const numbers = numbersAt(tree, node);
  const column = pathStarts[tree.depths[node]];
  const weight = share * tree.scales[node];
  for (let at = 0; at < width; at++) program.costs[column + at] = weight * numbers.costs[at];
  program.lower.set(numbers.lower, column);
  program.upper.set(numbers.upper, column);
  program.integer.set(integer, column);
  program.rowLower.set(numbers.rowLower, row);
  program.rowUpper.set(numbers.rowUpper, row);
  const first = program.starts[row];
  for (let at = 1; at <= height; at++) program.starts[row + at] = first + starts[at];
  program.values.set(numbers.values, first);
  for (let term = 0; term < termColumns.length; term++) {
    program.columns[first + term] = pathStarts[termStages[term]] + termColumns[term];
  }
}
