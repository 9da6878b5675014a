import { describe, expect, it } from 'vitest';
import {
  bookingOf,
  ONE_OR_THREE,
  solveCapacity,
  withSettings,
  withTables,
} from '../../support/capacity.ts';

const METHODS = ['auto', 'hedging', 'aggregate'];

describe('a bin costs 10 booked or 25 on the spot, and demand is 1 or 3 bins', () => {
  it('books 3, which saves 2.5 over the average plan and costs 10 more than foresight', async () => {
    const result = await solveCapacity(ONE_OR_THREE);

    expect(result).toMatchObject({
      status: 'optimal',
      objective: 30,
      figures: { vss: 2.5, evpi: 10 },
    });
    expect(result.figures).not.toHaveProperty('vssLow');
    expect(result.decision).toBe('Book 3 × truck, at a cost of 30.');
    expect(result.tables.alternatives.map(({ plan, cost }) => [plan, cost])).toEqual([
      ['chosen', 30],
      ['average', 32.5],
      ['foresight', 20],
    ]);
    expect(result.tables.booking_curve.slice(0, 5).map(({ cost }) => cost)).toEqual([
      50, 35, 32.5, 30, 40,
    ]);
  });

  it.each(METHODS)(
    '%s has a checked plan and a true bound wherever it is stopped',
    async (method) => {
      for (let work = 1; work <= 30; work++) {
        const onProgress = ({ bound }) => expect(bound).toBeLessThanOrEqual(30);
        const { objective } = await solveCapacity(ONE_OR_THREE, { method, work, onProgress });
        expect(objective).toBeGreaterThanOrEqual(30);
      }
    },
  );

  it.each(METHODS)('%s books a free bin, and 2 paid ones', async (method) => {
    const bins = [...ONE_OR_THREE.tables.bins, { type: 'own', capacity: 10, cost: 0, max: 1 }];
    const result = await solveCapacity(withTables(ONE_OR_THREE, { bins }), { method });

    expect(result.objective).toBe(20);
    expect(bookingOf(result)).toEqual({ truck: 2, own: 1 });
  });

  it('books 1 at a service level of 50% with no spot market, and names the other scenario', async () => {
    const input = withSettings(withTables(ONE_OR_THREE, { spot: [] }), { service_level: 0.5 });
    const result = await solveCapacity(input);

    expect(result).toMatchObject({
      status: 'optimal',
      objective: 10,
      figures: { serviceLevel: 0.5 },
    });
    expect(result.decision).toContain('Scenario "busy" is not carried in full.');
    expect(result.tables.unpacked).toMatchObject([{ scenario: 'busy', item: 'load', quantity: 2 }]);
  });

  it('says that the average plan falls short, and gives it no saving', async () => {
    const { figures } = await solveCapacity(withTables(ONE_OR_THREE, { spot: [] }));

    expect(figures.averageShort).toBe(0.5);
    expect(figures).not.toHaveProperty('vss');
  });

  it('books more out of risk aversion', async () => {
    const input = withTables(ONE_OR_THREE, { spot: [{ type: 'truck', cost: 15 }] });

    expect(bookingOf(await solveCapacity(input))).toEqual({ truck: 1 });
    expect(bookingOf(await solveCapacity(withSettings(input, { risk_weight: 0.5 })))).toEqual({
      truck: 3,
    });
  });

  it.each([
    [{ max: 2 }, 2, 32.5],
    [{ min: 4 }, 4, 40],
  ])('keeps to %o', async (limit, quantity, objective) => {
    const bins = [{ ...ONE_OR_THREE.tables.bins[0], ...limit }];
    const result = await solveCapacity(withTables(ONE_OR_THREE, { bins }));

    expect([bookingOf(result).truck, result.objective]).toEqual([quantity, objective]);
  });

  it.each(['truck = 1', '1 × Truck', 'truck: 1;'])('prices the booking "%s"', async (booking) => {
    const result = await solveCapacity(withSettings(ONE_OR_THREE, { booking }));

    expect(result).toMatchObject({ objective: 35, rules: ['your own booking'] });
    expect(result.tables.bins.map(({ source, cost }) => `${source} ${cost}`)).toEqual([
      'booked 10',
      'booked 10',
      'spot 25',
      'spot 25',
    ]);
  });

  it('tests the booking on scenarios that were held back', async () => {
    const unseen = [4, 6].map((quantity) => ({
      scenario: `of ${quantity}`,
      item: 'load',
      size: 10,
      quantity,
    }));
    const scenarios = [
      { scenario: 'quiet' },
      { scenario: 'busy' },
      ...unseen.map(({ scenario }) => ({ scenario, held_back: 'yes' })),
    ];
    const items = [...ONE_OR_THREE.tables.items, ...unseen];
    const { objective, figures } = await solveCapacity(
      withTables(ONE_OR_THREE, { items, scenarios }),
    );

    // They cost 55 and 105, so the standard error is 25.
    expect([objective, figures.heldBackCost]).toEqual([30, 80]);
    expect(figures.heldBackMargin).toBeCloseTo(12.706 * 25);
  });

  it('runs the stress test for a year of each trend', async () => {
    const { tables } = await solveCapacity(withSettings(ONE_OR_THREE, { stress_offset: 0.5 }));
    const [high, low] = tables.stress;

    expect(tables.stress.map(({ trend }) => trend)).toEqual(['high', 'low', 'crisis', 'recovery']);
    expect(tables.stress_days).toHaveLength(4 * 365);
    // Demand moves by one bin: to 2 or 4, of which one is a spot bin; or to 0 or 2.
    expect(new Set(tables.stress_days.slice(0, 365).map(({ cost }) => cost))).toEqual(
      new Set([30, 55]),
    );
    expect(high.spot_share).toBeGreaterThan(0);
    expect(low).toMatchObject({ cost: 30, spot_share: 0, booked_share: 1, days_short: 0 });
  });
});

describe('where volume alone is too optimistic', () => {
  it('proves that pieces of 6 need a bin of 10 each', async () => {
    const items = ONE_OR_THREE.tables.items.map((row) => ({
      ...row,
      size: 6,
      quantity: row.quantity * 50,
    }));
    const input = withSettings(withTables(ONE_OR_THREE, { items }), { analysis: 'no' });

    expect(await solveCapacity(input)).toMatchObject({ status: 'optimal', objective: 1500 });
    expect((await solveCapacity(input, { method: 'aggregate' })).bound).toBe(900);
  });
});

describe('bad input', () => {
  const chances = (quiet, busy) => [
    { scenario: 'quiet', probability: quiet },
    { scenario: 'busy', probability: busy },
  ];
  const twoTrucks = { bins: [{ type: 'truck', capacity: 10, cost: 10, max: 2 }], spot: [] };
  const awkward = [{ scenario: 'odd', item: 'crate', size: 6, quantity: 3 }];

  it.each([
    [
      { scenarios: chances(0.5, 0.4) },
      /scenarios, row 2, column probability: .* add up to 90%.* Add 10%/,
    ],
    [{ spot: [{ type: 'van', cost: 5 }] }, /spot, row 1, column type: .*"van".* Correct the name/],
    [
      { spot: [{ scenario: 'bussy', type: 'truck', cost: 5 }] },
      /spot, row 1, column scenario: Scenario "bussy"/,
    ],
    [
      twoTrucks,
      /"busy" cannot be carried. It needs 10 more .* 1 more of "truck".*service_level to 50%/s,
    ],
    [
      { items: [{ scenario: 'big', item: 'beam', size: 11 }] },
      /"big" cannot be carried. Item "beam": Too large/,
    ],
    [{ ...twoTrucks, items: awkward }, /"odd" cannot be carried. Its items cannot be packed/],
  ])('names the place and the mend for %j', async (tables, message) => {
    await expect(solveCapacity(withTables(ONE_OR_THREE, tables))).rejects.toThrow(message);
  });

  it.each([
    [{ booking: 'van = 1' }, 'auto', '"van" is not a type'],
    [{ booking: 'truck' }, 'auto', 'should be a type and a whole number'],
    [{ service_level: 0.5 }, 'hedging', 'cannot handle a service level'],
    [{ risk_weight: 0.5 }, 'hedging', 'cannot handle risk aversion'],
  ])('refuses %j for %s', async (settings, method, message) => {
    await expect(solveCapacity(withSettings(ONE_OR_THREE, settings), { method })).rejects.toThrow(
      message,
    );
  });
});
