/** The booking was fitted to its own scenarios, which flatters it. These had no say in it. */
import { sumOf } from '../../core/arithmetic.ts';
import { meanWithMargin } from '../../core/statistics.ts';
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
  const costs = (await dispatcher.settle(jobs, subject.deepest)).map(({ cost }) => booked + cost);
  const rows = scenarios.map(({ name, demand }, at) => ({
    scenario: name,
    demand,
    cost: costs[at] < Infinity ? money(costs[at]) : null,
    carried: costs[at] < Infinity ? 'yes' : 'no',
  }));

  const sample = costs.filter((cost) => cost < Infinity);
  const { mean, margin } = meanWithMargin(sample);
  const figures = {
    heldBackCarried: sumOf(costs, (cost) => Number(cost < Infinity)) / costs.length,
    ...(sample.length > 0 && { heldBackCost: money(mean) }),
    ...(sample.length > 1 && { heldBackMargin: money(margin) }),
  };
  return { tables: { held_back: rows }, figures };
}
