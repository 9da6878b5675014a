import { indexesOf } from '../core/arithmetic.ts';
import type { Method } from '../core/model.ts';
import { Desk } from './desk.ts';
import type { Cover } from './instance.ts';
import { anneal } from './morphing/annealing.ts';
import { coverageCorrelation, Morphs } from './morphing/morphs.ts';
import type { Brief } from './problem.ts';
import { offerGreedyCover, proveRoot, solveAuto } from './search/auto.ts';
import { solveInHighs } from './search/by-highs.ts';
import { reduce, unreduced } from './search/reduce.ts';

type CoveringMethod = Method<{ readonly brief: Brief }, Cover>;

/** The correlation reads each pair of a row's columns. Past so many, it would cost the search too much. */
const MOST_PAIRS_FOR_CORRELATION = 2e8;

/** It runs on the lead thread and the instance as given, after a first cover and the Lagrangian bound. */
function named(name: string, help: string, run: (desk: Desk) => unknown): CoveringMethod {
  return {
    name,
    help,
    async solve({ brief }, context) {
      if (context.thread.index > 0) return;
      const desk = new Desk(brief, unreduced(brief.instance), context);
      offerGreedyCover(desk);
      proveRoot(desk);
      if (desk.proceed()) await run(desk);
    },
  };
}

function correlationOf({ instance }: Desk): Record<string, number> {
  const { rowsOf, columnsOf } = instance;
  const pairs = columnsOf.reduce((sum, { length }) => sum + length ** 2, rowsOf.length ** 2);
  return pairs > MOST_PAIRS_FOR_CORRELATION ? {} : { correlation: coverageCorrelation(instance) };
}

function annealing(withMorphs: boolean): (desk: Desk) => void {
  return (desk) => {
    const figures = correlationOf(desk);
    anneal(desk, withMorphs ? new Morphs(desk.instance) : undefined);
    desk.context.explain({ tables: {}, figures, warnings: [] });
  };
}

export const METHODS: readonly CoveringMethod[] = [
  {
    name: 'auto',
    help: 'Reductions, local search by row weighting, and branch and bound. It stops once the cover is proved.',
    solve({ brief }, context) {
      offerGreedyCover(new Desk(brief, unreduced(brief.instance), context));
      return solveAuto(new Desk(brief, reduce(brief.instance), context));
    },
  },
  named('sahnm', 'Annealing without morphing, in ten replications.', annealing(false)),
  named(
    'sahwm',
    'Annealing with morphing, in ten replications. It suits options that are much alike.',
    annealing(true),
  ),
  named('greedy', 'The first cover alone, with the Lagrangian bound.', () => undefined),
  named('mip', 'The whole problem as one program, in HiGHS.', async (desk) => {
    const { context, instance } = desk;
    solveInHighs(desk, indexesOf(instance.costs), await context.highs(), context.budget.share(1));
  }),
];
