/** A tree that is cut at one stage: the master above, and groups of subtrees below. */
import { sumOf } from '../../core/arithmetic.ts';
import type { Program, Range } from '../../core/highs.ts';
import { dot } from '../../linear/program.ts';
import type { Desk } from '../desk.ts';
import { rowCountOf } from '../search/extensive.ts';
import type { Cut } from '../tasks/cuts.ts';
import { inChunks, splitInto } from '../tasks/workshop.ts';
import { formOf, scatter } from '../tree/form.ts';
import { emptyValues, hasIntegers, nodesAtDepth, stageOf, subtreeOf } from '../tree/tree.ts';
import type { Tree } from '../tree/tree.ts';
import { Master } from './master.ts';

export interface Probe {
  /** Of the point, with the integers below it relaxed. Infinite if some subtree has no way on. */
  readonly cost: number;
  readonly newCuts: number;
}

/** More groups make a better model of the cost from each round, and a slower master. */
const FEWEST_GROUPS = 32;
const MOST_GROUPS = 300;
const INTEGRALITY = 1e-6;

/** The stage that best evens out the master and a subtree. Integers below the root keep it at the second. */
function cutDepthOf(tree: Tree): number {
  let [best, least, above] = [1, Infinity, 0];
  for (let depth = 1; depth < tree.stages.length && !hasIntegers(tree, 1); depth++) {
    above += sumOf(nodesAtDepth(tree, depth - 1), (node) => stageOf(tree, node).height);
    const larger = Math.max(above, rowCountOf(tree, depth));
    if (larger < least) [best, least] = [depth, larger];
  }
  return best;
}

export class Decomposition {
  readonly desk: Desk;
  readonly master: Master;
  /** The master's variables' own limits. */
  readonly ranges: readonly Range[];
  readonly #groups: readonly (readonly number[])[];
  readonly #masses: readonly number[];

  constructor(desk: Desk, model: Program) {
    const { tree } = desk;
    const depth = cutDepthOf(tree);
    const top = subtreeOf(tree, 0).filter((node) => tree.depths[node] < depth);
    const form = formOf(tree, top, (node) => tree.probabilities[node]);
    const { lower, upper } = form.program;
    const groupCount = Math.min(MOST_GROUPS, Math.max(FEWEST_GROUPS, 2 * lower.length));
    this.desk = desk;
    this.#groups = splitInto(nodesAtDepth(tree, depth), groupCount);
    this.#masses = this.#groups.map((group) => sumOf(group, (root) => tree.probabilities[root]));
    this.master = new Master(model, form, this.#masses);
    this.ranges = Array.from(lower, (limit, at) => ({ lower: limit, upper: upper[at] }));
  }

  /** The integer furthest from a whole value, or −1. */
  mostFractional(point: Float64Array): number {
    let [best, furthest] = [-1, INTEGRALITY];
    this.master.form.program.integer.forEach((isInteger, at) => {
      const distance = Math.abs(point[at] - Math.round(point[at]));
      if (isInteger && distance > furthest) [best, furthest] = [at, distance];
    });
    return best;
  }

  /** Solves every subtree at a point of the master, adds the cuts, and offers any plan. Null if that fails. */
  async probe(point: Float64Array): Promise<Probe | null> {
    const { desk, master } = this;
    const { tree, plans } = desk;
    if (!desk.proceed()) return null;
    const { nodes, columnStarts, program } = master.form;
    const given = new Map(
      nodes.map((node, at) => [node, point.slice(columnStarts[at], columnStarts[at + 1])]),
    );
    const wantsValues = !hasIntegers(tree, 1) && this.mostFractional(point) < 0;
    const chunks = inChunks(
      this.#groups,
      sumOf(this.#groups, ({ length }) => length),
    );
    const parts = await desk.run(
      chunks.map((groups) => ({ kind: 'cuts', given, groups, wantsValues }) as const),
    );
    const cuts = parts.flatMap((part) => part ?? []);
    if (cuts.length < this.#groups.length) return null;

    const newCuts = master.add(cuts, point);
    if (!cuts.every(({ isFeasible }) => isFeasible)) return { cost: Infinity, newCuts };
    const below = sumOf(cuts, ({ value }, group) => this.#masses[group] * value);
    const cost = tree.constant + dot(program.costs, point) + below;
    if (wantsValues && cost < plans.cost) plans.offer(this.#planOf(point, cuts));
    return { cost, newCuts };
  }

  #planOf(point: Float64Array, cuts: readonly Cut[]): Float64Array {
    const { tree } = this.desk;
    const plan = emptyValues(tree);
    scatter(tree, this.master.form, point, plan);
    this.#groups.forEach((group, at) => {
      let read = 0;
      for (const root of group) {
        const length = tree.offsets[tree.ends[root]] - tree.offsets[root];
        plan.set(cuts[at].values.subarray(read, (read += length)), tree.offsets[root]);
      }
    });
    return plan;
  }
}
