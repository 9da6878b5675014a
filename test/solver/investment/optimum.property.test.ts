import { expect, it } from 'vitest';
import { runtime } from '../../support/highs.ts';
import { solveInvestment } from '../../support/planning.ts';
import { forSeeds } from '../../support/properties.ts';
import { optimumOf, tinySystem } from './extensive-form.ts';

const highs = await runtime.ready();

/** Every proved bound on the way is at most the optimum, and every exact cost at least. */
async function excessOf(input, method, settings) {
  const optimum = optimumOf(input, highs);
  const result = await solveInvestment(
    { ...input, settings: { ...input.settings, ...settings } },
    { method, work: 1e5 },
  );
  const slack = 2e-6 * Math.max(1, optimum);
  for (const { bound, best } of [
    ...result.tables.iterations,
    { ...result, best: result.objective },
  ]) {
    expect(bound).toBeLessThanOrEqual(optimum + slack);
    expect(best ?? Infinity).toBeGreaterThanOrEqual(optimum - slack);
  }
  return (result.objective - result.bound) / Math.max(1, optimum);
}

it.each([
  ['auto', 80, {}],
  ['extensive', 30, { target_gap: 0 }],
  ['clustering', 20, { target_gap: 0, evaluation: 'exact' }],
])('%s closes the gap on the optimum', (method, runs, settings) =>
  forSeeds(runs, async (random) => {
    expect(await excessOf(tinySystem(random), method, settings)).toBeLessThan(1e-5);
  }),
);

it('auto does so with more periods than clusters', () =>
  forSeeds(6, async (random) => {
    expect(await excessOf(tinySystem(random, 70), 'auto', {})).toBeLessThan(1e-5);
  }));

it.each(['benders', 'benders-warm', 'benders-plain'])('%s reaches 1% with exact cuts', (method) =>
  forSeeds(12, async (random) => {
    const settings = { evaluation: 'exact', embedded_clusters: 2, bound_clusters: 1 };
    expect(await excessOf(tinySystem(random), method, settings)).toBeLessThanOrEqual(0.0102);
  }),
);

it.each(['clustering', 'benders', 'benders-warm'])('%s proves nothing from samples', (method) =>
  forSeeds(10, async (random) => {
    const evaluation = random.pick(['random', 'stratified']);
    const settings = {
      evaluation,
      batches: 2,
      batch_size: 2,
      embedded_clusters: 1,
      bound_clusters: 2,
    };
    expect(await excessOf(tinySystem(random), method, settings)).toBeGreaterThanOrEqual(0);
  }),
);

it('has the same optimum in any units', () =>
  forSeeds(15, async (random) => {
    const input = tinySystem(random);
    const [power, money] = [random.pick([1e-3, 1e4]), random.pick([1e-3, 1e5])];
    const perPower = money / power;
    const factors = {
      demand: power,
      existing: power,
      max: power,
      capacity: power,
      limit: power,
      cost: money,
    };
    const factorOf = (column) => factors[column] ?? (/_cost|penalty/.test(column) ? perPower : 1);
    const scaled = (row) =>
      Object.fromEntries(
        Object.entries(row).map(([column, cell]) => [
          column,
          typeof cell === 'number' ? cell * factorOf(column) : cell,
        ]),
      );
    const tables = Object.fromEntries(
      Object.entries(input.tables).map(([name, rows]) => [name, rows.map(scaled)]),
    );
    const { objective, bound } = await solveInvestment({ ...input, tables }, { work: 1e5 });
    const optimum = optimumOf(input, highs);
    for (const amount of [objective, bound])
      expect(Math.abs(amount / money - optimum)).toBeLessThan(1e-3 + 1e-5 * optimum);
  }));

/** Planners write "must" as a huge penalty, and "no limit" as a huge capacity. */
function withHugeNumbers({ tables, ...input }, huge) {
  const policies = tables.policies.map((row) => ({ ...row, penalty: huge }));
  const upgrades = tables.upgrades.map((row) => ({ ...row, capacity: huge }));
  return { ...input, tables: { ...tables, policies, upgrades } };
}

it.each(['auto', 'extensive', 'benders-warm', 'benders-plain'])(
  '%s keeps its bound among huge numbers',
  (method) =>
    forSeeds(25, async (random) => {
      const input = withHugeNumbers(tinySystem(random), 1e7);
      // No tiny system can move 1,000 units, and the reference would stumble over more.
      const upgrades = input.tables.upgrades.map((row) => ({ ...row, capacity: 1000 }));
      const optimum = optimumOf({ ...input, tables: { ...input.tables, upgrades } }, highs);
      const { bound, gap } = await solveInvestment(input, { method, work: 1e5 });
      expect(bound).toBeLessThanOrEqual(optimum + 2e-6 * Math.max(1, optimum));
      expect(gap).toBeLessThan(0.011);
    }),
);
