/**
 * Han's simulated annealing (section 4.3). A move takes one piece to another bin, full or not, and
 * overload is charged at a rate β. It cools by the schedule of Aarts and van Laarhoven.
 */
import { largestOf, sumOf } from '../../../core/arithmetic.ts';
import type { Board } from '../../search/board.ts';
import { affordableCounts } from './bounds.ts';
import type { Reduction } from './bounds.ts';
import { Partition } from './partition.ts';
import { sharesOf } from './shares.ts';

export interface AnnealingOptions {
  /** As a multiple of the dearest type's cost. */
  readonly beta: number;
  /** The factor on β after a temperature that ends with a bin overloaded. */
  readonly betaGrowth: number;
  /** The paper's δ: the smaller, the slower it cools. */
  readonly distance: number;
  /** Whether to allow no more bins in all than a cheaper plan could pay for. */
  readonly fewBins: boolean;
  /** It stops once the plan is above the bound by less than this share. */
  readonly closeEnough: number;
}

export const OUR_ANNEALING: AnnealingOptions = {
  beta: 2,
  betaGrowth: 1.005,
  distance: 0.1,
  fewBins: true,
  closeEnough: 0,
};
/** The paper has β = 0.30 beside a dearest cost of 10. */
export const PRINTED_ANNEALING: AnnealingOptions = {
  beta: 0.03,
  betaGrowth: 1,
  distance: 5,
  fewBins: false,
  closeEnough: 0.05,
};

const FIRST_ACCEPTANCE = 0.9;
/** The paper's ε. */
const FROZEN = 0.0005;
/** The moves whose mean energy stands for a temperature. */
const LAST_MOVES = 30;
const MOVES_PER_STEP = 1000;
/** With more, a single temperature would outlast any time limit. */
const MOST_PIECES = 200_000;

/** The energies over the moves at one temperature. */
interface Chain {
  readonly mean: number;
  readonly deviation: number;
  readonly lateMean: number;
  /** How many moves would lower the energy, how many would raise it, and by how much in all. */
  readonly falls: number;
  readonly rises: number;
  readonly totalRise: number;
}

export function anneal(board: Board, { most, bound }: Reduction, options: AnnealingOptions): void {
  const { problem } = board;
  const pieces = sumOf(problem.classes, ({ demand }) => demand);
  const proceed = (): boolean =>
    board.proceed() && board.best.objective - bound >= options.closeEnough * bound;
  if (pieces > MOST_PIECES || !proceed()) return;

  // The count limits hold only for cheaper plans, so the start may need more bins than they allow.
  const start = board.best.packing;
  const affordable = Math.max(
    ...affordableCounts(problem, board.best.objective - problem.costStep),
  );
  const allowed = Math.min(
    sumOf(most, (count) => count),
    options.fewBins ? affordable : Infinity,
  );
  const slots = Math.max(
    allowed,
    sumOf(start, ({ bins }) => bins),
    2,
  );
  const beta = options.beta * largestOf(problem.types, ({ cost }) => cost);
  const newState = (): Partition => new Partition(problem, sharesOf(problem), start, slots, beta);
  const moves = pieces * (slots - 1);

  const trial = runChain(board, newState(), Infinity, 2 * moves, proceed);
  if (!trial) return;
  const state = newState();
  let temperature = firstTemperature(trial);
  let chain = runChain(board, state, temperature, moves, proceed);
  const firstMean = chain?.mean ?? 0;
  while (chain && chain.deviation > 0) {
    if (state.cost === Infinity) state.scaleBeta(options.betaGrowth);
    const cooler = cooled(temperature, chain.deviation, options.distance);
    const next = runChain(board, state, cooler, moves, proceed);
    if (!next) return;
    const slope = Math.abs(next.lateMean - chain.lateMean) / (temperature - cooler);
    if ((cooler * slope) / firstMean < FROZEN) return;
    [temperature, chain] = [cooler, next];
  }
}

export function cooled(temperature: number, deviation: number, distance: number): number {
  return temperature / (1 + (temperature * Math.log(1 + distance)) / (3 * deviation));
}

/** The paper bisects on its estimate of the acceptance ratio, which can be solved for T directly. */
export function firstTemperature({
  falls,
  rises,
  totalRise,
}: Pick<Chain, 'falls' | 'rises' | 'totalRise'>): number {
  if (rises === 0) return 1;
  const ofRises = (FIRST_ACCEPTANCE * (rises + falls) - falls) / rises;
  // Where the falls alone make up the ratio, it is asked of the rises.
  return totalRise / rises / -Math.log(ofRises > 0 ? ofRises : FIRST_ACCEPTANCE);
}

/** Offers each cheapest plan that it passes through. Null if it was stopped. */
function runChain(
  board: Board,
  state: Partition,
  temperature: number,
  moves: number,
  proceed: () => boolean,
): Chain | null {
  const { random } = board;
  // Energies are summed as offsets, or their squares would swamp the variance.
  const base = state.energy;
  const sums = { all: 0, squares: 0, late: 0 };
  const changes = { falls: 0, rises: 0, totalRise: 0 };
  for (let move = 0; move < moves; move++) {
    if (move % MOVES_PER_STEP === 0 && !proceed()) return null;
    const piece = random.integer(0, state.pieces - 1);
    const from = state.slotOf(piece);
    const to = (from + random.integer(1, state.slots - 1)) % state.slots;
    if (state.admits(to, piece)) {
      const change = state.move(piece, to);
      if (change < 0) changes.falls++;
      if (change > 0) changes.rises++;
      changes.totalRise += Math.max(change, 0);
      if (state.cost < board.best.objective) board.offer(state.toPacking(), { asIs: true });
      if (change > 0 && !random.chance(Math.exp(-change / temperature))) state.move(piece, from);
    }
    const offset = state.energy - base;
    sums.all += offset;
    sums.squares += offset ** 2;
    if (move >= moves - LAST_MOVES) sums.late += offset;
  }
  return {
    ...changes,
    mean: base + sums.all / moves,
    deviation: Math.sqrt(Math.max(0, sums.squares / moves - (sums.all / moves) ** 2)),
    lateMean: base + sums.late / Math.min(moves, LAST_MOVES),
  };
}
