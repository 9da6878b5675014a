import type { Desk } from '../desk.ts';
import { pathsForm } from '../tree/form.ts';
import { hasIntegers, leavesOf } from '../tree/tree.ts';
import { evaluateNear } from './evaluate.ts';

const ROWS_SAMPLED = 4000;
const MOST_LEAVES_SAMPLED = 40;

/** The first stage that is best for a few scenarios, or else a mere feasible one. */
export async function firstGuess(desk: Desk): Promise<Float64Array> {
  const { tree, hint, context } = desk;
  if (hint) return hint;
  const rowsOfPath = tree.stages.reduce((sum, { height }) => sum + height, 1);
  const count = hasIntegers(tree)
    ? 1
    : Math.min(MOST_LEAVES_SAMPLED, Math.ceil(ROWS_SAMPLED / rowsOfPath));
  const { program } = pathsForm(tree, context.random.shuffle(leavesOf(tree)).slice(0, count));
  const { width } = tree.stages[0];
  const { values } = await desk.solving((solver) =>
    solver.solve(program, { gap: 0.02, leading: width }),
  );
  return values?.slice(0, width) ?? new Float64Array(width);
}

/** For a search that has ended without a plan. */
export async function ensurePlan(desk: Desk): Promise<void> {
  if (desk.plans.best || desk.plans.isClosed) return;
  await desk.essential(async () => evaluateNear(desk, await firstGuess(desk)));
}
