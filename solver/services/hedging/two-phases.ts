/**
 * PHR and PHRL of Lanza et al. (2021). The scenarios seek consensus on the services alone, each with
 * itineraries of its own. What they still dispute is then decided with itineraries common to all.
 */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { RunContext } from '../../core/context.ts';
import type { Analysis } from '../../core/score.ts';
import { fixingsWithin, limitsOf } from '../../hedging/carrying-all.ts';
import { binaryCost, runHedging } from '../../hedging/engine.ts';
import { Log } from '../../hedging/log.ts';
import type { Decision, Subproblem } from '../../hedging/problem.ts';
import { isAgreed } from '../../hedging/state.ts';
import type { State } from '../../hedging/state.ts';
import { loadsOf } from '../problem.ts';
import type { Plan, Question } from '../problem.ts';
import { improveQuickly } from '../search/first-plan.ts';
import { Planner } from '../search/planner.ts';
import { decideScenario } from './scenario.ts';
import type { ScenarioTask } from './scenario.ts';
import { cutFor, localFactor, scaleGlobally } from './steering.ts';

export interface Hedger {
  readonly planner: Planner;
  readonly context: RunContext<Plan>;
  readonly budget: Budget;
  /** PHRL, as against PHR. */
  readonly usesLoads: boolean;
}

const GROWTH = 1.1;
const SHARE_FOR_CONSENSUS = 0.8;
const TOO_SHORT =
  'The time ran out before every scenario had a timetable of its own, so this plan is not from hedging. Allow more time, or use fewer scenarios.';

export async function hedgeInTwoPhases(hedger: Hedger, first: Plan): Promise<Analysis> {
  const { planner, context, budget } = hedger;
  const log = new Log();
  const { iterations, low, high } = await seekConsensus(hedger, first, log);
  if (iterations === 0) {
    planner.solve(await context.highs(), budget, { start: planner.best });
    return { tables: {}, figures: {}, warnings: [TOO_SHORT] };
  }

  // A planner of its own tells what hedging found, even where an earlier plan was better.
  const second = new Planner(planner.question, ({ routes }) => planner.consider(routes));
  const routes = second.route(high);
  if (routes) second.consider(routes);
  second.solve(await context.highs(), budget, {
    fixings: fixingsWithin({ lower: low, upper: high }),
    start: routes && { design: high, routes },
  });
  const analysis = log.analysis(namesOf(planner.question));
  const hedged = second.best && { hedgedCost: second.best.cost };
  // The fixings may have ruled out a better plan next to this one.
  improveQuickly(second, budget);
  return { ...analysis, figures: { ...analysis.figures, ...hedged } };
}

function namesOf({ services }: Question): string[] {
  return services.map(({ name }) => name);
}

/** For each service, the mean load of its legs as a share of its capacity. */
function fillsOf(question: Question, { routes }: Plan): number[] {
  const loads = loadsOf(question, routes);
  return question.services.map(
    ({ legs, capacity }) => sumOf(legs, (leg) => loads[leg]) / legs.length / capacity,
  );
}

function seekConsensus(hedger: Hedger, first: Plan, log: Log): Promise<State> {
  const { planner, context, usesLoads } = hedger;
  const { question } = planner;
  const { services, scenarios, hedging } = question;
  const budget = hedger.budget.share(SHARE_FOR_CONSENSUS);
  const reserve =
    budget.secondsLeft < Infinity ? context.budget.secondsLeft - budget.secondsLeft : 0;
  let plans = scenarios.map(() => first);

  function taskOf(subproblem: Subproblem): ScenarioTask {
    const { scenario, centre } = subproblem;
    const start = plans[scenario];
    const mean = usesLoads ? centre : null;
    const fills = fillsOf(question, start);
    const costs = subproblem.costs.map((cost, at) =>
      mean ? cost * localFactor(mean[at], fills[at]) : cost,
    );
    const fixedCosts = indexesOf(costs).map((at) => binaryCost({ ...subproblem, costs }, at));
    return { scenario, fixedCosts, cut: mean && cutFor(mean, fills), start, reserve };
  }

  async function solve(subproblems: readonly Subproblem[]): Promise<Decision[] | null> {
    budget.spendStep(subproblems.length);
    const answers = await context.crew.share(subproblems.map(taskOf), (task) =>
      decideScenario(question, task, context),
    );
    if (!answers.every((answer) => answer !== null)) return null;
    plans = answers;
    return answers.map(({ design, cost }) => ({ values: design, cost, bound: -Infinity }));
  }

  // Only travel times differ, so any scenario's timetable carries the shipments in all of them.
  function certify(state: State): void {
    for (const design of state.solutions) if (!budget.exhausted) planner.judge(design);
    log.record(state);
    context.explain(log.analysis(namesOf(question)));
  }

  function isDone(state: State): boolean {
    const agreed = sumOf(services, (_, service) => Number(isAgreed(state, service)));
    const hasConsensus = agreed >= hedging.consensus * services.length;
    return hasConsensus || state.iterations > hedging.iterations || budget.exhausted;
  }

  return runHedging(
    {
      probabilities: scenarios.map(({ probability }) => probability),
      costs: services.map(({ fixedCost }) => fixedCost),
      ...limitsOf(planner.problem.fixings),
      solve,
    },
    {
      penalty: { initial: () => hedging.rho, next: (rho) => GROWTH * rho },
      adjustments: [scaleGlobally],
      certify,
      isDone,
    },
  );
}
