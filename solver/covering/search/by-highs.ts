import { largestOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { Highs } from '../../core/highs.ts';
import { programOf } from '../../linear/program.ts';
import type { Desk } from '../desk.ts';
import { partOf } from '../instance.ts';

/** HiGHS's bound holds within its tolerances, so a little is taken off before it is rounded up. */
const TOLERANCE = 1e-6;
/** Dearer columns are scaled down, at the price of proofs to the last unit. */
const LARGEST_COST = 1e6;

/** Searches among the given columns, which must include those of every cover cheaper than the best. */
export function solveInHighs(desk: Desk, columns: number[], highs: Highs, budget: Budget): void {
  const { costs, columnsOf } = partOf(desk.instance, columns).instance;
  if (columnsOf.some(({ length }) => length === 0)) return desk.prove(Infinity);
  const unit = Math.max(1, largestOf(costs, Number) / LARGEST_COST);
  const variables = Array.from(costs, (cost) => ({
    cost: cost / unit,
    lower: 0,
    upper: 1,
    integer: true,
  }));
  const rows = columnsOf.map((own) => ({
    lower: 1,
    upper: Infinity,
    entries: { indices: [...own], values: Array.from(own, () => 1) },
  }));
  const prove = (bound: number): void =>
    desk.prove(Math.ceil(unit * (bound * (1 - TOLERANCE / 1000) - TOLERANCE)));
  const onSolution = (values: Float64Array): void =>
    desk.offer(columns.filter((_, at) => values[at] > 0.5));
  const onBound = (bound: number): void => {
    prove(bound);
    if (!desk.proceed()) budget.end();
  };
  highs.withProgram((program) => {
    program.load(programOf(variables, rows));
    const { best, bound } = program.solveMip(budget, { onSolution, onBound });
    if (best) onSolution(best.values);
    // Taking every column is a cover, so "infeasible" could only be a numerical mishap.
    if (bound < Infinity) prove(bound);
  });
}
