import { unlessAborted } from '../core/highs.ts';
import type { Method } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import { Desk } from './desk.ts';
import { performer } from './operations/operator.ts';
import type { InvestmentPlan, InvestmentProblem } from './problem.ts';
import { solveAuto } from './search/auto.ts';
import { boundByClusters, solveByBenders, solveExtensive } from './search/phases.ts';

type InvestmentMethod = Method<InvestmentProblem, InvestmentPlan>;

/** Periods times columns. With more, the first real plan takes long enough for a poor one to be welcome. */
const MOST_VALUES_UNAIDED = 100_000;
const MOST_VALUES_IN_ONE_PROGRAM = 500_000;

function method(name: string, help: string, lead: (desk: Desk) => Promise<void>): InvestmentMethod {
  return {
    name,
    help,
    crewed: true,
    async solve(problem, context) {
      const desk = new Desk(problem, context);
      if (context.thread.index > 0) return context.crew.serve(performer(desk.grid, context));
      desk.prove(0);
      if (desk.year.weights.length * desk.grid.width > MOST_VALUES_UNAIDED) desk.offerStandAlone();
      await unlessAborted(() => lead(desk));
      if (!context.best) desk.offerStandAlone();
      desk.explain();
    },
  };
}

export const METHODS: readonly InvestmentMethod[] = [
  method(
    'auto',
    'Benders with a clustered model inside, and an exact cut for each cluster. Every bound is proved.',
    solveAuto,
  ),
  method('clustering', 'Phase 1: plans and bounds from ever more clusters of periods.', (desk) =>
    boundByClusters(desk),
  ),
  method(
    'benders',
    'Phase 2: one cut at a time, with a clustered model inside the master.',
    (desk) => solveByBenders(desk, desk.options.embeddedClusters),
  ),
  method(
    'benders-warm',
    'Cuts from the relaxation first, and then masters with whole upgrades and one cluster.',
    (desk) => solveByBenders(desk, 1, desk.options.warmCuts),
  ),
  method('benders-plain', 'One cut at a time, with no clusters in the master.', (desk) =>
    solveByBenders(desk, 0),
  ),
  {
    ...method('extensive', 'All periods as one program, in HiGHS.', solveExtensive),
    admit({ system: { sources, nodes, links }, year }) {
      const width = sources.length + nodes.length + links.length;
      if (year.weights.length * width <= MOST_VALUES_IN_ONE_PROGRAM) return;
      throw new InputError([
        { cause: 'The method "extensive" cannot handle so many periods. Use "auto".' },
      ]);
    },
  },
];
