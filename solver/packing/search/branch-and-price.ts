import { ColumnGeneration } from '../relaxation/column-generation.ts';
import type { LpParts } from '../relaxation/column-generation.ts';
import { Residual } from '../residual.ts';
import type { Board } from './board.ts';
import type { NodeParts } from './explorer.ts';
import { AUTO_PARTS, Tree } from './tree.ts';

export type Parts = LpParts & Partial<NodeParts>;

/**
 * The one branch-and-price, alone on its thread. The named methods differ only in its parts. A plan
 * must have been offered; the search is among those that leave out no more than it.
 */
export async function branchAndPrice(board: Board, parts: Parts): Promise<void> {
  const highs = await board.context.highs();
  highs.withProgram((program) => {
    const lp = new ColumnGeneration(board, program, parts);
    let shortfall: number;
    do {
      shortfall = board.best.shortfall;
      const tree = new Tree(board, lp, Residual.whole(board.problem, shortfall), {
        ...AUTO_PARTS,
        ...parts,
      });
      while (tree.hasWork && board.best.shortfall === shortfall && board.proceed()) tree.advance();
    } while (board.best.shortfall < shortfall && board.proceed());
  });
}
