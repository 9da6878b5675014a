import { describe, expect, it } from 'vitest';
import { ONE_OR_THREE, solveCapacity } from '../../support/capacity.ts';
import { withSettings, withTables } from '../../support/inputs.ts';
import { solveHubs, TWO_TOWNS } from '../../support/transshipment.ts';

const UNEQUAL = withTables(ONE_OR_THREE, {
  scenarios: [
    { scenario: 'quiet', probability: 0.75 },
    { scenario: 'busy', probability: 0.25 },
  ],
});

describe('capacity booking', () => {
  it('is bounded closely by Frank–Wolfe, which shows how it went', async () => {
    // One truck, and two more on the spot in a quarter of the cases.
    const input = withSettings(UNEQUAL, { hedging_tolerance: 1e-6 });
    const result = await solveCapacity(input, { method: 'frank-wolfe' });
    expect(result).toMatchObject({ objective: 22.5, bound: expect.closeTo(22.5, 2) });
    expect(result.tables.consensus).toMatchObject([{ decision: 'truck' }]);
    expect(result.tables.iterations[0]).toMatchObject({ iteration: 0, contested: 1, cost: 15 });
    expect(result.figures).toMatchObject({ blocks: 2, subproblems: expect.any(Number) });
  });

  it('is bounded under risk aversion beyond the risk-neutral optimum', async () => {
    // With one truck it is 10 + 0.8 · 12.5 + 0.2 · 25, with two 27.5, and with three 30.
    const input = withSettings(UNEQUAL, { risk_weight: 0.2, risk_level: 0.5 });
    const result = await solveCapacity(input, { method: 'frank-wolfe' });
    expect(result).toMatchObject({ objective: 25, bound: expect.closeTo(25, 1) });
    expect(result.tables.consensus).toHaveLength(1);
  });

  it('is exact at iteration 0 with all scenarios in one block', async () => {
    const input = withSettings(UNEQUAL, { hedging_partition: 'bundles', risk_weight: 0.2 });
    const result = await solveCapacity(input, { method: 'hedging' });
    expect(result).toMatchObject({ status: 'optimal', figures: { blocks: 1, iterations: 0 } });
  });

  it('takes a service level once a hedging setting is chosen', async () => {
    const input = withSettings(UNEQUAL, { service_level: 0.7, hedging_selection: 'greedy' });
    expect((await solveCapacity(input, { method: 'hedging' })).objective).toBe(10);
  });

  it('keeps the tables of hedging when the loads are evened out', async () => {
    const input = withSettings(UNEQUAL, { even_loads: 'yes' });
    const { tables } = await solveCapacity(input, { method: 'slamming' });
    expect(tables.consensus).toHaveLength(1);
  });

  it.each([
    [{ service_level: 0.7 }, 'price-bounds', 'needs a scenario selection'],
    [{ hedging_bound: 'quantile' }, 'hedging', 'the bound "quantile"'],
    [{ hedging_stages: 'all' }, 'adaptive', 'only its first stage'],
  ])('refuses %o for %s', async (settings, method, cause) => {
    const solving = solveCapacity(withSettings(UNEQUAL, settings), { method });
    await expect(solving).rejects.toThrow(cause);
  });
});

describe('hub location', () => {
  it('names the hubs on which the scenarios agree', async () => {
    const input = withSettings(TWO_TOWNS, { hedging_penalty: 'cost' });
    const { status, tables } = await solveHubs(input, { method: 'hedging' });
    expect(status).toBe('optimal');
    expect(tables.consensus).toMatchObject([
      { decision: 'North', state: 'settled', mean: 1 },
      { decision: 'South', state: 'settled', mean: 1 },
    ]);
  });

  it('has no scenario selection', async () => {
    const input = withSettings(TWO_TOWNS, { hedging_selection: 'smooth' });
    await expect(solveHubs(input, { method: 'hedging' })).rejects.toThrow('selection "smooth"');
    await expect(solveHubs(TWO_TOWNS, { method: 'scenario-selection' })).rejects.toThrow(
      'has no method',
    );
  });
});

it('keeps some of the budget for the last bound', async () => {
  // With a perfect forecast the cost is 15, and so small a penalty does not bring agreement.
  const input = withSettings(UNEQUAL, { hedging_penalty: 'fixed', hedging_rho: 0.01 });
  const { bound } = await solveCapacity(input, { method: 'price-bounds-fast', work: 100 });
  expect(bound).toBeGreaterThan(15.1);
});

it.each(['frank-wolfe', 'scenario-selection', 'randomised-async'])(
  '%s has a checked plan and a true bound wherever it is stopped',
  async (method) => {
    for (const work of [1, 2, 3, 5, 8, 13, 21]) {
      const { objective, bound } = await solveCapacity(UNEQUAL, { method, work });
      expect(objective).toBeGreaterThanOrEqual(22.5);
      expect(bound).toBeLessThanOrEqual(22.5);
    }
  },
);
