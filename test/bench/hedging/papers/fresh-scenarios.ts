import { sumOf } from '../../../../solver/core/arithmetic.ts';
import { Budget } from '../../../../solver/core/budget.ts';
import type { Input } from '../../../../solver/core/model.ts';
import { prepareValid } from '../../../../solver/core/referee.ts';
import { numberAt } from '../../../../solver/core/table.ts';
import type { Row } from '../../../../solver/core/table.ts';
import { ByHighs } from '../../../../solver/linear/by-highs.ts';
import { program } from '../../../../solver/program/model.ts';
import { subtreeForm } from '../../../../solver/program/tree/form.ts';
import { leavesOf } from '../../../../solver/program/tree/tree.ts';
import { runtime } from '../../../support/highs.ts';

/** For each table of decisions, the probability of the two-stage program's scenarios that it can serve. */
export async function serviceLevelsOn(
  input: Input,
  plans: readonly (readonly Row[] | undefined)[],
): Promise<number[]> {
  const { tree, decisionNames } = prepareValid(program, input).problem.brief;
  const budget = new Budget({ seconds: Infinity });
  const highs = await runtime.ready();
  return plans.map((decisions) => {
    if (!decisions) return Number.NaN;
    const decided = new Map(decisions.map((row) => [row.variable, numberAt(row, 'value')]));
    const values = decisionNames.map((name) => decided.get(name) ?? 0);
    return highs.withProgram((model) => {
      const solver = new ByHighs(model);
      return sumOf(leavesOf(tree), (leaf) => {
        const recourse = subtreeForm(tree, leaf, () => values).program;
        const isServed =
          solver.solveLp(recourse, budget).values &&
          (!recourse.integer.includes(1) || solver.solveMip(recourse, budget, {}).values);
        return isServed ? tree.probabilities[leaf] : 0;
      });
    });
  });
}
