/**
 * For integers in the later stages. Frank–Wolfe hedging proves the bound, and its mean shows where
 * the best plans lie. That mean is itself a poor plan, since a mixture needs less capacity than any
 * real recourse does. So the extensive form is solved in ever wider boxes around it, which are far
 * easier than the whole.
 */
import { PLAIN } from '../../hedging/recipe.ts';
import type { Recipe } from '../../hedging/recipe.ts';
import { HedgingRun } from '../../hedging/run.ts';
import { expectedCost } from '../../hedging/state.ts';
import type { State } from '../../hedging/state.ts';
import type { Desk } from '../desk.ts';
import { leavesOf } from '../tree/tree.ts';
import { rowCountOf } from './extensive.ts';
import { showLog } from './hedging.ts';
import { TreeBlocks } from './tree-blocks.ts';

const RECIPE: Recipe = {
  ...PLAIN,
  step: 'frank-wolfe',
  penalty: 'gap',
  rho: 0.5,
  bound: 'none',
  stop: 'relative',
  iterations: Infinity,
};
const ITERATIONS_FOR_EACH_BOUND = 5;
const ROWS_IN_A_BLOCK = 150;
/** The mean has found its place once the blocks' cost is this close to the bound. */
const SETTLED = 1e-3;
const FEWEST_ITERATIONS = 100;
/** As shares of how far the blocks are apart on their own. */
const BOX_RADII = [0.1, 0.2, 0.35, 0.6];
/** A mean this close to a whole value does not open the way to the next one. */
const NEARLY_WHOLE = 0.05;

export class DualSearch {
  readonly #desk: Desk;
  readonly #blocks: TreeBlocks;
  readonly #run: HedgingRun;
  #spreads: readonly number[] = [];

  constructor(desk: Desk) {
    const { tree, context } = desk;
    const bundleSize = Math.ceil((ROWS_IN_A_BLOCK * leavesOf(tree).length) / rowCountOf(tree));
    const partition = tree.stages.length === 2 ? 'single' : 'subtrees';
    this.#desk = desk;
    this.#blocks = new TreeBlocks(desk, { ...RECIPE, partition, bundleSize });
    this.#run = new HedgingRun(this.#blocks, RECIPE, context.random, {
      interval: ITERATIONS_FOR_EACH_BOUND,
    });
  }

  async search(): Promise<void> {
    const desk = this.#desk;
    const { state, incumbents } = this.#run;
    await this.#iterate(0.5, () => this.#hasSettled(state));
    if (state.iterations === 0) return;
    const vertices = this.#run.frankWolfe?.vertices.map(({ values }) => values) ?? [];
    await desk.phase(0.1, () => incumbents.considerEach(state, vertices, 4));
    for (const radius of BOX_RADII) await desk.phase(0.4, () => this.#searchBox(state, radius));
    await this.#iterate(0.6, () => false);
  }

  show(): void {
    showLog(this.#desk, this.#blocks, this.#run.log);
  }

  /** An iteration that is cut short ends the run for good, so the share is looked at only between them. */
  async #iterate(share: number, isEnough: () => boolean): Promise<void> {
    const { state } = this.#run;
    const budget = this.#desk.budget.share(share);
    while (!budget.exhausted && !isEnough() && (await this.#run.advance())) {
      budget.spendStep();
      if (state.iterations === 1)
        this.#spreads = state.high.map((high, at) => high - state.low[at]);
    }
    this.show();
  }

  #hasSettled(state: State): boolean {
    if (state.iterations < FEWEST_ITERATIONS) return false;
    const { plans, tree } = this.#desk;
    return (
      Math.abs(expectedCost(state) + tree.constant - plans.bound) <= SETTLED * Math.abs(plans.bound)
    );
  }

  #searchBox({ mean, selection }: State, radius: number): Promise<void> {
    const { lower, upper, integer } = this.#blocks;
    const edge = (at: number, side: 1 | -1): number => {
      const reach = radius * (this.#spreads[at] ?? 0);
      if (!integer[at]) return mean[at] + side * reach;
      const nearby = Math.ceil(side * mean[at] - NEARLY_WHOLE);
      return side * Math.max(nearby, Math.floor(side * mean[at] + reach));
    };
    return this.#blocks.settle(
      lower.map((limit, at) => Math.max(limit, edge(at, -1))),
      upper.map((limit, at) => Math.min(limit, edge(at, 1))),
      selection,
    );
  }
}
