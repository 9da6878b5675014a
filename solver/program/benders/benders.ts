import type { Desk } from '../desk.ts';
import { closestTo } from '../tasks/completion.ts';
import { firstGuess } from '../search/first-plan.ts';
import { hasIntegers } from '../tree/tree.ts';
import { Decomposition } from './decomposition.ts';
import { searchFirstStage } from './tree-search.ts';
import { solveRelaxation } from './trust-region.ts';

/** Branching will raise the bound by far more than this. */
const PRECISION_BEFORE_BRANCHING = 1e-3;

/** It takes two stages or more, and no service level. */
export async function solveByBenders(desk: Desk): Promise<void> {
  const { tree, plans } = desk;
  const highs = await desk.context.highs();
  await highs.withProgramAsync(async (model) => {
    const parts = new Decomposition(desk, model);
    const { nodes, program } = parts.master.form;
    const guess = nodes.length === 1 ? await firstGuess(desk) : undefined;
    const start = guess && (await desk.solving((solver) => closestTo(program, 0, guess, solver)));
    const precision = hasIntegers(tree) ? PRECISION_BEFORE_BRANCHING : plans.precision / 2;
    if ((await solveRelaxation(parts, start, precision)) && hasIntegers(tree))
      await searchFirstStage(parts);
  });
}
