import { withoutNoise } from './format.ts';

const MOST_PLACES = 9;
/** Looked up, because a large order is scaled a million times and a power is slow. */
const POWERS = Array.from({ length: MOST_PLACES + 1 }, (_, places) => 10 ** places);
/** Sums of scaled values stay below this, well inside the integers that a double holds exactly. */
export const LARGEST_TOTAL = 1e15;

/** Turns decimals into whole numbers, once, so that all later sums and comparisons are exact. */
export interface Scale {
  readonly places: number;
  /** Whether some value has more decimal places than the scale keeps. */
  readonly rounds: boolean;
}

/** The coarsest scale that holds every value, or the finest at which `total` stays exact. */
export function chooseScale(values: Iterable<number>, total: number): Scale {
  const affordable = Math.floor(Math.log10(LARGEST_TOTAL / Math.max(total, 1)));
  const limit = Math.max(0, Math.min(MOST_PLACES, affordable));
  let needed = 0;
  let factor = 1;
  for (const value of values) {
    // Counting digits is slow, and most values need no more of them than the ones before.
    if (Math.round(value * factor) / factor === value) continue;
    needed = Math.max(needed, decimalPlaces(value));
    factor = 10 ** needed;
  }
  return { places: Math.min(needed, limit), rounds: needed > limit };
}

export function toUnits(value: number, scale: Scale): number {
  return Math.round(value * POWERS[scale.places]);
}

export function fromUnits(units: number, scale: Scale): number {
  return units / POWERS[scale.places];
}

/** The value without the digits that the scale does not keep. */
export function roundTo(scale: Scale, direction: 'down' | 'up', value: number): number {
  const units = toUnits(value, scale);
  const nearest = fromUnits(units, scale);
  if (!scale.rounds) return nearest;
  const sign = direction === 'up' ? 1 : -1;
  const wentWrongWay = Math.sign(withoutNoise(value) - nearest) === sign;
  return wentWrongWay ? fromUnits(units + sign, scale) : nearest;
}

export function decimalPlaces(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [mantissa, exponent] = withoutNoise(value).toExponential().split('e');
  const digitsAfterPoint = mantissa.split('.').at(1)?.length ?? 0;
  return Math.max(0, digitsAfterPoint - Number(exponent));
}
