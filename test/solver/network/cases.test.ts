import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import { generateSLike } from '../../../solver/network/generator.ts';
import { network } from '../../../solver/network/model.ts';
import { withSettings, withTables } from '../../support/inputs.ts';
import { DETOUR, mustCarry, openLanes, solveLanes, withRow } from '../../support/lanes.ts';

const { demand } = DETOUR.tables;
const RANGED = withTables(DETOUR, {
  demand: [
    { commodity: 'Toys', quantity: 10, low: 2, high: 18 },
    { commodity: 'Tools', quantity: 4 },
  ],
});

describe('a direct lane and a detour', () => {
  it('contracts the detour, and says what that saves on a plan for the average', async () => {
    const result = await solveLanes(DETOUR);

    expect(result).toMatchObject({ status: 'optimal', objective: 89, warnings: [] });
    expect(result.figures).toMatchObject({ fixedCost: 60, averagePlanCost: 150, vss: 61 });
    expect(openLanes(result)).toEqual(['South', 'North']);
    expect(result.tables.average_plan).toEqual([{ arc: 'Direct' }]);
    expect(result.tables.outsourced).toEqual([
      { scenario: 'Peak', commodity: 'Tools', quantity: 2, share: 0.5, cost: 12 },
    ]);
    expect(result.tables.commodities[0].path).toBe('Lyon → Basel → Berlin');
  });

  const chances = [
    { scenario: 'Quiet', probability: 0.9 },
    { scenario: 'Peak', probability: 0.1 },
  ];
  const exception = (cells) => ({ arc_costs: [{ arc: 'South', commodity: 'Toys', ...cells }] });

  it.each([
    ['a lane forced open', withRow(DETOUR, 'arcs', 0, { forced: 'Open' }), 118],
    ['a lane forced closed', withRow(DETOUR, 'arcs', 1, { forced: 'closed' }), 150],
    ['a lane without a limit', withRow(DETOUR, 'arcs', 0, { capacity: null }), 74],
    ['probabilities', withTables(DETOUR, { scenarios: chances }), 72.2],
    ['a barred lane', withTables(DETOUR, exception({ barred: 'yes' })), 150],
    ["a commodity's own cost", withTables(DETOUR, exception({ unit_cost: 2 })), 99],
    ['freight that must be carried', mustCarry(18), 118],
    ['one outsourcing cost for all', withSettings(mustCarry(18), { outsourcing_cost: 3 }), 42],
    [
      'a row for every scenario',
      withTables(DETOUR, { demand: [demand[0], demand[2], { commodity: 'Tools', quantity: 4 }] }),
      89,
    ],
  ])('keeps to %s', async (_, input, objective) => {
    expect(await solveLanes(input)).toMatchObject({ status: 'optimal', objective });
  });

  it('names the scenario and the bottleneck where the lanes cannot carry what they must', async () => {
    const { status, warnings } = await solveLanes(mustCarry(27));
    expect(status).toBe('infeasible');
    expect(warnings).toEqual([
      expect.stringMatching(/scenario "Peak" cannot be carried.*"Direct" and "North"/),
    ]);
  });

  it('warns of a commodity with no path, and outsources it', async () => {
    const stranded = withRow(DETOUR, 'commodities', 1, { destination: 'Lyon' });
    const { warnings, objective } = await solveLanes(stranded);
    expect(objective).toBe(104);
    expect(warnings).toEqual([expect.stringMatching(/No path leads from "Basel" to "Lyon"/)]);
  });

  it('warns of a scenario whose name may be misspelt', () => {
    const shape = { nodes: 3, commodities: 4, scenarios: 3, correlation: 0, seed: 1 };
    const example = generateSLike(shape);
    const { warnings } = prepareValid(
      network,
      withRow(example, 'demand', 0, { scenario: 'Wek 1' }),
    );
    expect(warnings).toEqual([expect.stringContaining('Scenario "Wek 1" has one row of demand')]);
  });

  it('draws scenarios within the ranges', async () => {
    const { tables } = await solveLanes(withSettings(RANGED, { scenario_count: 20 }));
    const toys = tables.drawn_demand.filter(({ commodity }) => commodity === 'Toys');
    expect(toys.filter(({ quantity }) => quantity >= 2 && quantity <= 18)).toHaveLength(20);
    expect(sumOf(toys, ({ quantity }) => quantity) / 20).toBeCloseTo(10, 0);
  });
});

describe('a refusal has the table, the row, the column and the cause', () => {
  it.each([
    ['commodities', 1, { origin: 'Basle' }, 'No lane starts or ends at "Basle"', DETOUR],
    ['commodities', 1, { destination: 'Lyon' }, 'No path leads from "Basel"', mustCarry(18)],
    ['arcs', 2, { to: 'Basel' }, 'It starts and ends at "Basel"', DETOUR],
    ['demand', 3, { commodity: 'Tols' }, '"Tols" is not in the commodities table', DETOUR],
    ['demand', 0, { low: 1 }, 'by scenario or as a range', DETOUR],
    ['demand', 0, { high: 9 }, '9 is below the likely quantity', RANGED],
  ])('%s, row %i, %o', async (table, row, cells, cause, input) => {
    const [column] = Object.keys(cells);
    await expect(solveLanes(withRow(input, table, row, cells))).rejects.toMatchObject({
      problems: [{ table, row, column, cause: expect.stringContaining(cause) }],
    });
  });
});

describe('the checker', async () => {
  const plan = await solveLanes(DETOUR);
  const check = (input, { tables }) => network.check(prepareValid(network, input).problem, tables);
  const rowOf = (scenario, commodity, arc) =>
    plan.tables.flows.findIndex(
      (row) => row.scenario === scenario && row.commodity === commodity && row.arc === arc,
    );
  const withFlow = (cells) => withRow(plan, 'flows', rowOf('Peak', 'Toys', 'South'), cells);

  it('costs a plan from the input, whatever its rows claim', () => {
    const cheap = withRow(withFlow({ cost: 0 }), 'arcs', 1, { fixed_cost: 0 });
    expect(check(DETOUR, cheap)).toMatchObject({ violations: [], objective: 89 });
  });

  it.each([
    [withRow(plan, 'arcs', 1, { open: 'no' }), 'Lane "South" is closed, but carries'],
    [withRow(plan, 'arcs', 0, { arc: 'Air', open: 'yes' }), 'There is no lane "Air"'],
    [withFlow({ quantity: 17.99 }), '"Toys" is out of balance'],
    [withFlow({ quantity: -18 }), 'is not allowed'],
    [withFlow({ quantity: NaN }), 'is not allowed'],
    [withFlow({ commodity: 'Tea' }), 'is not allowed'],
    [withFlow({ scenario: 'Boom' }), 'There is no scenario "Boom"'],
    [withTables(plan, { outsourced: [] }), '"Tools" is out of balance'],
    [withRow(plan, 'outsourced', 0, { quantity: 5 }), 'More of "Tools" is outsourced'],
  ])('rejects a tampered plan: %#', (tampered, violation) => {
    expect(check(DETOUR, tampered).violations.join('\n')).toContain(violation);
  });

  it.each([
    [withRow(DETOUR, 'arcs', 2, { capacity: 19.99 }), 'above its capacity'],
    [withRow(DETOUR, 'arcs', 0, { forced: 'open' }), 'not as it was forced'],
    [mustCarry(18), 'is not allowed'],
    [
      withTables(DETOUR, { arc_costs: [{ arc: 'North', commodity: 'Tools', barred: 'yes' }] }),
      'is not allowed',
    ],
  ])('rejects the plan under stricter rules: %#', (input, violation) => {
    expect(check(input, plan).violations.join('\n')).toContain(violation);
  });
});
