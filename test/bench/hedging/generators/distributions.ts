import type { Random } from '../../../../solver/core/random.ts';

export function uniform(random: Random, low: number, high: number): number {
  return low + (high - low) * random.fraction();
}

/** By the transform of Box and Muller. */
export function normal(random: Random, mean: number, deviation: number): number {
  const radius = Math.sqrt(-2 * Math.log(1 - random.fraction()));
  return mean + deviation * radius * Math.cos(2 * Math.PI * random.fraction());
}

/** Counts the arrivals in a unit of time, which suits a small mean. */
export function poisson(random: Random, mean: number): number {
  const wait = (): number => -Math.log(1 - random.fraction()) / mean;
  let arrivals = 0;
  for (let time = wait(); time < 1; time += wait()) arrivals++;
  return arrivals;
}
