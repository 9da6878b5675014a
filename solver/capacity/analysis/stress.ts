/**
 * The Monte Carlo test of Crainic et al. (2014), §6.6: the booking is kept for 365 periods in which
 * demand leaves its forecast. Each period is one of the scenarios, with its quantities scaled.
 */
import { indexesOf, largestOf, sumOf } from '../../core/arithmetic.ts';
import { Random } from '../../core/random.ts';
import type { Row } from '../../core/table.ts';
import { offersAt, priceOf } from '../problem.ts';
import type { Scenario } from '../problem.ts';
import { binsIn } from '../recourse/market.ts';
import { QUICK } from '../recourse/task.ts';
import type { Job, Outcome } from '../recourse/task.ts';
import { NOTHING } from './part.ts';
import type { Part, Subject } from './part.ts';

const DAYS = 365;
const MOST_GROWTH = 2;
const DAYS_AT_A_TIME = 100;

/** The shift in demand, in offsets, at evenly spaced days. The paper draws these shapes without a scale. */
const TRENDS = {
  high: [1, 1],
  low: [-1, -1],
  crisis: [0, -1.5, -1, -0.75, -0.75],
  recovery: [-1, 0, 1.5, 0.75, 0.75],
};

interface Day {
  readonly demand: number;
  readonly cost: number;
  readonly bookedBins: number;
  readonly spotBins: number;
  readonly isCarried: boolean;
}

export async function stressTest(subject: Subject): Promise<Part | null> {
  const demands = subject.appraiser.problem.scenarios.map(({ demand }) => demand);
  const most = largestOf(demands, (demand) => demand);
  const span = largestOf(demands, (demand) => most - demand) || most;
  if (span === 0) return NOTHING;

  const known = new Map<string, Day>();
  const tables = { stress: [] as Row[], stress_days: [] as Row[] };
  for (const [trend, shape] of Object.entries(TRENDS)) {
    const shiftAt = (day: number): number => span * subject.stressOffset * shiftOn(shape, day);
    const days = await simulate(subject, shiftAt, known);
    if (!days) return null;
    tables.stress.push({ trend, ...summaryOf(subject, days) });
    days.forEach(({ demand, cost, spotBins, isCarried }, at) => {
      const facts = { demand, cost: subject.money(cost), spot_bins: spotBins };
      tables.stress_days.push({ trend, day: at + 1, ...facts, carried: isCarried ? 'yes' : 'no' });
    });
  }
  return { tables };
}

/** In steps of a quarter, so that periods repeat and need not be packed again. */
function shiftOn(shape: readonly number[], day: number): number {
  const position = (day / DAYS) * (shape.length - 1);
  const before = Math.floor(position);
  const shift = shape[before] + (shape[before + 1] - shape[before]) * (position - before);
  return Math.round(4 * shift) / 4;
}

/** `known` has the periods that are packed already, by their scenario and scale. */
async function simulate(
  subject: Subject,
  shiftAt: (day: number) => number,
  known: Map<string, Day>,
): Promise<Day[] | null> {
  const { problem, dispatcher } = subject.appraiser;
  // Every trend has the same draws, so that they differ by their shifts alone.
  const random = new Random(1);
  const jobs = Array.from({ length: DAYS }, (_, day): Job => {
    const drawn = draw(problem.scenarios, random);
    const demand = Math.max(0, problem.scenarios[drawn].demand + shiftAt(day));
    const scenario = modelFor(demand, drawn, problem.scenarios);
    const scale = demand / (problem.scenarios[scenario].demand || 1);
    const offers = offersAt(problem.scenarios[scenario], subject.chosen.booking);
    return { scenario, offers, scale, level: QUICK };
  });
  const keyOf = ({ scenario, scale }: Job): string => `${scenario} ${scale}`;
  const distinct = new Map(jobs.map((job) => [keyOf(job), job]));
  const waiting = [...distinct.values()].filter((job) => !known.has(keyOf(job)));
  while (waiting.length > 0) {
    if (!dispatcher.proceed()) return null;
    const batch = waiting.splice(0, DAYS_AT_A_TIME);
    const outcomes = await dispatcher.run(batch);
    batch.forEach((job, at) => known.set(keyOf(job), dayOf(subject, job, outcomes[at])));
  }
  return jobs.flatMap((job) => known.get(keyOf(job)) ?? []);
}

/** The few pieces of a quiet period say nothing about a busy one, so a busier scenario stands in. */
function modelFor(demand: number, drawn: number, scenarios: readonly Scenario[]): number {
  if (demand <= MOST_GROWTH * scenarios[drawn].demand) return drawn;
  const distance = (at: number): number => Math.abs(Math.log(scenarios[at].demand / demand));
  return indexesOf(scenarios).reduce((a, b) => (distance(b) < distance(a) ? b : a));
}

function draw(scenarios: readonly Scenario[], random: Random): number {
  let left = random.fraction();
  return Math.max(
    0,
    scenarios.findIndex(({ probability }) => (left -= probability) < 0),
  );
}

function dayOf(
  { appraiser: { problem }, chosen }: Subject,
  job: Job,
  { packing, cost }: Outcome,
): Day {
  const { scenario, offers, scale = 1 } = job;
  const bins = binsIn(packing, offers.length);
  const spend = sumOf(offers, (offer, at) => offer.cost * bins[at]);
  const types = problem.types.length;
  return {
    demand: Number((problem.scenarios[scenario].demand * scale).toPrecision(6)),
    cost: priceOf(problem, chosen.booking) + (cost < Infinity ? cost : spend),
    bookedBins: sumOf(bins.slice(0, types), (count) => count),
    spotBins: sumOf(bins.slice(types), (count) => count),
    isCarried: cost < Infinity,
  };
}

function summaryOf({ appraiser, chosen, stressOffset, money }: Subject, days: readonly Day[]): Row {
  const meanOf = (term: (day: Day) => number): number => sumOf(days, term) / days.length;
  const share = (part: number, whole: number): number | null => (whole > 0 ? part / whole : null);
  const [cost, booked, spot] = (['cost', 'bookedBins', 'spotBins'] as const).map((name) =>
    meanOf((day) => day[name]),
  );
  return {
    offset: stressOffset,
    cost: money(cost),
    booked_used: share(
      booked,
      sumOf(chosen.booking, (count) => count),
    ),
    spot_share: share(spot, booked + spot),
    booked_share: share(priceOf(appraiser.problem, chosen.booking), cost),
    days_short: sumOf(days, ({ isCarried }) => Number(!isCarried)),
  };
}
