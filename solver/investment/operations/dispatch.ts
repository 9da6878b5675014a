/**
 * Runs a build through some periods, each on its own. The policies, which tie the periods together,
 * are replaced by prices on the sources' outputs.
 */
import { sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { Highs } from '../../core/highs.ts';
import { dot, programOf } from '../../linear/program.ts';
import type { LinearProgram } from '../../linear/program.ts';
import { withSolver } from '../../linear/solver.ts';
import type { Grid } from '../grid.ts';
import { profileAt } from '../system.ts';
import type { Build, Periods } from '../system.ts';

export interface DispatchTask {
  readonly build: Build;
  /** For each policy, what a unit of miss is charged. */
  readonly prices: readonly number[];
  readonly periods: Periods;
}

/** Sums over the weighted periods. */
export interface Dispatch {
  /** Without the policies' prices. */
  readonly cost: number;
  /** For each policy, its amount. */
  readonly amounts: readonly number[];
  /** How the cost with the prices changes with each entry of the build: a subgradient. */
  readonly slopes: Float64Array;
  /** For each period in turn, a value for each of the grid's columns. */
  readonly operations: Float64Array;
}

/** Undefined if it was stopped. */
export function dispatch(
  grid: Grid,
  task: DispatchTask,
  highs: Highs,
  budget: Budget,
): Dispatch | undefined {
  const { policies } = grid.system;
  const { periods } = task;
  const program = programFor(grid, task);
  const operations = new Float64Array(periods.weights.length * grid.width);
  const totals = new Float64Array(grid.width);
  const slopes = new Float64Array(task.build.length);
  return withSolver(highs, budget, (solver) => {
    for (const [period, weight] of periods.weights.entries()) {
      setLimits(grid, program, task, period);
      const { status, values, reducedCosts } = solver.solveRelaxation(program);
      if (status === 'stopped') return undefined;
      // Serving nobody is always possible, and no column is without limits.
      if (!values || !reducedCosts) throw new Error(`A period could not be dispatched: ${status}.`);
      operations.set(values, period * grid.width);
      for (let column = 0; column < grid.firstFlow; column++)
        totals[column] += weight * values[column];
      addSlopes(grid, slopes, reducedCosts, periods, period);
    }
    const amounts = policies.map(({ rates }) => dot(rates, totals));
    return { cost: dot(grid.costs, totals), amounts, slopes, operations };
  });
}

function programFor(grid: Grid, { build, prices, periods }: DispatchTask): LinearProgram {
  const { policies } = grid.system;
  const variables = grid.rangesAt(periods, 0).map((range, column) => {
    const charge = sumOf(
      policies,
      ({ sign, rates }, at) => prices[at] * sign * (rates[column] ?? 0),
    );
    const upgrades = grid.flows[column - grid.firstFlow]?.upgrades ?? [];
    const added = sumOf(upgrades, ([entry, capacity]) => build[entry] * capacity);
    return {
      cost: grid.costs[column] + charge,
      lower: range.lower - added,
      upper: range.upper + added,
    };
  });
  return programOf(
    variables,
    grid.rows.map((entries) => ({ lower: 0, upper: 0, entries })),
  );
}

function setLimits(
  grid: Grid,
  program: LinearProgram,
  { build, periods }: DispatchTask,
  period: number,
): void {
  const { sources, nodes } = grid.system;
  for (let source = 0; source < sources.length; source++) {
    const { existing, series } = sources[source];
    program.upper[source] = (existing + build[source]) * profileAt(periods, series, period);
  }
  for (let node = 0; node < nodes.length; node++) {
    const demand = grid.demandAt(periods, node, period);
    program.upper[grid.firstShortage + node] =
      program.rowLower[node] =
      program.rowUpper[node] =
        demand;
  }
}

/** A wider limit is worth its column's reduced cost. */
function addSlopes(
  grid: Grid,
  slopes: Float64Array,
  reducedCosts: Float64Array,
  periods: Periods,
  period: number,
): void {
  const weight = periods.weights[period];
  grid.system.sources.forEach(({ series }, source) => {
    slopes[source] +=
      weight * Math.min(0, reducedCosts[source]) * profileAt(periods, series, period);
  });
  grid.flows.forEach(({ upgrades }, flow) => {
    const worth = weight * Math.abs(reducedCosts[grid.firstFlow + flow]);
    if (worth > 0) for (const [entry, capacity] of upgrades) slopes[entry] -= worth * capacity;
  });
}
