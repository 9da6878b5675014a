import { expect } from 'vitest';
import { solvePacking } from '../../support/packing.ts';
import { bruteForce, shortfallIn } from './brute-force.ts';

/** The method ends on the optimum with a proof, and no bound on the way exceeds it. */
export async function expectProvedOptimum(input, options = {}) {
  const optimum = bruteForce(input);
  const bounds = [];
  const result = await solvePacking(input, {
    ...options,
    onProgress: ({ bound }) => bounds.push(bound),
  });

  expect({ shortfall: shortfallIn(result, input), objective: result.objective }).toEqual(optimum);
  expect(result.bound).toBe(optimum.objective);
  expect(result.status).toBe(optimum.shortfall > 0 ? 'partial' : 'optimal');
  expect(result.warnings.join()).not.toContain('A longer solve');
  for (const bound of bounds) expect(bound ?? -Infinity).toBeLessThanOrEqual(optimum.objective);
}

/** bound ≤ optimum ≤ plan. */
export async function expectBracket(input, options) {
  const optimum = bruteForce(input);
  const result = await solvePacking(input, options);
  const shortfall = shortfallIn(result, input);

  expect(result.bound).toBeLessThanOrEqual(optimum.objective);
  expect(shortfall).toBeGreaterThanOrEqual(optimum.shortfall);
  if (shortfall === optimum.shortfall)
    expect(result.objective).toBeGreaterThanOrEqual(optimum.objective);
  if (result.tables.unpacked.some((row) => row.reason === 'The bins ran out.')) {
    expect(optimum.shortfall).toBeGreaterThan(0);
  }
}
