/** How Lanza et al. (2021) steer the scenarios towards one timetable, beside the multipliers. */
import { indexesOf } from '../../core/arithmetic.ts';
import type { Constraint } from '../../core/highs.ts';
import { AGREEMENT } from '../../hedging/state.ts';
import type { State } from '../../hedging/state.ts';

const BETA = 1.1;
const TREND = { low: 0.2, high: 0.8 };
/** The paper's thresholds are one unit either side of half the capacity. Here that is a sixtieth of it. */
const FILL = { low: 29 / 60, high: 31 / 60 };

const isShunned = (share: number): boolean => share < TREND.low - AGREEMENT;
const isFavoured = (share: number): boolean => share > TREND.high + AGREEMENT;

/** Equation (23). The changes add up over the iterations. */
export function scaleGlobally({ costs, mean }: Pick<State, 'costs' | 'mean'>): void {
  mean.forEach((share, service) => {
    const factor = BETA ** (Number(isShunned(share)) - Number(isFavoured(share)));
    for (const own of costs) own[service] *= factor;
  });
}

/** Equations (24) to (27), for one iteration. The fill is the scenario's own mean load, as a share of the capacity. */
export function localFactor(share: number, fill: number): number {
  if (isFavoured(share) && fill > FILL.high) return 1 / BETA ** 2;
  if (isFavoured(share) && fill < FILL.low) return 1 / BETA;
  return isShunned(share) && fill < FILL.low ? BETA : 1;
}

/** Equations (28) and (29): a scenario must give up one of the services that it fills and the others shun. */
export function cutFor(mean: readonly number[], fills: readonly number[]): Constraint | null {
  const indices = indexesOf(mean).filter((at) => isShunned(mean[at]) && fills[at] > FILL.high);
  if (indices.length === 0) return null;
  const entries = { indices, values: indices.map(() => 1) };
  return { lower: -Infinity, upper: indices.length - 1, entries };
}
