/**
 * The meta-heuristic of Crainic, Gobbato, Perboli and Rei (2014), §5. Each bookable
 * bin is a binary variable, and a scenario that takes n of a type takes the first n. Fixing the
 * variables on which all agree is then the paper's bundle fixing.
 */
import { indexesOf, largestOf, sumOf } from '../core/arithmetic.ts';
import { toUnits } from '../core/decimal.ts';
import { InputError } from '../core/problems.ts';
import { binaryCost, runHedging } from '../hedging/engine.ts';
import type { HedgingProblem, State, Subproblem } from '../hedging/engine.ts';
import { disputed, fixAgreed, geometricPenalty, perturbCosts, totalOf } from '../hedging/parts.ts';
import type { Bundle } from '../hedging/parts.ts';
import { refuseOtherRules } from '../packing/rules.ts';
import type { Desk } from './desk.ts';
import { offersAt } from './problem.ts';
import type { Booking, Offer, Problem } from './problem.ts';
import { binsIn, byType } from './recourse/market.ts';
import type { Job, Outcome } from './recourse/task.ts';
import { aggregateBound } from './search/aggregate.ts';
import { Appraiser } from './search/appraiser.ts';
import { searchBookings } from './search/booking-search.ts';
import { findFirstPlan } from './search/first-plan.ts';

const MOST_ITERATIONS = 200;
/** The paper does not give the growth. */
const PENALTY = { share: 0.1, growth: 1.1 };
const PERTURBATION = { fromConsensus: 0.75, factor: 1.1 };
/** Each takes three numbers in memory. */
const MOST_VARIABLES_IN_ALL = 1e7;

export function admitToHedging(problem: Problem): void {
  const { scenarios, attitude } = problem;
  for (const { packing } of scenarios)
    refuseOtherRules('hedging', ['severalTypes', 'maxCounts'], packing);
  const variables = sumOf(bookableOf(problem), (bins) => bins) * scenarios.length;
  const obstacles = [
    attitude.serviceLevel < 1 && 'a service level below 100%',
    attitude.riskWeight > 0 && 'risk aversion',
    variables > MOST_VARIABLES_IN_ALL && 'so many bins and scenarios',
  ].filter((obstacle) => obstacle !== false);
  if (obstacles.length === 0) return;
  throw new InputError(
    obstacles.map((what) => ({ cause: `The method "hedging" cannot handle ${what}. Use "auto".` })),
  );
}

export async function hedge({ brief, ledgers, dispatcher, reporter }: Desk): Promise<void> {
  const appraiser = new Appraiser(brief, ledgers, dispatcher, reporter.offer);
  const aggregate = aggregateBound(appraiser);
  reporter.prove(aggregate.bound);

  const problem = new BinsAsVariables(appraiser);
  const { bundles } = problem;
  const state = await runHedging(problem, {
    penalty: geometricPenalty({ ...PENALTY, floor: toUnits(1, brief.moneyScale) }),
    adjustments: [perturbCosts(bundles, PERTURBATION), fixAgreed],
    // The most of every type at once has room for each scenario's own packing.
    certify: ({ upper }) => appraiser.consider(problem.bookingOf(upper)),
    isDone: (now) => disputed(now, bundles).length <= 1 || now.iterations >= MOST_ITERATIONS,
  });
  // Best fit can miss a packing where bins are scarce.
  if (!appraiser.best) await findFirstPlan(appraiser, aggregate.booking);
  if (appraiser.best) await settleDisputes(appraiser, problem, state);
}

/** Phase 2: by enumeration if one type is in dispute, and else by solving the restricted problem. */
async function settleDisputes(
  appraiser: Appraiser,
  problem: BinsAsVariables,
  state: State,
): Promise<void> {
  const [low, high] = [problem.bookingOf(state.lower), problem.bookingOf(state.upper)];
  const open = indexesOf(low).filter((type) => low[type] < high[type]);
  if (open.length > 1) {
    await searchBookings(appraiser, { within: { low, high } });
    return;
  }
  const [type = 0] = open;
  for (let count = high[type]; count >= low[type] && appraiser.dispatcher.proceed(); count--) {
    const booking = low.with(type, count);
    await packByBestFit(
      appraiser,
      appraiser.problem.scenarios.map((scenario) => offersAt(scenario, booking)),
    );
    appraiser.consider(booking);
  }
}

/** Takes a list of offers for each scenario. */
async function packByBestFit(
  { dispatcher, ledgers }: Appraiser,
  markets: readonly (readonly Offer[])[],
): Promise<Outcome[]> {
  const outcomes = await dispatcher.run(
    markets.map((offers, scenario): Job => ({ scenario, offers, level: 'best-fit' })),
  );
  outcomes.forEach(({ packing, cost }, scenario) => {
    if (cost === Infinity) return;
    // The paper prices a booking by its own packings, and keeps none for later.
    ledgers[scenario].forgetPackings();
    ledgers[scenario].addPacking(byType(packing, markets[scenario]));
  });
  return outcomes;
}

/** Best fit leaves at most one bin of a type less than half full. */
function bookableOf({ types, scenarios }: Problem): number[] {
  return types.map(({ limits, min, max }) => {
    const binsFor = (volume: number, axis: number): number => volume && volume / limits[axis];
    const full = largestOf(scenarios, ({ volumes }) => Math.max(...volumes.map(binsFor)));
    return Math.max(min, Math.min(max, 2 * Math.ceil(full) + 1));
  });
}

class BinsAsVariables implements HedgingProblem {
  readonly probabilities: readonly number[];
  readonly costs: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  /** For each type. */
  readonly bundles: readonly Bundle[];
  readonly #appraiser: Appraiser;
  #latest: (readonly number[])[] = [];

  constructor(appraiser: Appraiser) {
    const { types, scenarios } = appraiser.problem;
    this.#appraiser = appraiser;
    this.probabilities = scenarios.map(({ probability }) => probability);
    this.bundles = bookableOf(appraiser.problem).map((length, type) =>
      Array.from({ length }, (_, bin) => {
        this.lower.push(Number(bin < types[type].min));
        this.upper.push(1);
        return this.costs.push(types[type].cost) - 1;
      }),
    );
  }

  bookingOf(variables: readonly number[]): Booking {
    return this.bundles.map((bundle) => totalOf(bundle, variables));
  }

  async solve(subproblems: readonly Subproblem[]): Promise<(readonly number[])[] | null> {
    const { dispatcher, problem } = this.#appraiser;
    if (!dispatcher.proceed() && this.#latest.length > 0) return null;
    const bookable = subproblems.map((subproblem) => this.#offersIn(subproblem));
    const markets = bookable.map((offers, at) => [...offers, ...problem.scenarios[at].spot]);
    const outcomes = await packByBestFit(this.#appraiser, markets);
    this.#latest = outcomes.map(({ packing, cost }, at) => {
      // The limits came from the latest solutions, so those still keep to them.
      if (cost === Infinity) return this.#latest.at(at) ?? [...subproblems[at].upper];
      return this.#variablesOf(bookable[at], binsIn(packing, markets[at].length));
    });
    return this.#latest;
  }

  /** Bins that are fixed, or that pay for being taken, are booked in any case and so count as free. */
  #offersIn(subproblem: Subproblem): Offer[] {
    const { lower, upper } = subproblem;
    const offers = this.bundles.flatMap((bundle, type) => {
      const costs = bundle
        .filter((bin) => upper[bin] === 1)
        .map((bin) => (lower[bin] === 1 ? 0 : Math.max(0, binaryCost(subproblem, bin))));
      const byCost = Map.groupBy(costs, (cost) => cost);
      return [...byCost].map(([cost, bins]) => ({ type, cost, available: bins.length }));
    });
    // A packing problem needs a type, even where nothing can be had.
    return offers.length > 0 ? offers : [{ type: 0, cost: 0, available: 0 }];
  }

  #variablesOf(offers: readonly Offer[], used: readonly number[]): number[] {
    const booking = this.bundles.map(() => 0);
    offers.forEach(
      ({ type, cost, available }, at) => (booking[type] += cost === 0 ? available : used[at]),
    );
    return this.bundles.flatMap((bundle, type) =>
      bundle.map((_, bin) => Number(bin < booking[type])),
    );
  }
}
