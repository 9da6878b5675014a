/**
 * The default method. After a constructive start it settles two questions in order: how much can
 * be packed at all, and what is the cheapest way to pack that much.
 */
import { sumOf } from '../core/arithmetic.ts';
import { isOneDimensional } from './hold.ts';
import { problemOf } from './problem.ts';
import type { Problem } from './problem.ts';
import { volumeBound } from './relaxation/volume-bound.ts';
import { Residual } from './residual.ts';
import type { Board } from './search/board.ts';
import { construct } from './search/construct.ts';
import { CoarseProblem } from './search/coarse.ts';
import { MOST_LP_CLASSES, runPortfolio } from './search/portfolio.ts';
import { packByVolume } from './search/volume-plan.ts';

/** The share of the remaining budget that goes to packing more, before cost gets its turn. */
const SHARE_FOR_SHORTFALL = 0.6;

/** The same for a problem with rounded sizes, which is not worth solving closer than its own error. */
const SHARE_FOR_COARSE = 0.4;
const COARSE_GAP = 2e-4;

export async function solveAuto(board: Board): Promise<void> {
  board.offer(construct(Residual.whole(board.problem)));
  if (needsCoarsening(board)) await solveCoarsely(board);
  do {
    if (!board.shortfallProved) await minimiseShortfall(board);
    await minimiseCost(board);
  } while (board.proceed());
}

function needsCoarsening({ problem, best }: Board): boolean {
  return (
    problem.classes.length > MOST_LP_CLASSES && isOneDimensional(problem) && best.shortfall === 0
  );
}

/** The lead thread looks for a plan with sizes rounded up, and the last for a bound with them rounded down. */
async function solveCoarsely(board: Board): Promise<void> {
  const { index, count } = board.context.thread;
  board.proveCost(volumeBound(Residual.whole(board.problem)));
  if (index === 0 && !board.isWithin(COARSE_GAP)) {
    const coarse = new CoarseProblem(board.problem, 'up');
    const inner = await solveRoughly(board, coarse.problem);
    board.offer(coarse.lift(inner.best.packing));
  }
  if (index === count - 1 && !board.isWithin(COARSE_GAP)) {
    const inner = await solveRoughly(board, new CoarseProblem(board.problem, 'down').problem);
    if (inner.best.shortfall === 0) board.proveCost(inner.context.bound.objective);
  }
}

async function solveRoughly(board: Board, problem: Problem): Promise<Board> {
  const inner = board.nested(problem, { share: SHARE_FOR_COARSE });
  inner.offer(construct(Residual.whole(problem)));
  inner.proveCost(volumeBound(Residual.whole(problem, inner.best.shortfall)));
  await runPortfolio(inner, () => !inner.isWithin(COARSE_GAP), true);
  return inner;
}

/** Returns early if a plan turns up that packs more, because the question has then changed. */
async function minimiseCost(board: Board): Promise<void> {
  const { shortfall } = board.best;
  board.proveCost(volumeBound(Residual.whole(board.problem, shortfall)));
  if (board.context.thread.index === 0) packByVolume(board);
  await runPortfolio(board, () => !board.costProved && board.best.shortfall === shortfall);
}

async function minimiseShortfall(board: Board): Promise<void> {
  await runPortfolio(shortfallBoard(board), () => true);
}

/** Packing the most is a packing problem itself: bins are free, and each piece earns its size. */
export function shortfallBoard(board: Board): Board {
  const due = sumOf(board.problem.classes, (item) => item.shortfall * item.compulsory);
  const inner = board.nested(withSizeAsProfit(board.problem), {
    share: SHARE_FOR_SHORTFALL,
    lift: (packing) => packing,
    onBound: ({ objective }) => board.context.prove({ shortfall: due + objective }),
    wanted: () => !board.shortfallProved,
  });
  inner.offer(board.best.packing);
  inner.proveCost(volumeBound(Residual.whole(inner.problem)));
  return inner;
}

function withSizeAsProfit({ classes, types, maxBins }: Problem): Problem {
  // Optional pieces earn nothing here, but they may help a bin to its least fill.
  const keepsOptional = types.some((type) => type.leastLoads);
  const asOptional = classes.map((itemClass) => {
    const { compulsory, shortfall } = itemClass;
    const demand = keepsOptional ? itemClass.demand : compulsory;
    const tiers = [
      { profit: shortfall, count: compulsory },
      { profit: 0, count: demand - compulsory },
    ];
    return { ...itemClass, demand, compulsory: 0, tiers: tiers.filter(({ count }) => count > 0) };
  });
  return problemOf(
    asOptional,
    types.map((type) => ({ ...type, cost: 0 })),
    maxBins,
  );
}
