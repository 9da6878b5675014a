/** All scenarios as one program, in HiGHS. */
import { sumOf } from '../../core/arithmetic.ts';
import type { MipOptions } from '../../core/highs.ts';
import { InputError } from '../../core/problems.ts';
import { ByHighs } from '../../linear/by-highs.ts';
import { relaxed, violationOf } from '../../linear/program.ts';
import type { Answer, LinearProgram } from '../../linear/program.ts';
import type { Desk } from '../desk.ts';
import { chanceForm } from '../tree/chance-form.ts';
import { formOf, scatter, sharesOfPaths, subtreeForm } from '../tree/form.ts';
import type { Form } from '../tree/form.ts';
import { emptyValues, leavesOf, stageOf, subtreeOf, valuesAt } from '../tree/tree.ts';
import type { Policy, Tree } from '../tree/tree.ts';
import { evaluateNear } from './evaluate.ts';

/** HiGHS has 2 GB. */
const MOST_NUMBERS = 1.5e7;
const DEAREST_COST = 1e6;

export function rowCountOf(tree: Tree, root = 0): number {
  return sumOf(subtreeOf(tree, root), (node) => stageOf(tree, node).height);
}

export function fitsHighs(tree: Tree): boolean {
  const numbers = sumOf(subtreeOf(tree, 0), (node) => stageOf(tree, node).numbers.length);
  return numbers <= MOST_NUMBERS;
}

export async function solveExtensive(desk: Desk): Promise<void> {
  const { tree, plans } = desk;
  const mayDrop = tree.attitude.serviceLevel < 1;
  const program = mayDrop ? chanceForm(tree) : subtreeForm(tree, 0).program;
  const offer = (solution: Float64Array): number => {
    const { values, dropped } = policyIn(tree, solution);
    return plans.offer(values, dropped);
  };
  const prove = (bound: number): void => plans.prove(bound + tree.constant);
  const start = startFor(desk, program);
  const { status, values, bound } = await solveScaled(desk, program, {
    start,
    onSolution: offer,
    onBound: prove,
  });
  if (status === 'unbounded') throw unbounded();
  // Where HiGHS's tolerances have let a rule slip, the first stage is still worth having.
  if (values && offer(values) === Infinity)
    await evaluateNear(desk, values.slice(0, tree.offsets[1]));
  prove(bound);
}

/** A decomposition cannot tell that a program is unbounded. It only ends without a bound. */
export async function refuseUnbounded(desk: Desk): Promise<void> {
  const { tree, plans } = desk;
  if (plans.bound > -Infinity || tree.attitude.serviceLevel < 1) return;
  if (!fitsHighs(tree) || !desk.proceed()) return;
  const { status } = await solveScaled(desk, relaxed(subtreeForm(tree, 0).program));
  if (status === 'unbounded') throw unbounded();
}

/** The best plan for some leaves, within limits that `restrict` may set. It proves nothing. */
export async function solveRestricted(
  desk: Desk,
  leaves: readonly number[],
  restrict: (form: Form) => void,
): Promise<void> {
  const { tree, plans } = desk;
  if (!fitsHighs(tree) || leaves.length === 0 || !desk.proceed()) return;
  const form = formOf(
    tree,
    [...sharesOfPaths(tree, leaves).keys()],
    (node) => tree.probabilities[node],
  );
  restrict(form);
  const kept = new Set(leaves);
  const dropped = leavesOf(tree).filter((leaf) => !kept.has(leaf));
  const offer = (solution: Float64Array): number => {
    const values = emptyValues(tree);
    scatter(tree, form, solution, values);
    return plans.offer(values, dropped);
  };
  const options = {
    start: dropped.length === 0 ? startFor(desk, form.program) : undefined,
    onSolution: offer,
  };
  const { values } = await desk.within(desk.budget.share(0.9), () =>
    solveScaled(desk, form.program, options),
  );
  // The same first stage may cover other scenarios, and at less cost.
  if (values && (offer(values) === Infinity || dropped.length > 0)) {
    await evaluateNear(desk, values.slice(0, tree.offsets[1]));
  }
}

/** The best plan, if it is a solution of this form of the whole tree. */
function startFor(
  { tree, plans: { best } }: Desk,
  program: LinearProgram,
): Float64Array | undefined {
  if (!best) return undefined;
  const start = new Float64Array(program.costs.length).fill(1);
  start.set(best.values);
  for (const leaf of start.length > best.values.length ? best.dropped : []) {
    start[tree.offsets[tree.parents.length] + leaf - 1] = 0;
  }
  return violationOf(program, start) < 1e-6 ? start : undefined;
}

/** Small probabilities would bring costs below HiGHS's tolerance, and its optimum would be too high. */
async function solveScaled(
  desk: Desk,
  program: LinearProgram,
  options: MipOptions = {},
): Promise<Answer> {
  const dearest = program.costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
  const rarest = desk.tree.probabilities.reduce((least, own) => Math.min(least, own));
  const factor =
    2 ** Math.floor(Math.log2(Math.max(1, Math.min(1 / rarest, DEAREST_COST / dearest))));
  const scaled = { ...program, costs: program.costs.map((cost) => factor * cost) };
  const mipOptions = {
    ...options,
    relativeGap: desk.tree.constant === 0 ? desk.plans.precision / 2 : 0,
    onBound: (bound: number) => bound < Infinity && options.onBound?.(bound / factor),
  };
  const answer = (await desk.context.highs()).withProgram((model) =>
    program.integer.includes(1)
      ? new ByHighs(model).solveMip(scaled, desk.budget, mipOptions)
      : new ByHighs(model).solveLp(scaled, desk.budget),
  );
  return { ...answer, objective: answer.objective / factor, bound: answer.bound / factor };
}

function policyIn(tree: Tree, solution: Float64Array): Policy {
  const length = tree.offsets[tree.parents.length];
  const values = solution.slice(0, length);
  const dropped =
    solution.length > length ? leavesOf(tree).filter((_, at) => solution[length + at] < 0.5) : [];
  for (const leaf of dropped) valuesAt(tree, values, leaf).fill(0);
  return { values, dropped };
}

function unbounded(): InputError {
  const cause =
    'The cost has no lower limit: some variable can earn money without end. Check the limits and the signs of the costs.';
  return new InputError([{ cause }]);
}
