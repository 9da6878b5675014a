import { describe, expect, it } from 'vitest';
import { Random } from '../../../solver/core/random.ts';
import { bruteForce } from './brute-force.ts';
import { packingInput } from '../../support/packing.ts';
import { seeded } from '../../support/properties.ts';
import { BASELINES } from '../../bench/baselines/all.ts';

/** The first type is unlimited and holds any piece, so there is always a complete plan. */
function smallOrder(random) {
  const items = Array.from({ length: 4 }, () => ({
    size: random.integer(2, 12),
    quantity: random.integer(1, 2),
    profit: random.chance(0.25) ? random.integer(1, 12) : null,
  }));
  const limited = Array.from({ length: 2 }, () => ({
    capacity: random.integer(5, 22),
    cost: random.integer(2, 20) / 2,
    min: random.chance(0.3) ? 1 : 0,
    max: random.integer(1, 2),
  }));
  const bins = [{ capacity: random.integer(12, 20), cost: random.integer(8, 20) }, ...limited];
  return packingInput(items, bins, { kerf: random.integer(0, 1) });
}

describe.each(BASELINES)('$name', (baseline) => {
  const skipUnlessAvailable = ({ skip }) => skip(!baseline.available(), 'cbc is not on the PATH');

  it('proves the optimum that brute force finds', async (context) => {
    skipUnlessAvailable(context);
    const { seed, numRuns } = seeded(4);
    for (let run = 0; run < numRuns; run++) {
      const input = smallOrder(new Random(seed, run));
      const { objective } = bruteForce(input);
      const outcome = await baseline.solve(input, 60);
      expect(outcome).toMatchObject({ objective, bound: objective, proved: true });
    }
  });

  it('has no plan where the stock is too small', async (context) => {
    skipUnlessAvailable(context);
    const input = packingInput([6, 6, 6], [{ capacity: 10, max: 2 }]);
    expect(await baseline.solve(input, 60)).toMatchObject({ objective: null, proved: false });
  });
});
