/** Best fit decreasing with optional items (section 4.2). */
import { indexesOf } from '../../../core/arithmetic.ts';
import { Bulk } from '../../hold.ts';
import { patternOf } from '../../pattern.ts';
import type { Packing, Portion } from '../../pattern.ts';
import type { Problem } from '../../problem.ts';
import { Residual } from '../../residual.ts';
import { wantsOf } from '../../search/construct.ts';

interface Piece {
  readonly item: number;
  readonly weight: number;
  /** Null if it is compulsory. */
  readonly profit: number | null;
}

interface Bin {
  readonly type: number;
  readonly portions: Portion[];
  room: number;
}

/**
 * `paidFor` is, by type, the bins that are open from the start. Offering the plan to a board does the
 * paper's last step, the move to cheaper bins.
 */
export function bestFit(problem: Problem, paidFor = problem.types.map(({ min }) => min)): Packing {
  const { types, maxBins } = problem;
  const pieces = sortedPieces(problem);
  const rate = (type: number): number =>
    types[type].cost / (types[type].capacity || Number.EPSILON);
  const shelf = indexesOf(types).sort(
    (a, b) => rate(a) - rate(b) || types[b].capacity - types[a].capacity,
  );
  const used = types.map(() => 0);
  const bins: Bin[] = [];

  function open(type: number): Bin {
    used[type]++;
    bins.push({ type, portions: [], room: types[type].capacity });
    return bins[bins.length - 1];
  }

  function newBinFor(at: number): Bin | undefined {
    const type = shelf.find((candidate) => {
      const { capacity, cost, max } = types[candidate];
      if (used[candidate] >= max || bins.length >= maxBins || pieces[at].weight > capacity)
        return false;
      return pieces[at].profit === null || trialProfit(pieces, at, capacity) > cost;
    });
    return type === undefined ? undefined : open(type);
  }

  paidFor.forEach((count, type) => Array.from({ length: count }, () => open(type)));
  pieces.forEach(({ item, weight }, at) => {
    const bin = tightest(bins, weight) ?? newBinFor(at);
    if (!bin) return;
    bin.room -= weight;
    bin.portions.push({ item, count: 1 });
  });
  return bins.map(({ type, portions }) => ({ pattern: patternOf(type, portions), bins: 1 }));
}

/** Compulsory pieces by falling size, and then optional ones by falling profit for their size. */
function sortedPieces(problem: Problem): Piece[] {
  const listed = problem.classes.map(() => 0);
  return wantsOf(Residual.whole(problem), new Bulk(problem)).flatMap(({ item, profit, end }) => {
    const itemClass = problem.classes[item];
    const piece = { item, weight: itemClass.weight, profit: profit === Infinity ? null : profit };
    const count = end - listed[item];
    listed[item] = end;
    return Array<Piece>(count).fill(piece);
  });
}

function tightest(bins: readonly Bin[], weight: number): Bin | undefined {
  let best: Bin | undefined;
  for (const bin of bins) {
    if (bin.room >= weight && bin.room < (best?.room ?? Infinity)) best = bin;
  }
  return best;
}

/** What a bin would earn if it took this piece and, in turn, each later one that fits. */
function trialProfit(pieces: readonly Piece[], from: number, capacity: number): number {
  let room = capacity;
  let earned = 0;
  for (let at = from; at < pieces.length; at++) {
    if (pieces[at].weight > room) continue;
    room -= pieces[at].weight;
    earned += pieces[at].profit ?? 0;
  }
  return earned;
}
