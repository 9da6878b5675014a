import { indexesOf } from '../../core/arithmetic.ts';
import type { Cargo } from './cargo.ts';

const FIRST_STEP = 0.5;

/**
 * Multipliers that fold several resources into one, scaled so that the bin's room is at most 1. Any
 * multipliers give a valid bound. Each round shifts weight to what the fractional fill overuses, by
 * a step that is halved for a resource whenever its direction turns, as in a bisection.
 */
export function surrogateMultipliers(
  cargo: readonly Cargo[],
  limits: readonly number[],
  rounds: number,
): number[] {
  let shares = limits.map(() => 1 / limits.length);
  const steps = limits.map(() => 0);
  const multipliersOf = (): number[] =>
    shares.map((share, resource) => share / (limits[resource] || 1));
  let best = { multipliers: multipliersOf(), value: Infinity };
  for (let round = 0; round < rounds && limits.length > 1; round++) {
    const multipliers = multipliersOf();
    const { value, loads } = fractionalFill(cargo, multipliers);
    if (value < best.value) best = { multipliers, value };
    shares = shares.map((share, resource) => {
      const direction = loads[resource] > limits[resource] ? 1 : -1;
      const size = Math.abs(steps[resource]) || FIRST_STEP;
      steps[resource] = direction * (steps[resource] * direction < 0 ? size / 2 : size);
      return share * Math.exp(steps[resource]);
    });
    const total = shares.reduce((sum, share) => sum + share);
    shares = shares.map((share) => share / total);
  }
  return best.multipliers;
}

export function dot(amounts: readonly number[], multipliers: readonly number[]): number {
  let total = 0;
  for (let resource = 0; resource < amounts.length; resource++)
    total += amounts[resource] * multipliers[resource];
  return total;
}

function fractionalFill(
  cargo: readonly Cargo[],
  multipliers: readonly number[],
): { value: number; loads: number[] } {
  const sizes = cargo.map(({ needs }) => dot(needs, multipliers) + 1e-12);
  const order = indexesOf(cargo).sort(
    (a, b) => cargo[b].value / sizes[b] - cargo[a].value / sizes[a],
  );
  const fill = { value: 0, loads: multipliers.map(() => 0) };
  let room = 1;
  for (const at of order) {
    const taken = Math.min(cargo[at].available, room / sizes[at]);
    fill.value += taken * cargo[at].value;
    cargo[at].needs.forEach((need, resource) => (fill.loads[resource] += taken * need));
    room -= taken * sizes[at];
    if (room <= 1e-12) break;
  }
  return fill;
}
