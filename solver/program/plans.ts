/** Where the methods on a tree hand in plans and bounds. */
import { sumOf } from '../core/arithmetic.ts';
import type { RunContext } from '../core/context.ts';
import { LEVEL_SLACK } from '../hedging/bounds.ts';
import { dot } from '../linear/program.ts';
import { leavesOf, numbersAt, stageOf, valuesAt } from './tree/tree.ts';
import type { NodeNumbers, Policy, Stage, Tree } from './tree/tree.ts';

/** A search ends at this relative gap, well within the model's tolerance. */
const PRECISION = 1e-7;
/** A sample's own error is far larger than this. */
const PRECISION_ON_A_SAMPLE = 1e-4;
/** Below the checker's tolerance, so that no plan that passes here fails there. */
const FEASIBILITY = 1.5e-6;
const NOISE = 1e-11;

export class Plans {
  readonly #tree: Tree;
  readonly #context: RunContext<Policy>;
  readonly precision: number;

  constructor(tree: Tree, context: RunContext<Policy>, { isSample = false } = {}) {
    this.precision = isSample ? PRECISION_ON_A_SAMPLE : PRECISION;
    this.#tree = tree;
    this.#context = context;
  }

  get best(): Policy | undefined {
    return this.#context.best?.solution;
  }

  get cost(): number {
    return this.#context.best?.objective ?? Infinity;
  }

  get bound(): number {
    return this.#context.bound.objective;
  }

  /** A part of the search whose bound reaches this holds no better plan. */
  get cutoff(): number {
    return this.best ? this.cost - this.precision * Math.max(1, Math.abs(this.cost)) : Infinity;
  }

  get gap(): number {
    if (this.isClosed) return 0;
    return this.best ? (this.cost - this.bound) / Math.max(1e-9, Math.abs(this.cost)) : Infinity;
  }

  get isClosed(): boolean {
    return this.bound >= this.cutoff;
  }

  /** Takes the values over. Gives their cost, or infinity if the solvers' tolerances have let a rule slip. */
  offer(values: Float64Array, dropped: readonly number[] = []): number {
    const solution = { values, dropped };
    const objective = objectiveOf(this.#tree, solution);
    if (objective < this.cost) this.#context.offer({ shortfall: 0, objective, solution });
    return objective;
  }

  /** Infinity says that there is no plan. */
  prove(bound: number): void {
    if (!Number.isNaN(bound)) this.#context.prove({ objective: Math.min(bound, this.cost) });
  }
}

/** Under risk aversion, the plan's own threshold need not be the best for it, so that is found here. */
function objectiveOf(tree: Tree, { values, dropped }: Policy): number {
  const { parents, probabilities, scales, attitude } = tree;
  const uncovered = sumOf(dropped, (leaf) => probabilities[leaf]);
  if (dropped.length > 0 && uncovered > 1 - attitude.serviceLevel + LEVEL_SLACK) return Infinity;
  const isDropped = new Set(dropped);
  const totals = new Float64Array(parents.length);
  const path: Float64Array[] = [];
  for (let node = 0; node < parents.length; node++) {
    path[tree.depths[node]] = valuesAt(tree, values, node);
    const numbers = numbersAt(tree, node);
    if (!isDropped.has(node) && !keepsRules(tree, node, numbers, path)) return Infinity;
    const cost = scales[node] * dot(numbers.costs, valuesAt(tree, values, node));
    totals[node] = measuresRisk(tree, node)
      ? tree.constant + costInRiskRow(stageOf(tree, node), numbers, path)
      : cost + (node > 0 ? totals[parents[node]] : tree.constant);
  }
  const leaves = leavesOf(tree);
  const expected = sumOf(leaves, (leaf) => probabilities[leaf] * totals[leaf]);
  if (attitude.riskWeight === 0) return expected;

  let mass = 0;
  const atRisk = leaves
    .sort((a, b) => totals[a] - totals[b])
    .find((leaf) => (mass += probabilities[leaf]) >= attitude.riskLevel);
  const threshold = totals[atRisk ?? leaves[leaves.length - 1]];
  const excess = sumOf(
    leaves,
    (leaf) => probabilities[leaf] * Math.max(0, totals[leaf] - threshold),
  );
  const tail = threshold + excess / (1 - attitude.riskLevel);
  return expected + attitude.riskWeight * (tail - expected);
}

function measuresRisk(tree: Tree, node: number): boolean {
  return tree.attitude.riskWeight > 0 && tree.ends[node] === node + 1;
}

/** A leaf's last row has the whole scenario's stated costs, and then the threshold and the excess. */
function costInRiskRow(
  stage: Stage,
  { values }: NodeNumbers,
  path: readonly Float64Array[],
): number {
  const { height, starts, termStages, termColumns } = stage;
  let cost = 0;
  for (let term = starts[height - 1]; term < starts[height] - 2; term++) {
    cost -= values[term] * path[termStages[term]][termColumns[term]];
  }
  return cost;
}

/** It also clears the node's values of rounding noise. */
function keepsRules(
  tree: Tree,
  node: number,
  { lower, upper, rowLower, rowUpper, values }: NodeNumbers,
  path: readonly Float64Array[],
): boolean {
  const { height, integer, starts, termStages, termColumns, variables } = stageOf(tree, node);
  const own = path[tree.depths[node]];
  for (let column = 0; column < variables.length; column++) {
    const whole = Math.round(own[column]);
    if (integer[column] || Math.abs(own[column] - whole) < NOISE) own[column] = whole + 0;
    const excess = Math.max(lower[column] - own[column], own[column] - upper[column]);
    if (!(excess <= FEASIBILITY * Math.max(1, Math.abs(own[column])))) return false;
  }
  const statedRows = height - Number(measuresRisk(tree, node));
  for (let row = 0; row < statedRows; row++) {
    let [sum, size] = [0, 1];
    for (let term = starts[row]; term < starts[row + 1]; term++) {
      const product = values[term] * path[termStages[term]][termColumns[term]];
      sum += product;
      size = Math.max(size, Math.abs(product));
    }
    if (Math.max(rowLower[row] - sum, sum - rowUpper[row]) > FEASIBILITY * size) return false;
  }
  return true;
}
