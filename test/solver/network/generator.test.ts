import { expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { generateRLike, generateSLike } from '../../../solver/network/generator.ts';
import { solveLanes } from '../../support/lanes.ts';

const R04 = { nodes: 10, arcs: 60, commodities: 10, scenarios: 16, correlation: 0.2, seed: 1 };
const meanOf = (rows, column) => sumOf(rows, (row) => row[column]) / rows.length;

it('draws an R-like network of the size asked for, the same for the same seed', () => {
  const { tables } = generateRLike({ ...R04, level: 3 });
  expect(new Set(tables.arcs.map(({ from, to }) => `${from} ${to}`)).size).toBe(60);
  expect([tables.commodities.length, tables.demand.length]).toEqual([10, 160]);
  expect(generateRLike({ ...R04, level: 3 }).tables).toEqual(tables);
  expect(generateRLike({ ...R04, level: 3, seed: 2 }).tables).not.toEqual(tables);
});

it('makes lanes ten times as dear and eight times as tight from level 1 to level 9', () => {
  const [loose, tight] = [1, 9].map((level) => generateRLike({ ...R04, level }).tables.arcs);
  expect(meanOf(tight, 'fixed_cost') / meanOf(loose, 'fixed_cost')).toBeCloseTo(10, 0);
  expect(meanOf(loose, 'capacity') / meanOf(tight, 'capacity')).toBeCloseTo(8, 0);
});

it('draws an S-like network as a complete graph of equal lanes', () => {
  const { arcs, demand } = generateSLike({ ...R04, nodes: 5 }).tables;
  expect(arcs).toMatchObject(Array(20).fill({ fixed_cost: 100, capacity: 20 }));
  expect(demand.filter(({ quantity }) => quantity < 0 || quantity > 15)).toEqual([]);
});

it.each([1, 2, 3])('gives tables whose optimum is that of all designs tried: %i', async (seed) => {
  const shape = { nodes: 3, arcs: 5, commodities: 3, scenarios: 3, correlation: 0.8, level: 9 };
  const input = generateRLike({ ...shape, seed });
  const costs = [];
  for (let design = 0; design < 2 ** shape.arcs; design++) {
    const arcs = input.tables.arcs.map((row, at) => ({
      ...row,
      forced: (design >> at) & 1 ? 'open' : 'closed',
    }));
    costs.push((await solveLanes({ ...input, tables: { ...input.tables, arcs } })).objective);
  }
  expect((await solveLanes(input)).objective).toBeCloseTo(Math.min(...costs), 5);
});
