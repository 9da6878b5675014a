import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../../solver/core/problems.ts';
import { Random } from '../../../solver/core/random.ts';
import { runtime } from '../../support/highs.ts';
import { seeded } from '../../support/properties.ts';
import { solveServices } from '../../support/services.ts';
import { optimumOf } from './brute-force.ts';

const PLACES = ['A', 'B', 'C'];

function draw(random, splitLateness) {
  const periods = random.integer(3, 5);
  const links = PLACES.flatMap((from) =>
    PLACES.filter((to) => to !== from).map((to) => ({
      from,
      to,
      usual_time: random.pick([1, 1, 2]),
      unit_cost: random.integer(0, 2),
    })),
  );
  const someWay = () => (random.chance(0.7) ? PLACES : random.shuffle([...PLACES]));
  const legs = [];
  const services = ['p', 'q', 'r', 's'].map((service) => {
    const [first, second, third] = someWay();
    const stops = random.pick([
      [first, second, third],
      [first, third],
      [first, second],
      [second, third],
    ]);
    legs.push(...stops.slice(1).map((to, at) => ({ service, from: stops[at], to })));
    const run = random.chance(0.1) ? random.pick(['yes', 'no']) : null;
    return {
      service,
      departure: random.integer(1, periods),
      capacity: random.pick([3, 4.5, 9]),
      fixed_cost: random.integer(0, 12),
      run,
    };
  });
  const shipments = ['x', 'y'].map((shipment) => {
    const [origin, ...others] = someWay();
    const available = random.integer(1, periods);
    return {
      shipment,
      origin,
      destination: random.pick(others),
      volume: random.integer(2, 12) / 2,
      available,
      due: available + periods - random.pick([0, 0, 1]),
      outsourcing_cost: random.chance(0.7) ? random.integer(5, 40) : null,
    };
  });
  const times = [0.2, 0.3, 0.5].flatMap((probability, at) =>
    links.map(({ from, to, usual_time }) => ({
      scenario: `s${at}`,
      probability,
      from,
      to,
      time: usual_time + random.pick([-0.5, 0, 0.2, 1, 2.5]),
    })),
  );
  const terminals = PLACES.map((terminal) => ({
    terminal,
    holding_cost: random.integer(0, 2) / 2,
  }));
  const settings = {
    periods,
    stop_time: random.integer(0, 1),
    recovery: random.pick(['yes', 'no']),
    hold_until_due: random.pick(['yes', 'no']),
    targets: random.pick(['both', 'both', 'both', 'services', 'deliveries', 'none']),
    split_lateness: splitLateness,
    service_late_penalty: random.integer(0, 4),
    service_very_late_penalty: random.integer(0, 4),
    delivery_late_penalty: random.integer(0, 20),
    delivery_very_late_penalty: random.integer(0, 20),
  };
  return {
    tables: { terminals, links, services, legs, shipments, travel_times: times },
    settings,
    units: {},
  };
}

function forAllQuestions(splitLateness, runs, options, expectation) {
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const input = draw(new Random(seed), splitLateness);
    const optimum = optimumOf(await runtime.ready(), input);
    const solving = solveServices(input, options);
    if (optimum === Infinity) await expect(solving).rejects.toThrow(InputError);
    else expectation(await solving, optimum);
  });
  return fc.assert(property, seeded(runs));
}

it.each(['share', 'latest'])(
  'proves the optimum by %s, and refuses only what has no plan',
  (rule) =>
    forAllQuestions(rule, 20, {}, ({ status, objective }, optimum) => {
      expect(status).toBe('optimal');
      expect(objective).toBeCloseTo(optimum, 5);
    }),
);

it.each([
  ['phr', 'share'],
  ['phrl', 'share'],
  ['phrl', 'latest'],
])('%s by %s has the optimum between its bound and its plans', (method, rule) =>
  forAllQuestions(rule, 5, { method }, ({ bound, objective, figures }, optimum) => {
    expect(bound).toBeLessThanOrEqual(optimum + 1e-5);
    expect(objective).toBeGreaterThanOrEqual(optimum - 1e-5);
    expect(figures.hedgedCost).toBeGreaterThanOrEqual(objective - 1e-5);
  }),
);

it.each([
  ['auto', 'latest', 8],
  ['phr', 'share', 16],
])('%s by %s claims no more than is true when cut short at %i steps', (method, rule, work) =>
  forAllQuestions(rule, 5, { method, work }, ({ bound, objective }, optimum) => {
    expect(bound).toBeLessThanOrEqual(optimum + 1e-5);
    expect(objective).toBeGreaterThanOrEqual(optimum - 1e-5);
  }),
);
