/** LB_CG (§3) and UB_CG (§5.4) of Crainic, Perboli, Rei and Tadei (2011). */
import type { Pattern } from '../../pattern.ts';
import { ColumnGeneration } from '../../relaxation/column-generation.ts';
import { Residual } from '../../residual.ts';
import type { Board } from '../../search/board.ts';
import { coverByMip } from '../../search/pattern-mip.ts';
import { offerPlans, proceedOf, proveByVolume } from '../heuristic-run.ts';
import { aBfd } from './best-fit.ts';

export async function solveLbCg(board: Board): Promise<void> {
  await generateColumns(board);
}

export async function solveUbCg(board: Board): Promise<void> {
  const patterns = await generateColumns(board);
  if (board.proceed()) await coverByMip(board, patterns, Infinity);
}

/** Starts from A-BFD's plan, and proves the bound of the pattern LP. */
async function generateColumns(board: Board): Promise<readonly Pattern[]> {
  offerPlans(board, aBfd(board.problem, proceedOf(board)));
  const highs = await board.context.highs();
  return highs.withProgram((program) => {
    const lp = new ColumnGeneration(board, program, { offersCompletions: false });
    const relaxation = lp.relax(Residual.whole(board.problem, board.best.shortfall), {
      converge: true,
      onBound: (bound) => board.proveCost(bound),
    });
    // The bounds of the first rounds are weak, and a run that is stopped may have had none.
    if (!relaxation) proveByVolume(board);
    return lp.patterns;
  });
}
