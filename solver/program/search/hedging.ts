import { hedge } from '../../hedging/hedge.ts';
import type { Log } from '../../hedging/log.ts';
import type { Recipe } from '../../hedging/recipe.ts';
import type { Desk } from '../desk.ts';
import { TreeBlocks } from './tree-blocks.ts';

/** Each showing sends the plan out again. */
const SECONDS_BETWEEN_SHOWINGS = 1;

export async function hedgeTree(desk: Desk, recipe: Recipe): Promise<void> {
  const blocks = new TreeBlocks(desk, recipe);
  let shownAt = performance.now();
  const log = await hedge(blocks, recipe, desk.context.random, (soFar) => {
    if (performance.now() - shownAt < 1000 * SECONDS_BETWEEN_SHOWINGS) return;
    shownAt = performance.now();
    showLog(desk, blocks, soFar);
  });
  showLog(desk, blocks, log);
}

export function showLog({ context, brief }: Desk, blocks: TreeBlocks, log: Log): void {
  const analysis = log.analysis(brief.decisionNames);
  context.explain({ ...analysis, figures: { ...analysis.figures, ...blocks.figures } });
}
