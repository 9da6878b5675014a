/** What the subtrees below a cut through the tree say about the decisions above it. */
import { elastic } from '../../linear/distance.ts';
import type { Answer } from '../../linear/program.ts';
import type { LinearSolver } from '../../linear/solver.ts';
import { subtreeForm } from '../tree/form.ts';
import type { Form } from '../tree/form.ts';
import type { Tree } from '../tree/tree.ts';
import type { Targets } from './completion.ts';

export interface CutJob {
  readonly given: Targets;
  /** Roots of subtrees. Each group gives one cut. */
  readonly groups: readonly (readonly number[])[];
  readonly wantsValues: boolean;
}

/** A tangent at the given values: of the group's mean cost, or else of how far one subtree is from feasible. */
export interface Cut {
  readonly isFeasible: boolean;
  readonly value: number;
  /** By node. */
  readonly slopes: Map<number, Float64Array>;
  /** The subtrees' own values, one after the other. */
  readonly values: Float64Array;
}

/** Integers are relaxed. Null if the run must stop, or a subtree has no optimum to learn from. */
export function findCuts(tree: Tree, job: CutJob, solver: LinearSolver): Cut[] | null {
  const cuts = [];
  for (const group of job.groups) {
    const cut = cutOf(tree, group, job, solver);
    if (!cut) return null;
    cuts.push(cut);
  }
  return cuts;
}

function cutOf(
  tree: Tree,
  group: readonly number[],
  job: CutJob,
  solver: LinearSolver,
): Cut | null {
  const { probabilities, offsets, ends } = tree;
  const mass = group.reduce((sum, root) => sum + probabilities[root], 0);
  const length = group.reduce((sum, root) => sum + offsets[ends[root]] - offsets[root], 0);
  const values = new Float64Array(job.wantsValues ? length : 0);
  const slopes: Cut['slopes'] = new Map();
  let [value, written] = [0, 0];
  for (const root of group) {
    const form = subtreeForm(tree, root, (node) => job.given.get(node) ?? []);
    const answer = solver.solveRelaxation(form.program);
    if (answer.status === 'infeasible') return feasibilityCut(form, solver);
    if (!answer.values) return null;
    value += (probabilities[root] / mass) * answer.objective;
    addSlopes(slopes, form, answer, probabilities[root] / mass);
    if (job.wantsValues) values.set(answer.values.subarray(form.givenWidth), written);
    written += answer.values.length - form.givenWidth;
  }
  return { isFeasible: true, value, slopes, values };
}

function feasibilityCut(form: Form, solver: LinearSolver): Cut | null {
  const answer = solver.solveRelaxation(elastic(form.program));
  if (!answer.values) return null;
  const slopes: Cut['slopes'] = new Map();
  addSlopes(slopes, form, answer, 1);
  return { isFeasible: false, value: answer.objective, slopes, values: new Float64Array() };
}

/** The given columns are fixed and free of cost, so their reduced costs are the slopes. */
function addSlopes(
  slopes: Cut['slopes'],
  form: Form,
  { reducedCosts }: Answer,
  weight: number,
): void {
  const { nodes, columnStarts, givenWidth } = form;
  for (let place = 0; columnStarts[place] < givenWidth; place++) {
    const first = columnStarts[place];
    const sums = slopes.get(nodes[place]) ?? new Float64Array(columnStarts[place + 1] - first);
    for (let at = 0; at < sums.length; at++) sums[at] += weight * (reducedCosts?.[first + at] ?? 0);
    slopes.set(nodes[place], sums);
  }
}
