import type { RunContext } from '../core/context.ts';
import type { Method } from '../core/model.ts';
import { analyse } from './analysis.ts';
import { Desk } from './desk.ts';
import { hedge } from './hedging.ts';
import { approximateByHeuristic, approximateExactly } from './logit/methods.ts';
import type { Network } from './network.ts';
import type { Plan, Problem } from './problem.ts';
import { findFirstPlan, judgeFirstSiting, searchExactly } from './search/exact.ts';

/** The rest of the time is kept for the analysis. */
const SHARE_FOR_SEARCH = 0.85;

type Bounding = 'benders' | 'lagrangian';

/** Benders is the quicker only where an ascent's steps are dear, and the sitings few. */
function boundingFor({ scenarios, facilities, lanes }: Problem): Bounding {
  const suitsBenders = lanes.kind === 'routes' && scenarios.length >= 20 && facilities.length <= 30;
  return suitsBenders ? 'benders' : 'lagrangian';
}

async function solveExactly(desk: Desk, bounding = boundingFor(desk.brief)): Promise<void> {
  const { brief, judge, context } = desk;
  judge.budget = context.budget.share(brief.wantsAnalysis ? SHARE_FOR_SEARCH : 1);
  await judgeFirstSiting(judge);
  desk.prove(
    await searchExactly(
      judge,
      desk.prove,
      bounding === 'benders' ? await context.highs() : undefined,
    ),
  );
  judge.budget = context.budget;
  if (!judge.best) await findFirstPlan(judge, desk.prove);
  if (brief.wantsAnalysis) await analyse(desk);
}

function method(
  name: string,
  help: string,
  lead: (desk: Desk) => Promise<void>,
): Method<Pick<Network, 'brief'>, Plan> {
  function solve({ brief }: Pick<Network, 'brief'>, context: RunContext<Plan>): Promise<void> {
    const desk = new Desk(brief, context);
    return context.thread.index > 0 ? desk.serve() : lead(desk);
  }
  return { name, help, crewed: true, solve };
}

export const METHODS = [
  method(
    'auto',
    'Branch and bound by Benders cuts or Lagrangian ascent, whichever suits. It stops once the hubs are proved.',
    (desk) => solveExactly(desk),
  ),
  method('benders', 'Branch and bound on the cuts of the sitings tried so far.', (desk) =>
    solveExactly(desk, 'benders'),
  ),
  method('lagrangian', 'Branch and bound with a Lagrangian ascent at each node.', (desk) =>
    solveExactly(desk, 'lagrangian'),
  ),
  method('hedging', 'Progressive hedging on the decisions to open.', hedge),
  method(
    'logit',
    'The logit approximation of Tadei et al. (2011), solved exactly.',
    approximateExactly,
  ),
  method(
    'logit-heuristic',
    'The opening and closing heuristic for the logit approximation, with 50 rounds.',
    (desk) => approximateByHeuristic(desk),
  ),
  method(
    'logit-closing',
    'The first round alone of the heuristic for the logit approximation, which only closes.',
    (desk) => approximateByHeuristic(desk, 1),
  ),
];
