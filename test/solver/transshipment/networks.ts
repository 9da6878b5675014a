import * as fc from 'fast-check';
import { Random } from '../../../solver/core/random.ts';

/** Small networks with every feature mixed in. About a third cannot carry their demand. */
export function smallNetworks(kind, { mostFacilities = 6 } = {}) {
  return fc.noBias(fc.nat()).map((seed) => draw(new Random(seed), kind, mostFacilities));
}

function draw(random, kind, mostFacilities) {
  const some = (most, make) => Array.from({ length: random.integer(1, most) }, (_, at) => make(at));
  const unit = random.pick([1, 1, 0.25, 1000]);
  const amount = (low, high) => random.integer(low, high) * unit;
  const sometimes = (chance, value) => (random.chance(chance) ? value : null);
  const density = random.pick([1, 1, 0.8, 0.6]);
  const priced = (rows) =>
    rows
      .filter((_, at) => at === 0 || random.chance(density))
      .map((row) => ({ ...row, cost: random.integer(0, 90) / 10 }));
  const pairs = (first, second) => first.flatMap((a) => second.map((b) => ({ ...a, ...b })));

  const origins = some(3, (at) => ({ origin: `O${at}` }));
  const facilities = some(mostFacilities, (at) => ({ facility: `F${at}` }));
  const destinations = some(5, (at) => ({ destination: `D${at}` }));
  const weights = some(4, () => random.integer(1, 3));
  const scenarios = weights.map((weight, at) => ({
    scenario: `s${at}`,
    probability: weight / weights.reduce((a, b) => a + b),
  }));
  const handling = pairs(scenarios, facilities).map(({ scenario, facility }) => ({
    scenario,
    facility,
    cost: random.integer(0, 8),
  }));
  const tables = {
    origins: origins.map((row) => ({ ...row, supply: sometimes(0.8, amount(5, 30)) })),
    destinations: destinations.map((row, at) => ({ ...row, demand: amount(Number(at === 0), 9) })),
    facilities: facilities.map((row) => {
      const min = sometimes(0.5, amount(0, 9));
      const forced = sometimes(0.12, random.pick(['open', 'closed']));
      return {
        ...row,
        fixed_cost: amount(0, 25),
        min,
        max: sometimes(0.8, (min ?? 0) + amount(0, 14)),
        forced,
      };
    }),
    ...(kind === 'routes'
      ? { routes: priced(pairs(pairs(origins, facilities), destinations)) }
      : {
          inbound: priced(pairs(origins, facilities)),
          outbound: priced(pairs(facilities, destinations)),
        }),
    ...(random.chance(0.8) && { handling, scenarios }),
  };
  const settings = {
    min_open: sometimes(0.15, random.integer(1, 2)),
    max_open: sometimes(0.25, random.integer(2, 4)),
  };
  return { tables, settings, units: {} };
}
