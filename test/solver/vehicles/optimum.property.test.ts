import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Budget } from '../../../solver/core/budget.ts';
import { InputError } from '../../../solver/core/problems.ts';
import { Random } from '../../../solver/core/random.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import { vehicles } from '../../../solver/vehicles/model.ts';
import { Tree } from '../../../solver/vehicles/proof/tree.ts';
import { Judge } from '../../../solver/vehicles/search/judge.ts';
import { groupingsFor } from '../../../solver/vehicles/search/search.ts';
import { runtime } from '../../support/highs.ts';
import { seeded } from '../../support/properties.ts';
import { solveVehicles } from '../../support/vehicles.ts';
import { balancedDesigns, costsIn, tinyInput } from './brute-force.ts';

function forTinyInputs(runs, test) {
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
    const input = tinyInput(new Random(seed));
    let brief;
    try {
      ({ brief } = prepareValid(vehicles, input).problem);
    } catch (error) {
      fc.pre(!(error instanceof InputError));
      throw error;
    }
    const designs = balancedDesigns(brief);
    const costs = costsIn(brief, designs);
    await test({ input, brief, designs, costs, optimum: Math.min(...costs) });
  });
  return fc.assert(property, seeded(runs));
}

it.each(['auto', 'extensive'])('%s proves the optimum, or that there is no plan', (method) =>
  forTinyInputs(8, async ({ input, optimum }) => {
    const result = await solveVehicles(input, { method });
    expect(result.status).toBe(optimum < Infinity ? 'optimal' : 'infeasible');
    expect(result.objective ?? Infinity).toBeCloseTo(optimum, 4);
  }),
);

it('the tree finds the optimum from the worst plan, and no bound on the way exceeds it', () =>
  forTinyInputs(15, ({ brief, designs, costs, optimum }) => {
    fc.pre(optimum < Infinity);
    const worst = designs[costs.indexOf(Math.max(...costs.filter(Number.isFinite)))];
    const judge = new Judge(brief);
    judge.judgeDesign(worst);
    const tree = new Tree(judge, groupingsFor(judge, worst), new Budget({ seconds: Infinity }));
    for (; tree.bound < judge.cutoff * (1 - 1e-6); tree.advance())
      expect(tree.bound).toBeLessThanOrEqual(optimum + 1e-9);
    expect(judge.cutoff).toBeCloseTo(optimum, 4);
  }));

const HEDGING = vehicles.methods.slice(2).map(({ name }) => name);

it.each(HEDGING)('%s has the optimum between its bound and its plan', (method) =>
  forTinyInputs(method.endsWith('fw-ph') ? 2 : 1, async ({ input, optimum }) => {
    const settings = { ...input.settings, hedging_iterations: 3, analysis: 'no' };
    const result = await solveVehicles({ ...input, settings }, { method });
    if (result.status === 'infeasible') return expect(optimum).toBe(Infinity);
    expect(result.bound).toBeLessThanOrEqual(optimum + 1e-5);
    expect(result.objective ?? Infinity).toBeGreaterThanOrEqual(optimum - 1e-5);
  }),
);

/** The best Lagrangian bound: each block mixes its own designs, and all mixtures must be the same. */
function dualOf(highs, brief, designs, blocks) {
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
  const highs = await runtime.ready();
  await forTinyInputs(3, async ({ input, brief, designs, optimum }) => {
    fc.pre(optimum < Infinity);
    const [single, bundled] = [
      [[0], [1], [2], [3]],
      [
        [0, 1],
        [2, 3],
      ],
    ].map((blocks) => dualOf(highs, brief, designs, blocks));
    expect(single).toBeLessThanOrEqual(bundled + 1e-6);
    expect(bundled).toBeLessThanOrEqual(optimum + 1e-6);

    const pairs = { hedging_partition: 'bundles', hedging_bundle_size: 2, hedging_iterations: 30 };
    const settings = { ...input.settings, ...pairs };
    const { bound } = await solveVehicles({ ...input, settings }, { method: 'frank-wolfe' });
    expect(bound).toBeCloseTo(bundled, 1);
  });
});
