/** The booking as a problem for every preset of the hedging engine. */
import { largestOf } from '../../core/arithmetic.ts';
import { fromUnits } from '../../core/decimal.ts';
import { recipeFor } from '../../hedging/presets.ts';
import type { Preset } from '../../hedging/presets.ts';
import type { Traits } from '../../hedging/problem.ts';
import type { Recipe } from '../../hedging/recipe.ts';
import { hedgeTwoStages, TWO_STAGES, within } from '../../hedging/two-stage.ts';
import type { TwoStage } from '../../hedging/two-stage.ts';
import { totalPieces } from '../../packing/hold.ts';
import type { Desk } from '../desk.ts';
import { TOLERANCE } from '../objective.ts';
import { priceOf } from '../problem.ts';
import type { Booking, Problem } from '../problem.ts';
import { LP } from '../recourse/task.ts';
import { aggregateBound } from '../search/aggregate.ts';
import { Appraiser } from '../search/appraiser.ts';
import { searchBookings } from '../search/booking-search.ts';
import { findFirstPlan, tryFirstPlan } from '../search/first-plan.ts';
import type { Brief } from '../study.ts';
import { decideBooking } from './decide.ts';
import { hasRecourseCosts, hasThreshold, thresholdUnitOf } from './terms.ts';

export function recipeOf(preset: Preset, brief: Brief): Recipe {
  return recipeFor(preset, brief.hedging, traitsOf(brief));
}

function traitsOf(problem: Problem): Traits {
  const { serviceLevel } = problem.attitude;
  return { ...TWO_STAGES, serviceLevel, hasRecourseCosts: hasRecourseCosts(problem) };
}

export async function hedgeByPreset(desk: Desk, preset: Preset): Promise<void> {
  const { brief, context, ledgers, dispatcher, reporter } = desk;
  const appraiser = new Appraiser(brief, ledgers, dispatcher, reporter.offer);
  const aggregate = aggregateBound(appraiser);
  await findFirstPlan(appraiser, aggregate.booking);
  const analysis =
    appraiser.best &&
    (await hedgeTwoStages(
      twoStagesOf(desk, appraiser, appraiser.best.booking),
      recipeOf(preset, brief),
      context,
    ));
  // A preset reports its own bound. It has none if it may drop scenarios, or was stopped early.
  if (context.bound.objective === -Infinity) reporter.prove(aggregate.bound);
  reporter.polish();
  if (analysis) context.explain(analysis);
}

/** In whole units of money. */
interface Variable {
  readonly cost: number;
  readonly min: number;
  readonly max: number;
}

function twoStagesOf({ brief, context }: Desk, appraiser: Appraiser, first: Booking): TwoStage {
  const { types, scenarios, moneyScale } = brief;
  const thresholds = hasThreshold(brief) ? [thresholdOf(appraiser)] : [];
  const variables: readonly Variable[] = [...types, ...thresholds];
  const [lower, upper] = [variables.map(({ min }) => min), variables.map(({ max }) => max)];
  return {
    traits: traitsOf(brief),
    tolerance: TOLERANCE,
    probabilities: scenarios.map(({ probability }) => probability),
    names: types.map(({ name }) => name),
    costs: variables.map(({ cost }) => fromUnits(cost, moneyScale)),
    integer: variables.map((_, at) => at < types.length),
    lower,
    upper,
    start: [...first, ...thresholds.map(({ min }) => min)],
    decide: (task) => decideBooking(brief, task, context),
    async consider(target) {
      const values = within(target, lower, upper);
      const booking = await priced(appraiser, values.slice(0, types.length).map(Math.round));
      return [...booking, ...values.slice(types.length)];
    },
    settle: (low, high, selected) => settle(appraiser, { low, high }, selected),
  };
}

/**
 * The best booking's threshold is the cost of one of its scenarios. It is also no more than the
 * mean of its dearest, and with that it must beat the plan at hand.
 */
function thresholdOf({ problem, cutoff }: Appraiser): Variable {
  const { types, scenarios, attitude } = problem;
  const unit = thresholdUnitOf(problem);
  const least = -largestOf(scenarios, ({ profit }) => profit);
  const dearest = largestOf(
    scenarios,
    ({ packing, spot }) => totalPieces(packing) * largestOf(spot, ({ cost }) => cost),
  );
  const committed = priceOf(
    problem,
    types.map(({ min }) => min),
  );
  const affordable = least + Math.max(0, cutoff - committed - least) / attitude.riskWeight;
  return {
    cost: attitude.riskWeight * unit,
    min: least / unit,
    max: Math.min(dearest, affordable) / unit,
  };
}

/** Packs the booking while it may be the best. Gives it if it is a plan, and else the best plan. */
async function priced(appraiser: Appraiser, booking: Booking): Promise<Booking> {
  const isInDoubt = (): boolean => {
    const { lower, open } = appraiser.appraise(booking);
    return open.length > 0 && appraiser.isPromising(lower);
  };
  while (appraiser.nextLevelOf(booking) <= LP && isInDoubt() && appraiser.dispatcher.proceed())
    await appraiser.deepen(booking);
  appraiser.consider(booking);
  return appraiser.price(booking).cost < Infinity ? booking : (appraiser.best?.booking ?? booking);
}

/** The scenarios keep their probabilities, since those that are let go cost nothing. */
async function settle(
  whole: Appraiser,
  { low, high }: { low: Booking; high: Booking },
  selected: readonly number[],
): Promise<void> {
  const { types, scenarios, attitude } = whole.problem;
  const restricted = new Appraiser(
    {
      types: types.map((type, at) => ({ ...type, min: low[at], max: high[at] })),
      scenarios: selected.map((at) => scenarios[at]),
      attitude: { ...attitude, serviceLevel: 1 },
    },
    selected.map((at) => whole.ledgers[at]),
    whole.dispatcher.among(selected),
    ({ booking }) => whole.consider(booking),
  );
  const { bound: floor, booking } = aggregateBound(restricted);
  await tryFirstPlan(restricted, booking);
  if (restricted.best) await searchBookings(restricted, { floor });
}
