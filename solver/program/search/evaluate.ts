/** Turns a wish for the first stage, and perhaps for later nodes, into a plan for every scenario. */
import { sumOf } from '../../core/arithmetic.ts';
import { LEVEL_SLACK } from '../../hedging/bounds.ts';
import { dot } from '../../linear/program.ts';
import type { Desk } from '../desk.ts';
import { closestTo } from '../tasks/completion.ts';
import type { Completion, Targets } from '../tasks/completion.ts';
import { inChunks } from '../tasks/workshop.ts';
import { formOf } from '../tree/form.ts';
import {
  childrenOf,
  emptyValues,
  hasIntegers,
  numbersAt,
  subtreeOf,
  valuesAt,
} from '../tree/tree.ts';
import type { Tree } from '../tree/tree.ts';

export interface Evaluation {
  readonly root: Float64Array;
  /** Absent if there is no plan, or if it could not have been the best. */
  readonly values?: Float64Array;
  /** Infinite without values. */
  readonly cost: number;
  /** No plan with this first stage costs less. */
  readonly bound: number;
  /** A child of the root that has no way on. */
  readonly stuck?: number;
}

const MOST_REPAIRS = 8;
const MOST_AWKWARD = 24;
const NONE: Targets = new Map();

/** The first stage moves as little as it must to leave each scenario a way on. Offers the plan. */
export async function evaluateNear(
  desk: Desk,
  wish: Float64Array,
  targets = NONE,
): Promise<Evaluation | null> {
  const { tree, awkward } = desk;
  for (let repairs = 0; repairs <= MOST_REPAIRS; repairs++) {
    const nodes = [
      0,
      ...awkward.toSorted((a, b) => a - b).flatMap((child) => subtreeOf(tree, child)),
    ];
    const { program } = formOf(tree, nodes, () => 0);
    const root = await desk.solving((solver) => closestTo(program, 0, wish, solver));
    const evaluation = root && (await evaluate(desk, root, targets));
    if (evaluation?.stuck === undefined) return evaluation ?? null;
    if (awkward.includes(evaluation.stuck)) break;
    if (awkward.push(evaluation.stuck) > MOST_AWKWARD) awkward.shift();
  }
  return null;
}

/** For a first stage that keeps its own rules. Null if the run must stop. Offers the plan. */
export async function evaluate(
  desk: Desk,
  root: Float64Array,
  targets = NONE,
  { screens = true } = {},
): Promise<Evaluation | null> {
  const { tree, plans } = desk;
  const { serviceLevel, riskWeight } = tree.attitude;
  const children = childrenOf(tree, 0);
  const firstCost = tree.constant + dot(numbersAt(tree, 0).costs, root);
  const totalOf = (amounts: readonly number[]): number =>
    amounts.includes(Infinity)
      ? Infinity
      : firstCost + sumOf(children, (child, at) => tree.probabilities[child] * amounts[at]);

  const isPlain = serviceLevel >= 1 && riskWeight === 0 && targets.size === 0;
  if (screens && isPlain && plans.best && hasIntegers(tree, 1)) {
    // A poor first stage often has the hardest recourse, and its relaxation shows it up cheaply.
    const relaxation = await completeAll(desk, root, NONE, true);
    if (!relaxation) return null;
    const bound = totalOf(relaxation.bounds);
    if (bound >= plans.cutoff && bound < Infinity) return { root, cost: Infinity, bound };
  }
  const completion = await completeAll(desk, root, targets, false);
  if (!completion) return null;
  const { values, costs, bounds } = completion;
  if (serviceLevel < 1) return withDropping(desk, root, completion);
  const bound = totalOf(bounds);
  if (costs.includes(Infinity))
    return { root, cost: Infinity, bound, stuck: children[costs.indexOf(Infinity)] };
  return { root, values, cost: plans.offer(values), bound };
}

async function completeAll(
  desk: Desk,
  root: Float64Array,
  targets: Targets,
  relaxes: boolean,
): Promise<Completion | null> {
  const { tree } = desk;
  if (!desk.proceed()) return null;
  const chunks = inChunks(childrenOf(tree, 0));
  const parts = await desk.run(
    chunks.map((children) => ({ kind: 'completion', root, targets, children, relaxes }) as const),
  );
  const whole = parts.filter((part) => part !== null);
  if (whole.length < parts.length) return null;
  const values = emptyValues(tree);
  values.set(root);
  whole.forEach((part, at) => values.set(part.values, tree.offsets[chunks[at][0]]));
  return {
    values,
    costs: whole.flatMap(({ costs }) => costs),
    bounds: whole.flatMap(({ bounds }) => bounds),
  };
}

function withDropping(desk: Desk, root: Float64Array, { values, costs }: Completion): Evaluation {
  const dropped = leavesToDrop(desk.tree, costs);
  if (!dropped) return { root, cost: Infinity, bound: -Infinity };
  for (const leaf of dropped) valuesAt(desk.tree, values, leaf).fill(0);
  return { root, values, cost: desk.plans.offer(values, dropped), bound: -Infinity };
}

/** The dearest first, so far as the service level allows. With two stages, leaf n has cost n − 1. */
function leavesToDrop(
  { probabilities, attitude }: Tree,
  costs: readonly number[],
): number[] | null {
  const dearestFirst = [...costs.keys()]
    .filter((at) => costs[at] > 0)
    .sort((a, b) => costs[b] - costs[a] || 0);
  const dropped = [];
  let room = 1 - attitude.serviceLevel + LEVEL_SLACK;
  for (const at of dearestFirst) {
    if (probabilities[at + 1] <= room) {
      room -= probabilities[at + 1];
      dropped.push(at + 1);
    } else if (costs[at] === Infinity) {
      return null;
    }
  }
  return dropped;
}
