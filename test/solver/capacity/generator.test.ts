import { expect, it } from 'vitest';
import { generate, SETS, SPREADS } from '../../../solver/capacity/generator.ts';
import { Random } from '../../../solver/core/random.ts';

it.each([
  ['text', 0, 0.5],
  ['printed', 0.5, 1],
])('keeps the %s spot premium between %d and %d', (premium, least, most) => {
  const { tables } = generate(new Random(1), { ...SETS.T3, shares: SPREADS.SP1, premium });
  const booked = new Map(tables.bins.map(({ type, cost }) => [type, cost]));
  const premiums = tables.spot.map(({ type, cost }) => cost / booked.get(type) - 1);

  expect(premiums).toHaveLength(300);
  // Prices are in whole cents.
  expect(Math.min(...premiums)).toBeGreaterThan(least - 0.001);
  expect(Math.max(...premiums)).toBeLessThan(most + 0.001);
});
