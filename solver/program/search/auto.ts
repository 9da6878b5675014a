/** Chooses among the extensive form, Benders and hedging, by the shape of the program. */
import { InputError } from '../../core/problems.ts';
import { DEFAULT_PRESET, recipeFor } from '../../hedging/presets.ts';
import { solveByBenders } from '../benders/benders.ts';
import type { Desk } from '../desk.ts';
import { hasIntegers, hasWholeLinks, leavesOf } from '../tree/tree.ts';
import { DualSearch } from './dual-search.ts';
import { fitsHighs, rowCountOf, solveExtensive } from './extensive.ts';
import { ensurePlan } from './first-plan.ts';
import { analyseForesight } from './foresight.ts';
import { hedgeTree } from './hedging.ts';
import { traitsOf } from './tree-blocks.ts';

/** Up to so many rows, the extensive form has measured quicker than a decomposition. */
const MOST_ROWS = {
  continuous: { twoStage: 5000, multistage: 30_000 },
  withIntegers: { twoStage: 1200, multistage: 10_000 },
};
const FEWEST_SCENARIOS_TO_DECOMPOSE = 4;
const SHARE_FOR_SEARCH = 0.97;
const MOST_SECONDS_FOR_ANALYSIS = 1;

export async function solveAuto(desk: Desk): Promise<void> {
  const dual = await desk.within(desk.budget.share(SHARE_FOR_SEARCH), () => search(desk));
  await ensurePlan(desk);
  if (!desk.plans.best || desk.brief.skipsAnalysis) return;
  if (dual) dual.show();
  else
    await desk.within(desk.budget.share(1, MOST_SECONDS_FOR_ANALYSIS), () =>
      analyseForesight(desk),
    );
}

/** Each step is skipped once the plan is proved. Gives the run of hedging, if there was one. */
async function search(desk: Desk): Promise<DualSearch | undefined> {
  const { tree, plans } = desk;
  const isTwoStage = tree.stages.length === 2;
  const isContinuous = !hasIntegers(tree, 1);
  const mostRows = MOST_ROWS[isContinuous ? 'continuous' : 'withIntegers'];
  const isSmall = rowCountOf(tree) <= mostRows[isTwoStage ? 'twoStage' : 'multistage'];
  const extensive = async (share: number): Promise<void> => {
    if (fitsHighs(tree) && desk.proceed()) await desk.phase(share, () => solveExtensive(desk));
  };

  if (tree.attitude.serviceLevel < 1) {
    await selectScenarios(desk, () => extensive(1));
  } else if (leavesOf(tree).length < FEWEST_SCENARIOS_TO_DECOMPOSE || (isSmall && isContinuous)) {
    await extensive(1);
  } else if (isContinuous) {
    await desk.phase(1, () => solveByBenders(desk));
    await extensive(1);
  } else {
    if (isSmall) await extensive(isTwoStage ? 0.25 : 0.7);
    if (isTwoStage && hasWholeLinks(tree)) await desk.phase(0.9, () => solveByBenders(desk));
    const dual = plans.isClosed ? undefined : new DualSearch(desk);
    await dual?.search();
    await extensive(1);
    return dual;
  }
  return undefined;
}

async function selectScenarios(desk: Desk, extensive: () => Promise<void>): Promise<void> {
  const recipe = recipeFor(DEFAULT_PRESET, { iterations: 20 }, traitsOf(desk.tree));
  await desk.phase(0.5, () => hedgeTree(desk, recipe));
  try {
    await extensive();
  } catch (error) {
    // Without the limits that the extensive form needs, hedging's plan stands.
    const lacksLimits =
      error instanceof InputError && error.problems[0].setting === 'service_level';
    if (!lacksLimits) throw error;
  }
}
