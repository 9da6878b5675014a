/** For the checkers of the models on a tree. The searches have their own. */
import { sumOf } from '../../core/arithmetic.ts';
import type { Attitude } from '../statement.ts';

/** The weights need not add up to 1. */
export interface ScenarioCost {
  readonly cost: number;
  readonly weight: number;
}

export function measureRisk(
  scenarios: readonly ScenarioCost[],
  { riskWeight, riskLevel }: Attitude,
): { expected: number; tail: number; objective: number } {
  const total = sumOf(scenarios, ({ weight }) => weight);
  const expected = sumOf(scenarios, ({ cost, weight }) => cost * weight) / total;
  const room = total * (1 - riskLevel);
  let [left, tail] = [room, 0];
  for (const { cost, weight } of scenarios.toSorted((a, b) => b.cost - a.cost)) {
    const taken = Math.min(left, weight);
    tail += (taken * cost) / room;
    left -= taken;
  }
  return { expected, tail, objective: (1 - riskWeight) * expected + riskWeight * tail };
}
