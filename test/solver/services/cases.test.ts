import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { Budget } from '../../../solver/core/budget.ts';
import { Random } from '../../../solver/core/random.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import { generateServices, LARGE } from '../../../solver/services/generator.ts';
import { cutFor, localFactor, scaleGlobally } from '../../../solver/services/hedging/steering.ts';
import { services } from '../../../solver/services/model.ts';
import { findFirstPlan, improveQuickly } from '../../../solver/services/search/first-plan.ts';
import { Planner } from '../../../solver/services/search/planner.ts';
import { drawTime } from '../../../solver/services/travel-times.ts';
import { changed, EARLY_OR_TIGHT, solveServices } from '../../support/services.ts';

const { links, services: offered, shipments, travel_times: times } = EARLY_OR_TIGHT.tables;
const [[link], [early, tight], [crates]] = [links, offered, shipments];
const variant = (tables, settings = {}) => changed(EARLY_OR_TIGHT, tables, settings);
const running = ({ tables }) => tables.legs.map(({ service }) => service);
const CLASS = { windows: 'tight', variability: 3, range: 'medium', penalties: 3 };

it('pays for slack round the end of the cycle, and says what that saves', async () => {
  const result = await solveServices(EARLY_OR_TIGHT);
  expect(result).toMatchObject({
    status: 'optimal',
    objective: 120,
    figures: { usualCost: 150, saving: 30 },
  });
  expect(result.tables.legs).toMatchObject([
    { service: 'Early', departure: 6, arrival: 1, load: 8 },
  ]);
  expect(result.tables.shipments).toMatchObject([{ slack: 1, on_time: 1 }]);
  expect(result.tables.services[0]).toMatchObject({ on_time: 0.5, mean_delay: 0.5 });
});

it.each([
  ['both', 'Early', 125],
  ['deliveries', 'Early', 120],
  ['services', 'Tight', 105],
  ['none', 'Tight', 100],
])(
  'plans for the targets "%s", and fines no service that does not run',
  async (targets, service, cost) => {
    const result = await solveServices(variant({}, { targets, service_late_penalty: 10 }));
    expect([running(result), result.objective]).toEqual([[service], cost]);
  },
);

it.each([
  ['share', 220 + 50 / 5],
  ['latest', 220 + 50],
])('charges a shipment with a fifth on the tight service by %s', async (rule, cost) => {
  const input = variant({ shipments: [{ ...crates, volume: 12.5 }] }, { split_lateness: rule });
  expect(await solveServices(input)).toMatchObject({ status: 'optimal', objective: cost });
});

describe('a service over two links, which loses a period and then gains half of one', () => {
  const tables = {
    terminals: ['Port', 'Inland', 'Hills'].map((terminal) => ({ terminal })),
    links: [link, { from: 'Inland', to: 'Hills', usual_time: 1 }],
    services: [{ service: 'Long', departure: 1, capacity: 10, fixed_cost: 0, late_penalty: 10 }],
    shipments: [{ ...crates, destination: 'Hills', available: 1, due: 1 }],
    travel_times: [times[1], { scenario: 'jam', from: 'Inland', to: 'Hills', time: 0.5 }],
  };
  const stopping = [
    { service: 'Long', order: 2, from: 'Inland', to: 'Hills' },
    { service: 'Long', order: 1, from: 'Port', to: 'Inland' },
  ];
  const through = [{ service: 'Long', from: 'Port', to: 'Hills', via: 'Inland' }];
  it.each([
    ['keeps its delay', stopping, 'no', 20],
    ['may make some up', stopping, 'yes', 15],
    ['adds up the times if it does not stop', through, 'no', 5],
  ])('%s', async (_, legs, recovery, cost) => {
    expect((await solveServices(variant({ ...tables, legs }, { recovery }))).objective).toBe(cost);
  });
});

it('outsources what cannot arrive in time, and says so', async () => {
  const result = await solveServices(
    variant({ shipments: [{ ...crates, due: 7, outsourcing_cost: 30 }] }),
  );
  expect(result.decision).toBe(
    'Run 0 of 2 services and outsource 8 units, at a cost of 240 a cycle.',
  );
  expect(result.warnings).toEqual([
    expect.stringMatching(/"Crates" cannot arrive in time.*outsourced/),
  ]);
});

it.each([
  [
    { shipments: [crates, { ...crates, shipment: 'Rush', due: 7 }] },
    /shipments, row 2, column due: .*"Rush" cannot arrive in time.* takes 2 periods.* has 1/,
  ],
  [
    { shipments: [{ ...crates, origin: 'Inland', destination: 'Port' }] },
    /shipments, row 1, column destination: .*no path.*from Inland to Port/,
  ],
  [
    { services: offered.map((row) => ({ ...row, run: 'no' })) },
    /shipments, row 1, column due: .*without a service that must not run/,
  ],
  [{ shipments: [{ ...crates, volume: 23 }] }, /shipments, row 1, column volume: .* 3 of the 23/],
  [{ shipments: [{ ...crates, due: 14 }] }, /shipments, row 1, column due: .*one cycle of 7/],
  [
    { shipments: [{ ...crates, origin: 'port' }] },
    /shipments, row 1, column origin: .*Did you mean "Port"/,
  ],
  [
    { services: [early, { ...tight, from: 'Inland', to: 'Port' }] },
    /services, row 2, column to: There is no link/,
  ],
  [
    { services: [{ ...early, departure: 8 }] },
    /services, row 1, column departure: There is no period 8/,
  ],
  [{ services: [{ ...early, to: null }] }, /services, row 1, column to: .*goes nowhere/],
  [
    { legs: [0, 1].map(() => ({ service: 'Early', from: 'Port', to: 'Inland' })) },
    /legs, row 2, column from: .*ends at "Inland"/,
  ],
  [{ links: [link, link] }, /links, row 2, column to: .*twice/],
  [{ links: [{ ...link, max: 1 }] }, /links, row 1, column max/],
  [
    { travel_times: times.map((row) => ({ ...row, probability: 0.7 })) },
    /travel_times, row 2, column probability: .*140%/,
  ],
])('names the place of fault %#', async (tables, message) => {
  await expect(solveServices(variant(tables))).rejects.toThrow(message);
});

it('refuses a network that is too large to hold, and says what would fit', async () => {
  const many = Array.from({ length: 1300 }, (_, at) => ({ ...crates, shipment: `S${at}` }));
  await expect(solveServices(variant({ shipments: many }, { periods: 1000 }))).rejects.toThrow(
    /at most 1,249 shipments/,
  );
});

it.each([
  ['itineraries', { departure: 7 }, /wrong details/],
  ['itineraries', { shipment: 'Other' }, /no shipment Other/],
  ['legs', { load: 7 }, /wrong in the timetable/],
  ['legs', { arrival: 2 }, /wrong in the timetable/],
  ['services', { run: 'no' }, /does not run/],
  ['itineraries', { quantity: 7 }, /7 of its 8/],
  ['itineraries', { quantity: 11 }, /overloaded/],
  ['shipments', { outsourced: 1 }, /must be carried/],
])('has a checker that refuses altered %s', async (table, change, message) => {
  const { tables } = await solveServices(EARLY_OR_TIGHT);
  const altered = { ...tables, [table]: tables[table].map((row) => ({ ...row, ...change })) };
  const { problem } = prepareValid(services, EARLY_OR_TIGHT);
  expect(services.check(problem, altered).violations.join(' ')).toMatch(message);
});

it('draws times with the stated deviation, within their limits', () => {
  const random = new Random(1);
  const sample = (most) =>
    Array.from({ length: 20_000 }, () =>
      drawTime({ usual: 3, least: 2.7, deviation: 0.25, most }, random),
    );
  const free = sample(Infinity);
  const mean = sumOf(free, Number) / free.length;
  // A gamma's mean is its mode plus its scale.
  expect(mean).toBeCloseTo(3 + (Math.sqrt(0.34) - 0.3) / 2, 2);
  expect(Math.sqrt(sumOf(free, (time) => (time - mean) ** 2) / free.length)).toBeCloseTo(0.25, 2);
  expect(sample(3.2).every((time) => time >= 2.7 && time <= 3.2)).toBe(true);
});

it('simulates on draws of its own, and tests stability', async () => {
  const tables = { links: [{ ...link, deviation: 0.6 }], travel_times: [] };
  const {
    objective,
    scope,
    figures,
    tables: shown,
  } = await solveServices(variant(tables, { scenarios: 1000, stability_samples: 3 }));
  expect(scope).toBe('on these drawn scenarios');
  expect(figures.simulatedCost).not.toBe(objective);
  expect(Math.abs(figures.simulatedCost - objective)).toBeLessThan(3 * figures.simulatedMargin);
  expect(figures.simulatedSaving).toBeCloseTo(
    shown.simulation[1].total - shown.simulation[0].total,
  );
  expect(figures.simulatedSaving).toBeGreaterThan(figures.simulatedSavingMargin);
  expect(new Set(shown.stability.map((row) => row.in_sample)).size).toBe(3);
  expect(figures.outOfSampleSpread).toBe(0);
});

it('has a plan and a bound when it is stopped at once', async () => {
  const input = generateServices(new Random(1), { ...CLASS, ...LARGE });
  expect([input.tables.services.length, input.tables.shipments.length]).toEqual([220, 85]);
  const { status, gap } = await solveServices(input, { seconds: 0 });
  expect(status).toBe('feasible');
  expect(gap).toBeLessThan(0.1);
});

it('moves a load to a service that suits its size, before any exact search', () => {
  const large = { ...early, service: 'Large', capacity: 100, fixed_cost: 200 };
  const huge = { ...early, service: 'Huge', capacity: 1000, fixed_cost: 900 };
  const { problem } = prepareValid(services, variant({ services: [huge, large, early] }));
  const planner = new Planner(problem);
  findFirstPlan(planner);
  expect(planner.best.cost).toBe(900);
  improveQuickly(planner, new Budget({ seconds: 60 }));
  expect(planner.best.cost).toBe(120);
});

describe('hedging', () => {
  it.each(['phr', 'phrl'])(
    '%s brings the scenarios to agree on the best service',
    async (method) => {
      const likelyJam = times.map((row, at) => ({ ...row, probability: [0.1, 0.9][at] }));
      const input = variant({ travel_times: likelyJam }, { hedging_rho: 5 });
      const { figures, tables } = await solveServices(input, { method });
      expect([tables.iterations[0].contested, tables.iterations.at(-1).contested]).toEqual([2, 0]);
      expect(figures.hedgedCost).toBe(120);
    },
  );

  it('scales the costs by the trend, and by the loads', () => {
    const state = { costs: [[11, 11, 11]], mean: [0.1, 0.2, 0.9] };
    scaleGlobally(state);
    expect(state.costs[0]).toEqual([12.1, 11, 10].map((cost) => expect.closeTo(cost)));
    const factors = [
      [0.9, 1],
      [0.9, 0],
      [0.1, 0],
      [0.1, 1],
      [0.5, 1],
      [0.9, 0.5],
    ].map(([share, fill]) => localFactor(share, fill));
    expect(factors).toEqual(
      [1 / 1.21, 1 / 1.1, 1.1, 1, 1, 1].map((factor) => expect.closeTo(factor)),
    );
  });

  it('cuts off one of the services that a scenario fills and the others shun', () => {
    expect(cutFor([0.1, 0.1, 0.1, 0.9], [1, 0.2, 0.8, 1])).toMatchObject({
      upper: 1,
      entries: { indices: [0, 2] },
    });
    expect(cutFor([0.9], [1])).toBeNull();
  });
});
