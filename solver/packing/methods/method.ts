import { fromUnits } from '../../core/decimal.ts';
import type { Method } from '../../core/model.ts';
import type { Instance } from '../instance.ts';
import type { Packing } from '../pattern.ts';
import { refuseOtherRules } from '../rules.ts';
import type { Rule } from '../rules.ts';
import { Board } from '../search/board.ts';

export interface PackingMethod {
  readonly name: string;
  readonly help: string;
  /** The rules that it can keep. Data with any other is refused before the run starts. */
  readonly honours: readonly Rule[] | 'all';
  /** Whether it runs on every thread, rather than on the lead alone. */
  readonly parallel?: boolean;
  run(board: Board): Promise<void> | void;
}

export function asMethod({
  name,
  help,
  honours,
  parallel,
  run,
}: PackingMethod): Method<Instance, Packing> {
  return {
    name,
    help,
    admit({ problem }) {
      if (honours !== 'all') refuseOtherRules(name, honours, problem);
    },
    async solve({ order, problem }, context) {
      if (context.thread.index > 0 && !parallel) return;
      await run(new Board(problem, context, (units) => fromUnits(units, order.moneyScale)));
    },
  };
}
