import type { RunContext } from '../core/context.ts';
import { fromUnits } from '../core/decimal.ts';
import type { Method, Model } from '../core/model.ts';
import { solveAuto } from './auto.ts';
import { checkPlan } from './check.ts';
import { describePlan } from './describe.ts';
import { readOrder, validateOrder } from './order.ts';
import type { Packing } from './pattern.ts';
import { buildInstance } from './problem.ts';
import type { Instance } from './problem.ts';
import * as schema from './schema.ts';
import { Board } from './search/board.ts';
import { tabulate } from './tabulate.ts';

function boardFor({ order, problem }: Instance, context: RunContext<Packing>): Board {
  return new Board(problem, context, (units) => fromUnits(units, order.moneyScale));
}

const auto: Method<Instance, Packing> = {
  name: 'auto',
  help: 'Column generation, diving, local search and branching. It stops once the plan is proved.',
  solve: (instance, context) => solveAuto(boardFor(instance, context)),
};

export const packing: Model<Instance, Packing> = {
  name: 'packing',
  title: 'Packing',
  question: 'Which bins do I use, and what goes in each?',
  ...schema,
  mainResultTable: 'assignments',
  methods: [auto],
  tolerance: 0,
  validate: validateOrder,
  prepare(input) {
    const { order, warnings } = readOrder(input);
    return { problem: buildInstance(order), warnings };
  },
  tabulate,
  check: ({ order }, tables) => checkPlan(order, tables),
  describe: describePlan,
};
