/**
 * Diving with limited discrepancy: fix the patterns that the LP uses most, solve the LP of what is
 * left, and repeat. Where the bound shows that a choice cannot beat the best plan, a few other
 * choices are tried before giving up.
 */
import { keyOf } from '../pattern.ts';
import type { Batch } from '../pattern.ts';
import type { ColumnGeneration, Relaxation } from '../relaxation/column-generation.ts';
import { INTEGRALITY } from '../relaxation/master.ts';
import type { Residual } from '../residual.ts';
import type { Board } from './board.ts';

export interface DiveStyle {
  /** How far chance may move a pattern's rank, from 0 to 1. */
  readonly noise: number;
  /** How many failed choices the whole dive may take back. */
  readonly retries: number;
}

export function dive(board: Board, lp: ColumnGeneration, start: Residual, style: DiveStyle): void {
  const failed = new Set<string>();
  let retries = style.retries;
  let residual = start;
  let relaxation = lp.relax(residual);

  while (relaxation && relaxation.bound < board.best.objective) {
    const usable = relaxation.batches.filter(
      ({ pattern }) =>
        pattern.portions.some(({ item }) => residual.demand[item] > 0) &&
        !failed.has(keyOf(pattern)),
    );
    if (usable.length === 0) break;
    const choice = choose(board, usable, style.noise, failed.size > 0);
    const next = residual.copy();
    for (const { pattern, bins } of choice) next.fix(pattern, bins);

    const outcome: Relaxation | null = lp.relax(next);
    if (outcome && outcome.bound > relaxation.bound && retries-- > 0) {
      failed.add(keyOf(choice[0].pattern));
      continue;
    }
    failed.clear();
    residual = next;
    relaxation = outcome;
  }
}

/** The whole part of the LP's solution if it has one; else the one pattern nearest to a whole bin. */
function choose(board: Board, usable: readonly Batch[], noise: number, careful: boolean): Batch[] {
  const whole = usable
    .map(({ pattern, bins }) => ({ pattern, bins: Math.floor(bins + INTEGRALITY) }))
    // Holding some bins back leaves the rest of the dive room to differ from earlier ones.
    .map(({ pattern, bins }) => ({ pattern, bins: board.random.chance(noise) ? bins - 1 : bins }))
    .filter(({ bins }) => bins > 0);
  if (whole.length > 0) return careful ? [board.random.pick(whole)] : whole;

  const ranked = usable.map(({ pattern, bins }) => ({
    pattern,
    rank: bins + noise * board.random.fraction(),
  }));
  const { pattern } = ranked.reduce((best, other) => (other.rank > best.rank ? other : best));
  return [{ pattern, bins: 1 }];
}
