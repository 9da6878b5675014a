import type { Budget } from '../core/budget.ts';
import type { RunContext } from '../core/context.ts';
import type { Method } from '../core/model.ts';
import { NO_ANALYSIS } from '../core/score.ts';
import type { Analysis } from '../core/score.ts';
import { analyse } from './analysis/analyse.ts';
import { decideScenario } from './hedging/scenario.ts';
import type { ScenarioTask } from './hedging/scenario.ts';
import { hedgeInTwoPhases } from './hedging/two-phases.ts';
import { lackOfRoom } from './obstacles.ts';
import { aimedAtTargets } from './problem.ts';
import type { Plan, Question } from './problem.ts';
import { findFirstPlan, improveQuickly } from './search/first-plan.ts';
import { Planner } from './search/planner.ts';

type Search = (planner: Planner, context: RunContext<Plan>, budget: Budget) => Promise<Analysis>;

/** Each is a share of what is left by then. */
const SHARE = { search: 0.7, quick: 0.15, relaxation: 0.3 };

function prove(context: RunContext<Plan>, bound: number): void {
  if (Number.isFinite(bound)) context.prove({ objective: bound });
}

const solveExactly: Search = async (planner, context, budget) => {
  const onBound = (bound: number): void => prove(context, bound);
  onBound(planner.solve(await context.highs(), budget, { start: planner.best, onBound }).bound);
  return NO_ANALYSIS;
};

/** Hedging proves nothing here, since it alters the costs and lets each scenario route for itself. */
function hedging(usesLoads: boolean): Search {
  return async (planner, context, budget) => {
    prove(context, planner.relax(await context.highs(), budget.share(SHARE.relaxation)));
    if (!planner.best) return solveExactly(planner, context, budget);
    return hedgeInTwoPhases({ planner, context, budget, usesLoads }, planner.best);
  };
}

async function lead(question: Question, context: RunContext<Plan>, search: Search): Promise<void> {
  const planner = new Planner(aimedAtTargets(question), ({ design, routes, cost }) =>
    context.offer({ shortfall: 0, objective: cost, solution: { design, routes } }),
  );
  const floor = findFirstPlan(planner);
  if (floor === Infinity) throw lackOfRoom(question);
  prove(context, floor);
  const analyses = question.wantsAnalysis && question.scenarios.length > 1;
  const budget = context.budget.share(analyses ? SHARE.search : 1);
  improveQuickly(planner, budget.share(SHARE.quick));
  const analysis = await search(planner, context, budget);
  context.explain(analysis);
  if (analyses) await analyse(question, planner, context, analysis);
}

function method(name: string, help: string, search: Search): Method<Question, Plan> {
  function solve(question: Question, context: RunContext<Plan>): Promise<void> {
    if (context.thread.index === 0) return lead(question, context, search);
    const aimed = aimedAtTargets(question);
    return context.crew.serve((task: ScenarioTask) => decideScenario(aimed, task, context));
  }
  return { name, help, crewed: true, solve };
}

export const METHODS = [
  method(
    'auto',
    'The exact model, with each penalty at its expected cost. It stops once the timetable is proved.',
    solveExactly,
  ),
  method(
    'phr',
    'Progressive hedging on the services (Lanza et al., 2021), and then an exact choice among those in dispute.',
    hedging(false),
  ),
  method('phrl', "As phr, but each scenario's costs also follow its own loads.", hedging(true)),
];
