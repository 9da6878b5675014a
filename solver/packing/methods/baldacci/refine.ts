/**
 * One step of iterative refinement, in place of the paper's rational LP, which HiGHS does not have.
 * The reduced costs that HiGHS took for zero are computed exactly and magnified, and become the
 * costs of a second LP. Its duals, shrunk again, correct the first ones.
 */
import { sumOf } from '../../../core/arithmetic.ts';
import type { Budget } from '../../../core/budget.ts';
import type { Highs } from '../../../core/highs.ts';
import type { Tableau } from '../../relaxation/master.ts';

/** On this grid, sums of duals with small whole coefficients are exact in a double. */
const GRID = 2 ** 44;
const MAGNIFICATION = 2 ** 20;

export function refineDuals(
  highs: Highs,
  budget: Budget,
  { variables, constraints }: Tableau,
  duals: Float64Array,
): Float64Array {
  const snapped = duals.map((dual) => Math.round(dual * GRID) / GRID);
  return highs.withProgram((program) => {
    // Each row's activity becomes a variable of its own, so that its dual can be given as a cost.
    program.addConstraints(constraints.map(() => ({ lower: 0, upper: 0 })));
    const structural = variables.map((variable) => {
      const { indices = [], values = [] } = variable.entries ?? {};
      const reducedCost = variable.cost - sumOf(indices, (row, at) => snapped[row] * values[at]);
      return { ...variable, cost: reducedCost * MAGNIFICATION };
    });
    const activities = constraints.map((range, row) => ({
      ...range,
      cost: snapped[row] * MAGNIFICATION,
      entries: { indices: [row], values: [-1] },
    }));
    program.addVariables([...structural, ...activities]);
    const correction = program.solveLp(budget);
    return correction.status === 'optimal'
      ? snapped.map((dual, row) => dual + correction.duals[row] / MAGNIFICATION)
      : duals;
  });
}
