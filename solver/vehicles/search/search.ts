/** The method `auto`: annealing finds the plans, and a tree on merged scenarios proves the bound. */
import type { Budget } from '../../core/budget.ts';
import type { Design } from '../../flows/problem.ts';
import type { AveragePlan } from '../analysis.ts';
import type { Desk } from '../desk.ts';
import { solveByGroups } from '../proof/refinement.ts';
import { Tree } from '../proof/tree.ts';

const TRIALS_FOR_A_LEG = 40;
/** Drawn for each run: some leave the plan far behind, and others stay near it. */
const HEATS = [0.15, 0.3, 0.6];
const OPENING = { share: 0.25, runs: 2 };
/** The nodes before the next run of annealing. They double whenever one is in vain. */
const FIRST_TURN = 300;

export function anneal(desk: Desk, budget: Budget, runs = Infinity): void {
  const { brief, judge, annealing, context } = desk;
  const trials = TRIALS_FOR_A_LEG * brief.links.length;
  for (let run = 0; run < runs && desk.listen() && !budget.exhausted; run++) {
    if (!judge.best) annealing.construct(budget);
    else annealing.cool(judge.best, { trials, heat: context.random.pick(HEATS) }, budget);
  }
}

export async function searchAndProve(desk: Desk, average: AveragePlan): Promise<void> {
  const { brief, judge, context } = desk;
  const { budget } = context;
  if (average.judge.best) judge.judge(average.judge.best.counts);
  if (!judge.best) {
    const isDone = (): boolean => judge.best !== null;
    const scope = { fixings: brief.fixings, onBound: desk.prove, isDone };
    solveByGroups(judge, await context.highs(), budget, scope);
  }
  if (!judge.best) return;
  growTree(desk, judge.best.design);
  anneal(desk, budget);
}

function growTree(desk: Desk, start: Design): void {
  const { judge, context } = desk;
  if (!desk.listen()) return;
  const tree = new Tree(judge, start, context.budget);
  desk.prove(tree.bound);
  anneal(desk, context.budget.share(OPENING.share), OPENING.runs);
  let turn = FIRST_TURN;
  for (let left = turn; desk.listen() && tree.canAdvance; left--) {
    tree.advance();
    desk.prove(tree.bound);
    if (left > 0) continue;
    const before = judge.cutoff;
    anneal(desk, context.budget.share(OPENING.share), 1);
    if (judge.cutoff === before) turn *= 2;
    left = turn;
  }
  desk.prove(tree.bound);
}
