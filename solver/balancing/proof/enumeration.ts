/** Branch and bound on the squared deviation, piece by piece. It settles a few dozen pieces of any size. */
import type { Desk } from '../desk.ts';
import { totalOf } from '../instance.ts';

export const MOST_PIECES_ENUMERATED = 40;
const NODES_PER_STEP = 5000;
/** Squares past 2⁵³ are rounded. */
const ROUNDING = 1e-12;

export function enumerate(desk: Desk, steps: number): void {
  const { sizes, bins } = desk.instance;
  const total = totalOf(desk.instance);
  const deviations = new Float64Array(bins).fill(-Math.floor(total / bins));
  const assignment = new Int32Array(sizes.length);
  let nodes = 0;

  /** Returns whether it has seen every plan below this node. */
  function place(piece: number, left: number): boolean {
    const mustStop =
      ++nodes % NODES_PER_STEP === 0 && (nodes >= steps * NODES_PER_STEP || !desk.proceed());
    if (mustStop) return false;
    if (leastExcess(deviations, left) * (1 - ROUNDING) > desk.bestExcess - 1) return true;
    if (piece === sizes.length) {
      desk.offer(assignment);
      return true;
    }
    // Bins of equal load are interchangeable.
    for (const deviation of new Set(deviations.toSorted())) {
      const bin = deviations.indexOf(deviation);
      assignment[piece] = bin;
      deviations[bin] += sizes[piece];
      const isDone = place(piece + 1, left - sizes[piece]);
      deviations[bin] = deviation;
      if (!isDone) return false;
    }
    return true;
  }

  if (place(0, total)) desk.proveExcess(Infinity);
}

/** As if what is left were water, which fills the lightest bins to one level. */
function leastExcess(deviations: Float64Array, left: number): number {
  const sorted = deviations.toSorted();
  let [flooded, volume] = [1, left + sorted[0]];
  while (flooded < sorted.length && sorted[flooded] * flooded < volume) volume += sorted[flooded++];
  const level = volume / flooded;
  let excess = flooded * level * (level - 1);
  for (let bin = flooded; bin < sorted.length; bin++) excess += sorted[bin] * (sorted[bin] - 1);
  return excess;
}
