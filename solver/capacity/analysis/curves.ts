/** The cost as the booking goes up or down, and as the service level does. */
import { indexesOf } from '../../core/arithmetic.ts';
import { InputError } from '../../core/problems.ts';
import type { Row } from '../../core/table.ts';
import { writeBooking } from '../booking-text.ts';
import { priceOf } from '../problem.ts';
import type { Booking, Problem } from '../problem.ts';
import { LP, QUICK } from '../recourse/task.ts';
import { aggregateBound } from '../search/aggregate.ts';
import { Appraiser } from '../search/appraiser.ts';
import type { Priced } from '../search/appraiser.ts';
import { searchBookings } from '../search/booking-search.ts';
import { findFirstPlan } from '../search/first-plan.ts';
import { carriedAt, costCells, intervalAt, NOTHING, priceAll } from './part.ts';
import type { Part, Subject } from './part.ts';

const STEPS = [-1, 1, -2, 2, -3, 3, -4, 4];
const STEP_SHARE = 0.08;
const SERVICE_LEVELS = [1, 0.98, 0.95, 0.9, 0.8, 0.7];
const EFFORT_PER_LEVEL = 150_000;

export async function bookingCurve(subject: Subject): Promise<Part> {
  const { appraiser, chosen, money } = subject;
  const { problem } = appraiser;
  const type = mainType(problem, chosen.booking);
  if (type === undefined) return NOTHING;
  const { min, max } = subject.limits[type];
  const centre = chosen.booking[type];
  const step = Math.max(1, Math.round(STEP_SHARE * centre));
  const counts = STEPS.map((steps) => centre + steps * step).filter((count) => count >= 0);
  const bookings = counts.map((count) => chosen.booking.with(type, count));
  await priceAll(appraiser, bookings, Math.min(LP, subject.deepest));

  const rows = [centre, ...counts]
    .sort((a, b) => a - b)
    .map((quantity) => {
      const booking = chosen.booking.with(type, quantity);
      return {
        type: problem.types[type].name,
        quantity,
        change: quantity - centre,
        booked_cost: money(priceOf(problem, booking)),
        ...costCells(subject, intervalAt(appraiser, booking)),
        carried: carriedAt(appraiser, booking),
        allowed: quantity >= min && quantity <= max ? 'yes' : 'no',
      };
    });
  return { tables: { booking_curve: rows } };
}

/** The one on which most is spent; or, with nothing booked, the best buy. */
function mainType({ types }: Problem, booking: Booking): number | undefined {
  const spendOn = (type: number): number => booking[type] * types[type].cost;
  const rateOf = (type: number): number => types[type].cost / types[type].limits[0];
  return indexesOf(types)
    .filter((type) => types[type].max > 0)
    .sort((a, b) => spendOn(b) - spendOn(a) || booking[b] - booking[a] || rateOf(a) - rateOf(b))
    .at(0);
}

interface Answer {
  readonly best: Priced | null;
  readonly bound: number;
}

export async function serviceCurve(subject: Subject): Promise<Part> {
  const { appraiser, chosen, bound } = subject;
  const { problem, ledgers, dispatcher } = appraiser;
  const own = problem.attitude.serviceLevel;
  const levels = [...new Set([own, ...SERVICE_LEVELS])].sort((a, b) => b - a);
  const effortLimit = subject.deepest > QUICK ? EFFORT_PER_LEVEL : 0;
  const known = [chosen.booking];
  const rows: Row[] = [];
  for (const [at, serviceLevel] of levels.entries()) {
    const variant = { ...problem, attitude: { ...problem.attitude, serviceLevel } };
    const other = new Appraiser(variant, ledgers, dispatcher.part(1 / (levels.length - at)));
    const answer =
      serviceLevel === own
        ? { best: chosen, bound }
        : await solveBriefly(other, known, effortLimit);
    if (answer.best) known.push(answer.best.booking);
    rows.unshift({ service_level: serviceLevel, ...answerCells(subject, answer) });
  }
  return { tables: { service_curve: rows } };
}

async function solveBriefly(
  appraiser: Appraiser,
  known: readonly Booking[],
  effortLimit: number,
): Promise<Answer> {
  const { bound: floor, booking } = aggregateBound(appraiser);
  for (const earlier of known) appraiser.consider(earlier);
  try {
    await findFirstPlan(appraiser, booking);
  } catch (error) {
    if (error instanceof InputError) return { best: null, bound: Infinity };
    throw error;
  }
  if (!appraiser.best) return { best: null, bound: floor };
  const bound = await searchBookings(appraiser, { floor, effortLimit });
  return { best: appraiser.best, bound };
}

function answerCells(subject: Subject, { best, bound }: Answer): Row {
  const { problem } = subject.appraiser;
  return {
    booking: best && writeBooking(best.booking, problem.types),
    booked_cost: best && subject.money(priceOf(problem, best.booking)),
    ...costCells(subject, { lower: bound, upper: best?.cost ?? Infinity }),
  };
}
