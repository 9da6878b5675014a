import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { decideBooking } from '../../../solver/capacity/blocks/decide.ts';
import { capacity } from '../../../solver/capacity/model.ts';
import { largestOf, sumOf } from '../../../solver/core/arithmetic.ts';
import { Budget } from '../../../solver/core/budget.ts';
import { RunContext } from '../../../solver/core/context.ts';
import { Random } from '../../../solver/core/random.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import { runtime } from '../../support/highs.ts';
import { withSettings, withTables } from '../../support/inputs.ts';
import { allCounts, seeded } from '../../support/properties.ts';
import { studyOf } from '../hedging/instances.ts';
import { bruteForce } from './brute-force.ts';

const NOISE = 1e-7;
const THRESHOLDS = [-1, 3];

/** All scenarios as one block, at prices that make many a cost negative, the threshold's included. */
function draw(random) {
  const risk = { risk_weight: random.pick([0.3, 1]), risk_level: random.pick([0.25, 0.9]) };
  const input = withSettings(studyOf(random), { ...risk, analysis: 'no' });
  const { bins, scenarios } = input.tables;
  const costs = [...bins.map(({ cost }) => cost), risk.risk_weight * unitOf(input)];
  const subproblem = {
    costs,
    prices: costs.map((cost) => cost * (3 * random.fraction() - 1.5)),
    centre: null,
    lower: [...bins.map(({ min }) => min), THRESHOLDS[0]],
    upper: [...bins.map(({ max }) => max), THRESHOLDS[1]],
  };
  const shares = scenarios.map(({ probability }) => probability);
  const task = { scenarios: [...scenarios.keys()], shares, subproblem, start: subproblem.lower };
  return { input, task };
}

const unitOf = ({ tables }) => largestOf(tables.bins, ({ cost }) => cost);

/** Over every booking, and every threshold at which the objective has a kink. */
function leastPricedCost(input, { shares, subproblem: { costs, prices, lower, upper } }) {
  const { risk_weight: weight, risk_level: level } = input.settings;
  const unit = unitOf(input);
  const alone = input.tables.scenarios.map((row) =>
    bruteForce({ ...withTables(input, { scenarios: [{ ...row, probability: 1 }] }), settings: {} }),
  );
  const bookings = allCounts(upper.slice(0, -1)).filter((booking) =>
    booking.every((count, type) => count >= lower[type]),
  );
  const totals = bookings.flatMap((booking) => {
    const price = sumOf(booking, (count, type) => count * costs[type]);
    const recourses = alone.map(({ costAt }) => costAt(booking) - price);
    if (recourses.includes(Infinity)) return [];
    const kinks = recourses.map((cost) => cost / unit);
    const thresholds = kinks.filter((at) => at > THRESHOLDS[0] && at < THRESHOLDS[1]);
    return [...THRESHOLDS, ...thresholds].map((threshold) => {
      const excess = (cost) => Math.max(0, cost - threshold * unit) / (1 - level);
      return (
        sumOf([...booking, threshold], (value, at) => value * (costs[at] + prices[at])) +
        sumOf(recourses, (cost, at) => shares[at] * ((1 - weight) * cost + weight * excess(cost)))
      );
    });
  });
  return Math.min(...totals);
}

it("brackets a block's least cost at any prices, and mostly proves it", async () => {
  const outcomes = [];
  const property = fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
    const { input, task } = draw(new Random(seed));
    const least = leastPricedCost(input, task);
    fc.pre(least < Infinity);
    const context = new RunContext({ budget: new Budget({ seconds: Infinity }), runtime }, {});
    const { problem } = prepareValid(capacity, input);
    const { values, cost, bound } = await decideBooking(problem, task, context);

    const priced = cost + sumOf(values, (value, at) => value * task.subproblem.prices[at]);
    expect(bound).toBeLessThanOrEqual(least + NOISE);
    expect(priced).toBeGreaterThanOrEqual(least - NOISE);
    outcomes.push(priced - bound < 1e-3);
  });
  await fc.assert(property, seeded(20));
  expect(sumOf(outcomes, Number)).toBeGreaterThan(outcomes.length / 2);
});
