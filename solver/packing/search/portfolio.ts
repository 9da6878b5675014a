import { HighsAbort } from '../../core/highs.ts';
import { Turns } from '../../core/turns.ts';
import type { Contender } from '../../core/turns.ts';
import { isOneDimensional, totalPieces } from '../hold.ts';
import { ColumnGeneration } from '../relaxation/column-generation.ts';
import { Residual } from '../residual.ts';
import type { Board } from './board.ts';
import { dive } from './dive.ts';
import { LocalSearch } from './local-search.ts';
import { MOST_PIECES_OVERLOADED, OverloadSearch } from './overload-search.ts';
import { Tree } from './tree.ts';

/** With more classes than this, column generation would not end in a planner's time. */
export const MOST_LP_CLASSES = 1500;
const QUICK_LP_CLASSES = 100;

/**
 * Runs the searches in turn while `wanted` holds, among the plans that leave out no more than the
 * best one does now. The lead thread leans to the proof, and the others to better plans.
 */
export async function runPortfolio(
  board: Board,
  wanted: () => boolean,
  isLead = board.context.thread.index === 0,
): Promise<void> {
  const proceed = (): boolean => board.proceed() && wanted();
  if (!proceed()) return;
  const local = new LocalSearch(board);
  const overload = new OverloadSearch(board);
  const searches = localContenders(board, local, overload, isLead);
  const searchEffort = (): number => local.effort + overload.effort;
  // A small LP gives its bound, and a dive its plan, sooner than local search gets anywhere.
  if (!isOneDimensional(board.problem) || board.problem.classes.length > QUICK_LP_CLASSES)
    local.advance();

  if (board.problem.classes.length <= MOST_LP_CLASSES && proceed()) {
    const highs = await board.context.highs();
    try {
      highs.withProgram((program) => {
        const lp = new ColumnGeneration(board, program);
        takeTurns(
          [...lpContenders(board, lp, isLead), ...searches],
          () => lp.effort + searchEffort(),
          proceed,
        );
      });
    } catch (error) {
      // Plans and bounds so far stand without HiGHS, and local search can still improve on them.
      if (!(error instanceof HighsAbort)) throw error;
    }
  }
  takeTurns(searches, searchEffort, proceed);
}

function localContenders(
  board: Board,
  local: LocalSearch,
  overload: OverloadSearch,
  isLead: boolean,
): Contender[] {
  const { problem } = board;
  const share = isLead ? 0.5 : 2;
  const suitsOverload =
    totalPieces(problem) <= MOST_PIECES_OVERLOADED && problem.types.some(({ cost }) => cost > 0);
  const overloadShare = isOneDimensional(problem) ? share / 4 : share * 3;
  return [
    { share, advance: () => local.advance() },
    { share: overloadShare, ready: () => suitsOverload, advance: () => overload.advance() },
  ];
}

function lpContenders(board: Board, lp: ColumnGeneration, isLead: boolean): Contender[] {
  const { random } = board;
  const root = Residual.whole(board.problem, board.best.shortfall);
  const tree = new Tree(board, lp, root);
  let dives = isLead ? 0 : 1;

  function nextDive(): void {
    const first = dives++ === 0;
    const start = (random.chance(0.7) && tree.promisingResidual()) || root;
    const noise = first ? 0 : random.pick([0.1, 0.3, 0.6]);
    dive(board, lp, start, { noise, retries: first ? 0 : random.pick([3, 10, 30]) });
  }

  return [
    { share: isLead ? 3 : 0.5, ready: () => tree.hasWork, advance: () => tree.advance() },
    { share: 2, ready: () => tree.hasRoot, advance: nextDive },
  ];
}

function takeTurns(
  contenders: Contender[],
  totalEffort: () => number,
  proceed: () => boolean,
): void {
  const turns = new Turns(totalEffort, contenders);
  while (proceed()) turns.next()?.advance();
}
