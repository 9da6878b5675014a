import type { RunContext } from '../core/context.ts';
import type { Method } from '../core/model.ts';
import { Desk } from './desk.ts';
import { countLoners } from './instance.ts';
import type { Assignment } from './instance.ts';
import { annealAtRandom } from './morphing/rao-iyengar.ts';
import { annealWithMorphs, PORTFOLIO, VARIANTS } from './morphing/sawm.ts';
import type { Variant } from './morphing/sawm.ts';
import type { Brief } from './problem.ts';
import { solveAuto } from './search/auto.ts';
import { largestFirst } from './state.ts';

type BalancingMethod = Method<{ readonly brief: Brief }, Assignment>;

function start(brief: Brief, context: RunContext<Assignment>, loners = 0): Desk {
  const desk = new Desk(brief, context, loners);
  desk.offer(largestFirst(desk.instance));
  desk.proveAtOnce();
  return desk;
}

/** It runs on the lead thread and the instance as given, unless the first plan is proved already. */
function named(
  name: string,
  help: string,
  run: (desk: Desk, brief: Brief) => void,
): BalancingMethod {
  return {
    name,
    help,
    async solve({ brief }, context) {
      if (context.thread.index > 0) return;
      const desk = start(brief, context);
      if (desk.proceed()) run(desk, brief);
    },
  };
}

function sawm(name: string, help: string, variants: readonly Variant[]): BalancingMethod {
  return named(name, help, (desk, { singleMoves }) => {
    for (const variant of variants)
      if (desk.proceed()) annealWithMorphs(desk, variant, singleMoves);
  });
}

function methodOf(variant: Variant): BalancingMethod {
  const { morphs, start, cooling } = variant;
  const help = `With ${morphs} morphs for each piece, a ${start} first temperature, and cooling by ${cooling}.`;
  return sawm(`sawm-${morphs}-${start}-${Math.round(100 * cooling)}`, help, [variant]);
}

export const METHODS: readonly BalancingMethod[] = [
  {
    name: 'auto',
    help: 'Exact two-bin rebalancing, rematching and annealing on subsets. It stops at a perfect pack, or another proof.',
    solve: ({ brief }, context) => solveAuto(start(brief, context, countLoners(brief.instance))),
  },
  sawm(
    'sawm',
    "Annealing that swaps pieces of similar size, in the paper's best variant: sawm-10-high-95.",
    [PORTFOLIO[0]],
  ),
  sawm('sawm-portfolio', 'The best of five variants that complement each other.', PORTFOLIO),
  ...VARIANTS.map(methodOf),
  named('ri-o', 'Annealing with random moves, from a random plan.', (desk) =>
    annealAtRandom(desk, 'random'),
  ),
  named('ri-m', 'Annealing with random moves, from largest-first.', (desk) =>
    annealAtRandom(desk, 'largest first'),
  ),
  named('largest-first', 'The largest piece first, each into the lightest bin.', () => undefined),
];
