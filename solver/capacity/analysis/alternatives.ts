/**
 * The saving over booking for average demand (VSS), and the worth of a perfect forecast (EVPI), as
 * in §6.3 of Crainic et al. (2014). Each is a difference of two costs, and a range unless both are proved.
 */
import type { Figures } from '../../core/result.ts';
import type { Row } from '../../core/table.ts';
import { writeBooking } from '../booking-text.ts';
import { furtherBins, offersAt, priceOf } from '../problem.ts';
import type { Booking, Offer, Problem, Scenario } from '../problem.ts';
import { binsIn } from '../recourse/market.ts';
import { THOROUGH } from '../recourse/task.ts';
import { carriedAt, costCells, intervalAt, NOTHING, priceAll } from './part.ts';
import type { Interval, Part, Subject } from './part.ts';

export async function alternatives(subject: Subject): Promise<Part> {
  const { appraiser, chosen, bound } = subject;
  if (appraiser.problem.types.every(({ min, max }) => min === max)) return NOTHING;
  const own = { lower: bound, upper: chosen.cost };
  const forAverage = await bookingForAverage(subject);
  if (forAverage) await priceAll(appraiser, [forAverage], subject.deepest);
  const foresight = await withForesight(subject);

  const rowOf = (plan: string, booking: Booking, interval: Interval): Row => ({
    plan,
    booking: writeBooking(booking, appraiser.problem.types),
    ...costCells(subject, interval),
    carried: carriedAt(appraiser, booking),
  });
  const rows = [
    rowOf('chosen', chosen.booking, own),
    ...(forAverage ? [rowOf('average', forAverage, intervalAt(appraiser, forAverage))] : []),
    { plan: 'foresight', booking: null, ...costCells(subject, foresight), carried: null },
  ];
  const figures = {
    ...(forAverage && savingOver(subject, forAverage, own)),
    ...difference(subject, 'evpi', own, foresight),
  };
  const warnings = forAverage
    ? []
    : ['No booking was found that carries average demand, so there is none to compare with.'];
  return { tables: { alternatives: rows }, figures, warnings };
}

/** A booking that misses the service level has no cost to compare. */
function savingOver(subject: Subject, booking: Booking, own: Interval): Figures {
  const { appraiser } = subject;
  const { lower, upper } = intervalAt(appraiser, booking);
  if (upper === Infinity) return { averageShort: 1 - carriedAt(appraiser, booking) };
  return difference(subject, 'vss', { lower, upper }, own);
}

function difference(
  { money }: Subject,
  name: string,
  dearer: Interval,
  cheaper: Interval,
): Figures {
  const value = Math.max(0, dearer.upper - cheaper.upper);
  const low = Math.max(0, dearer.lower - cheaper.upper);
  const high = dearer.upper - cheaper.lower;
  if (high - low <= 1e-9 * Math.abs(dearer.upper)) return { [name]: money(value) };
  return { [name]: money(value), [`${name}Low`]: money(low), [`${name}High`]: money(high) };
}

/** What could be had if the scenario were known before booking. The further bins come last. */
function openMarket(problem: Problem, scenario: Scenario): Offer[] {
  const least = problem.types.map(({ min }) => min);
  return [...offersAt(scenario, least), ...furtherBins(problem, least)];
}

async function bookingForAverage({ appraiser, average }: Subject): Promise<Booking | null> {
  const { problem, dispatcher } = appraiser;
  const offers = openMarket(problem, average);
  const job = { scenario: dispatcher.indexOf(average), offers };
  const [{ packing, cost }] = await dispatcher.settle([job], THOROUGH);
  const further = binsIn(packing, offers.length).slice(-problem.types.length);
  return cost < Infinity ? problem.types.map(({ min }, type) => min + further[type]) : null;
}

async function withForesight({ appraiser, chosen, deepest }: Subject): Promise<Interval> {
  const { problem, dispatcher, objective, ledgers } = appraiser;
  const jobs = problem.scenarios.map((own, scenario) => ({
    scenario,
    offers: openMarket(problem, own),
  }));
  const outcomes = await dispatcher.settle(jobs, deepest);
  const committed = priceOf(
    problem,
    problem.types.map(({ min }) => min),
  );
  const chosenExtra = priceOf(problem, chosen.booking) - committed;
  const uppers = outcomes.map(({ cost }, at) =>
    Math.min(cost, chosenExtra + ledgers[at].bestAt(chosen.booking).cost),
  );
  return {
    lower: committed + objective.select(outcomes.map(({ floor }) => floor)).bound,
    upper: Math.min(chosen.cost, committed + objective.select(uppers).value),
  };
}
