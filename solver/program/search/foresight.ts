/** What each scenario would decide if it knew that it would happen, and what that knowledge is worth. */
import { sumOf } from '../../core/arithmetic.ts';
import { tidied } from '../../core/format.ts';
import { Log } from '../../hedging/log.ts';
import type { Decision } from '../../hedging/problem.ts';
import { initialState, meansOf, moveMean, takeDecisions } from '../../hedging/state.ts';
import type { Desk } from '../desk.ts';
import { inChunks } from '../tasks/workshop.ts';
import { leavesOf, numbersAt } from '../tree/tree.ts';

const MOST_SCENARIOS = 2000;
const WAVE = 32;

/** It takes the scenarios in random order, for as long as its budget lasts. */
export async function analyseForesight(desk: Desk): Promise<void> {
  const { tree, plans, context, brief } = desk;
  const leaves = context.random.shuffle(leavesOf(tree));
  const [lower, upper] = [[...numbersAt(tree, 0).lower], [...numbersAt(tree, 0).upper]];
  const zeros = lower.map(() => 0);
  const subproblem = { scenario: 0, prices: zeros, centre: null, rho: zeros, lower, upper };
  const solved: { leaf: number; decision: Decision }[] = [];
  for (
    let first = 0;
    first < Math.min(leaves.length, MOST_SCENARIOS) && desk.proceed();
    first += WAVE
  ) {
    const wave = leaves.slice(first, first + WAVE);
    const chunks = inChunks(wave.map((leaf) => ({ leaves: [leaf], hedged: [0], subproblem })));
    const outcomes = await desk.run(chunks.map((blocks) => ({ kind: 'blocks', blocks }) as const));
    outcomes.flat().forEach((decision, at) => {
      if (decision && Number.isFinite(decision.bound)) solved.push({ leaf: wave[at], decision });
    });
  }
  if (solved.length < 2) return;

  const probabilities = solved.map(({ leaf }) => tree.probabilities[leaf]);
  const state = initialState({ probabilities, costs: zeros, lower, upper }, zeros);
  takeDecisions(
    state,
    solved.map(({ decision }) => decision),
  );
  moveMean(state, meansOf(state, state.solutions));
  state.iterations = 1;
  const log = new Log();
  log.record(state);
  const { consensus } = log.analysis(brief.decisionNames).tables;

  const isWhole = solved.length === leaves.length;
  const { riskWeight, serviceLevel } = tree.attitude;
  const foreseen = tree.constant + sumOf(state.ownCosts, (cost, at) => probabilities[at] * cost);
  const knowsWorth = isWhole && plans.isClosed && riskWeight === 0 && serviceLevel >= 1;
  context.explain({
    tables: { consensus },
    figures: knowsWorth ? { evpi: tidied(Math.max(0, plans.cost - foreseen)) } : {},
    warnings: isWhole
      ? []
      : [`What is settled and contested is judged from ${solved.length} of the scenarios.`],
  });
}
