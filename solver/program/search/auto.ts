/** Chooses among the extensive form, Benders and hedging, by the shape of the program. */
import { InputError } from '../../core/problems.ts';
import type { Log } from '../../hedging/log.ts';
import { DEFAULT_PRESET, recipeFor } from '../../hedging/presets.ts';
import { PLAIN } from '../../hedging/recipe.ts';
import type { Recipe } from '../../hedging/recipe.ts';
import { HedgingRun } from '../../hedging/run.ts';
import { solveByBenders } from '../benders/benders.ts';
import type { Desk } from '../desk.ts';
import { hasIntegers, hasWholeLinks, leavesOf } from '../tree/tree.ts';
import { fitsHighs, rowCountOf, solveExtensive } from './extensive.ts';
import { ensurePlan } from './first-plan.ts';
import { analyseForesight } from './foresight.ts';
import { hedgeTree, showLog } from './hedging.ts';
import { TreeBlocks, traitsOf } from './tree-blocks.ts';

/** Up to so many rows, the extensive form has measured quicker than a decomposition. */
const MOST_ROWS = { twoStage: 5000, multistage: 100_000, multistageWithIntegers: 30_000 };
const FEWEST_SCENARIOS_TO_DECOMPOSE = 4;
const SHARE_FOR_SEARCH = 0.97;
const MOST_SECONDS_FOR_ANALYSIS = 1.5;
const ROWS_IN_A_BLOCK = 150;

export async function solveAuto(desk: Desk): Promise<void> {
  const shown: { blocks?: TreeBlocks; log?: Log } = {};
  await desk.phase(SHARE_FOR_SEARCH, () => search(desk, shown));
  await ensurePlan(desk);
  if (!desk.plans.best || desk.brief.skipsAnalysis) return;
  if (shown.blocks && shown.log) showLog(desk, shown.blocks, shown.log);
  else
    await desk.within(desk.budget.share(1, MOST_SECONDS_FOR_ANALYSIS), () =>
      analyseForesight(desk),
    );
}

async function search(desk: Desk, shown: { blocks?: TreeBlocks; log?: Log }): Promise<void> {
  const { tree } = desk;
  const rows = rowCountOf(tree);
  const isTwoStage = tree.stages.length === 2;
  if (tree.attitude.serviceLevel < 1) return selectScenarios(desk);
  if (leavesOf(tree).length < FEWEST_SCENARIOS_TO_DECOMPOSE) return solveExtensive(desk);

  if (!hasIntegers(tree, 1)) {
    const mostRows = isTwoStage ? MOST_ROWS.twoStage : MOST_ROWS.multistage;
    if (rows > mostRows) await desk.phase(1, () => solveByBenders(desk));
  } else if (isTwoStage || rows > MOST_ROWS.multistageWithIntegers) {
    if (isTwoStage && hasWholeLinks(tree)) await desk.phase(0.7, () => solveByBenders(desk));
    await desk.phase(0.6, async () => Object.assign(shown, await boundByFrankWolfe(desk)));
  }
  if (fitsHighs(tree) && desk.proceed()) await desk.phase(1, () => solveExtensive(desk));
}

async function selectScenarios(desk: Desk): Promise<void> {
  const recipe = recipeFor(DEFAULT_PRESET, { iterations: 20 }, traitsOf(desk.tree));
  await desk.phase(0.5, () => hedgeTree(desk, recipe));
  try {
    if (fitsHighs(desk.tree)) await desk.phase(1, () => solveExtensive(desk));
  } catch (error) {
    // Without the limits that the extensive form needs, hedging's plan stands.
    const lacksLimits =
      error instanceof InputError && error.problems[0].setting === 'service_level';
    if (!lacksLimits) throw error;
  }
}

async function boundByFrankWolfe(desk: Desk): Promise<{ blocks: TreeBlocks; log: Log }> {
  const { tree, context } = desk;
  const recipe: Recipe = {
    ...PLAIN,
    step: 'frank-wolfe',
    penalty: 'gap',
    bound: 'none',
    incumbent: 'proximal',
    stop: 'relative',
    tolerance: 1e-5,
    iterations: Infinity,
    partition: tree.stages.length === 2 ? 'single' : 'subtrees',
    bundleSize: Math.ceil((ROWS_IN_A_BLOCK * leavesOf(tree).length) / rowCountOf(tree)),
  };
  const blocks = new TreeBlocks(desk, recipe);
  const run = new HedgingRun(blocks, recipe, context.random, { interval: 5 });
  await desk.phase(0.8, async () => {
    while (await run.advance());
  });
  await run.finish();
  return { blocks, log: run.log };
}
