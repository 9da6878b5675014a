import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseBooking } from '../../../solver/capacity/booking-text.ts';
import { generate } from '../../../solver/capacity/generator.ts';
import { Random } from '../../../solver/core/random.ts';
import { solveCapacity } from '../../support/capacity.ts';
import { withSettings } from '../../support/inputs.ts';
import { seeded } from '../../support/properties.ts';
import { bruteForce } from './brute-force.ts';
import { extensiveForm } from './extensive-form.ts';
import { smallStudies } from './studies.ts';

const NOISE = 1e-6;

/** bound ≤ optimum ≤ plan, at every moment of the run. */
async function solveWithin(optimum, input, options) {
  const onProgress = ({ objective, bound }) => {
    expect(bound ?? -Infinity).toBeLessThanOrEqual(optimum + NOISE);
    expect(objective ?? Infinity).toBeGreaterThanOrEqual(optimum - NOISE);
  };
  return solveCapacity(input, { ...options, onProgress });
}

async function expectProved(optimum, input) {
  const solving = solveWithin(optimum, withSettings(input, { analysis: 'no' }));
  if (optimum === Infinity)
    return void (await expect(solving).rejects.toThrow('cannot be carried'));
  const result = await solving;
  expect(result.status).toBe('optimal');
  expect(result.objective).toBeCloseTo(optimum, 6);
}

describe('auto against brute force', () => {
  it.each([
    ['one resource', smallStudies({ attitude: false })],
    ['service levels and risk', smallStudies()],
    ["packing's rules", smallStudies({ rules: true })],
  ])('proves the optimum, or that there is none: %s', async (_, studies) => {
    const property = fc.asyncProperty(studies, (input) =>
      expectProved(bruteForce(input).optimum, input),
    );
    await fc.assert(property, seeded(250));
  });

  it('keeps its bound true wherever it is stopped', async () => {
    const limits = fc.integer({ min: 1, max: 60 });
    const property = fc.asyncProperty(
      smallStudies({ rules: true }),
      limits,
      async (input, work) => {
        const { optimum } = bruteForce(input);
        fc.pre(optimum < Infinity);
        await solveWithin(optimum, input, { work });
      },
    );
    await fc.assert(property, seeded(60));
  });

  it('brackets every what-if', async () => {
    const property = fc.asyncProperty(smallStudies({ rules: true }), async (input) => {
      const { optimum, foresight, costAt } = bruteForce(input);
      fc.pre(optimum < Infinity);
      const { tables } = await solveCapacity(input);
      const types = input.tables.bins.map(({ type }) => type);
      const booked = tables.booking.map(({ quantity }) => quantity);

      for (const row of tables.alternatives) {
        expectBetween(row, row.booking ? costAt(parseBooking(row.booking, types)) : foresight);
      }
      for (const row of tables.booking_curve) {
        expectBetween(row, costAt(booked.with(types.indexOf(row.type), row.quantity)));
      }
      for (const row of tables.service_curve) {
        const { service_level } = row;
        expectBetween(row, bruteForce(withSettings(input, { service_level })).optimum);
      }
    });
    await fc.assert(property, seeded(10));
  });
});

function expectBetween({ least_cost, cost }, truth) {
  expect(least_cost ?? Infinity).toBeLessThanOrEqual(truth + NOISE);
  expect(cost ?? Infinity).toBeGreaterThanOrEqual(truth - NOISE);
}

describe('every method against the extensive form', () => {
  const recipe = {
    capacities: [50, 80, 100],
    items: [2, 7],
    shares: [0.1, 0.2, 0.7],
    scenarios: 4,
  };

  it('brackets its optimum, which auto reaches', async () => {
    const property = fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
      const input = generate(new Random(seed), recipe);
      const optimum = await extensiveForm(input);
      await expectProved(optimum, input);
      for (const method of ['hedging', 'aggregate']) {
        const { objective, bound } = await solveWithin(optimum, input, { method });
        expect([objective, bound]).not.toContain(null);
      }
    });
    await fc.assert(property, seeded(10));
  });
});
