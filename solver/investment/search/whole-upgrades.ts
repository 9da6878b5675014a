/** Solves the master with whole upgrades: in HiGHS where its bound can be trusted, and else by our own tree. */
import { largestOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { Desk } from '../desk.ts';
import { TOLERANCE } from '../problem.ts';
import type { Build } from '../system.ts';
import type { Master, WholeSolution } from './master.ts';
import { branchOnUpgrades } from './upgrade-tree.ts';

/**
 * In the solver's units, where a typical price is 1,000. With prices far above this, HiGHS's presolve
 * and cuts can cut off the optimum, while its simplex method stays sound.
 */
const DEAREST_PRICE = 1e6;

export async function solveWithWholeUpgrades(
  desk: Desk,
  master: Master,
  budget: Budget,
  { gap, start }: { gap: number; start?: Build },
): Promise<WholeSolution> {
  if (dearestPrice(desk) > DEAREST_PRICE) return branchOnUpgrades(desk, master, budget);
  const found = await master.solveWhole(budget, gap, start);
  const settled = found.build && master.relax(desk.context.budget, found.build);
  const hasFailed = settled
    ? found.bound > settled.bound * (1 + TOLERANCE)
    : !found.build && !budget.exhausted;
  return hasFailed ? branchOnUpgrades(desk, master, budget) : found;
}

function dearestPrice({ grid }: Desk): number {
  return Math.max(
    largestOf(grid.costs, Number),
    largestOf(grid.system.policies, ({ penalty }) => penalty),
  );
}
