import { describe, expect, it } from 'vitest';
import { bookingOf, ONE_OR_THREE, solveCapacity } from '../../support/capacity.ts';
import { withSettings, withTables } from '../../support/inputs.ts';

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

describe('the analysis', () => {
  const loads = (scenario, quantity, cells) => ({
    scenario,
    item: 'load',
    size: 10,
    quantity,
    ...cells,
  });
  const sets = ['a', 'b', 'c'].map((together) => ({
    item: together,
    size: 3,
    quantity: 2,
    together,
  }));
  const offer = (cost, available) => ({ type: 'truck', cost, available });

  it.each([
    ['tiers', { items: [loads('only', 4)], spot: [offer(4, 1), offer(14, null)] }],
    [
      'an offer that is sold out',
      { items: [loads('only', 4)], spot: [offer(1, 0), offer(14, null)] },
    ],
    ['sets', { items: sets }],
  ])('finds nothing to gain in one certain scenario with %s', async (_, tables) => {
    const { figures } = await solveCapacity(withTables(ONE_OR_THREE, tables));
    expect(figures).toMatchObject({ vss: 0, evpi: 0 });
  });

  it("marks the bookings that the table's limits allow, whatever was typed", async () => {
    const bins = [{ type: 'truck', capacity: 10, cost: 10, min: 1, max: 5 }];
    const input = withSettings(withTables(ONE_OR_THREE, { bins }), { booking: 'truck = 2' });
    const { booking_curve } = (await solveCapacity(input)).tables;

    expect(booking_curve.filter((row) => row.allowed === 'yes').map((row) => row.quantity)).toEqual(
      [1, 2, 3, 4, 5],
    );
  });

  it('does not make a busy period out of a million letters', async () => {
    const bins = [{ type: 'truck', capacity: 10, cost: 10, max_items: 5 }];
    const items = [loads('quiet', 1, { size: 0.001 }), loads('busy', 10)];
    const [high] = (await solveCapacity(withTables(ONE_OR_THREE, { bins, items }))).tables.stress;

    // At worst 10 are booked, and 3 more are bought.
    expect(high.cost).toBeLessThanOrEqual(175);
  });

  it('holds unseen scenarios to the same service level and weights', async () => {
    const rows = [
      [1, 0.4],
      [1, 0.4],
      [9, 0.1],
      [9, 0.1],
    ];
    const tables = {
      items: rows.map(([quantity], at) => loads(`s${at}`, quantity)),
      scenarios: rows.map(([, probability], at) => ({ scenario: `s${at}`, probability })),
    };
    for (const service_level of [1, 0.8]) {
      const input = withSettings(withTables(ONE_OR_THREE, tables), {
        hold_back: 0.5,
        service_level,
      });
      const { figures } = await solveCapacity(input);
      expect(figures.heldBackCost).toBeCloseTo(figures.expectedCost);
    }
  });
});

it('evens out the loads even when the search uses up its work', async () => {
  const items = [5, 4, 2, 1].map((size) => ({ item: `of ${size}`, size }));
  const input = withSettings(withTables(ONE_OR_THREE, { items }), { even_loads: 'yes' });
  const { tables } = await solveCapacity(input, { work: 1 });

  expect(tables.bins.map(({ load }) => load)).toEqual([6, 6]);
});

it('passes a plan whose large profits just cancel its cost', async () => {
  const bins = [{ type: 'truck', capacity: 10, cost: 10_000_000.1, min: 1, max: 1 }];
  const items = [9_000_000.1, 10_000_000.2, 11_000_000].map((profit, at) => ({
    scenario: `s${at}`,
    item: 'load',
    size: 5,
    profit,
  }));
  const result = await solveCapacity(withTables(ONE_OR_THREE, { bins, items }));

  expect(result.status).toBe('optimal');
  expect(result.objective).toBeCloseTo(0, 3);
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
