/** Completes a plan below the root, node by node. */
import { nearest } from '../../linear/distance.ts';
import { violationOf } from '../../linear/program.ts';
import type { LinearProgram } from '../../linear/program.ts';
import type { LinearSolver } from '../../linear/solver.ts';
import { formOf, subtreeForm } from '../tree/form.ts';
import { childrenOf } from '../tree/tree.ts';
import type { Tree } from '../tree/tree.ts';

/** Values for some nodes. */
export type Targets = ReadonlyMap<number, Float64Array>;

export interface CompletionJob {
  readonly root: Float64Array;
  /** A node without one takes the best decisions for its whole subtree. */
  readonly targets: Targets;
  /** Children of the root, next to each other. */
  readonly children: readonly number[];
  /** For bounds alone. */
  readonly relaxes: boolean;
}

export interface Completion {
  /** The children's part of a plan. */
  readonly values: Float64Array;
  /** For each child, once it has been reached. Infinite where no way on was found. */
  readonly costs: number[];
  /** No way on from this root is cheaper. */
  readonly bounds: number[];
}

interface Price {
  readonly cost: number;
  readonly bound: number;
}

const AS_GOOD_AS_FEASIBLE = 1e-10;

/** Null if the run must stop. */
export function complete(tree: Tree, job: CompletionJob, solver: LinearSolver): Completion | null {
  const { offsets, ends, probabilities } = tree;
  const { root, targets, children, relaxes } = job;
  const start = offsets[children[0]];
  const values = new Float64Array(offsets[ends[children[children.length - 1]]] - start);
  const given = (node: number): Float64Array =>
    node === 0 ? root : values.subarray(offsets[node] - start, offsets[node + 1] - start);

  function optimise(node: number): Price {
    const { program, givenWidth } = subtreeForm(tree, node, given);
    const answer = relaxes
      ? solver.solveRelaxation(program)
      : solver.solve(program, { leading: givenWidth });
    if (answer.values) values.set(answer.values.subarray(givenWidth), offsets[node] - start);
    return { cost: answer.objective, bound: answer.bound };
  }

  /** Where the targets lead to a dead end, the subtree is decided afresh. */
  function follow(node: number): Price {
    const target = targets.get(node);
    if (!target || ends[node] === node + 1) return optimise(node);
    const { program, givenWidth } = formOf(tree, [node], () => 1, given);
    const own = closestTo(program, givenWidth, target, solver);
    if (!own) return { cost: Infinity, bound: -Infinity };
    given(node).set(own);
    let cost = own.reduce((sum, value, at) => sum + value * program.costs[givenWidth + at], 0);
    for (const child of childrenOf(tree, node)) {
      cost += (follow(child).cost * probabilities[child]) / probabilities[node];
      if (cost === Infinity) return optimise(node);
    }
    return { cost, bound: -Infinity };
  }

  const prices = children.map(follow);
  if (solver.budget.exhausted) return null;
  return {
    values,
    costs: prices.map(({ cost }) => cost),
    bounds: prices.map(({ bound }) => bound),
  };
}

/** The feasible values nearest to a target, for the variables from `first` on. */
export function closestTo(
  program: LinearProgram,
  first: number,
  target: Float64Array,
  solver: LinearSolver,
): Float64Array | undefined {
  const { lower, upper, integer } = program;
  const rounded = target.map((value, at) => {
    const whole = integer[first + at] ? Math.round(value) : value;
    return Math.min(upper[first + at], Math.max(lower[first + at], whole));
  });
  if (first + target.length === lower.length) {
    const point = lower.slice();
    point.set(rounded, first);
    const isWhole = rounded.every((value, at) => !integer[first + at] || Number.isInteger(value));
    if (isWhole && violationOf(program, point) <= AS_GOOD_AS_FEASIBLE) return rounded;
  }
  const { values } = solver.solve(nearest(program, first, target), {
    gap: 0.01,
    leading: first + target.length,
  });
  return values?.slice(first, first + target.length);
}
