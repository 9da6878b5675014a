/** Packing one scenario with given offers. Any thread may do it, and it keeps nothing for later. */
import type { RunContext } from '../../core/context.ts';
import { HighsAbort } from '../../core/highs.ts';
import { shortfallBoard, solveAuto } from '../../packing/auto.ts';
import { aBfd } from '../../packing/methods/crainic2011/best-fit.ts';
import { scoreOf } from '../../packing/pattern.ts';
import type { Packing } from '../../packing/pattern.ts';
import type { Problem } from '../../packing/problem.ts';
import { ColumnGeneration } from '../../packing/relaxation/column-generation.ts';
import { AdaptivePricer } from '../../packing/relaxation/pricing.ts';
import { volumeBound } from '../../packing/relaxation/volume-bound.ts';
import { Residual } from '../../packing/residual.ts';
import { Board } from '../../packing/search/board.ts';
import { construct } from '../../packing/search/construct.ts';
import { dive } from '../../packing/search/dive.ts';
import { LocalSearch } from '../../packing/search/local-search.ts';
import { MOST_LP_CLASSES } from '../../packing/search/portfolio.ts';
import { packByVolume } from '../../packing/search/volume-plan.ts';
import type { Offer, Scenario } from '../problem.ts';
import { priceInequality } from './cut.ts';
import type { Inequality } from './cut.ts';
import { byOffer, scaledBy, withOffers } from './market.ts';

/** Exact fills or first fit, and a few moves of local search. */
export const QUICK = 0;
/** The pattern LP, for a cut, and a dive. */
export const LP = 1;
/** From here on, packing's own `auto`, with four times the work at each level. */
export const THOROUGH = 2;

export interface Job {
  /** An index into the scenarios that every thread has. */
  readonly scenario: number;
  readonly offers: readonly Offer[];
  readonly level: number | 'best-fit';
  /** A factor on its quantities. */
  readonly scale?: number;
  /** A bound that is known already. The search ends on reaching it. */
  readonly floor?: number;
  /** Not with a `scale`, as a cut is for the scenario itself. */
  readonly wantsCuts?: boolean;
  /** A packing by bin type, to improve on. */
  readonly start?: Packing;
}

export interface Task extends Job {
  readonly seed: number;
  /** The seconds before the run's deadline at which it must end. */
  readonly reserve: number;
}

/** Costs are those of the offers taken, less the profit of what is packed. */
export interface Outcome {
  /** By offer. It may leave compulsory pieces out. */
  readonly packing: Packing;
  /** Infinity if it does. */
  readonly cost: number;
  /** No complete packing costs less. Infinity if there is none. */
  readonly floor: number;
  readonly inequalities: readonly Inequality[];
  readonly steps: number;
}

/** At the LP level, for the whole LP and for one knapsack. Both grow with the level. */
const EFFORT = { lp: 150_000, pricing: 100_000 };

export async function perform(
  scenario: Scenario,
  task: Task,
  context: RunContext<unknown>,
): Promise<Outcome> {
  const { level, scale } = task;
  const own = scale === undefined ? scenario.packing : scaledBy(scenario.packing, scale);
  const problem = withOffers(own, task.offers);
  if (problem.classes.length === 0) return outcomeOf(scenario, problem, [], 0);
  if (level === 'best-fit') {
    const [packing] = aBfd(problem, () => true);
    return outcomeOf(scenario, problem, packing ?? [], -Infinity);
  }

  const board = new Board(problem, context.forTask(task.seed, stepsAt(level), task.reserve));
  board.offer(byOffer(task.start ?? [], task.offers));
  board.proveCost(task.floor ?? volumeBound(Residual.whole(problem)));
  if (level === QUICK || !task.start) packQuickly(board);
  const duals = level >= LP ? await solveLps(board, 4 ** (level - LP)) : [];
  if (level >= THOROUGH && board.proceed()) await solveAuto(board);

  const { bound, budget } = board.context;
  const floor = bound.shortfall > 0 ? Infinity : bound.objective;
  const outcome = outcomeOf(scenario, problem, board.best.packing, floor);
  // Where the floor was right already, no cut can raise it.
  const telling = task.wantsCuts && outcome.cost !== task.floor ? duals : [];
  return {
    ...outcome,
    inequalities: telling.map((prices) => priceInequality(scenario, prices)),
    steps: budget.stepsSpent,
  };
}

function stepsAt(level: number): number {
  return level === QUICK ? 40 : 400 * 4 ** (level - LP);
}

function outcomeOf(scenario: Scenario, problem: Problem, packing: Packing, floor: number): Outcome {
  const { shortfall, objective } = scoreOf(problem, packing);
  const isComplete = shortfall === 0 && !scenario.isHopeless;
  return {
    packing,
    cost: isComplete ? objective : Infinity,
    floor: scenario.isHopeless ? Infinity : floor,
    inequalities: [],
    steps: 0,
  };
}

function packQuickly(board: Board): void {
  packByVolume(board);
  if (board.best.shortfall === 0 && board.costProved) return;
  board.offer(construct(Residual.whole(board.problem)));
  if (board.proceed()) new LocalSearch(board).advance();
}

/** While something is left out, the LP that packs the most shows what the bins lack. */
async function solveLps(board: Board, patience: number): Promise<(readonly number[])[]> {
  if (board.problem.classes.length > MOST_LP_CLASSES) return [];
  const isShort = (): boolean => board.best.shortfall > 0;
  const forRoom = isShort() ? await solveLp(shortfallBoard(board), patience) : [];
  const forCost = isShort() ? [] : await solveLp(board, patience);
  return [...forRoom, ...forCost];
}

/** The prices of the classes, if the LP got that far. */
async function solveLp(board: Board, patience: number): Promise<(readonly number[])[]> {
  if (!board.proceed()) return [];
  const highs = await board.context.highs();
  try {
    return highs.withProgram((program) => {
      const pricer = new AdaptivePricer(EFFORT.pricing * patience);
      const lp = new ColumnGeneration(board, program, { pricer });
      const root = Residual.whole(board.problem);
      const relaxation = lp.relax(root, { converge: true, effortLimit: EFFORT.lp * patience });
      if (!relaxation) return [];
      board.proveCost(Math.min(relaxation.bound, board.best.objective));
      if (!relaxation.unfinished) dive(board, lp, root, { noise: 0, retries: 1 });
      return [relaxation.certificate.prices.values];
    });
  } catch (error) {
    if (error instanceof HighsAbort) return [];
    throw error;
  }
}
