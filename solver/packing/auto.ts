/**
 * The default method. After a constructive start it settles two questions in order: how much can
 * be packed at all, and what is the cheapest way to pack that much.
 */
import { sumOf } from '../core/arithmetic.ts';
import { problemOf } from './problem.ts';
import type { Problem } from './problem.ts';
import { volumeBound } from './relaxation/volume-bound.ts';
import { Residual } from './residual.ts';
import type { Board } from './search/board.ts';
import { construct } from './search/construct.ts';
import { runPortfolio } from './search/portfolio.ts';

/** The share of the remaining budget that goes to packing more, before cost gets its turn. */
const SHARE_FOR_SHORTFALL = 0.6;

export async function solveAuto(board: Board): Promise<void> {
  board.offer(construct(Residual.whole(board.problem)));
  do {
    if (!board.shortfallProved) await minimiseShortfall(board);
    await minimiseCost(board);
  } while (board.proceed());
}

/** Returns early if a plan turns up that packs more, because the question has then changed. */
async function minimiseCost(board: Board): Promise<void> {
  const { shortfall } = board.best;
  board.proveCost(volumeBound(Residual.whole(board.problem, shortfall)));
  await runPortfolio(board, () => !board.costProved && board.best.shortfall === shortfall);
}

/** Packing the most is a packing problem itself: bins are free, and each piece earns its size. */
async function minimiseShortfall(board: Board): Promise<void> {
  const due = sumOf(board.problem.classes, (item) => item.shortfall * item.compulsory);
  const inner = board.nested(withSizeAsProfit(board.problem), {
    share: SHARE_FOR_SHORTFALL,
    lift: (packing) => packing,
    onBound: ({ objective }) => board.context.prove({ shortfall: due + objective }),
    wanted: () => !board.shortfallProved,
  });
  inner.offer(board.best.packing);
  inner.proveCost(volumeBound(Residual.whole(inner.problem)));
  await runPortfolio(inner, () => true);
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
