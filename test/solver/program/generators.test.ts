import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { Random } from '../../../solver/core/random.ts';
import { solve } from '../../../solver/core/solve.ts';
import { program } from '../../../solver/program/model.ts';
import { aircraft } from '../../bench/hedging/generators/aircraft.ts';
import { normal, poisson } from '../../bench/hedging/generators/distributions.ts';
import { facilityLocation } from '../../bench/hedging/generators/facility-location.ts';
import { hydrothermal } from '../../bench/hedging/generators/hydrothermal.ts';
import {
  budgetedNetwork,
  chanceNetwork,
  networkFlow,
} from '../../bench/hedging/generators/network-flow.ts';
import { reservoirs } from '../../bench/hedging/generators/reservoirs.ts';
import { unitCommitment } from '../../bench/hedging/generators/unit-commitment.ts';
import { runtime } from '../../support/highs.ts';
import { withSettings } from '../../support/inputs.ts';

async function optimumOf(input) {
  const result = await solve(program, input, { runtime, method: 'extensive' });
  expect(result.status).toBe('optimal');
  return result;
}

const decided = ({ tables }, variable) =>
  tables.decisions.find((row) => row.variable === variable)?.value ?? 0;
const changesTo = ({ tables }, constraint) =>
  tables.changes.filter((row) => row.constraint === constraint).map(({ value }) => value);

describe("the papers' generators", () => {
  it.each([
    [{}, 2396.51875],
    [{ dams: 2, stages: 4 }, 50.5375],
  ])('give the hydrothermal case %o its known optimum', async (size, optimum) => {
    expect((await optimumOf(hydrothermal(size))).objective).toBeCloseTo(optimum, 6);
  });

  it.each(
    [
      networkFlow,
      chanceNetwork,
      budgetedNetwork,
      aircraft,
      unitCommitment,
      facilityLocation,
      reservoirs,
    ].map((generate) => [generate.name, generate]),
  )('draw %s from its seed alone', (_, generate) => {
    const size = { scenarios: 2, nodes: 3, weeks: 3, sites: 2 };
    expect(generate(1, size)).toEqual(generate(1, size));
    expect(generate(1, size)).not.toEqual(generate(2, size));
  });

  it('charge a single edge for the largest demand, for opening and for activation', async () => {
    const input = networkFlow(1, { nodes: 2, scenarios: 3 });
    const demands = ['1>2 at 2', '2>1 at 1'].flatMap((end) => changesTo(input, `balance ${end}`));
    const prices = input.tables.changes.filter(({ part }) => part === 'cost');
    const cost = 2 * 112 * (Math.max(...demands) + 10) + sumOf(prices, ({ value }) => value) / 3;
    expect((await optimumOf(input)).objective).toBeCloseTo(cost, 6);
  });

  it("give the network the paper's 15 edges", () => {
    const { variables } = networkFlow(1, { scenarios: 1 }).tables;
    expect(variables.filter(({ stage }) => stage === 1)).toHaveLength(2 * 15);
  });

  it('make a network cheaper for a service level, and dearer for a budget of arcs', async () => {
    const input = withSettings(chanceNetwork(1, { scenarios: 2 }), { service_level: 0.5 });
    const [some, all] = [
      await optimumOf(input),
      await optimumOf(withSettings(input, { service_level: 1 })),
    ];
    expect(some.figures.serviceLevel).toBeCloseTo(0.5, 9);
    expect(some.objective).toBeLessThan(all.objective);

    const budgeted = budgetedNetwork(1, { scenarios: 1 });
    const changes = budgeted.tables.changes.map((row) =>
      row.constraint === 'budget' ? { ...row, value: 14 } : row,
    );
    const unlimited = await optimumOf({ ...budgeted, tables: { ...budgeted.tables, changes } });
    expect((await optimumOf(budgeted)).objective).toBeGreaterThan(unlimited.objective);
  });

  it('cover one need for spares with the cheapest stock, in four scenarios of five', async () => {
    const size = { stocks: 3, needs: 1, scenarios: 10 };
    const input = aircraft(1, size);
    const cheapest = Math.min(...input.tables.variables.slice(0, 3).map(({ cost }) => cost));
    const needs = changesTo(input, 'need 1').sort((a, b) => a - b);
    expect((await optimumOf(input)).objective).toBeCloseTo(cheapest * needs[7], 6);
    const other = aircraft(1, { ...size, sample: 1 }).tables;
    expect(other.variables).toEqual(input.tables.variables);
    expect(other.changes).not.toEqual(input.tables.changes);
  });

  it('keep units on and off for three hours at least', async () => {
    const result = await optimumOf(unitCommitment(1, { hours: 8, scenarios: 2 }));
    const days = [1, 2, 3, 4, 5].map((unit) =>
      Array.from({ length: 8 }, (_, at) => decided(result, `on ${unit} at ${at + 1}`)).join(''),
    );
    expect(days.join(' ')).toContain('1110');
    for (const day of days) expect(`000${day}`).not.toMatch(/01{1,2}0|10{1,2}1/);
  });

  it('need a third of the sites to meet the mean demand', async () => {
    const result = await optimumOf(facilityLocation(1, { sites: 6, customers: 12, scenarios: 3 }));
    expect([2, 3]).toContain(sumOf(result.tables.decisions, ({ value }) => value));
  });

  it('make a tree of reservoirs that gives more energy than they hold at first', async () => {
    const { objective, figures } = await optimumOf(reservoirs(1, { weeks: 6, scenarios: 7 }));
    expect(figures).toMatchObject({ stages: 6, scenarios: 7 });
    expect(-objective).toBeGreaterThan(879 * 1091 + 437 * 872 + 1385 * 562 + 15 * 158);
  });

  it.each([
    ['normal', (random) => normal(random, 6, Math.sqrt(6))],
    ['Poisson', (random) => poisson(random, 6)],
  ])('draw %s numbers with the right mean and variance', (_, draw) => {
    const random = new Random(1);
    const sample = Array.from({ length: 50_000 }, () => draw(random));
    expect(sumOf(sample, Number) / sample.length).toBeCloseTo(6, 1);
    expect(sumOf(sample, (value) => (value - 6) ** 2) / sample.length / 6).toBeCloseTo(1, 1);
  });
});
