/** Bundles of like scenarios, from a mixture of Gaussians fitted to their features (Jiang et al., 2022, Algorithm 2). */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import type { Random } from '../core/random.ts';

type Point = readonly number[];

interface Component {
  readonly weight: number;
  readonly mean: Point;
  /** The rows of the lower Cholesky factor of its covariance. */
  readonly factor: readonly Point[];
}

/** As a share of the mean variance. A component with fewer points than features is singular without it. */
const RIDGE = 1e-3;
const LEAST_CHANGE = 1e-6;
const MOST_ROUNDS = 200;
/** A component with less than this much of a point is dropped. */
const LEAST_MASS = 1e-9;

/** About √n bundles. None is empty, and none has more than `most` points. */
export function mixtureBundles(points: readonly Point[], most: number, random: Random): number[][] {
  const labels = labelsOf(points, random);
  const bundles = Map.groupBy(indexesOf(points), (at) => labels[at]);
  return [...bundles.values()].flatMap((bundle) => split(bundle, points, most));
}

function labelsOf(points: readonly Point[], random: Random): number[] {
  const variances = variancesOf(points);
  const ridge = (RIDGE * sumOf(variances, Number)) / variances.length;
  if (!(ridge > 0)) return points.map(() => 0);

  const means = spreadOut(points, Math.round(Math.sqrt(points.length)), random);
  const factor = factorOf(variances.length, (a, b) => (a === b ? variances[a] + ridge : 0));
  let components: Component[] = means.map((mean) => ({ weight: 1 / means.length, mean, factor }));
  let fit = posteriorsOf(points, components);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { posteriors, likelihood } = fit;
    components = components
      .map((_, at) => posteriors.map((own) => own[at]))
      .filter((shares) => sumOf(shares, Number) > LEAST_MASS)
      .map((shares) => fitted(points, shares, ridge));
    fit = posteriorsOf(points, components);
    if (Math.abs(fit.likelihood - likelihood) <= LEAST_CHANGE * Math.abs(likelihood)) break;
  }
  return fit.posteriors.map((own) => own.indexOf(Math.max(...own)));
}

/** k-means++: each further centre is drawn by its squared distance from the nearest so far. */
function spreadOut(points: readonly Point[], count: number, random: Random): Point[] {
  const centres = [random.pick(points)];
  let nearest = points.map(() => Infinity);
  while (centres.length < count) {
    const latest = centres[centres.length - 1];
    nearest = points.map((point, at) =>
      Math.min(
        nearest[at],
        sumOf(point, (value, axis) => (value - latest[axis]) ** 2),
      ),
    );
    let left = random.fraction() * sumOf(nearest, Number);
    const drawn = nearest.findIndex((distance) => (left -= distance) < 0);
    if (drawn < 0) break;
    centres.push(points[drawn]);
  }
  return centres;
}

/** The E-step. It works with logarithms, since the densities themselves underflow. */
function posteriorsOf(
  points: readonly Point[],
  components: readonly Component[],
): { posteriors: number[][]; likelihood: number } {
  let likelihood = 0;
  const posteriors = points.map((point) => {
    const logs = components.map((component) => logDensity(component, point));
    const highest = Math.max(...logs);
    const total = highest + Math.log(sumOf(logs, (log) => Math.exp(log - highest)));
    likelihood += total;
    return logs.map((log) => Math.exp(log - total));
  });
  return { posteriors, likelihood };
}

function logDensity({ weight, mean, factor }: Component, point: Point): number {
  const whitened: number[] = [];
  let log = Math.log(weight) - (point.length * Math.log(2 * Math.PI)) / 2;
  factor.forEach((row, axis) => {
    const known = sumOf(whitened, (value, before) => row[before] * value);
    whitened.push((point[axis] - mean[axis] - known) / row[axis]);
    log -= Math.log(row[axis]) + whitened[axis] ** 2 / 2;
  });
  return log;
}

/** The M-step, for one component. */
function fitted(points: readonly Point[], shares: readonly number[], ridge: number): Component {
  const mass = sumOf(shares, Number);
  const expected = (term: (point: Point) => number): number =>
    sumOf(points, (point, at) => shares[at] * term(point)) / mass;
  const mean = points[0].map((_, axis) => expected((point) => point[axis]));
  const covariance = (a: number, b: number): number =>
    expected((point) => (point[a] - mean[a]) * (point[b] - mean[b])) + (a === b ? ridge : 0);
  return { weight: mass / points.length, mean, factor: factorOf(mean.length, covariance) };
}

function factorOf(size: number, entry: (row: number, column: number) => number): Point[] {
  const rows: number[][] = [];
  for (let at = 0; at < size; at++) {
    const row: number[] = [];
    rows.push(row);
    for (let column = 0; column <= at; column++) {
      const rest = entry(at, column) - sumOf(row, (value, before) => value * rows[column][before]);
      row.push(column === at ? Math.sqrt(rest) : rest / rows[column][column]);
    }
  }
  return rows;
}

function variancesOf(points: readonly Point[]): number[] {
  return points[0].map((_, axis) => {
    const mean = sumOf(points, (point) => point[axis]) / points.length;
    return sumOf(points, (point) => (point[axis] - mean) ** 2) / points.length;
  });
}

/** Halves a bundle along the feature that varies most in it, until the parts are small enough. */
function split(bundle: number[], points: readonly Point[], most: number): number[][] {
  if (bundle.length <= most) return [bundle];
  const variances = variancesOf(bundle.map((at) => points[at]));
  const axis = variances.indexOf(Math.max(...variances));
  const sorted = bundle.toSorted((a, b) => points[a][axis] - points[b][axis] || a - b);
  const half = Math.ceil(sorted.length / 2);
  return [sorted.slice(0, half), sorted.slice(half)].flatMap((part) => split(part, points, most));
}
