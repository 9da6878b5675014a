/** Instances small enough for an oracle, whose unequal scenarios mostly want different decisions. */
import * as fc from 'fast-check';
import { Random } from '../../../solver/core/random.ts';
import { withTables } from '../../support/inputs.ts';
import { smallNetworks } from '../transshipment/networks.ts';

const randoms = () => fc.noBias(fc.nat());

function scenariosOf(random) {
  const weights = random.shuffle([1, 2, 3, 5]).slice(0, random.integer(3, 4));
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight, at) => ({ scenario: `s${at}`, probability: weight / total }));
}

export function contestedStudies({ hasSpot = true } = {}) {
  return randoms().map((seed) => studyOf(new Random(seed), hasSpot));
}

export function studyOf(random, hasSpot = true) {
  const scenarios = scenariosOf(random);
  const bins = [7, 12].map((capacity) => ({
    type: `V${capacity}`,
    capacity,
    cost: random.integer(7 * capacity, 13 * capacity) / 10,
    min: random.chance(0.15) ? 1 : 0,
    max: random.integer(2, 4),
  }));
  const items = scenarios.flatMap(({ scenario }) =>
    ['crate', 'drum'].map((item, at) => ({
      scenario,
      item,
      size: random.integer(3, 9),
      quantity: random.integer(1 - at, 2),
      profit: hasSpot && random.chance(0.15) ? random.integer(1, 30) : null,
    })),
  );
  const spot = scenarios.flatMap(({ scenario }) =>
    bins.map(({ type, cost }) => ({
      scenario,
      type,
      cost: Math.round(cost * (0.8 + 2 * random.fraction())),
      available: random.chance(0.3) ? random.integer(0, 1) : null,
    })),
  );
  return { tables: { scenarios, bins, items, spot: hasSpot ? spot : [] }, settings: {}, units: {} };
}

export function contestedNetworks() {
  const networks = fc
    .noBias(fc.oneof(smallNetworks('legs'), smallNetworks('legs'), smallNetworks('routes')))
    .filter(({ tables }) => tables.facilities.length >= 3);
  return fc.tuple(networks, randoms()).map(([network, seed]) => {
    const random = new Random(seed);
    const scenarios = scenariosOf(random);
    const handling = scenarios.flatMap(({ scenario }) =>
      network.tables.facilities.map(({ facility }) => ({
        scenario,
        facility,
        cost: random.integer(0, 25),
      })),
    );
    return withTables(network, { scenarios, handling });
  });
}
