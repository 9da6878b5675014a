import { describe, expect, it } from 'vitest';
import { withDefaults } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import { generateOnMap } from '../../../solver/transshipment/generator.ts';
import { transshipment } from '../../../solver/transshipment/model.ts';
import { withSettings, withTables } from '../../support/inputs.ts';
import { openHubs, solveHubs, TWO_TOWNS } from '../../support/transshipment.ts';

function withHubs(north, south = {}, input = TWO_TOWNS) {
  const [first, second] = input.tables.facilities;
  return withTables(input, {
    facilities: [
      { ...first, ...north },
      { ...second, ...south },
    ],
  });
}

describe('two towns and two hubs', () => {
  it('opens both, leaves spare supply where it is, and says what closing one would cost', async () => {
    const result = await solveHubs(TWO_TOWNS);

    expect(result).toMatchObject({ status: 'optimal', objective: 40 });
    expect(result.decision).toBe('Open North and South, at a cost of 20. Transport adds 20.');
    expect(result.tables.flows).toEqual([
      { origin: 'Plant', facility: 'North', destination: 'Ash', quantity: 10, cost: 10 },
      { origin: 'Plant', facility: 'South', destination: 'Elm', quantity: 10, cost: 10 },
    ]);
    expect(result.tables.changes[0]).toMatchObject({
      facility: 'North',
      action: 'close',
      change: 10,
    });
  });

  it.each([
    ['a least throughput', withHubs({ min: 12 }), 44, ['North', 'South']],
    [
      'least throughputs that both cannot have',
      withHubs({ min: 12 }, { min: 12, fixed_cost: 11 }),
      50,
      ['North'],
    ],
    ['a most throughput', withHubs({ max: 7 }), 46, ['North', 'South']],
    ['a hub forced closed', withHubs({ forced: 'closed' }), 50, ['South']],
    [
      'a dear hub forced open',
      withHubs({ forced: 'Open', fixed_cost: 99 }),
      129,
      ['North', 'South'],
    ],
    ['max_open', withSettings(withHubs({ fixed_cost: 9 }), { max_open: 1 }), 49, ['North']],
    [
      'min_open',
      withSettings(withHubs({ fixed_cost: 99 }), { min_open: 2 }),
      129,
      ['North', 'South'],
    ],
    ['hubs that were typed in', withSettings(TWO_TOWNS, { open: 'south' }), 50, ['South']],
  ])('keeps to %s', async (_, input, objective, open) => {
    const result = await solveHubs(input);
    expect([result.status, result.objective, openHubs(result)]).toEqual([
      'optimal',
      objective,
      open,
    ]);
  });

  it('meets a least throughput that thirds just add up to', async () => {
    const destinations = [
      { destination: 'Ash', demand: 10 / 3 },
      { destination: 'Elm', demand: 20 / 3 },
    ];
    const input = withTables(withHubs({ min: 10 }, { fixed_cost: 1000 }), { destinations });
    expect(openHubs(await solveHubs(input))).toEqual(['North']);
  });

  it('opens a second hub that pays only because handling costs vary', async () => {
    const rows = [
      ['wet', 'North', 0],
      ['wet', 'South', 8],
      ['dry', 'North', 8],
      ['dry', 'South', 0],
    ];
    const handling = rows.map(([scenario, facility, cost]) => ({ scenario, facility, cost }));
    const dear = withHubs({ fixed_cost: 30 }, { fixed_cost: 30 });
    const result = await solveHubs(withTables(dear, { handling }));

    expect(
      openHubs(await solveHubs(withHubs({ handling_low: 4 }, { handling_low: 4 }, dear))),
    ).toHaveLength(1);
    expect([result.objective, openHubs(result)]).toEqual([100, ['North', 'South']]);
    expect(result.tables.facilities[0]).toMatchObject({
      throughput: 10,
      throughput_low: 0,
      throughput_high: 20,
    });
  });

  it('draws handling costs evenly between a low and a high', async () => {
    const input = withSettings(withHubs({ handling_low: 2, handling_high: 6 }), {
      open: 'North',
      scenario_count: 4,
    });
    const { tables, figures } = await solveHubs(input);

    expect(tables.scenarios.map((row) => row.handling_cost / 20).sort()).toEqual([
      2.5, 3.5, 4.5, 5.5,
    ]);
    expect(figures.handlingCost).toBe(80);
  });

  it('gives logit flows in the ratio that their costs and β say', async () => {
    const range = { handling_low: 0, handling_high: 6.12 * (100 / 99), fixed_cost: 0 };
    const { tables } = await solveHubs(withHubs(range, range), { method: 'logit' });
    const [near, far] = tables.logit_flows.filter(({ destination }) => destination === 'Ash');

    // The draws span 6.12, so β is 1, and the far hub costs 2 more.
    expect(near.quantity / far.quantity).toBeCloseTo(Math.exp(2), 4);
    expect(near.quantity + far.quantity).toBeCloseTo(10, 5);
  });

  it('does not overflow when the spread is tiny beside the costs', async () => {
    const range = { handling_low: 1000, handling_high: 1000.001 };
    const { objective, figures } = await solveHubs(withHubs(range, range), {
      method: 'logit-heuristic',
    });
    expect(figures.approximateCost).toBeCloseTo(objective, 1);
  });
});

describe('costs from coordinates', () => {
  const at = (longitude) => ({ latitude: 0, longitude });
  const tables = {
    origins: [{ origin: 'Plant', ...at(0) }],
    facilities: [{ facility: 'Hub', fixed_cost: 0, ...at(1) }],
    destinations: [{ destination: 'Town', demand: 1, ...at(3) }],
  };
  const input = { tables, settings: { rate: 1, outbound_rate: 2, detour: 1.5 }, units: {} };

  it('charges each leg its rate, for 111.195 km a degree on the equator', async () => {
    const { figures } = await solveHubs(input);
    expect(figures.inboundCost).toBeCloseTo(1.5 * 111.195, 2);
    expect(figures.outboundCost).toBeCloseTo(2 * 2 * 1.5 * 111.195, 2);
  });

  it('has no lane beyond the longest delivery', async () => {
    await expect(solveHubs(withSettings(input, { max_distance: 300 }))).rejects.toThrow(
      /No route .* "Town"/,
    );
  });
});

it('reaches every destination with few hubs and short lanes, from its first plan on', async () => {
  const size = { origins: 2, facilities: 60, destinations: 200, scenarios: 1 };
  const input = generateOnMap(new Random(1), {
    ...size,
    spareFactor: 30,
    leastShare: 0,
    fixedRate: 2,
  });
  const outbound = input.tables.outbound.filter(({ cost }) => cost <= 10);
  const result = await solveHubs(withSettings(withTables(input, { outbound }), { max_open: 11 }), {
    work: 1,
  });

  expect(result.status).toBe('feasible');
});

describe('bad input', () => {
  const { outbound } = TWO_TOWNS.tables;
  const ownTownOnly = withTables(TWO_TOWNS, { outbound: [outbound[0], outbound[3]] });

  it.each([
    [
      withTables(TWO_TOWNS, { origins: [{ origin: 'Plant', supply: 15 }] }),
      /supply 15, .* need 20\. Add 5 of supply/,
    ],
    [withHubs({ max: 8 }, { max: 9 }), /"North"\) can handle 17, .* Add 3 of capacity/],
    [
      withSettings(withHubs({ max: 12 }, { max: 15 }), { max_open: 1 }),
      /max_open at 1, .*"South"\) can handle 15/,
    ],
    [withTables(TWO_TOWNS, { outbound: [outbound[0]] }), /No route .* to "Elm" \(10\)/],
    [
      withHubs({ min: 12, forced: 'open' }, { min: 11, forced: 'open' }),
      /"North" and "South"\) need .* 23, .* by 3/,
    ],
    [
      withHubs({ min: 12, max: 15 }, { min: 11, max: 15 }),
      /at most 15 or needs at least 23.* 12 for "North" and 11 for "South".* by 3, .* by 5/,
    ],
    [
      withHubs({ min: 12 }, {}, ownTownOnly),
      /Hub "North" needs a throughput of 12, .* only 10.*"Ash" \(10\)/s,
    ],
    [withHubs({ max: 6 }, {}, ownTownOnly), /"Ash" lacks 4/],
    [withHubs({ min: 5, max: 4 }), /facilities, row 1, column min: 5 is above the max/],
    [
      withTables(TWO_TOWNS, { outbound: [{ ...outbound[0], facility: 'West' }] }),
      /outbound, row 1, column facility: "West"/,
    ],
    [
      withTables(TWO_TOWNS, { outbound: [...outbound, { ...outbound[0], cost: 2 }] }),
      /row 5, .* "North", "Ash" at 1/,
    ],
    [withTables(TWO_TOWNS, { outbound: [] }), /Add an outbound table, or give coordinates/],
    [withSettings(TWO_TOWNS, { open: 'North; West' }), /setting open: "West"/],
  ])('is explained by name and amount: %#', async (input, message) => {
    await expect(solveHubs(input)).rejects.toThrow(message);
  });
});

describe('the checker', async () => {
  const input = withHubs({ min: 5, max: 12 });
  const { problem } = transshipment.prepare({
    ...input,
    settings: withDefaults(transshipment, {}),
  });
  const { tables } = await solveHubs(input);
  const changed = (table, at, cells) => ({
    ...tables,
    [table]: tables[table].with(at, { ...tables[table][at], ...cells }),
  });

  it.each([
    [changed('flows', 0, { quantity: 9 }), 'destination "Ash" has 9'],
    [changed('flows', 1, { facility: 'North' }), 'facility "North" has 20'],
    [changed('flows', 0, { facility: 'South' }), 'facility "North" has 0'],
    [changed('flows', 0, { origin: 'Elsewhere' }), 'no such flow'],
    [changed('facilities', 1, { open: 'no' }), 'facility "South" has 10, outside 0 to 0'],
  ])('finds fault %#', (faulty, violation) => {
    expect(transshipment.check(problem, faulty).violations.join()).toContain(violation);
  });
});
