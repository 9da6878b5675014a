import { isBetter } from '../../../core/score.ts';
import type { Proceed } from '../heuristic-run.ts';
import type { Bin, Genome } from './genome.ts';
import { costPerLoad } from './subset-sum.ts';

/** κ: bins are taken until they hold more pieces than this. */
const REPACKED_PIECES = 15;

/** §4.3: repacks the worst buys with SSP3 while that pays. Gives `bins` itself if it never does. */
export function mutate(genome: Genome, bins: readonly Bin[], proceed: Proceed): readonly Bin[] {
  let current = bins;
  do {
    const worst = worstBuys(genome, current);
    const others = current.filter((bin) => !worst.includes(bin));
    const pieces = worst.flatMap((bin) => bin.pieces);
    const repacked = genome.repack(pieces, genome.stockAfter(others));
    if (!isBetter(genome.score(repacked), genome.score(worst))) break;
    current = [...others, ...repacked];
  } while (proceed());
  return current;
}

function worstBuys({ problem }: Genome, bins: readonly Bin[]): Bin[] {
  // Few bins are taken, so picking them one by one beats sorting them all.
  const prices = bins.map(({ type, load }) => costPerLoad(problem.types[type].cost, load));
  const worst: Bin[] = [];
  for (let pieces = 0; pieces <= REPACKED_PIECES && worst.length < bins.length;) {
    let dearest = 0;
    for (let at = 1; at < prices.length; at++) if (prices[at] > prices[dearest]) dearest = at;
    prices[dearest] = -Infinity;
    worst.push(bins[dearest]);
    pieces += bins[dearest].pieces.length;
  }
  return worst;
}
