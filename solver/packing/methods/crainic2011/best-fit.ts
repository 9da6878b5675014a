/** The best-fit heuristics of Crainic, Perboli, Rei and Tadei (2011), §4. */
import { sumOf } from '../../../core/arithmetic.ts';
import type { Packing } from '../../pattern.ts';
import { piecesThatFit } from '../../problem.ts';
import type { Problem } from '../../problem.ts';
import { BinStock } from '../bin-stock.ts';
import type { Proceed } from '../heuristic-run.ts';
import { OpenBins } from './open-bins.ts';
import { byValueForMoney, selectBins } from './selection.ts';

const PERCENTAGES = [10, 15, 20, 25, 30, 35, 40];
const ROUNDS = [2, 3, 4, 5, 6, 7, 8, 9, 10];

export function* aBfd(problem: Problem, proceed: Proceed): Generator<Packing | null> {
  yield bestFitDecreasing(problem, new OpenBins(problem), 0, proceed);
}

export function* lbBfd(problem: Problem, proceed: Proceed): Generator<Packing | null> {
  const selected = selectBins(new BinStock(problem), volumeOf(problem));
  const total = sumOf(selected, (bins) => bins);
  // The larger bins of a tie are those that A-BFD opens anyway.
  const preferred = byValueForMoney(problem.types, 'smaller');
  for (const percentage of PERCENTAGES) {
    const bins = new OpenBins(problem);
    let wanted = Math.ceil((total * percentage) / 100);
    for (const type of preferred) {
      const count = Math.min(wanted, selected[type]);
      bins.open(type, count);
      wanted -= count;
    }
    yield bestFitDecreasing(problem, bins, 0, proceed);
  }
}

export function* iterBfd(problem: Problem, proceed: Proceed): Generator<Packing | null> {
  for (const rounds of ROUNDS) {
    yield bestFitDecreasing(problem, new OpenBins(problem), rounds, proceed);
  }
}

export function* compBfd(problem: Problem, proceed: Proceed): Generator<Packing | null> {
  for (const plansOf of [aBfd, lbBfd, iterBfd]) yield* plansOf(problem, proceed);
}

/**
 * The first `rounds` times that a piece fits no open bin, LB1 chooses bins for all that is left.
 * After that, bins are opened as they are needed. Null if stopped.
 */
function bestFitDecreasing(
  problem: Problem,
  bins: OpenBins,
  rounds: number,
  proceed: Proceed,
): Packing | null {
  const preferred = byValueForMoney(problem.types);
  let volumeLeft = volumeOf(problem);

  function openMore(weight: number, pieces: number): boolean {
    if (rounds-- > 0) {
      bins.closeEmpty();
      selectBins(bins.stock, volumeLeft).forEach((count, type) => bins.open(type, count));
      return true;
    }
    const type = preferred.find((candidate) => bins.stock.canHold(candidate, weight));
    if (type === undefined) return false;
    const each = piecesThatFit(problem.types[type].capacity, weight, pieces);
    bins.open(type, Math.min(bins.stock.spare(type), Math.ceil(pieces / each)));
    return true;
  }

  for (const [item, { weight, demand }] of problem.classes.entries()) {
    if (!proceed()) return null;
    let left = demand;
    while (left > 0) {
      const placed = bins.place(item, left);
      if (placed === 0 && !openMore(weight, left)) break;
      left -= placed;
      volumeLeft -= placed * weight;
    }
    volumeLeft -= left * weight;
  }
  return bins.finish();
}

function volumeOf({ classes }: Problem): number {
  return sumOf(classes, ({ weight, demand }) => weight * demand);
}
