import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Budget } from '../../../solver/core/budget.ts';
import { Random } from '../../../solver/core/random.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import { solveExtensive } from '../../../solver/flows/extensive.ts';
import { services } from '../../../solver/services/model.ts';
import { Planner } from '../../../solver/services/search/planner.ts';
import { runtime } from '../../support/highs.ts';
import { seeded } from '../../support/properties.ts';
import { changed, EARLY_OR_TIGHT, solveServices } from '../../support/services.ts';

const PLACES = ['A', 'B', 'C'];
const WAYS = ['AB', 'BC', 'AC', 'BA', 'ABC', 'ABAB'];
const PERIODS = 4;

const hopsOf = (way) => [...way].slice(1).map((to, at) => ({ from: way[at], to }));
const plannerOf = (input) => new Planner(prepareValid(services, input).problem);
const aMinute = () => new Budget({ seconds: 60 });

/** Crowded, with mixed capacities, ways round, and services that take a link twice. */
function draw(random) {
  const ways = ['AB', 'AB', 'AB', 'BC', 'BC', 'BC', ...WAYS.map(() => random.pick(WAYS))];
  const tables = {
    terminals: PLACES.map((terminal) => ({ terminal, holding_cost: random.integer(0, 2) / 2 })),
    links: WAYS.slice(0, 4)
      .flatMap(hopsOf)
      .map((hop) => ({ ...hop, usual_time: 1, deviation: 0.3, unit_cost: random.integer(0, 1) })),
    services: ways.map((_, at) => ({
      service: `s${at}`,
      departure: random.integer(1, PERIODS),
      capacity: random.pick([10, 10, 6.5]),
      fixed_cost: random.integer(10, 30),
    })),
    legs: ways.flatMap((way, at) => hopsOf(way).map((hop) => ({ ...hop, service: `s${at}` }))),
    shipments: ['u', 'v', 'w', 'x', 'y'].map((shipment) => {
      const [origin, destination] = random.pick(['AB', 'AB', 'BC', 'AC']);
      const available = random.integer(1, PERIODS);
      const amounts = {
        volume: random.integer(4, 16) / 2,
        outsourcing_cost: random.integer(8, 40),
      };
      return { shipment, origin, destination, available, due: available, ...amounts };
    }),
  };
  const settings = { periods: PERIODS, stop_time: 0, delivery_late_penalty: 9, analysis: 'no' };
  return { tables, settings, units: {} };
}

it('finds with its cuts and tallies the optimum of the plain extensive form', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const input = draw(new Random(seed));
      const [planner, highs] = [plannerOf(input), await runtime.ready()];
      const { cost } = solveExtensive(planner.problem, highs, aMinute(), { links: 'none' });
      expect(planner.relax(highs, aMinute())).toBeLessThanOrEqual(cost + 1e-5);
      const { status, objective } = await solveServices(input);
      expect([status, objective]).toEqual(['optimal', expect.closeTo(cost, 4)]);
    }),
    seeded(8),
  ));

it('knows without branching that three shipments of 4 need two services of 10', async () => {
  const [early] = EARLY_OR_TIGHT.tables.services;
  const [crates] = EARLY_OR_TIGHT.tables.shipments;
  const input = changed(EARLY_OR_TIGHT, {
    services: PLACES.map((service) => ({ ...early, service })),
    shipments: PLACES.map((shipment) => ({ ...crates, shipment, volume: 4 })),
  });
  expect(plannerOf(input).relax(await runtime.ready(), aMinute())).toBeCloseTo(240);
});
