/** The booking was fitted to its own scenarios, which flatters it. These had no say in it. */
import { sumOf } from '../../core/arithmetic.ts';
import { withoutNoise } from '../../core/format.ts';
import { meanWithMargin } from '../../core/statistics.ts';
import { Objective } from '../objective.ts';
import { offersAt, priceOf } from '../problem.ts';
import { NOTHING } from './part.ts';
import type { Part, Subject } from './part.ts';

export async function heldBack(subject: Subject): Promise<Part> {
  const { appraiser, chosen, money, heldBack: scenarios } = subject;
  const { problem, dispatcher } = appraiser;
  if (scenarios.length === 0) return NOTHING;
  const jobs = scenarios.map((scenario) => ({
    scenario: dispatcher.indexOf(scenario),
    offers: offersAt(scenario, chosen.booking),
  }));
  const booked = priceOf(problem, chosen.booking);
  const costs = (await dispatcher.settle(jobs, subject.deepest)).map(({ cost }) => cost);
  const rows = scenarios.map(({ name, demand }, at) => ({
    scenario: name,
    demand,
    cost: costs[at] < Infinity ? money(booked + costs[at]) : null,
    carried: costs[at] < Infinity ? 'yes' : 'no',
  }));

  // The service level lets the dearest go here too, or the two costs could not be compared.
  const weights = scenarios.map(({ probability }) => probability);
  const { dropped } = new Objective(weights, problem.attitude).select(costs);
  const sample = costs
    .map((cost, at) => ({ value: booked + (dropped.has(at) ? 0 : cost), weight: weights[at] }))
    .filter(({ value }) => value < Infinity);
  const { mean, margin } = meanWithMargin(sample);
  const figures = {
    heldBackCarried: withoutNoise(
      1 - sumOf(costs, (cost, at) => (cost < Infinity ? 0 : weights[at])),
    ),
    ...(sample.length > 0 && { heldBackCost: money(mean) }),
    ...(sample.length > 1 && { heldBackMargin: money(margin) }),
  };
  return { tables: { held_back: rows }, figures };
}
