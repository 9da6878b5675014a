import { expect, it } from 'vitest';
import { Random } from '../../../solver/core/random.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import { generateInvestment } from '../../../solver/investment/generator.ts';
import { investment } from '../../../solver/investment/model.ts';
import { withSettings, withTables } from '../../support/inputs.ts';
import { ONE_TOWN, solveInvestment } from '../../support/planning.ts';

it.each(investment.methods.map(({ name }) => name))(
  '%s builds 6 for 33.5 in the hand case',
  async (method) => {
    const { objective, tables } = await solveInvestment(withSettings(ONE_TOWN, { target_gap: 0 }), {
      method,
    });
    expect(objective).toBeCloseTo(33.5, 6);
    expect(tables.sources[0].built).toBeCloseTo(6, 6);
  },
);

it('gets 25 and 34 from one cluster, and 33 and 35.25 from two', async () => {
  const { tables } = await solveInvestment(ONE_TOWN, { method: 'clustering' });
  expect(tables.iterations.slice(0, 2)).toMatchObject([
    { clusters: 1, bound: 25, cost: 34, captured: 0 },
    { clusters: 2, bound: 33, cost: 35.25, best: 34, captured: expect.closeTo(0.8) },
  ]);
});

it('has the cut of slope −4.5 at 5, which meets the cluster at 7', async () => {
  const input = withSettings(ONE_TOWN, { embedded_clusters: 1, bound_clusters: 0 });
  const { tables } = await solveInvestment(input, { method: 'benders' });
  expect(tables.iterations[1]).toMatchObject({
    bound: expect.closeTo(4 * 7 + 14 - 4.5 * 2),
    cost: 35.25,
  });
});

/** Sun costs 3 more than the plant for a unit of energy, and must give half of it. */
const GREEN = withTables(ONE_TOWN, {
  sources: [
    { source: 'Plant', node: 'Town', existing: 10, operating_cost: 1 },
    { source: 'Sun', node: 'Town', existing: 10, operating_cost: 4 },
  ],
  policies: [{ policy: 'Green', sense: 'at least', share: 0.5, penalty: 9 }],
  coefficients: [{ policy: 'Green', source: 'Sun' }],
});

it('meets a policy over the year, and estimates its price', async () => {
  const { objective, tables } = await solveInvestment(GREEN);
  expect(objective).toBeCloseTo(12.5, 6);
  expect(tables.policies).toMatchObject([{ achieved: 2.5, missed: 0 }]);
  expect(tables.prices).toEqual([{ policy: 'Green', estimated_price: 3 }]);
});

it('pays a penalty that is cheaper, and says so', async () => {
  const policies = [{ ...GREEN.tables.policies[0], penalty: 2 }];
  const { objective, decision } = await solveInvestment(withTables(GREEN, { policies }));
  expect(objective).toBeCloseTo(10, 6);
  expect(decision).toContain('It pays a penalty for missing "Green".');
});

it('has a narrower margin from stratified samples than from random ones', async () => {
  const input = generateInvestment(new Random(1), { nodes: 2, hours: 240 });
  const marginOf = async (evaluation) => {
    const settings = {
      evaluation,
      batch_size: 24,
      batches: 20,
      max_clusters: 1,
      part_upgrades: 'yes',
    };
    return (
      await solveInvestment(withSettings(input, settings), { method: 'clustering', work: 1e5 })
    ).figures.estimatedCostMargin;
  };
  expect(await marginOf('stratified')).toBeLessThan(await marginOf('random'));
});

it.each([
  [{ sources: [{ source: 'Plant', node: 'Twon' }] }, '"Twon" is not in the nodes table'],
  [
    { sources: [{ source: 'Plant', node: 'Town', existing: 5, max: 3 }] },
    'The maximum includes the existing 5',
  ],
  [
    { sources: [{ source: 'Plant', node: 'Town', profile: 'Wind' }] },
    '"Wind" is not in the profiles table',
  ],
  [{ policies: [{ policy: 'Cap', sense: 'at most', penalty: 1 }] }, 'either a limit or a share'],
  [
    { profiles: [...ONE_TOWN.tables.profiles, { period: 'Q5', series: 'Other', value: 1 }] },
    'The series "Town" has no value for the period "Q5".',
  ],
])('refuses %j', async (tables, message) => {
  await expect(solveInvestment(withTables(ONE_TOWN, tables))).rejects.toThrow(message);
});

const TRIANGLE = withTables(ONE_TOWN, {
  nodes: [{ node: 'Town' }, { node: 'Dam' }, { node: 'Hill' }],
  sources: [{ source: 'Turbine', node: 'Dam', existing: 9, operating_cost: 1 }],
  links: [
    { link: 'Direct', from: 'Dam', to: 'Town', capacity: 4, reactance: 1 },
    { link: 'Up', from: 'Dam', to: 'Hill', capacity: 9, reactance: 1 },
    { link: 'Down', from: 'Hill', to: 'Town', capacity: 9, reactance: 1 },
  ],
});

it('sends two thirds over the direct line, so that 6 is all that arrives', async () => {
  const { tables } = await solveInvestment(TRIANGLE);
  expect(tables.shortages).toEqual([{ period: 'Q4', node: 'Town', shortage: 2 }]);
});

it.each([
  [
    'a line past its limit',
    ({ dispatch }) => ({
      shortages: [],
      dispatch: dispatch.with(3, { ...dispatch[3], output: 8 }),
    }),
  ],
  ['demand that is neither served nor short', () => ({ shortages: [] })],
  [
    'output past the capacity',
    ({ dispatch }) => ({ dispatch: dispatch.with(0, { ...dispatch[0], output: 10 }) }),
  ],
  ['a build that is not on offer', ({ sources }) => ({ sources: [{ ...sources[0], built: 1 }] })],
])('the checker rejects %s', async (_, change) => {
  const { tables } = await solveInvestment(TRIANGLE);
  const { violations } = investment.check(prepareValid(investment, TRIANGLE).problem, {
    ...tables,
    ...change(tables),
  });
  expect(violations).not.toEqual([]);
});

const series = (name, ...values) =>
  values.map((value, at) => ({ period: `${at}`, series: name, value }));
const CITY = {
  tables: {
    nodes: [{ node: 'City', demand: 1000 }],
    sources: [{ source: 'Wind', node: 'City', build_cost: 60_000, operating_cost: 5 }],
    profiles: series('City', 1, 1),
  },
  settings: { shortage_cost: 10_000 },
  units: {},
};

it("counts all of a small island's shortage", async () => {
  const nodes = [...CITY.tables.nodes, { node: 'Island', demand: 0.123454 }];
  const { status, objective } = await solveInvestment(withTables(CITY, { nodes }));
  expect(status).toBe('optimal');
  expect(objective).toBeCloseTo(1000 * (60_000 + 5 * 8760) + 0.123454 * 10_000 * 8760, 2);
});

it('finds the series of a source in any case', async () => {
  const profiles = [...CITY.tables.profiles, ...series('wind', 0.5, 0.5)];
  const { tables } = await solveInvestment(withTables(CITY, { profiles }));
  expect(tables.sources[0].built).toBeCloseTo(2000, 6);
});

it('doubts a demand that multiplies a series of demands', async () => {
  const { warnings } = await solveInvestment(
    withTables(CITY, { profiles: series('City', 900, 800) }),
  );
  expect(warnings.join()).toContain('both look like amounts of power for "City"');
});
