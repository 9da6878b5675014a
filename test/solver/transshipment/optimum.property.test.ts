import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withDefaults } from '../../../solver/core/model.ts';
import { InputError } from '../../../solver/core/problems.ts';
import { Random } from '../../../solver/core/random.ts';
import { generate } from '../../../solver/transshipment/generator.ts';
import { transshipment } from '../../../solver/transshipment/model.ts';
import { lowestOf } from '../../../solver/transshipment/relaxation/cut.ts';
import { Ascent } from '../../../solver/transshipment/relaxation/ascent.ts';
import { withSettings, withTables } from '../../support/inputs.ts';
import { seeded } from '../../support/properties.ts';
import { openHubs, optimumOf, solveHubs } from '../../support/transshipment.ts';
import { smallNetworks } from './networks.ts';

const anyNetworks = (options) =>
  fc.oneof(smallNetworks('legs', options), smallNetworks('routes', options));
const noiseAt = (optimum) => 1e-6 * (1 + Math.abs(optimum));

/** bound ≤ optimum ≤ plan at every moment; or, where there is no plan, an explanation. */
async function solveWithin(input, options) {
  const optimum = await optimumOf(input);
  const onProgress = ({ objective, bound }) => {
    if (optimum === Infinity) return;
    expect(bound ?? -Infinity).toBeLessThanOrEqual(optimum + noiseAt(optimum));
    expect(objective ?? Infinity).toBeGreaterThanOrEqual(optimum - noiseAt(optimum));
  };
  const solving = solveHubs(input, { ...options, onProgress });
  if (optimum < Infinity) return solving;
  await expect(solving).rejects.toThrow(InputError);
  await expect(solving).rejects.toThrow(/\d/);
  return null;
}

function withOnly(input, open) {
  const facilities = input.tables.facilities.map((row) => ({
    ...row,
    forced: open.includes(row.facility) ? 'open' : 'closed',
  }));
  return { ...withTables(input, { facilities }), settings: {} };
}

describe('against the extensive form', () => {
  it.each([
    ['benders', 'legs'],
    ['benders', 'routes'],
    ['lagrangian', 'legs'],
    ['lagrangian', 'routes'],
  ])(
    '%s proves the optimum, or explains why there is none, with costs by %s',
    async (method, kind) => {
      const property = fc.asyncProperty(smallNetworks(kind), async (input) => {
        const result = await solveWithin(withSettings(input, { analysis: 'no' }), { method });
        expect(result?.status ?? 'optimal').toBe('optimal');
      });
      await fc.assert(property, seeded(100));
    },
  );

  it.each(['hedging', 'logit', 'logit-heuristic', 'logit-closing'])(
    '%s brackets it',
    async (method) => {
      const property = fc.asyncProperty(anyNetworks({ mostFacilities: 4 }), async (input) => {
        expect((await solveWithin(input, { method }))?.objective).not.toBeNull();
      });
      await fc.assert(property, seeded(40));
    },
  );

  it("auto proves it on the paper's instances, where Benders starts without an ascent", async () => {
    const size = { origins: 2, facilities: 5, destinations: 4, scenarios: 20 };
    const property = fc.asyncProperty(
      fc.noBias(fc.nat()),
      fc.constantFrom(0, 0.6, 0.85),
      async (seed, share) => {
        const result = await solveWithin(generate(new Random(seed), share, size));
        expect(result?.status ?? 'optimal').toBe('optimal');
      },
    );
    await fc.assert(property, seeded(10));
  });

  it('prices the opening or closing of each hub', async () => {
    const property = fc.asyncProperty(anyNetworks({ mostFacilities: 4 }), async (input) => {
      const result = await solveWithin(input);
      fc.pre(result !== null);
      for (const { facility, change, possible } of result.tables.changes) {
        const open = new Set(openHubs(result)).symmetricDifference(new Set([facility]));
        const cost = await optimumOf(withOnly(input, [...open]));
        expect(possible).toBe(cost < Infinity ? 'yes' : 'no');
        if (cost < Infinity)
          expect(Math.abs(result.objective + change - cost)).toBeLessThan(noiseAt(cost));
      }
    });
    await fc.assert(property, seeded(40));
  });

  it('gets a valid bound from any prices at all', async () => {
    const prices = fc.array(fc.double({ min: 0, max: 30, noNaN: true }), {
      minLength: 32,
      maxLength: 32,
    });
    const property = fc.asyncProperty(anyNetworks(), prices, async (input, values) => {
      const optimum = await optimumOf(input);
      fc.pre(optimum < Infinity);
      const { brief } = transshipment.prepare({
        ...input,
        settings: withDefaults(transshipment, input.settings),
      }).problem;
      const length = brief.scenarios.length * (brief.demands.length + brief.supplies.length);
      const start = new Float64Array(values.slice(0, length)).map(
        (price) => price / 10 ** brief.scale.places,
      );
      const { cut } = new Ascent(brief, brief.fixings, start, {
        stride: 1,
        novelty: 1,
        patience: 1,
      }).best;
      expect(lowestOf(cut, brief.fixings, brief).value).toBeLessThanOrEqual(
        optimum + noiseAt(optimum),
      );
    });
    await fc.assert(property, seeded(100));
  });
});

describe('the approximation', () => {
  it('is solved exactly to a value that the heuristic never beats', async () => {
    const property = fc.asyncProperty(anyNetworks({ mostFacilities: 4 }), async (input) => {
      fc.pre((await optimumOf(input)) < Infinity);
      const valueBy = async (method, own) =>
        (await solveHubs(own, { method })).figures.approximateCost;
      const exact = await valueBy('logit', input);
      fc.pre(exact !== undefined);
      const heuristic = (await valueBy('logit-heuristic', input)) ?? Infinity;
      expect(heuristic).toBeGreaterThanOrEqual(exact - 1e-4 * (1 + Math.abs(exact)));
    });
    await fc.assert(property, seeded(30));
  });
});
