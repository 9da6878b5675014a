/** The two ways to solve the approximation. Their choice is then costed on the scenarios, like any other. */
import { sumOf } from '../../core/arithmetic.ts';
import { fromUnits } from '../../core/decimal.ts';
import type { Row } from '../../core/table.ts';
import type { Desk } from '../desk.ts';
import { openIn } from '../problem.ts';
import type { Problem, Siting } from '../problem.ts';
import { valueAt } from '../relaxation/cut.ts';
import { joinShifts } from '../routing/costing.ts';
import { routeScenarios } from '../routing/shift.ts';
import { BendersBounder } from '../search/bounders.ts';
import {
  boundAtRoot,
  findFirstPlan,
  growTree,
  judgeFirstSiting,
  searchExactly,
} from '../search/exact.ts';
import { Judge } from '../search/judge.ts';
import type { Costed } from '../search/judge.ts';
import { Tree } from '../search/tree.ts';
import { mayBalance } from '../sitings.ts';
import { closeAndSwap } from './heuristic.ts';
import type { Valued } from './heuristic.ts';
import { dispersionOf, Scaling } from './scaling.ts';

const ROUNDS = 50;
/** The rest is for costing its choice, and for a bound. */
const SHARE_FOR_APPROXIMATION = 0.8;
/** Logit flows are never zero. Those below this share of the demand are not listed. */
const LEAST_LISTED = 1e-5;

type Approximator = Judge<Scaling | null>;

/** By outer approximation: each siting's prices give a cut, and the tree does the rest. */
export function approximateExactly(desk: Desk): Promise<void> {
  return approximate(desk, async (judge) => {
    await judgeFirstSiting(judge);
    const highs = await desk.context.highs();
    await highs.withProgramAsync((program) => {
      const bounder = new BendersBounder(judge, program, []);
      return growTree(judge, new Tree(judge, bounder, -Infinity), bounder, () => undefined);
    });
  });
}

export function approximateByHeuristic(desk: Desk, rounds = ROUNDS): Promise<void> {
  return approximate(desk, async (judge, beta) => {
    const losses = new Map<string, readonly number[]>();
    async function valueOf(siting: Siting): Promise<Valued | null> {
      const known = judge.cuts.length;
      const verdict = judge.proceed() ? await judge.judge(siting) : undefined;
      if (!verdict) return null;
      const key = siting.join('');
      const own =
        losses.get(key) ??
        judge.cuts.at(known)?.slopes ??
        lossesWithoutMins(judge.problem, beta, siting);
      losses.set(key, own);
      return { siting, value: verdict.cost, losses: own };
    }
    for (let round = 0; round < rounds; round++)
      await closeAndSwap(judge.problem, valueOf, desk.context.random, round === 0);
  });
}

/** A siting that cannot meet its least throughputs has no prices, but must still say what to close. */
function lossesWithoutMins(problem: Problem, beta: number, siting: Siting): readonly number[] {
  const scaling = new Scaling(
    { ...problem, facilities: problem.facilities.map((own) => ({ ...own, min: 0 })) },
    beta,
    siting,
  );
  let rounds = 50;
  scaling.settle(() => rounds-- > 0);
  return scaling.cut().slopes.map((slope) => slope || 0);
}

async function approximate(
  desk: Desk,
  search: (judge: Approximator, beta: number) => Promise<void>,
): Promise<void> {
  const { brief, context } = desk;
  const beta = dispersionOf(brief);
  if (beta === Infinity) return solveWithoutSpread(desk);
  const handling = brief.facilities.map((_, at) =>
    sumOf(brief.scenarios, (own) => own.probability * own.handling[at]),
  );
  const mean: Problem = { ...brief, scenarios: [{ probability: 1, handling }] };
  const judge: Approximator = new Judge(
    mean,
    context.budget.share(SHARE_FOR_APPROXIMATION),
    (siting) => costByLogit(desk, judge, beta, siting),
  );
  await search(judge, beta);

  const { best } = judge;
  if (best) await desk.judge.judge(best.siting);
  if (!desk.judge.best) await findFirstPlan(desk.judge, desk.prove);
  const isOwn = best?.detail && best.siting === desk.judge.best?.siting;
  context.explain({
    tables: isOwn ? { logit_flows: logitFlows(desk, best.detail, best.siting) } : {},
    figures: isOwn ? { approximateCost: best.cost } : {},
    warnings: isOwn
      ? []
      : [
          'The approximation gave no hubs in the time, so these are only the first that were found to work.',
        ],
  });
  await boundAtRoot(desk.judge, desk.prove);
}

async function solveWithoutSpread({ judge, prove, context }: Desk): Promise<void> {
  await judgeFirstSiting(judge);
  prove(await searchExactly(judge, prove));
  const warning =
    'Handling costs do not vary, so there is nothing to approximate. The problem itself was solved.';
  context.explain({ tables: {}, figures: {}, warnings: [warning] });
}

/** Scaling would never settle on a siting that cannot carry the demand, so a routing is tried first. */
async function costByLogit(
  { context }: Desk,
  { problem, budget }: Approximator,
  beta: number,
  siting: Siting,
): Promise<Costed<Scaling | null> | null> {
  const impossible = { cost: Infinity, cuts: [], barriers: [], detail: null, effort: 0 };
  if (!mayBalance(problem, siting)) return impossible;
  const routed = joinShifts(problem, siting, [
    await routeScenarios(problem, siting, problem.scenarios, context.forTask(0, Infinity)),
  ]);
  if (!routed || routed.cost === Infinity)
    return routed && { ...impossible, barriers: routed.barriers };

  const scaling = new Scaling(problem, beta, siting);
  if (!scaling.settle(() => !budget.exhausted)) return null;
  const cut = scaling.cut();
  return {
    cost: valueAt(cut, siting),
    cuts: [cut],
    barriers: [],
    detail: scaling,
    effort: scaling.effort,
  };
}

function logitFlows(
  { brief: { names, scale, total } }: Desk,
  scaling: Scaling,
  siting: Siting,
): Row[] {
  return names.origin.flatMap((origin, from) =>
    openIn(siting).flatMap((via) =>
      names.destination.flatMap((destination, to) => {
        const flow = scaling.flowOn(from, via, to);
        const quantity = Number(fromUnits(flow, scale).toPrecision(8));
        return flow >= LEAST_LISTED * total
          ? { origin, facility: names.facility[via], destination, quantity }
          : [];
      }),
    ),
  );
}
