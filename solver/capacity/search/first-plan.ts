import { indexesOf } from '../../core/arithmetic.ts';
import { cannotPack } from '../hopeless.ts';
import { furtherBins, offersAt } from '../problem.ts';
import type { Booking } from '../problem.ts';
import { byType } from '../recourse/market.ts';
import { QUICK } from '../recourse/task.ts';
import type { Appraiser } from './appraiser.ts';

/**
 * Prices a booking, and adds to it until it meets the service level. Throws an InputError if that
 * is proved impossible. It ends without a plan only if the budget does.
 */
export async function findFirstPlan(appraiser: Appraiser, booking: Booking): Promise<void> {
  if (await tryFirstPlan(appraiser, booking)) return;
  const most = appraiser.problem.types.map(({ max }) => max);
  const lost = appraiser.ledgers.filter((ledger) => ledger.lowerAt(most) === Infinity);
  throw cannotPack(lost.map(({ scenario }) => scenario));
}

/** The same, but it gives false where there is proved to be no plan. */
export async function tryFirstPlan(appraiser: Appraiser, booking: Booking): Promise<boolean> {
  const { problem, dispatcher } = appraiser;
  const most = problem.types.map(({ max }) => max);
  await appraiser.deepen(booking);
  for (let level = QUICK; !appraiser.best && (level === QUICK || dispatcher.proceed()); level++) {
    await packWithMore(appraiser, booking, most, level);
    appraiser.consider(raised(appraiser, booking, most));
    if (appraiser.appraise(most).lower === Infinity) return false;
  }
  return true;
}

/** The scenarios that have no packing yet may take further bins, at the price of booking them. */
async function packWithMore(
  { problem, ledgers, dispatcher }: Appraiser,
  booking: Booking,
  most: Booking,
  level: number,
): Promise<void> {
  const jobs = indexesOf(ledgers)
    .filter((at) => !ledgers[at].bestAt(most).loading && ledgers[at].lowerAt(most) < Infinity)
    .map((scenario) => ({
      scenario,
      offers: [...offersAt(ledgers[scenario].scenario, booking), ...furtherBins(problem, booking)],
      level,
    }));
  (await dispatcher.run(jobs)).forEach(({ packing, cost, floor }, rank) => {
    const { scenario, offers } = jobs[rank];
    if (cost < Infinity) ledgers[scenario].addPacking(byType(packing, offers));
    if (floor === Infinity) ledgers[scenario].addFloor(Infinity, most);
  });
}

function raised({ ledgers }: Appraiser, start: Booking, most: Booking): Booking {
  return ledgers.reduce((booking, ledger) => {
    const { loading } = ledger.bestAt(most);
    if (!loading || ledger.bestAt(booking).loading) return booking;
    return ledger.leastBookingFor(loading).map((count, type) => Math.max(count, booking[type]));
  }, start);
}
