/** The opening and closing heuristic of Tadei et al. (2011), §4.2–4.4. */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import { FREE, openIn } from '../problem.ts';
import type { Problem, Siting } from '../problem.ts';

const TABU_LENGTH = 3;

export interface Valued {
  readonly siting: Siting;
  /** The approximation's; Infinity where the siting cannot carry the demand. */
  readonly value: number;
  /** For each facility, its revenue (58) with the opposite sign. */
  readonly losses: readonly number[];
}

/** Null if the run is stopped. */
export type Valuer = (siting: Siting) => Promise<Valued | null>;

/** One round of the core heuristic. The first round only closes; later ones also swap. */
export async function closeAndSwap(
  problem: Problem,
  valueOf: Valuer,
  random: Random,
  isFirst: boolean,
): Promise<void> {
  const step = isFirst ? 0 : 2 / problem.facilities.length;
  const tabu = new Map<number, number>();
  let swapChance = 0;
  let current = await valueOf(problem.fixings.map((fixing) => Number(fixing !== 0)));

  while (current) {
    const isSwap = current.value < Infinity && random.chance(swapChance);
    swapChance = isSwap ? Math.min(step, 0.5) : swapChance + step;
    const opened = isSwap ? bestToOpen(problem, current) : undefined;
    const start = opened === undefined ? current.siting : current.siting.with(opened, 1);
    const closed = bestToClose(
      problem,
      { ...current, siting: start },
      (at) => at !== opened && !tabu.has(at),
    );
    if (closed === undefined && !isSwap) return;
    if (closed === undefined || (isSwap && opened === undefined)) continue;

    const next = await valueOf(start.with(closed, 0));
    // While too many are open to meet their least throughputs, closing goes on whatever it gives.
    const isBetter = next !== null && (next.value < current.value || current.value === Infinity);
    if (!next || (!isBetter && !isSwap)) return;
    if (isBetter) current = next;
    if (isBetter && opened !== undefined) tabu.set(opened, TABU_LENGTH);
    if (!isSwap) countDown(tabu);
  }
}

function countDown(tabu: Map<number, number>): void {
  for (const [facility, left] of tabu) {
    if (left > 1) tabu.set(facility, left - 1);
    else tabu.delete(facility);
  }
}

function bestToOpen({ fixings }: Problem, { siting, losses }: Valued): number | undefined {
  return indexesOf(siting)
    .filter((at) => fixings[at] === FREE && siting[at] === 0)
    .sort((a, b) => losses[a] - losses[b])
    .at(0);
}

/** Of those without which there is still room for the demand. */
function bestToClose(
  problem: Problem,
  { siting, losses }: Valued,
  mayClose: (facility: number) => boolean,
): number | undefined {
  const { fixings, facilities, total, leastOpen } = problem;
  const open = openIn(siting);
  const spare = sumOf(open, (at) => facilities[at].max) - total;
  return open
    .filter(
      (at) =>
        open.length > leastOpen &&
        fixings[at] === FREE &&
        facilities[at].max <= spare &&
        mayClose(at),
    )
    .sort((a, b) => losses[b] - losses[a])
    .at(0);
}
