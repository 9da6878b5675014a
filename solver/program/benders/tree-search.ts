/**
 * Branch and bound on the first stage, with Benders cuts wherever it is whole. The cuts know only
 * the relaxed recourse. So with integers there, a first stage that they cannot rule out is evaluated
 * exactly, and the search branches on until that first stage stands alone.
 */
import TinyQueue from 'tinyqueue';
import type { Range } from '../../core/highs.ts';
import { evaluate } from '../search/evaluate.ts';
import { hasIntegers, hasWholeLinks } from '../tree/tree.ts';
import type { Decomposition } from './decomposition.ts';

interface Node {
  readonly ranges: readonly Range[];
  readonly bound: number;
}

/** What is known of a node once no cut can be added, or need be. */
interface Relaxed {
  readonly bound: number;
  /** Absent if the node holds no better plan. */
  readonly point?: Float64Array;
}

const MOST_ROUNDS_AT_A_NODE = 500;

export async function searchFirstStage(parts: Decomposition): Promise<void> {
  const { plans } = parts.desk;
  const open = new TinyQueue<Node>(
    [{ ranges: parts.ranges, bound: plans.bound }],
    (a, b) => a.bound - b.bound,
  );
  /** By first stage, the bound on the plans that have it. */
  const evaluated = new Map<string, number>();
  let leastClosed = Infinity;
  for (let node = open.pop(); node && !plans.isClosed; node = open.pop()) {
    const relaxed = await relax(parts, node);
    const outcome = relaxed && (await branch(parts, node, relaxed, evaluated));
    if (outcome === null) return;
    if (typeof outcome === 'number') leastClosed = Math.min(leastClosed, outcome);
    else for (const child of outcome) open.push(child);
    plans.prove(Math.min(leastClosed, open.peek()?.bound ?? Infinity));
  }
}

/** Null if the run must stop. */
async function relax(parts: Decomposition, node: Node): Promise<Relaxed | null> {
  const { desk, master } = parts;
  for (let round = 0; round < MOST_ROUNDS_AT_A_NODE; round++) {
    const { status, objective, values } = master.solve(node.ranges, desk.budget);
    if (status === 'infeasible') return { bound: Infinity };
    if (status !== 'optimal' || !master.bounds || !desk.proceed()) return null;
    const bound = Math.max(node.bound, objective + desk.tree.constant);
    if (bound >= desk.plans.cutoff) return { bound };
    if (parts.mostFractional(values) >= 0) return { bound, point: values };
    const { integer } = master.form.program;
    const point = values.map((value, at) => (integer[at] ? Math.round(value) + 0 : value));
    const probe = await parts.probe(point);
    if (!probe) return null;
    const isTight = probe.cost - bound <= 1e-8 * Math.max(1, Math.abs(bound));
    if (probe.newCuts === 0 || isTight) return { bound, point };
  }
  return null;
}

/** Gives the node's children, or its last bound if it has none. Null if the run must stop. */
async function branch(
  parts: Decomposition,
  { ranges }: Node,
  { bound, point }: Relaxed,
  evaluated: Map<string, number>,
): Promise<Node[] | number | null> {
  const { desk, master } = parts;
  if (!point) return bound;
  const split = (variable: number, below: number): Node[] => [
    { bound, ranges: ranges.with(variable, { ...ranges[variable], upper: below }) },
    { bound, ranges: ranges.with(variable, { ...ranges[variable], lower: below + 1 }) },
  ];
  const fractional = parts.mostFractional(point);
  if (fractional >= 0) return split(fractional, Math.floor(point[fractional]));
  if (!hasIntegers(desk.tree, 1)) return bound;

  const root = point.slice(0, ranges.length);
  const exact =
    evaluated.get(root.join()) ??
    (await evaluate(desk, root, undefined, { screens: false }))?.bound;
  if (exact === undefined) return null;
  evaluated.set(root.join(), exact);
  if (bound >= desk.plans.cutoff) return bound;
  const { integer } = master.form.program;
  const free = ranges.findIndex(({ lower, upper }, at) => integer[at] && upper - lower >= 1);
  if (free >= 0)
    return split(free, root[free] + 1 <= ranges[free].upper ? root[free] : root[free] - 1);
  // A continuous link could still take other values than the one that was evaluated.
  return hasWholeLinks(desk.tree) ? Math.max(bound, exact) : bound;
}
