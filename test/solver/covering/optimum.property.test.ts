import { expect, it } from 'vitest';
import { Budget } from '../../../solver/core/budget.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import { generateCovering } from '../../../solver/covering/generator.ts';
import { costOf } from '../../../solver/covering/instance.ts';
import { covering } from '../../../solver/covering/model.ts';
import { firstPrices } from '../../../solver/covering/search/lagrangian.ts';
import { Tree } from '../../../solver/covering/search/tree.ts';
import { runtime } from '../../support/highs.ts';
import { coveringOf, solveCovering } from '../../support/planning.ts';
import { forSeeds } from '../../support/properties.ts';

const highs = await runtime.ready();

function tinyOffers(random) {
  const names = Array.from({ length: random.integer(1, 12) }, (_, at) => `R${at}`);
  const drawCost = random.pick([
    () => 1,
    () => random.integer(0, 9),
    () => random.integer(1, 9999) / 100,
  ]);
  const offers = Array.from({ length: random.integer(1, 20) }, () => [
    drawCost(),
    ...names.filter(() => random.chance(0.3)),
  ]);
  offers[0].push(names[0]);
  return Object.fromEntries(offers.map((offer, at) => [`O${at}`, offer]));
}

/** By the set of requirements that is covered so far. */
function leastCost(offers) {
  let costs = new Map([[0, 0]]);
  for (const [cost, ...covers] of Object.values(offers)) {
    const mask = covers.reduce((bits, name) => bits | (1 << Number(name.slice(1))), 0);
    const next = new Map(costs);
    for (const [covered, paid] of costs)
      next.set(covered | mask, Math.min(next.get(covered | mask) ?? Infinity, paid + cost));
    costs = next;
  }
  return costs.get(Math.max(...costs.keys()));
}

it.each([
  ['auto', 300],
  ['mip', 60],
])('%s proves the optimum', (method, runs) =>
  forSeeds(runs, async (random) => {
    const offers = tinyOffers(random);
    const { status, objective } = await solveCovering(coveringOf(offers), { method });
    expect(status).toBe('optimal');
    expect(objective).toBeCloseTo(leastCost(offers), 6);
  }),
);

it.each(['sahnm', 'sahwm', 'greedy'])(
  '%s has the optimum between its bound and its cover',
  (method) =>
    forSeeds(60, async (random) => {
      const offers = tinyOffers(random);
      const { bound, objective } = await solveCovering(coveringOf(offers), { method, work: 100 });
      expect(bound).toBeLessThanOrEqual(leastCost(offers) + 1e-9);
      expect(objective).toBeGreaterThanOrEqual(leastCost(offers) - 1e-9);
    }),
);

function byHighs({ costs, columnsOf }) {
  return highs.withProgram((program) => {
    program.addVariables(
      Array.from(costs, (cost) => ({ cost, lower: 0, upper: 1, integer: true })),
    );
    program.addConstraints(
      columnsOf.map((columns) => ({
        lower: 1,
        upper: Infinity,
        entries: { indices: [...columns], values: Array.from(columns, () => 1) },
      })),
    );
    return Math.round(
      program.solveMip(new Budget({ seconds: Infinity }), { relativeGap: 0 }).best.objective,
    );
  });
}

it('the tree alone finds the optimum of instances that need branching, as does auto', () =>
  forSeeds(12, async (random) => {
    const names = Array.from({ length: 30 }, (_, at) => `R${at}`);
    const most = random.pick([1, 3, 50]);
    const offers = Array.from({ length: 60 }, (_, at) => [
      at,
      [random.integer(1, most), ...names.filter(() => random.chance(0.15))],
    ]);
    const input = coveringOf(Object.fromEntries(offers));
    const { instance } = prepareValid(covering, input).problem.brief;
    const optimum = byHighs(instance);
    const ledger = {
      instance,
      toBeat: 1e4,
      offer: (cover) => (ledger.toBeat = Math.min(ledger.toBeat, costOf(instance, cover))),
      prove: (bound) => expect(Math.min(bound, ledger.toBeat)).toBeLessThanOrEqual(optimum),
    };
    const tree = new Tree(ledger, { prices: firstPrices(instance), bound: 0 });
    while (!tree.isDone) tree.advance();
    expect(ledger.toBeat).toBe(optimum);
    expect(await solveCovering(input, { work: 1e5 })).toMatchObject({
      status: 'optimal',
      objective: optimum,
    });
  }));

it('generates clusters whose correlation is near the 0.89 of the method', () =>
  forSeeds(1, async (random) => {
    const input = generateCovering(random, {
      rows: 400,
      columns: 400,
      density: 0.06,
      costs: 'unicost',
    });
    const { figures } = await solveCovering(input, { method: 'sahwm', work: 300 });
    expect(Math.abs(figures.correlation - 0.89)).toBeLessThan(0.03);
    expect(figures.covered).toBe(400);
  }));
