/** The way in for a model: the runs that a recipe takes, in their order. */
import { sumOf } from '../core/arithmetic.ts';
import type { Random } from '../core/random.ts';
import { LEVEL_SLACK } from './bounds.ts';
import type { Log } from './log.ts';
import type { Hedgeable } from './problem.ts';
import { PLAIN } from './recipe.ts';
import type { Recipe } from './recipe.ts';
import { HedgingRun } from './run.ts';
import type { Extras } from './run.ts';
import { belowThreshold, enough, given, greedy, isDecided, massOf, smooth } from './selection.ts';

/** The search for a threshold ends within this share of it. */
const THRESHOLD_PRECISION = 1e-4;

/** Plans and bounds go to the problem as they are found. `onIteration` may show the log so far. */
export async function hedge(
  problem: Hedgeable,
  recipe: Recipe,
  random: Random,
  onIteration?: Extras['onIteration'],
): Promise<Log> {
  if (problem.traits.serviceLevel < 1)
    return hedgeWithSelection(problem, recipe, random, onIteration);
  const run = new HedgingRun(problem, recipe, random, { onIteration });
  const bounder =
    recipe.bound === 'frank-wolfe' && recipe.step !== 'frank-wolfe'
      ? new HedgingRun(problem, bounding(recipe), random)
      : undefined;
  while (await run.advance()) await bounder?.advance();
  await run.finish();
  while (await bounder?.advance());
  await bounder?.finish();
  return run.log;
}

function bounding({ alpha, rounds, iterations }: Recipe): Recipe {
  return {
    ...PLAIN,
    step: 'frank-wolfe',
    penalty: 'gap',
    bound: 'none',
    alpha,
    rounds,
    iterations,
  };
}

/** First the scenarios to cover are chosen, and then a plan is made for just those. */
async function hedgeWithSelection(
  problem: Hedgeable,
  recipe: Recipe,
  random: Random,
  onIteration: Extras['onIteration'],
): Promise<Log> {
  const level = problem.traits.serviceLevel;
  const runWith = async (extras: Extras): Promise<HedgingRun> => {
    const run = new HedgingRun(problem, recipe, random, { ...extras, onIteration });
    while (await run.advance());
    return run;
  };
  const isQuick = recipe.selection === 'smooth-quick';
  const choosing = recipe.selection.startsWith('smooth')
    ? await runWith({
        select: smooth(level, recipe.smoothing),
        isDone: (state) => isQuick && isDecided(state, level),
      })
    : await runWith({ select: greedy(level), isDone: () => true });
  const chosen =
    recipe.selection === 'threshold' ? await searchThreshold(problem, choosing, runWith) : choosing;
  if (chosen.state.iterations === 0 || problem.gap === 0) return chosen.log;

  const selection = enough(chosen.state, level);
  if (recipe.incumbent === 'restricted')
    await problem.settle(problem.lower, problem.upper, selection);
  else await (await runWith({ select: given(selection) })).finish();
  return chosen.log;
}

/** Bisects for the lowest cost up to which covering scenarios meets the level. */
async function searchThreshold(
  { costs, traits }: Hedgeable,
  alone: HedgingRun,
  runWith: (extras: Extras) => Promise<HedgingRun>,
): Promise<HedgingRun> {
  const { ownCosts, solutions } = alone.state;
  const solvable = [...ownCosts.keys()].filter((block) => ownCosts[block] < Infinity);
  if (solvable.length === 0) return alone;
  const most = costs.map((_, at) =>
    solvable.reduce((high, block) => Math.max(high, solutions[block][at]), -Infinity),
  );
  const costsAtMost = solvable.map(
    (block) =>
      ownCosts[block] +
      sumOf(costs, (cost, at) => Math.abs(cost) * (most[at] - solutions[block][at])),
  );
  let low = ownCosts.reduce((a, b) => Math.min(a, b));
  let high = costsAtMost.reduce((a, b) => Math.max(a, b));
  let best = alone;
  while (high - low > THRESHOLD_PRECISION * Math.max(1, Math.abs(high))) {
    const middle = (low + high) / 2;
    const run = await runWith({ select: belowThreshold(middle) });
    const { state } = run;
    if (state.solutions.length === 0) break;
    if (massOf(state, state.selection) >= traits.serviceLevel - LEVEL_SLACK)
      [best, high] = [run, middle];
    else low = middle;
  }
  return best;
}
