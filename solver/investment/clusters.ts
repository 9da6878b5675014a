/** Periods that are alike, by weighted k-means on each series' z-scores, and samples of periods. */
import { firstAtLeast, indexesOf, sumOf } from '../core/arithmetic.ts';
import type { Budget } from '../core/budget.ts';
import type { Random } from '../core/random.ts';
import { FLAT } from './system.ts';
import type { Periods, System } from './system.ts';

export interface Clustering {
  /** The periods of each cluster. None is empty. */
  readonly members: readonly (readonly number[])[];
  /** The share of the profiles' variance that lies between the clusters. */
  readonly captured: number;
}

interface Means {
  readonly random: Random;
  readonly budget: Budget;
}

const MOST_ITERATIONS = 25;
/** Periods times clusters times series, over all iterations. Any partition gives a true bound. */
const MOST_EFFORT = 2e9;
const TOUR_HORIZON = 1000;

/** `points` has each period's place: by default, the z-scores of its profiles. */
export function cluster(
  year: Periods,
  count: number,
  { random, budget }: Means,
  points = zScoresOf(year),
): Clustering {
  const all = indexesOf(year.weights);
  if (count >= all.length) return { members: all.map((period) => [period]), captured: 1 };
  const nearest = new Int32Array(all.length);
  const distances = new Float64Array(all.length).fill(Infinity);
  const attract = (centre: Float64Array, index: number): void => {
    for (let period = 0; period < points.length; period++) {
      const distance = squaredDistance(points[period], centre, distances[period]);
      if (distance >= distances[period]) continue;
      distances[period] = distance;
      nearest[period] = index;
    }
  };
  // As in k-means++, a period is the likelier to be a seed the further it is from those so far.
  for (let index = 0; index < count && (index === 0 || !budget.exhausted); index++) {
    const odds = year.weights.map((weight, period) => weight * (index > 0 ? distances[period] : 1));
    attract(points[drawer(odds)(random)], index);
  }
  const groups = (): number[][] => [...Map.groupBy(all, (period) => nearest[period]).values()];
  const centreOf = (members: readonly number[]): Float64Array =>
    points[0].map((_, series) => weightedMean(year, members, (period) => points[period][series]));
  const iterations = Math.min(
    MOST_ITERATIONS,
    MOST_EFFORT / (all.length * count * points[0].length),
  );
  for (let done = 0; done < iterations && !budget.exhausted; done++) {
    const centres = groups().map(centreOf);
    distances.fill(Infinity);
    centres.forEach(attract);
  }
  const members = groups();
  const spreadOf = (own: readonly number[]): number => {
    const centre = centreOf(own);
    return sumOf(own, (period) => year.weights[period] * squaredDistance(points[period], centre));
  };
  return { members, captured: 1 - sumOf(members, spreadOf) / (spreadOf(all) || 1) };
}

function zScoresOf(year: Periods): Float64Array[] {
  const all = indexesOf(year.weights);
  const moments = year.series.map((values) => {
    const mean = weightedMean(year, all, (period) => values[period]);
    const variance = weightedMean(year, all, (period) => (values[period] - mean) ** 2);
    // What a constant series seems to vary by is rounding.
    return { mean, deviation: variance > 1e-24 * mean ** 2 ? Math.sqrt(variance) : Infinity };
  });
  return all.map((period) =>
    Float64Array.from(
      moments,
      ({ mean, deviation }, at) => (year.series[at][period] - mean) / deviation,
    ),
  );
}

/**
 * Each series in units of power: times the demand and capacity that follow it. A source that can be
 * extended counts for a share of the whole demand, since what will be built is not known yet.
 */
export function powersOf({ nodes, sources }: System, year: Periods): Float64Array[] {
  const means = year.series.map((values) =>
    weightedMean(year, indexesOf(values), (period) => values[period]),
  );
  const demand = sumOf(nodes, (node) => node.demand * (means[node.series] ?? 1));
  const share = demand / sources.filter(({ room, series }) => room > 0 && series !== FLAT).length;
  const sizes = means.map(() => 0);
  for (const node of nodes) if (node.series !== FLAT) sizes[node.series] += node.demand;
  for (const { series, existing, room } of sources)
    if (series !== FLAT) sizes[series] += existing + Math.min(room, share);
  return indexesOf(year.weights).map((period) =>
    Float64Array.from(sizes, (size, at) => size * year.series[at][period]),
  );
}

/** From each period to the nearest that is left. The simplex then has little to change between two. */
export function tourOf(periods: readonly number[], points: readonly Float64Array[]): number[] {
  const tour = [...periods];
  for (let next = 1; next < tour.length; next++) {
    let least = Infinity;
    for (let at = next; at < Math.min(tour.length, next + TOUR_HORIZON); at++) {
      const distance = squaredDistance(points[tour[next - 1]], points[tour[at]], least);
      if (distance >= least) continue;
      least = distance;
      [tour[next], tour[at]] = [tour[at], tour[next]];
    }
  }
  return tour;
}

/** It may stop short once it has passed `enough`. */
function squaredDistance(one: Float64Array, other: Float64Array, enough = Infinity): number {
  let sum = 0;
  for (let at = 0; at < one.length && sum < enough; at++) {
    const gap = one[at] - other[at];
    sum += gap * gap;
  }
  return sum;
}

function weightOf({ weights }: Periods, members: readonly number[]): number {
  return sumOf(members, (period) => weights[period]);
}

function weightedMean(
  year: Periods,
  members: readonly number[],
  valueAt: (period: number) => number,
): number {
  return (
    sumOf(members, (period) => year.weights[period] * valueAt(period)) / weightOf(year, members)
  );
}

/** Each cluster as one period, with its mean profiles. By Jensen's inequality, these never cost more to run. */
export function meansOf(year: Periods, { members }: Clustering): Periods {
  return {
    weights: Float64Array.from(members, (own) => weightOf(year, own)),
    series: year.series.map((values) =>
      Float64Array.from(members, (own) => weightedMean(year, own, (period) => values[period])),
    ),
  };
}

/** Draws an index with a chance in proportion to its odds. */
function drawer(odds: Float64Array): (random: Random) => number {
  let total = 0;
  const sums = odds.map((chance) => (total += chance));
  return (random) => firstAtLeast(sums, (1 - random.fraction()) * total);
}

export function subsetOf(
  year: Periods,
  periods: readonly number[],
  weights?: readonly number[],
): Periods {
  const picked = (values: Float64Array): Float64Array =>
    Float64Array.from(periods, (at) => values[at]);
  return {
    weights: weights ? Float64Array.from(weights) : picked(year.weights),
    series: year.series.map(picked),
  };
}

export function randomSample(year: Periods, size: number, random: Random): Periods {
  const draw = drawer(year.weights);
  const periods = Array.from({ length: size }, () => draw(random));
  const weight = sumOf(year.weights, Number) / size;
  return subsetOf(
    year,
    periods,
    periods.map(() => weight),
  );
}

/** One period from each cluster, with the cluster's weight. */
export function stratifiedSample(year: Periods, { members }: Clustering, random: Random): Periods {
  const periods = members.map(
    (own) => own[drawer(Float64Array.from(own, (at) => year.weights[at]))(random)],
  );
  return subsetOf(
    year,
    periods,
    members.map((own) => weightOf(year, own)),
  );
}
