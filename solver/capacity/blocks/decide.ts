/** The own booking of a scenario or a block of them, under hedging's prices. Any thread may work it out. */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import type { RunContext } from '../../core/context.ts';
import { fromUnits } from '../../core/decimal.ts';
import type { Decision } from '../../hedging/problem.ts';
import { isCloseEnough, within } from '../../hedging/two-stage.ts';
import type { BlockTask } from '../../hedging/two-stage.ts';
import type { Attitude, Booking, BookingType } from '../problem.ts';
import { Dispatcher } from '../recourse/dispatcher.ts';
import { Ledger } from '../recourse/ledger.ts';
import { LP } from '../recourse/task.ts';
import { aggregateBound } from '../search/aggregate.ts';
import { Appraiser } from '../search/appraiser.ts';
import { searchBookings } from '../search/booking-search.ts';
import { descend, neighbours } from '../search/descent.ts';
import { tryFirstPlan } from '../search/first-plan.ts';
import type { Brief } from '../study.ts';
import { Terms } from './terms.ts';
import type { Valued } from './terms.ts';

const STEPS_PER_SCENARIO = 40;
/** Consensus does not need each block's very best booking. */
const MOST_DESCENTS = 3;
/** The search wants whole costs, so prices are counted in fractions of a unit, while sums stay exact. */
const FINEST = 2 ** 20;
const LARGEST_SPEND = 1e14;
/** Covers the precision of the search, in terms that may cancel. */
const ROUNDING = 2e-12;

interface Block {
  readonly brief: Brief;
  readonly task: BlockTask;
  readonly terms: Terms;
  readonly context: RunContext<unknown>;
}

/** In whole units of money. */
interface Found {
  readonly best?: Valued;
  readonly bound: number;
}

/** Null if the run is stopped. */
export async function decideBooking(
  brief: Brief,
  task: BlockTask,
  outer: RunContext<unknown>,
): Promise<Decision | null> {
  const context = outer.forTask(0, stepsOf(task));
  if (context.budget.exhausted) return null;
  const block = { brief, task, context, terms: new Terms(brief, task) };
  const { centre } = task.subproblem;
  const { best, bound } = await (centre ? searchNear(block, centre) : searchAtPrices(block));
  return {
    values: best?.values ?? task.start,
    cost: fromUnits(best?.cost ?? Infinity, brief.moneyScale),
    bound: fromUnits(bound, brief.moneyScale),
  };
}

function stepsOf({ scenarios }: BlockTask): number {
  return STEPS_PER_SCENARIO * scenarios.length;
}

/** Without a penalty this is a booking problem at other costs, which the tree bounds. */
async function searchAtPrices(block: Block): Promise<Found> {
  const { task, terms, context } = block;
  const { types, fineness, remainder } = pricedTypesOf(block);
  const { attitude, constant } = terms.withoutThreshold();
  const appraiser = appraiserOf(block, types, { ...attitude, scale: attitude.scale * fineness });
  const boundOf = (found: number): number => {
    if (found === Infinity) return found;
    const parts = [found / fineness, remainder, constant];
    return sumOf(parts, (part) => part - ROUNDING * Math.abs(part));
  };

  const { bound: floor, booking } = aggregateBound(appraiser);
  if (!(await tryFirstPlan(appraiser, booking))) return { bound: Infinity };
  if (!appraiser.best) return { bound: boundOf(floor) };
  const onBound = (bound: number): void => {
    if (isCloseEnough(task.subproblem, appraiser.cutoff, bound))
      context.budget.spendStep(stepsOf(task));
  };
  onBound(floor);
  const bound = await searchBookings(appraiser, { floor, onBound });
  return { best: asPacked(terms, appraiser, appraiser.best.booking), bound: boundOf(bound) };
}

/**
 * Costs are rounded down, and `remainder` is the least that this leaves out. More bins never do
 * harm, so a type that pays for being booked is booked in full.
 */
function pricedTypesOf({ brief, task, terms }: Block): {
  types: BookingType[];
  fineness: number;
  remainder: number;
} {
  const { lower, upper } = task.subproblem;
  const costs = indexesOf(brief.types).map((type) => terms.pricedCostOf(type));
  const spend = sumOf(costs, (cost, type) => Math.max(0, cost) * (upper[type] + 1));
  const fineness = Math.min(FINEST, 2 ** Math.floor(Math.log2(LARGEST_SPEND / spend)));
  const types = brief.types.map((type, at) => ({
    ...type,
    cost: Math.max(0, Math.floor(costs[at] * fineness)),
    min: costs[at] < 0 ? upper[at] : lower[at],
    max: upper[at],
  }));
  const remainder = sumOf(types, ({ cost, min }, at) => (costs[at] - cost / fineness) * min);
  return { types, fineness, remainder };
}

/** With a penalty: descends on the ledgers' bounds, packs the booking that they favour, and repeats. */
async function searchNear(block: Block, centre: readonly number[]): Promise<Found> {
  const { brief, task, terms, context } = block;
  const { lower: low, upper: high } = task.subproblem;
  const types = brief.types.map((type, at) => ({ ...type, min: low[at], max: high[at] }));
  const appraiser = appraiserOf(block, types, { serviceLevel: 1, riskWeight: 0, riskLevel: 0 });
  const start = within(centre.slice(0, types.length).map(Math.round), low, high);
  await tryFirstPlan(appraiser, start);
  if (!appraiser.best) return { bound: -Infinity };

  const packed = (booking: Booking): number => asPacked(terms, appraiser, booking).total;
  const bounded = (booking: Booking): number =>
    terms.valueOf(
      booking,
      appraiser.ledgers.map((ledger) => ledger.lowerAt(booking)),
    ).total;
  const clock = context.budget.apart(Infinity);
  const descendFrom = (from: Booking, costOf: typeof packed): Booking =>
    descend(
      from,
      (booking) => neighbours(booking, types, { low, high }),
      costOf,
      () => !clock.exhausted,
    );

  let best = descendFrom(appraiser.best.booking, packed);
  for (let round = 0; round < MOST_DESCENTS && appraiser.dispatcher.proceed(); round++) {
    const favourite = descendFrom(best, bounded);
    const [cost, hope] = [packed(best), bounded(favourite)];
    if (hope >= cost || isCloseEnough(task.subproblem, cost, hope)) break;
    if (appraiser.nextLevelOf(favourite) > LP) break;
    await appraiser.deepen(favourite);
    best = descendFrom(packed(favourite) < packed(best) ? favourite : best, packed);
  }
  return { best: asPacked(terms, appraiser, best), bound: -Infinity };
}

function asPacked(terms: Terms, { ledgers }: Appraiser, booking: Booking): Valued {
  return terms.valueOf(
    booking,
    ledgers.map((ledger) => ledger.bestAt(booking).cost),
  );
}

/** Its ledgers are new, since an outcome must depend on its task alone. */
function appraiserOf(
  { brief, task, context }: Block,
  types: readonly BookingType[],
  attitude: Attitude,
): Appraiser {
  const scenarios = task.scenarios.map((scenario, at) => ({
    ...brief.scenarios[scenario],
    probability: task.shares[at],
  }));
  const ledgers = scenarios.map((scenario) => new Ledger(scenario, types));
  return new Appraiser({ types, scenarios, attitude }, ledgers, new Dispatcher(scenarios, context));
}
