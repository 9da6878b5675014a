/**
 * Han's count limits and lower bounds (section 4.2). They speak only of plans cheaper than the best
 * one, so where they rule all of those out, the best one is proved.
 */
import { largestOf, sumOf } from '../../../core/arithmetic.ts';
import { HighsAbort } from '../../../core/highs.ts';
import type { Problem } from '../../problem.ts';
import type { Board } from '../../search/board.ts';
import { AssignmentLp } from './assignment-lp.ts';
import { configurations } from './configurations.ts';
import { leastCost, refutes, shareBound } from './cut.ts';
import type { Box, Cut } from './cut.ts';
import { sharesOf } from './shares.ts';

export interface Reduction {
  /** No cheaper plan without empty bins has more bins of each type than this. */
  readonly most: readonly number[];
  /** No plan costs less. */
  readonly bound: number;
}

/** The count limits with their LP bound, or the configuration bound on top of them. */
export type Depth = 'counts' | 'configurations';

const CONFIGURATIONS_PER_STEP = 200;

/** The board must have a complete plan. */
export async function proveBounds(board: Board, depth: Depth): Promise<Reduction> {
  const { problem, context } = board;
  const shares = sharesOf(problem);
  const ceiling = board.best.objective - problem.costStep;
  let reduction = { most: affordableCounts(problem, ceiling), bound: shareBound(problem, shares) };
  board.proveCost(reduction.bound);
  if (!board.proceed()) return reduction;

  const highs = await context.highs();
  try {
    highs.withProgram((program) => {
      const lp = new AssignmentLp(problem, shares, ceiling, program, context.budget);
      const most = limitCounts(board, lp, reduction.most, ceiling);
      const box = upTo(most);
      const cut = lp.cheapest(box);
      const bound = Math.max(reduction.bound, leastCost(problem, cut, box));
      reduction = { most, bound: Math.min(bound, board.best.objective) };
      board.proveCost(reduction.bound);
      if (depth === 'counts') return;
      reduction = { most, bound: scanConfigurations(board, lp, reduction, [cut]) };
      board.proveCost(reduction.bound);
    });
  } catch (error) {
    // The plan and the bound so far stand without HiGHS.
    if (!(error instanceof HighsAbort)) throw error;
  }
  return reduction;
}

export function affordableCounts({ classes, types }: Problem, ceiling: number): number[] {
  const pieces = sumOf(classes, ({ demand }) => demand);
  return types.map(({ cost }) =>
    cost === 0 ? pieces : Math.min(pieces, Math.max(0, Math.floor(ceiling / cost))),
  );
}

function upTo(most: readonly number[]): Box {
  return { least: most.map(() => 0), most };
}

/** Lowers each type's limit in turn, to the largest count that its cut cannot rule out. */
function limitCounts(board: Board, lp: AssignmentLp, initial: number[], ceiling: number): number[] {
  const most = [...initial];
  for (let type = 0; type < most.length && board.proceed(); type++) {
    const box = upTo(most);
    const cut = lp.mostOf(type, box);
    let possible = 0;
    while (possible < most[type]) {
      const count = Math.ceil((possible + most[type]) / 2);
      const cost = leastCost(board.problem, cut, { most, least: box.least.with(type, count) });
      if (cost > ceiling) most[type] = count - 1;
      else possible = count;
    }
  }
  return most;
}

/** The cost of the cheapest mix of bins that is not refuted. Earlier cuts spare most mixes an LP. */
function scanConfigurations(
  board: Board,
  lp: AssignmentLp,
  { most, bound }: Reduction,
  cuts: Cut[],
): number {
  const costs = board.problem.types.map(({ cost }) => cost);
  const { objective } = board.best;
  const width = largestOf(costs, (cost) => cost);
  for (let low = bound; low < objective; low += width) {
    const mixes =
      board.proceed() && configurations(costs, most, low, Math.min(low + width, objective));
    if (!mixes) return low;
    for (const [at, { counts, cost }] of mixes.entries()) {
      if (at % CONFIGURATIONS_PER_STEP === 0 && !board.proceed()) return cost;
      if (cuts.some((cut) => refutes(cut, counts))) continue;
      const cut = lp.test(counts);
      if (!refutes(cut, counts) || !board.proceed()) return cost;
      cuts.push(cut);
    }
  }
  return objective;
}
