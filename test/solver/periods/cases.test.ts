import { describe, expect, it } from 'vitest';
import { bandsOf } from '../../../charts/periods/costs.ts';
import { fanOf } from '../../../charts/periods/fan.ts';
import { nodesOf } from '../../../charts/periods/nodes.ts';
import { viewFrom } from '../../../charts/periods/tree.ts';
import { Random } from '../../../solver/core/random.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import { generatePeriods } from '../../../solver/periods/generator.ts';
import { inTimeOrder } from '../../../solver/periods/input/calendar.ts';
import { periods } from '../../../solver/periods/model.ts';
import { withSettings, withTables } from '../../support/inputs.ts';
import { BOOM_OR_SLUMP, pathRows, solvePeriods } from '../../support/periods.ts';

const { tree } = BOOM_OR_SLUMP.tables;
const changed = (changes) =>
  withTables(BOOM_OR_SLUMP, { tree: tree.map((row, at) => ({ ...row, ...changes[at] })) });
const fromRows = (paths) => withTables(BOOM_OR_SLUMP, { tree: [], paths });
const fromPaths = (paths, settings = {}) => withSettings(fromRows(pathRows(paths)), settings);
const prepare = (input) => prepareValid(periods, input);
const shapeOf = ({ problem }) =>
  problem.nodes.map(({ parent, demand, probability }) => [parent, demand, probability]);

describe('a plan', () => {
  it('signs what is safe now, and the rest after a boom', async () => {
    const { objective, tables, figures } = await solvePeriods(BOOM_OR_SLUMP);
    expect(objective).toBe(75);
    expect(tables.now).toEqual([
      { contract: 'Truck', count: 1, capacity: 10, from: '2', until: '3', cost: 40 },
    ]);
    expect(tables.later).toMatchObject([{ node: 'boom', count: 1, until: '3 + 1', cost: 20 }]);
    expect(figures).toMatchObject({ spotCost: 25, unchargedCost: 10, tailCost: 110 });
    const nodes = nodesOf(tables);
    expect(fanOf(nodes, tables.outlook)[2].capacity).toMatchObject({
      least: 10,
      mean: 15,
      most: 20,
    });
    expect(bandsOf(nodes).flatMap(({ scenarios }) => scenarios.map(({ cost }) => cost))).toEqual([
      40, 110,
    ]);
  });

  it('signs both now when what outlasts the horizon is charged', async () => {
    const { objective, tables } = await solvePeriods(
      withSettings(BOOM_OR_SLUMP, { past_horizon: 1 }),
    );
    expect([objective, tables.now[0].count]).toEqual([80, 2]);
  });

  it('of hundreds of nodes is drawn as far as it can be read', async () => {
    const input = generatePeriods(new Random(1), { periods: 8, paths: 400, branching: '2' });
    const contracts = [{ contract: 'Dear', capacity: 1e5, cost: 1e9 }];
    const nodes = nodesOf((await solvePeriods(withTables(input, { contracts }))).tables);
    expect(nodes.length).toBeGreaterThan(200);
    expect(viewFrom(nodes[0])).toMatchObject({ rows: 16, folded: nodes.length - 31 });
  });

  it.each([
    ['now', 0, { count: 0, cost: 0 }, 'not covered'],
    ['now', 0, { count: 1.5 }, 'cannot be signed'],
    ['now', 0, { cost: 39 }, 'misstated'],
    ['later', 0, { node: 'slump' }, '"still boom": its demand is not covered'],
    ['later', 0, { node: 'nowhere' }, 'no later node'],
    ['nodes', 1, { spot: 0, shortage: 10 }, 'not allowed'],
  ])('fails its check with %s row %i changed to %o', async (table, row, change, fault) => {
    const { tables } = await solvePeriods(BOOM_OR_SLUMP);
    const forged = {
      ...tables,
      [table]: tables[table].with(row, { ...tables[table][row], ...change }),
    };
    expect(periods.check(prepare(BOOM_OR_SLUMP).problem, forged).violations.join()).toContain(
      fault,
    );
  });
});

describe('a tree', () => {
  it('is exact for paths that share their history', () => {
    const prepared = prepare(
      fromPaths({ a: [5, 9, 12], b: [5, 3, 4], c: [5, 9, 8], d: [5, 3, 4] }),
    );
    expect(shapeOf(prepared)).toEqual([
      [-1, 5, 1],
      [0, 9, 0.5],
      [1, 12, 0.25],
      [1, 8, 0.25],
      [0, 3, 0.5],
      [4, 4, 0.5],
    ]);
    expect(prepared.warnings).toEqual([]);
  });

  it('merges the nearest paths, starts before an uncertain period, and states its loss', () => {
    const prepared = prepare(fromPaths({ a: [10], b: [12], c: [14], d: [40] }, { branching: '2' }));
    expect(shapeOf(prepared)).toEqual([
      [-1, 0, 1],
      [0, 40, 0.25],
      [0, 12, 0.75],
    ]);
    expect(prepared.problem.detailKept).toBeCloseTo(1 - 8 / 596);
    expect(prepared.warnings[0]).toContain(
      'keeps 98% of the variance of demand, and a path is on average 5.3%',
    );
  });

  it("keeps each period's mean demand, in whatever order the paths come", () => {
    const input = generatePeriods(new Random(3), { periods: 5, paths: 64, branching: null });
    const { paths } = input.tables;
    const prepared = prepare(input);
    const mean = paths
      .filter(({ period }) => period === '5')
      .reduce((sum, row) => sum + row.demand / 64, 0);
    const leaves = prepared.problem.nodes.filter(({ period }) => period === 4);
    expect(leaves.length).toBeLessThanOrEqual(48);
    expect(
      leaves.reduce((sum, node) => sum + node.probability * node.demand, 0) / mean,
    ).toBeCloseTo(1, 3);
    const shuffled = withTables(input, { paths: new Random(1).shuffle([...paths]) });
    expect(shapeOf(prepare(shuffled))).toEqual(shapeOf(prepared));
  });

  it('takes chances of reaching a node, as well as chances given its parent', () => {
    const [given, overall] = [
      [1, 1],
      [0.3, 0.7],
    ].map((last) => changed([1, 0.3, 0.7, ...last].map((probability) => ({ probability }))));
    expect(shapeOf(prepare(overall))).toEqual(shapeOf(prepare(given)));
  });

  it.each([
    ['1 10 2 3 4 5 6 7 8 9', '1 2 3 4 5 6 7 8 9 10'],
    ['W51 W52 W1 W2', 'W51 W52 W1 W2'],
    ['Q1-2028 Q4-2027', 'Q4-2027 Q1-2028'],
  ])('orders the periods %s', (listed, ordered) => {
    expect(inTimeOrder(listed.split(' ')).join(' ')).toBe(ordered);
  });
});

it.each([
  ['row 4, column parent: There is no node "bom"', changed({ 3: { parent: 'bom' } })],
  [
    'row 2, column parent: The parents go round in a circle: "boom" follows "still boom" follows "boom"',
    changed({ 1: { parent: 'still boom' } }),
  ],
  [
    'row 3, column node: The branch ends at "slump", in period 2 of 3',
    changed({ 4: { parent: 'boom' } }),
  ],
  [
    'row 3, column probability: The probabilities after "today" add up to 90%',
    changed({ 1: { probability: 0.4 }, 2: { probability: 0.5 } }),
  ],
  [
    'row 3, column period: Its parents put it in period "May"',
    changed({ 1: { period: 'May' }, 2: { period: 'June' } }),
  ],
  [
    'row 1, column demand: Nothing can cover a demand of 4 in period "1"',
    changed({ 0: { demand: 4, spot_limit: 3 } }),
  ],
  [
    'row 4, column period: Path "b" has no row for period "2", "3"',
    fromPaths({ a: [1, 2, 3], b: [1] }),
  ],
  [
    'row 2, column period: Path "a" has period "1" twice',
    fromRows([...pathRows({ a: [1] }), ...pathRows({ a: [2] })]),
  ],
  [
    'row 3, column spot_price: There is no spot price',
    withSettings(changed({ 1: { spot_price: 1 } }), { spot_price: null }),
  ],
  [
    'column until: "June" is not a period',
    withTables(BOOM_OR_SLUMP, { held: [{ capacity: 1, until: 'June' }] }),
  ],
  ['"3 by 2" is no branching', fromPaths({ a: [1] }, { branching: '3 by 2' })],
  ['both a tree and demand paths', withTables(BOOM_OR_SLUMP, { paths: pathRows({ a: [1] }) })],
  ['There is no demand', fromRows([])],
])('refuses: %s', (message, input) => {
  expect(() => prepare(input)).toThrow(message);
});
