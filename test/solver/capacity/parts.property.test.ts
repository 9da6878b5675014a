import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boxOf, isWithin } from '../../../solver/capacity/box.ts';
import { priceOf } from '../../../solver/capacity/problem.ts';
import { CoverCurve } from '../../../solver/capacity/recourse/cover-curve.ts';
import { priceInequality } from '../../../solver/capacity/recourse/cut.ts';
import { Ledger } from '../../../solver/capacity/recourse/ledger.ts';
import { capacity } from '../../../solver/capacity/model.ts';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import { withSettings, withTables } from '../../support/inputs.ts';
import { allCounts, seeded } from '../../support/properties.ts';
import { bruteForce } from './brute-force.ts';
import { smallStudies } from './studies.ts';

describe('CoverCurve', () => {
  const supply = fc.record({ value: fc.nat(20), cost: fc.nat(20), available: fc.nat(5) });

  it('equals enumeration, and stays below it when thinned or out of reach', async () => {
    const property = fc.property(
      fc.array(supply, { maxLength: 4 }),
      fc.nat(120),
      (rows, amount) => {
        const total = (counts, field) => sumOf(rows, (row, at) => row[field] * counts[at]);
        const covers = allCounts(rows.map((row) => row.available)).filter(
          (counts) => total(counts, 'value') >= amount,
        );
        const least = Math.min(...covers.map((counts) => total(counts, 'cost')));

        expect(new CoverCurve(rows, 120).costOf(amount)).toBe(least);
        expect(new CoverCurve(rows, 120, 4).costOf(amount)).toBeLessThanOrEqual(least);
        expect(new CoverCurve(rows, 30).costOf(amount)).toBeLessThanOrEqual(least);
      },
    );
    await fc.assert(property, seeded(1000));
  });
});

const limits = fc.record({
  low: fc.array(fc.nat(2), { minLength: 3, maxLength: 3 }),
  high: fc.array(fc.nat(4), { minLength: 3, maxLength: 3 }),
  leastSpend: fc.nat(30),
  mostSpend: fc.nat(90),
});

function bookingsIn(catalog, { low, high, leastSpend, mostSpend }) {
  return allCounts(high).filter((booking) => {
    const price = priceOf(catalog, booking);
    return isWithin(low, booking) && price >= leastSpend && price <= mostSpend;
  });
}

describe('a box', () => {
  it('loses no booking when it is tightened', async () => {
    const types = fc.array(fc.record({ cost: fc.nat(20) }), { minLength: 3, maxLength: 3 });
    const property = fc.property(fc.record({ types }), limits, (catalog, given) => {
      const box = boxOf(catalog, given);
      expect(box ? bookingsIn(catalog, box) : []).toEqual(bookingsIn(catalog, given));
    });
    await fc.assert(property, seeded(1000));
  });
});

describe('a cut', () => {
  it('bounds every booking of a box, from any prices at all', async () => {
    const prices = fc.array(fc.nat(50), { minLength: 7, maxLength: 7 });
    const studies = smallStudies({ rules: true, attitude: false }).map(firstScenarioAlone);
    const property = fc.property(studies, prices, limits, (input, duals, given) => {
      // With a service level of 0, a scenario that cannot be carried is not refused.
      const settings = withDefaults(capacity, withSettings(input, { service_level: 0 }).settings);
      const { problem } = capacity.prepare({ ...input, settings });
      const { types, scenarios } = problem;
      const low = types.map((_, type) => given.low[type]);
      const high = types.map(({ max }, type) => Math.min(max, given.high[type]));
      const box = boxOf(problem, { ...given, low, high });
      fc.pre(box !== null);

      const ledger = new Ledger(scenarios[0], types);
      const classes = scenarios[0].packing.classes.length;
      ledger.addCut(priceInequality(scenarios[0], duals.slice(0, classes)), box.low);
      const { costAt } = bruteForce(input);
      for (const booking of bookingsIn(problem, box)) {
        expect(ledger.lowerIn(box)).toBeLessThanOrEqual(
          costAt(booking) - priceOf(problem, booking),
        );
      }
    });
    await fc.assert(property, seeded(300));
  });
});

function firstScenarioAlone(input) {
  const isOwn = ({ scenario }) => (scenario ?? 's0') === 's0';
  const { items, spot } = input.tables;
  const scenarios = [{ scenario: 's0', probability: 1 }];
  return withTables(input, { scenarios, items: items.filter(isOwn), spot: spot.filter(isOwn) });
}
