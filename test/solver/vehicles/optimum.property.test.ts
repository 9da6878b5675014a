import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Budget } from '../../../solver/core/budget.ts';
import { InputError } from '../../../solver/core/problems.ts';
import { Random } from '../../../solver/core/random.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import { FREE } from '../../../solver/flows/problem.ts';
import { vehicles } from '../../../solver/vehicles/model.ts';
import { Tree } from '../../../solver/vehicles/proof/tree.ts';
import { Judge } from '../../../solver/vehicles/search/judge.ts';
import { keepsFixings } from '../../../solver/vehicles/statement.ts';
import { runtime } from '../../support/highs.ts';
import { seeded } from '../../support/properties.ts';
import { solveVehicles } from '../../support/vehicles.ts';
import { balancedDesigns, costsIn, tinyInput } from './brute-force.ts';
import { optimumByPaths } from './path-model.ts';

const highs = await runtime.ready();

/** Only an input without a plan may be refused. */
function forInputs(runs, size, test) {
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
    const random = new Random(seed);
    const input = tinyInput(random, size);
    const optimum = optimumByPaths(input, highs);
    let brief;
    try {
      ({ brief } = prepareValid(vehicles, input).problem);
    } catch (error) {
      fc.pre(!(error instanceof InputError && optimum === Infinity));
      throw error;
    }
    await test({ input, brief, optimum, random });
  });
  return fc.assert(property, seeded(runs));
}

it.each([
  ['auto', 10, {}],
  ['auto', 1, { names: ['A', 'B', 'C', 'D'], periods: 4 }],
  ['extensive', 5, {}],
])('%s proves the optimum, or that there is no plan: %#', (method, runs, size) =>
  forInputs(runs, size, async ({ input, optimum }) => {
    const result = await solveVehicles(input, { method, work: 1e5 });
    expect(result.status).toBe(optimum < Infinity ? 'optimal' : 'infeasible');
    expect(result.objective ?? Infinity).toBeCloseTo(optimum, 3);
  }),
);

it('the tree finds the best design at any prices and fixings, and no bound on the way exceeds it', () =>
  forInputs(10, {}, ({ brief, random }) => {
    const all = balancedDesigns(brief);
    const fixings = random.pick(all).map((runs) => (random.chance(0.1) ? runs : FREE));
    const spread = random.pick([0, 10, 40]);
    const fixedCosts = brief.fixedCosts.map((cost) => cost + random.integer(-spread, spread));
    const priced = { ...brief, fixings, fixedCosts };
    const designs = all.filter((design) => keepsFixings(priced, design));
    const costs = costsIn(priced, designs);
    const least = Math.min(...costs);
    fc.pre(least < Infinity);

    const worst = designs[costs.indexOf(Math.max(...costs.filter(Number.isFinite)))];
    const judge = new Judge(priced);
    judge.judgeDesign(worst);
    const tree = new Tree(judge, worst, new Budget({ seconds: Infinity }));
    for (; tree.canAdvance; tree.advance()) expect(tree.bound).toBeLessThanOrEqual(least + 1e-9);
    expect(judge.cutoff).toBeCloseTo(least, 3);
    expect(tree.bound).toBeCloseTo(least, 3);
  }));

function expectBetween({ status, bound, objective }, optimum) {
  if (status === 'infeasible') return expect(optimum).toBe(Infinity);
  expect(bound).toBeLessThanOrEqual(optimum + 1e-3);
  expect(objective ?? Infinity).toBeGreaterThanOrEqual(optimum - 1e-3);
}

const HEDGING = vehicles.methods.slice(2).map(({ name }) => name);

it.each(HEDGING)('%s has the optimum between its bound and its plan', (method) =>
  forInputs(2, {}, async ({ input, optimum, random }) => {
    const own = { hedging_iterations: 3, analysis: 'no', block_gap: random.pick([0, 0.2]) };
    const settings = { ...input.settings, ...own };
    expectBetween(await solveVehicles({ ...input, settings }, { method }), optimum);
  }),
);

it.each(['auto', 'gmm-fw-ph'])('so has %s, wherever it is cut short', (method) =>
  forInputs(6, {}, async ({ input, optimum, random }) => {
    expectBetween(await solveVehicles(input, { method, work: random.integer(1, 20) }), optimum);
  }),
);

/** The best Lagrangian bound: each block mixes its own designs, and all mixtures must be the same. */
function dualOf(brief, designs, blocks) {
  const width = designs[0].length;
  return highs.withProgram((program) => {
    const rows = [...blocks.map(() => 1), ...blocks.flatMap(() => designs[0].map(() => 0))];
    const rowOf = (block, decision) => blocks.length + block * width + decision;
    program.addConstraints(rows.map((value) => ({ lower: value, upper: value })));
    const column = (cost, indices, value) => ({
      cost,
      lower: 0,
      upper: 1,
      entries: { indices, values: indices.map(() => value) },
    });
    program.addVariables(
      designs[0].map((_, decision) =>
        column(
          0,
          blocks.map((_, block) => rowOf(block, decision)),
          -1,
        ),
      ),
    );
    blocks.forEach((scenarios, block) => {
      const mixable = costsIn(brief, designs, scenarios).flatMap((cost, at) => {
        const own = designs[at].flatMap((runs, decision) => (runs ? rowOf(block, decision) : []));
        return cost < Infinity ? column(cost, [block, ...own], 1) : [];
      });
      program.addVariables(mixable);
    });
    return program.solveLp(new Budget({ seconds: 60 })).objective;
  });
}

it('Proposition 1: the dual of single scenarios ≤ that of bundles ≤ the optimum', async () => {
  await forInputs(3, {}, async ({ input, brief, optimum }) => {
    fc.pre(optimum < Infinity);
    const designs = balancedDesigns(brief);
    const [single, bundled] = [
      [[0], [1], [2], [3]],
      [
        [0, 1],
        [2, 3],
      ],
    ].map((blocks) => dualOf(brief, designs, blocks));
    expect(single).toBeLessThanOrEqual(bundled + 1e-6);
    expect(bundled).toBeLessThanOrEqual(optimum + 1e-4);

    const pairs = { hedging_partition: 'bundles', hedging_bundle_size: 2, hedging_iterations: 30 };
    const settings = { ...input.settings, ...pairs };
    const { bound } = await solveVehicles({ ...input, settings }, { method: 'frank-wolfe' });
    expect(bound).toBeCloseTo(bundled, 1);
  });
});
