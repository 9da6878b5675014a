/** Progressive hedging on the decisions to open. Each iteration offers the rounded mean as a plan. */
import { sumOf } from '../core/arithmetic.ts';
import { runHedging } from '../hedging/engine.ts';
import type { Subproblem } from '../hedging/engine.ts';
import { disputed, fixAgreed, geometricPenalty } from '../hedging/parts.ts';
import type { Desk } from './desk.ts';
import { limitsOf } from './hedging-step.ts';
import type { HedgingTask } from './hedging-step.ts';
import type { Siting } from './problem.ts';
import { boundAtRoot, findFirstPlan } from './search/exact.ts';
import { roundShares } from './sitings.ts';

const MOST_ITERATIONS = 40;
const PENALTY = { share: 0.5, growth: 1.3 };

export async function hedge(desk: Desk): Promise<void> {
  const { brief, judge } = desk;
  await findFirstPlan(judge, desk.prove);
  const first = judge.best;
  if (!first) return;
  await boundAtRoot(judge, desk.prove);

  let sitings: readonly Siting[] = brief.scenarios.map(() => first.siting);
  async function solve(subproblems: readonly Subproblem[]): Promise<Siting[] | null> {
    const tasks = subproblems.map((subproblem, at) => taskOf(subproblem, sitings[at]));
    const decisions = (judge.proceed() ? await desk.decideAll(tasks) : [])
      .filter((decision) => decision !== null)
      .filter(({ cost }) => cost < Infinity);
    if (decisions.length < tasks.length) return null;
    // Without prices, this is the cost with a perfect forecast.
    if (!subproblems[0].centre)
      desk.prove(sumOf(decisions, ({ bound }, at) => brief.scenarios[at].probability * bound));
    sitings = decisions.map(({ values }) => values);
    return [...sitings];
  }

  const costs = brief.facilities.map(({ fixedCost }) => fixedCost);
  const bundles = costs.map((_, at) => [at]);
  await runHedging(
    {
      probabilities: brief.scenarios.map(({ probability }) => probability),
      costs,
      ...limitsOf(brief.fixings),
      solve,
    },
    {
      // A facility with a low fixed cost can still matter much, so the floor comes from the whole plan's cost.
      penalty: geometricPenalty({ ...PENALTY, floor: first.cost / costs.length / 20 || 1 }),
      adjustments: [fixAgreed],
      certify: ({ mean }) => judge.try(roundShares(brief, brief.fixings, mean)),
      isDone: (state) =>
        disputed(state, bundles).length === 0 || state.iterations >= MOST_ITERATIONS,
    },
  );
}

function taskOf(subproblem: Subproblem, start: Siting): HedgingTask {
  const scenarios = [subproblem.scenario];
  return { kind: 'block', scenarios, shares: [1], subproblem, start, isQuick: true };
}
