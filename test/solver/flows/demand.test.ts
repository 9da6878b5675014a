import { describe, expect, test } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { Random } from '../../../solver/core/random.ts';
import { correlatedTriangular } from '../../../solver/flows/demand.ts';

const RANGE = { low: 0, mode: 80, high: 100 };
const mean = (values) => sumOf(values, (value) => value) / values.length;

function draw(ranges, correlation, count, seed = 1) {
  const scenarios = correlatedTriangular(ranges, correlation, count, new Random(seed));
  return ranges.map((_, commodity) => scenarios.map((demands) => demands[commodity]));
}

function pearson(first, second) {
  const [a, b] = [first, second].map((values) => {
    const centre = mean(values);
    return values.map((value) => value - centre);
  });
  const dot = (x, y) => sumOf(x, (value, at) => value * y[at]);
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}

describe('correlated triangular demand', () => {
  test('a small sample has the mean of the triangle, and stays within it', () => {
    const [values, sure] = draw([RANGE, { low: 7, mode: 7, high: 7 }], () => 0.2, 32);
    expect(Math.abs(mean(values) - 60)).toBeLessThan(1);
    expect(values.every((value) => value >= 0 && value <= 100)).toBe(true);
    expect(new Set(sure)).toEqual(new Set([7]));
  });

  test('two groups move together within, and against each other across', () => {
    const byGroup = (a, b) => (a % 2 === b % 2 ? 0.7 : -0.7);
    const columns = draw(Array(6).fill({ low: 4, mode: 8, high: 12 }), byGroup, 2000);
    expect(pearson(columns[1], columns[5])).toBeCloseTo(0.7, 1);
    expect(pearson(columns[2], columns[5])).toBeCloseTo(-0.7, 1);
  });

  test('a singular matrix is met, and an impossible one still gives demands', () => {
    const alike = draw([RANGE, RANGE, RANGE], () => 1, 200);
    expect(pearson(alike[0], alike[2])).toBeGreaterThan(0.99);
    const opposed = draw(Array(4).fill(RANGE), () => -0.9, 200);
    for (const values of opposed) expect(mean(values)).toBeCloseTo(60, 0);
  });

  test('the seed decides the draws', () => {
    const [first, again, other] = [1, 1, 2].map((seed) => draw([RANGE], () => 0, 8, seed));
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });
});
