/** Crainic et al. (2009): the scenarios seek consensus, and the lanes still in dispute are then decided together. */
import { indexesOf } from '../../core/arithmetic.ts';
import type { Analysis } from '../../core/score.ts';
import { widest } from '../../flows/problem.ts';
import { fixingsWithin, limitsOf } from '../../hedging/carrying-all.ts';
import { runHedging, subproblemOf } from '../../hedging/engine.ts';
import { Log } from '../../hedging/log.ts';
import type { Decision, Subproblem } from '../../hedging/problem.ts';
import { isAgreed } from '../../hedging/state.ts';
import type { State } from '../../hedging/state.ts';
import type { Desk } from '../desk.ts';
import { decideBlock } from './blocks.ts';
import type { LaneTask } from './blocks.ts';
import type { Strategy } from './strategies.ts';

const MOST_ITERATIONS = 50;
const MOST_STALE_ITERATIONS = 10;
/** Each is a share of what is left by then. */
const SHARE = { consensus: 0.6, bound: 0.25, disputes: 0.85 };

export async function hedgeInTwoPhases(desk: Desk, strategy: Strategy): Promise<Analysis> {
  const { brief, context } = desk;
  const log = new Log();
  const { iterations, low, high } = await seekConsensus(desk, strategy, log);
  desk.boundAtRoot(context.budget.share(SHARE.bound));
  if (iterations > 0)
    desk.settle(fixingsWithin({ lower: low, upper: high }), context.budget.share(SHARE.disputes));
  return log.analysis(brief.names.arcs);
}

function seekConsensus(desk: Desk, { localise, ...parts }: Strategy, log: Log): Promise<State> {
  const { brief, context, judge } = desk;
  const budget = context.budget.share(SHARE.consensus);
  let designs = brief.scenarios.map((): readonly number[] => widest(brief.fixings));
  let [lowest, stale] = [Infinity, 0];

  async function solve(subproblems: readonly Subproblem[]): Promise<Decision[] | null> {
    const tasks = subproblems.map((subproblem): LaneTask => {
      const { scenario } = subproblem;
      const solver = brief.tabu.subproblems;
      return {
        kind: 'block',
        scenarios: [scenario],
        shares: [1],
        subproblem,
        start: designs[scenario],
        solver,
      };
    });
    budget.spendStep(tasks.length);
    const answers = await context.crew.share(tasks, (task) => decideBlock(brief, task, context));
    if (!answers.every((answer) => answer !== null)) return null;
    designs = answers.map(({ values }) => values);
    return answers;
  }

  // The union of the scenarios' designs carries each of them.
  function certify(state: State): void {
    const { cost } = judge.judge(state.high, lowest);
    stale = cost < lowest ? 0 : stale + 1;
    lowest = Math.min(lowest, cost);
    log.record(state);
    context.explain(log.analysis(brief.names.arcs));
  }

  const probabilities = brief.scenarios.map(({ probability }) => probability);
  return runHedging(
    { probabilities, costs: brief.fixedCosts, ...limitsOf(brief.fixings), solve },
    {
      ...parts,
      step: (state) =>
        solve(indexesOf(probabilities).map((at) => localise(subproblemOf(state, at), state))),
      certify,
      isDone: (state) =>
        state.mean.every((_, arc) => isAgreed(state, arc)) ||
        state.iterations > MOST_ITERATIONS ||
        stale >= MOST_STALE_ITERATIONS ||
        budget.exhausted,
    },
  );
}
