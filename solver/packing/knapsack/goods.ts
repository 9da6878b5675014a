import type { Portion } from '../pattern.ts';

/** Pieces of one class, as a bounded knapsack sees them. Weights and values are whole numbers. */
export interface Good {
  readonly item: number;
  readonly weight: number;
  readonly value: number;
  readonly available: number;
}

export interface Fill {
  /** In no particular order; a class may occur more than once. */
  readonly portions: readonly Portion[];
  readonly value: number;
  /** No fill is worth more. It equals `value` when that is proved best. */
  readonly ceiling: number;
}

function valueRate({ value, weight }: Good): number {
  if (weight > 0) return value / weight;
  return value > 0 ? Number.MAX_VALUE : 0;
}

export function byFallingRate(a: Good, b: Good): number {
  return valueRate(b) - valueRate(a);
}

/**
 * Dantzig's bound: the value of `room` if pieces could be cut. The goods must be in falling rate.
 * It is computed in floating point, so callers that prove things with it add a margin.
 */
export function fractionalValue(goods: readonly Good[], from: number, room: number): number {
  let total = 0;
  for (let at = from; at < goods.length; at++) {
    const { weight, value, available } = goods[at];
    if (weight * available > room) return total + (room * value) / weight;
    total += value * available;
    room -= weight * available;
  }
  return total;
}

/** Far more than the rounding error of `fractionalValue`, as a factor. */
export const ROUNDING_MARGIN = 1 + 1e-12;
