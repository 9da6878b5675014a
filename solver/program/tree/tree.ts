/** A stochastic program in the form that the searches read. It is plain data, for other threads. */
import type { Attitude } from '../statement.ts';

/** What all nodes of one depth have in common. */
export interface Stage {
  readonly width: number;
  readonly height: number;
  readonly integer: Uint8Array;
  /** Costs, lower and upper limits, the rows' lower and upper limits, and coefficients, in that order. */
  readonly numbers: Float64Array;
  /** Where each row's coefficients begin. */
  readonly starts: Int32Array;
  /** For each coefficient, the stage of its variable and the variable's place in that stage. */
  readonly termStages: Int32Array;
  readonly termColumns: Int32Array;
  /** For each of its columns, the stated variable. Those that measure risk come last, and have none. */
  readonly variables: readonly number[];
}

/** Nodes are numbered depth first, so a subtree is a range. The arrays have an entry for each. */
export interface Tree {
  readonly stages: readonly Stage[];
  readonly attitude: Attitude;
  readonly constant: number;
  readonly parents: Int32Array;
  readonly depths: Int32Array;
  /** The first node after its subtree. */
  readonly ends: Int32Array;
  /** Scaled so that those of the leaves make 1. */
  readonly probabilities: Float64Array;
  /** Its weight as written, divided by its probability. */
  readonly scales: Float64Array;
  /** Where its values begin in a plan, and at the end the length of a plan. */
  readonly offsets: Int32Array;
  /** Where its changes begin in `slots` and `changes`. A slot is a place in its stage's numbers. */
  readonly changeStarts: Int32Array;
  readonly slots: Int32Array;
  readonly changes: Float64Array;
}

/** A value for each column at each node. */
export interface Policy {
  readonly values: Float64Array;
  /** Leaves that a service level leaves uncovered. Their values are zero. */
  readonly dropped: readonly number[];
}

export interface NodeNumbers {
  readonly costs: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  readonly values: Float64Array;
}

export function stageOf(tree: Tree, node: number): Stage {
  return tree.stages[tree.depths[node]];
}

export function numbersAt(tree: Tree, node: number): NodeNumbers {
  const { width, height, numbers: usual } = stageOf(tree, node);
  const numbers = usual.slice();
  for (let at = tree.changeStarts[node]; at < tree.changeStarts[node + 1]; at++) {
    numbers[tree.slots[at]] = tree.changes[at];
  }
  const rows = 3 * width;
  return {
    costs: numbers.subarray(0, width),
    lower: numbers.subarray(width, 2 * width),
    upper: numbers.subarray(2 * width, rows),
    rowLower: numbers.subarray(rows, rows + height),
    rowUpper: numbers.subarray(rows + height, rows + 2 * height),
    values: numbers.subarray(rows + 2 * height),
  };
}

/** The node's own part of a plan's values, not a copy. */
export function valuesAt(tree: Tree, values: Float64Array, node: number): Float64Array {
  return values.subarray(tree.offsets[node], tree.offsets[node + 1]);
}

export function emptyValues(tree: Tree): Float64Array {
  return new Float64Array(tree.offsets[tree.parents.length]);
}

export function subtreeOf(tree: Tree, node: number): number[] {
  return Array.from({ length: tree.ends[node] - node }, (_, offset) => node + offset);
}

export function childrenOf(tree: Tree, node: number): number[] {
  const children = [];
  for (let child = node + 1; child < tree.ends[node]; child = tree.ends[child])
    children.push(child);
  return children;
}

/** From the root down, without the node itself. */
export function ancestorsOf(tree: Tree, node: number): number[] {
  const ancestors = [];
  for (let up = tree.parents[node]; up >= 0; up = tree.parents[up]) ancestors.push(up);
  return ancestors.reverse();
}

export function nodesAtDepth(tree: Tree, depth: number): number[] {
  return subtreeOf(tree, 0).filter((node) => tree.depths[node] === depth);
}

export function leavesOf(tree: Tree): number[] {
  return nodesAtDepth(tree, tree.stages.length - 1);
}

/** Of the stages from `first` on. */
export function hasIntegers(tree: Tree, first = 0): boolean {
  return tree.stages.slice(first).some(({ integer }) => integer.includes(1));
}

/** Whether the later stages depend only on whole variables of the first, so that its choices can be counted. */
export function hasWholeLinks({ stages }: Tree): boolean {
  return stages
    .slice(1)
    .every(({ termStages, termColumns }) =>
      termStages.every((stage, term) => stage > 0 || stages[0].integer[termColumns[term]] === 1),
    );
}
