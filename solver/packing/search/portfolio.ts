import { HighsAbort } from '../../core/highs.ts';
import { ColumnGeneration } from '../relaxation/column-generation.ts';
import { Residual } from '../residual.ts';
import type { Board } from './board.ts';
import { dive } from './dive.ts';
import { LocalSearch } from './local-search.ts';
import { Tree } from './tree.ts';

/** With more classes than this, column generation would not end in a planner's time. */
const MOST_LP_CLASSES = 1500;

/** One search, taking turns with the others. */
interface Contender {
  /** Its share of the thread, relative to the others. */
  readonly share: number;
  /** Whether it has anything to do; always, if absent. */
  readonly ready?: () => boolean;
  readonly advance: () => void;
}

/**
 * Runs the searches in turn while `wanted` holds, among the plans that leave out no more than the
 * best one does now. The lead thread leans to the proof, and the others to better plans.
 */
export async function runPortfolio(board: Board, wanted: () => boolean): Promise<void> {
  const proceed = (): boolean => board.proceed() && wanted();
  if (!proceed()) return;
  const local = new LocalSearch(board);
  local.advance();

  if (board.problem.classes.length <= MOST_LP_CLASSES && proceed()) {
    const highs = await board.context.highs();
    try {
      highs.withProgram((program) => {
        const lp = new ColumnGeneration(board, program);
        takeTurns(contendersFor(board, lp, local), () => lp.effort + local.effort, proceed);
      });
    } catch (error) {
      // Plans and bounds so far stand without HiGHS, and local search can still improve on them.
      if (!(error instanceof HighsAbort)) throw error;
    }
  }
  while (proceed()) local.advance();
}

function contendersFor(board: Board, lp: ColumnGeneration, local: LocalSearch): Contender[] {
  const { random, context } = board;
  const root = Residual.whole(board.problem, board.best.shortfall);
  const tree = new Tree(board, lp, root);
  const isLead = context.thread.index === 0;
  let dives = context.thread.index;

  function nextDive(): void {
    const first = dives++ === 0;
    const start = (random.chance(0.7) && tree.parkedResidual()) || root;
    const noise = first ? 0 : random.pick([0.1, 0.3, 0.6]);
    dive(board, lp, start, { noise, retries: first ? 0 : random.pick([3, 10, 30]) });
  }

  return [
    { share: isLead ? 3 : 0.5, ready: () => tree.hasWork, advance: () => tree.advance() },
    { share: 2, advance: nextDive },
    { share: isLead ? 1 : 2, advance: () => local.advance() },
  ];
}

/** Always advances the contender that is furthest behind its share of the effort. */
function takeTurns(
  contenders: Contender[],
  totalEffort: () => number,
  proceed: () => boolean,
): void {
  const turns = contenders.map((contender) => ({ ...contender, spent: 0 }));
  while (proceed()) {
    const next = turns
      .filter((turn) => turn.ready?.() ?? true)
      .reduce((a, b) => (b.spent / b.share < a.spent / a.share ? b : a));
    const before = totalEffort();
    next.advance();
    next.spent += 1 + totalEffort() - before;
  }
}
