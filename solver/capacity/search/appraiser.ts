import { indexesOf, largestOf } from '../../core/arithmetic.ts';
import type { Box } from '../box.ts';
import { Objective } from '../objective.ts';
import { offersAt, priceOf } from '../problem.ts';
import type { Booking, Problem } from '../problem.ts';
import type { Dispatcher } from '../recourse/dispatcher.ts';
import type { Ledger, Loading } from '../recourse/ledger.ts';
import { byType } from '../recourse/market.ts';
import { QUICK } from '../recourse/task.ts';

/** A booking with a packing for each scenario that it carries. */
export interface Priced {
  readonly booking: Booking;
  readonly cost: number;
  readonly loadings: readonly (Loading | undefined)[];
}

export interface Appraisal {
  /** The booking costs at least this. */
  readonly lower: number;
  /** The scenarios whose cost matters and is not yet known. */
  readonly open: readonly number[];
}

/** Covers the rounding in a weighted sum over the scenarios. */
const PRECISION = 1e-12;

/** Prices bookings, a level at a time, and holds the best. All that it learns goes in the ledgers. */
export class Appraiser {
  best: Priced | null = null;
  /** It rises whenever the ledgers may have changed. */
  version = 0;
  /** It may be replaced, to go on under another budget. */
  dispatcher: Dispatcher;
  readonly problem: Problem;
  readonly objective: Objective;
  readonly ledgers: readonly Ledger[];
  readonly #onBest: (best: Priced) => void;
  readonly #nextLevels = new Map<string, number>();

  constructor(
    problem: Problem,
    ledgers: readonly Ledger[],
    dispatcher: Dispatcher,
    onBest: (best: Priced) => void = () => undefined,
  ) {
    const probabilities = problem.scenarios.map(({ probability }) => probability);
    this.problem = problem;
    this.objective = new Objective(probabilities, problem.attitude);
    this.ledgers = ledgers;
    this.dispatcher = dispatcher;
    this.#onBest = onBest;
  }

  get cutoff(): number {
    return this.best?.cost ?? Infinity;
  }

  isPromising(cost: number): boolean {
    const { best } = this;
    return best ? cost < best.cost - PRECISION * Math.abs(best.cost) : cost < Infinity;
  }

  lowerIn(box: Box): number {
    return (
      box.leastSpend + this.objective.lowest(this.ledgers.map((ledger) => ledger.lowerIn(box)))
    );
  }

  appraise(booking: Booking): Appraisal {
    const lowers = this.ledgers.map((ledger) => ledger.lowerAt(booking));
    const { bound, dropped } = this.objective.select(lowers);
    const isOpen = (at: number): boolean =>
      !dropped.has(at) && lowers[at] < this.ledgers[at].bestAt(booking).cost;
    return {
      lower: priceOf(this.problem, booking) + bound,
      open: bound < Infinity ? indexesOf(lowers).filter(isOpen) : [],
    };
  }

  /** By the packings known. The cost is Infinity if they miss the service level. */
  price(booking: Booking): Priced {
    const known = this.ledgers.map((ledger) => ledger.bestAt(booking));
    const { value, dropped } = this.objective.select(known.map(({ cost }) => cost));
    return {
      booking,
      cost: priceOf(this.problem, booking) + value,
      loadings: known.map(({ loading }, at) => (dropped.has(at) ? undefined : loading)),
    };
  }

  nextLevelOf(booking: Booking): number {
    return this.#nextLevels.get(booking.join()) ?? QUICK;
  }

  /** Works on the booking's open scenarios, one level deeper than before. */
  async deepen(booking: Booking): Promise<void> {
    const level = this.nextLevelOf(booking);
    this.#nextLevels.set(booking.join(), level + 1);
    const { open } = this.appraise(booking);
    const jobs = open.map((scenario) => {
      const ledger = this.ledgers[scenario];
      const start = level > QUICK ? ledger.bestAt(booking).loading?.packing : undefined;
      const offers = offersAt(ledger.scenario, booking);
      return { scenario, offers, level, start, floor: ledger.lowerAt(booking), wantsCuts: true };
    });
    (await this.dispatcher.run(jobs)).forEach(({ packing, cost, floor, inequalities }, rank) => {
      const ledger = this.ledgers[open[rank]];
      if (cost < Infinity) ledger.addPacking(byType(packing, jobs[rank].offers));
      for (const inequality of inequalities) ledger.addCut(inequality, booking);
      ledger.addFloor(floor, booking);
    });
    if (level > QUICK) this.version++;
    this.consider(booking);
  }

  /** Makes it the best if it is, without the bins that no scenario uses. */
  consider(booking: Booking): void {
    const { types } = this.problem;
    const { cost, loadings } = this.price(booking);
    if (cost === Infinity) return;
    if (types.some(({ min, max }, type) => booking[type] < min || booking[type] > max)) return;
    const trimmed = types.map(({ min }, type) => {
      const used = largestOf(loadings, (loading) => loading?.bins[type] ?? 0);
      return Math.max(min, Math.min(booking[type], used));
    });
    const priced = this.price(trimmed);
    if (!this.isPromising(priced.cost)) return;
    this.best = priced;
    this.#onBest(priced);
  }
}
