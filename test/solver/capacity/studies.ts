import * as fc from 'fast-check';
import { smallOrders, smallOrdersWithRules } from '../packing/orders.ts';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
const exactly = (arbitrary, length) =>
  fc.array(arbitrary, { minLength: length, maxLength: length });

const MOST_PIECES = 5;

const attitudes = fc.record({
  service_level: oneOf(1, 1, 1, 0.8, 0.5, 0.3),
  risk_weight: oneOf(0, 0, 0.4, 1),
  risk_level: oneOf(0.9, 0.6, 0.25),
});

const markets = fc.record({
  scenarios: fc.array(fc.record({ weight: between(1, 4), quantities: exactly(between(0, 2), 7) }), {
    minLength: 1,
    maxLength: 4,
  }),
  isUniform: fc.boolean(),
  limits: exactly(between(1, 4), 3),
  spot: fc.noBias(
    fc.array(
      fc.record({
        scenario: fc.option(between(0, 3), { freq: 2 }),
        type: between(0, 2),
        cost: between(0, 40),
        available: fc.option(between(0, 2), { freq: 3 }),
      }),
      { maxLength: 6 },
    ),
  ),
});

/** Studies small enough for brute force. Each scenario is a packing order in other quantities. */
export function smallStudies({ rules = false, attitude = true } = {}) {
  const orders = rules ? smallOrdersWithRules() : smallOrders();
  return fc
    .tuple(orders, markets, attitude ? attitudes : fc.constant({}))
    .map(([order, market, settings]) => studyOf(order, market, settings));
}

function studyOf({ tables, settings, ...order }, market, attitude) {
  const weights = market.scenarios.map(({ weight }) => (market.isUniform ? 1 : weight));
  const total = weights.reduce((all, weight) => all + weight);
  const scenarios = weights.map((weight, at) => ({
    scenario: `s${at}`,
    probability: weight / total,
  }));
  const items = market.scenarios.flatMap(({ quantities }, at) => {
    let left = MOST_PIECES;
    return tables.items.map((row, item) => {
      const quantity = Math.min(quantities[item], left);
      left -= quantity;
      return { ...row, scenario: `s${at}`, quantity };
    });
  });
  const bins = tables.bins.map((row, type) => ({
    ...row,
    max: Math.max(row.min ?? 0, row.max ?? market.limits[type]),
  }));
  const spot = market.spot.map((offer) => ({
    ...offer,
    scenario: offer.scenario === null ? null : `s${offer.scenario % scenarios.length}`,
    type: bins[offer.type % bins.length].type,
  }));
  return {
    ...order,
    tables: { ...tables, scenarios, items, bins, spot },
    settings: { ...settings, ...attitude },
  };
}
