/** Everything that adds up in a bin, as whole numbers. The search knows these as its resources. */
import { toUnits } from '../../core/decimal.ts';
import { FILL_SCALE } from '../order.ts';
import type { Order, OrderBin } from '../order.ts';

export interface Axis {
  /** An index into the order's resources, or null for the count of pieces. */
  readonly resource: number | null;
  need(sizes: readonly number[]): number;
  /** Infinity where there is none. */
  limit(bin: OrderBin): number;
  /** The load that meets the bin's least fill, or Infinity if this axis cannot. */
  leastLoad(bin: OrderBin): number;
}

export function axesOf(order: Order): Axis[] {
  const { resources, bins, kerf } = order;
  const axes = resources.map((_, at) => measureAxis(order, at, at === 0 ? kerf : 0));
  if (bins.some((bin) => bin.maxItems < Infinity)) axes.push(PIECES);
  // Kerf takes room but is no load, so the least fill needs the sizes once more without it.
  if (kerf > 0 && bins.some((bin) => bin.minFill > 0)) axes.push(measureAxis(order, 0, 0));
  return axes;
}

const PIECES: Axis = {
  resource: null,
  need: () => 1,
  limit: (bin) => (Number.isSafeInteger(bin.maxItems) ? bin.maxItems : Infinity),
  leastLoad: () => Infinity,
};

function measureAxis({ resources }: Order, resource: number, kerf: number): Axis {
  const { scale } = resources[resource];
  const gap = toUnits(kerf, scale);
  return {
    resource,
    need: (sizes) => toUnits(sizes[resource], scale) + gap,
    limit: (bin) => toUnits(bin.capacities[resource], scale) + gap,
    leastLoad(bin) {
      const capacity = toUnits(bin.capacities[resource], scale);
      if (gap > 0 || capacity === 0 || capacity === Infinity) return Infinity;
      const whole = BigInt(toUnits(1, FILL_SCALE));
      const share = BigInt(toUnits(bin.minFill, FILL_SCALE));
      return Number((BigInt(capacity) * share + whole - 1n) / whole);
    },
  };
}

export function fits(needs: readonly number[], limits: readonly number[]): boolean {
  for (let axis = 0; axis < needs.length; axis++) if (needs[axis] > limits[axis]) return false;
  return true;
}
