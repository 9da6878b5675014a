/** The optimum by trying every booking, every fleet and every set of scenarios to let go. */
import { allCounts } from '../../support/properties.ts';
import { bruteForce as bestPacking } from '../packing/brute-force.ts';

const sum = (values, term) => values.reduce((total, value, at) => total + term(value, at), 0);

/** Each type needs a max, and each scenario a probability. Infinity where nothing meets the service level. */
export function bruteForce(input) {
  const { bins, scenarios } = input.tables;
  const recourses = scenarios.map(({ scenario }) => recourseOf(input, scenario));
  const priceOf = (booking) => sum(bins, ({ cost }, type) => cost * booking[type]);
  const bookings = allCounts(bins.map(({ max }) => max)).filter((booking) =>
    bins.every(({ min }, type) => booking[type] >= (min ?? 0)),
  );
  const costAt = (booking) =>
    priceOf(booking) +
    valueOf(
      input,
      recourses.map((recourse) => recourse(booking)),
    );
  const committed = priceOf(bins.map(({ min }) => min ?? 0));
  const informed = recourses.map((recourse) =>
    Math.min(...bookings.map((booking) => priceOf(booking) - committed + recourse(booking))),
  );
  return {
    optimum: Math.min(...bookings.map(costAt)),
    foresight: committed + valueOf(input, informed),
    costAt,
  };
}

function recourseOf({ tables, settings, ...input }, name) {
  const items = tables.items.filter(({ scenario }) => scenario === name);
  const pieces = sum(items, ({ quantity }) => quantity);
  const fleets = allCounts(tables.bins.map(() => pieces))
    .filter((fleet) => sum(fleet, (count) => count) <= pieces)
    .flatMap((fleet) => {
      const bins = tables.bins.map((bin, type) => ({ ...bin, cost: 0, min: 0, max: fleet[type] }));
      const best = bestPacking({ ...input, settings, tables: { ...tables, items, bins } });
      return best.shortfall === 0 ? [{ fleet, profit: -best.objective }] : [];
    });
  const prices = tables.bins.map(({ type }) =>
    tables.spot
      .filter((offer) => offer.type === type && (offer.scenario ?? name) === name)
      .flatMap(({ cost, available }) => Array(available ?? pieces).fill(cost))
      .sort((a, b) => a - b),
  );
  const spotCost = (count, type) =>
    count > prices[type].length ? Infinity : sum(prices[type].slice(0, count), (cost) => cost);
  const costOf = ({ fleet, profit }, booking) =>
    sum(fleet, (count, type) => spotCost(Math.max(0, count - booking[type]), type)) - profit;
  return (booking) => Math.min(...fleets.map((option) => costOf(option, booking)));
}

function valueOf({ tables, settings }, costs) {
  const { service_level = 1, risk_weight = 0, risk_level = 0.9 } = settings;
  const mean = (values) => sum(tables.scenarios, ({ probability }, at) => probability * values[at]);
  // Rockafellar and Uryasev's formula, whose minimum is at one of the costs.
  const tail = (values) =>
    Math.min(
      ...values.map(
        (cut) => cut + mean(values.map((cost) => Math.max(0, cost - cut))) / (1 - risk_level),
      ),
    );
  const choices = allCounts(costs.map(() => 1))
    .filter((kept) => mean(kept) >= service_level - 1e-9)
    .map((kept) => costs.map((cost, at) => (kept[at] ? cost : 0)))
    .filter((values) => !values.includes(Infinity));
  return Math.min(
    ...choices.map((values) => (1 - risk_weight) * mean(values) + risk_weight * tail(values)),
  );
}
