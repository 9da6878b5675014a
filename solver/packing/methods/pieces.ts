import { InputError } from '../../core/problems.ts';
import { totalPieces } from '../hold.ts';
import { sliceOf } from '../lots.ts';
import { renumber } from '../pattern.ts';
import type { Batch, Packing } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import type { Board } from '../search/board.ts';

/** For a method that keeps every piece apart, and so has a size that it cannot go beyond. */
export function refuseMorePiecesThan(most: number, method: string, problem: Problem): void {
  if (totalPieces(problem) <= most) return;
  const cause = `The method "${method}" takes at most ${most.toLocaleString('en')} pieces. Use "auto".`;
  throw new InputError([{ cause }]);
}

/**
 * A board for the same problem with a class for each piece, as branching on pairs needs. It starts
 * from the board's best plan, and passes its plans and bounds back.
 */
export function boardOfPieces(board: Board): Board {
  const { problem } = board;
  const pieces = problem.classes.flatMap((itemClass, item) =>
    Array.from({ length: itemClass.demand }, (_, position) => ({
      item,
      piece: sliceOf(itemClass, position, 1),
    })),
  );
  const split = { ...problem, classes: pieces.map(({ piece }) => piece) };
  const inner: Board = board.nested(split, {
    share: 1,
    lift: (packing) => renumber(packing, (piece) => pieces[piece].item),
    asIs: true,
    // Back here, a class's best pieces take the places, so a plan may score better than it did there.
    onBound: ({ objective }) => board.proveCost(Math.min(objective, board.best.objective)),
  });
  inner.offer(onePieceEach(problem, board.best.packing), { asIs: true });
  return inner;
}

function onePieceEach({ classes }: Problem, packing: Packing): Packing {
  let first = 0;
  const next = classes.map(({ demand }) => (first += demand) - demand);
  return packing.flatMap(({ pattern, bins }) =>
    Array.from({ length: bins }, (): Batch => {
      const portions = pattern.portions.flatMap(({ item, count }) =>
        Array.from({ length: count }, () => ({ item: next[item]++, count: 1 })),
      );
      return { pattern: { type: pattern.type, portions }, bins: 1 };
    }),
  );
}
