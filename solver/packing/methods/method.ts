import { fromUnits } from '../../core/decimal.ts';
import type { Method } from '../../core/model.ts';
import { Random } from '../../core/random.ts';
import type { Instance } from '../instance.ts';
import type { Packing } from '../pattern.ts';
import { polish } from '../polish/polish.ts';
import { refuseOtherRules } from '../rules.ts';
import type { Rule } from '../rules.ts';
import { Board } from '../search/board.ts';
import { refuseMorePiecesThan } from './pieces.ts';

export interface PackingMethod {
  readonly name: string;
  readonly help: string;
  /** The rules that it can keep. Data with any other is refused before the run starts. */
  readonly honours: readonly Rule[] | 'all';
  /** For a method that keeps every piece apart. */
  readonly mostPieces?: number;
  /** Whether it runs on every thread, rather than on the lead alone. */
  readonly parallel?: boolean;
  run(board: Board): Promise<void> | void;
}

export function asMethod({
  name,
  help,
  honours,
  mostPieces = Infinity,
  parallel,
  run,
}: PackingMethod): Method<Instance, Packing> {
  return {
    name,
    help,
    admit({ problem }) {
      if (honours !== 'all') refuseOtherRules(name, honours, problem);
      refuseMorePiecesThan(mostPieces, name, problem);
    },
    async solve({ order, problem }, context) {
      if (context.thread.index > 0 && !parallel) return;
      const board = new Board(problem, context, (units) => fromUnits(units, order.moneyScale));
      await run(board);
      // Its work is small and fixed, so it is done even after Stop. It never changes the cost.
      const options = { evenLoads: order.evenLoads, random: new Random(0), step: () => true };
      if (context.best) board.offerPolished(polish(problem, board.best.packing, options));
    },
  };
}
