/**
 * Meets the policies by Dantzig–Wolfe decomposition. A pass is the year's dispatch at one set of
 * prices. Any blend of passes is a way to run the year, and each pass gives a bound on the best way.
 */
import { sumOf } from '../../core/arithmetic.ts';
import { dot, programOf } from '../../linear/program.ts';
import type { LinearSolver } from '../../linear/solver.ts';
import type { Policy } from '../system.ts';

export interface Pass {
  readonly prices: readonly number[];
  readonly cost: number;
  /** For each policy, by how much it is missed. Below zero, it is more than met. */
  readonly misses: readonly number[];
}

export function boundOf({ prices, cost, misses }: Pass): number {
  return cost + dot(prices, misses);
}

/** The cheapest blend: the share of each pass, and the cost with the penalties. */
export function blend(
  passes: readonly Pass[],
  policies: readonly Policy[],
  solver: LinearSolver,
): { shares: number[]; cost: number } {
  const all = passes.map((_, at) => at);
  const variables = [
    ...passes.map(({ cost }) => ({ cost: cost - passes[0].cost, lower: 0, upper: 1 })),
    ...policies.map(({ penalty }) => ({ cost: penalty, lower: 0, upper: Infinity })),
  ];
  const rows = policies.map((_, policy) => ({
    lower: -Infinity,
    upper: 0,
    entries: {
      indices: [...all, passes.length + policy],
      values: [...passes.map(({ misses }) => misses[policy]), -1],
    },
  }));
  const whole = { lower: 1, upper: 1, entries: { indices: all, values: all.map(() => 1) } };
  const { values } = solver.solveRelaxation(programOf(variables, [...rows, whole]));
  const found = all.map((at) => Math.max(0, values?.[at] ?? Number(at === 0)));
  const shares = found.map((share) => share / sumOf(found, Number));
  const mean = (term: (pass: Pass) => number): number =>
    sumOf(passes, (pass, at) => shares[at] * term(pass));
  const penalties = sumOf(
    policies,
    ({ penalty }, at) =>
      penalty *
      Math.max(
        0,
        mean(({ misses }) => misses[at]),
      ),
  );
  return { shares, cost: mean(({ cost }) => cost) + penalties };
}

/** The prices that promise the highest bound. */
export function nextPrices(
  passes: readonly Pass[],
  policies: readonly Policy[],
  solver: LinearSolver,
): number[] | undefined {
  const prices = policies.map(({ penalty }) => ({ cost: 0, lower: 0, upper: penalty }));
  const indices = [...policies.keys(), policies.length];
  const rows = passes.map(({ cost, misses }) => ({
    lower: -Infinity,
    upper: cost - passes[0].cost,
    entries: { indices, values: [...misses.map((miss) => -miss), 1] },
  }));
  const height = { cost: -1, lower: -Infinity, upper: Infinity };
  const { values } = solver.solveRelaxation(programOf([...prices, height], rows));
  return values
    ? prices.map(({ lower, upper }, at) => Math.min(upper, Math.max(lower, values[at])))
    : undefined;
}
