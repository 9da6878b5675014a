/**
 * All that is known of one scenario's cost, as a function of the booking. Cuts and floors bound it
 * from below. Packings bound it from above: one that was found for some booking serves any other,
 * with the bins that are not booked bought on the spot market.
 */
import { sumOf } from '../../core/arithmetic.ts';
import { scoreOf } from '../../packing/pattern.ts';
import type { Packing } from '../../packing/pattern.ts';
import { boxAt, isWithin } from '../box.ts';
import type { Box } from '../box.ts';
import type { Booking, BookingType, Offer, Scenario } from '../problem.ts';
import { Cut, declineInequality, volumeInequality } from './cut.ts';
import type { Inequality } from './cut.ts';
import { binsIn } from './market.ts';

/** A complete packing, by bin type. */
export interface Loading {
  readonly packing: Packing;
  readonly bins: Booking;
  readonly profit: number;
}

/** A cut stays exact for bookings that are worth this share of its need less than its own. */
const REACH = 0.25;

export class Ledger {
  readonly scenario: Scenario;
  /** The first are those of volume, one for each axis. */
  readonly cuts: Cut[];
  readonly #types: readonly BookingType[];
  readonly #spotByType: readonly (readonly Offer[])[];
  /** Fewer bins never cost less, so a floor holds for every booking within its own. */
  #floors: { readonly booking: Booking; readonly cost: number }[] = [];
  #loadings: Loading[] = [];

  constructor(scenario: Scenario, types: readonly BookingType[]) {
    this.scenario = scenario;
    this.#types = types;
    this.#spotByType = types.map((_, type) => scenario.spot.filter((offer) => offer.type === type));
    const withOptional = scenario.profit > 0 ? scenario.packing.types[0].limits : [];
    this.cuts = [
      ...scenario.volumes.map((_, axis) => volumeInequality(scenario, types, axis)),
      ...withOptional.map((_, resource) => declineInequality(scenario, resource)),
    ].map((inequality) => new Cut(inequality, scenario, types));
  }

  /** No booking in the box lets the scenario cost less. */
  lowerIn(box: Box): number {
    if (this.scenario.isHopeless) return Infinity;
    let loss = 0;
    for (const cut of this.cuts) loss = Math.max(loss, cut.lossAt(cut.mostIn(box)));
    let lower = loss - this.scenario.profit;
    for (const { booking, cost } of this.#floors) {
      if (cost > lower && isWithin(box.high, booking)) lower = cost;
    }
    return lower;
  }

  lowerAt(booking: Booking): number {
    return this.lowerIn(boxAt({ types: this.#types }, booking));
  }

  /** The cut that bounds the box most, unless the booking may cover them all. */
  bindingIn(box: Box): Cut | undefined {
    let best = { cut: undefined as Cut | undefined, loss: 0 };
    for (const cut of this.cuts) {
      const loss = cut.lossAt(cut.mostIn(box));
      if (loss > best.loss) best = { cut, loss };
    }
    return best.cut;
  }

  /** The cheapest packing known. Without one that has its bins, the cost is Infinity. */
  bestAt(booking: Booking): { loading?: Loading; cost: number } {
    let best: { loading?: Loading; cost: number } = { cost: Infinity };
    for (const loading of this.#loadings) {
      const cost = this.#spotCost(loading.bins, booking) - loading.profit;
      if (cost < best.cost) best = { loading, cost };
    }
    return best;
  }

  /** The least booking that has the bins of a packing, when the spot market is bought out. */
  leastBookingFor({ bins }: Loading): Booking {
    return this.#spotByType.map((offers, type) =>
      Math.max(0, bins[type] - sumOf(offers, ({ available }) => available)),
    );
  }

  addPacking(packing: Packing): void {
    const problem = this.scenario.packing;
    const bins = binsIn(packing, this.#types.length);
    const spend = sumOf(problem.types, ({ cost }, type) => cost * bins[type]);
    const loading = { packing, bins, profit: spend - scoreOf(problem, packing).objective };
    if (this.#loadings.some((known) => beats(known, loading))) return;
    this.#loadings = [...this.#loadings.filter((known) => !beats(loading, known)), loading];
  }

  forgetPackings(): void {
    this.#loadings = [];
  }

  /** It is kept only if it says more about the booking than was known. */
  addCut(inequality: Inequality, booking: Booking): void {
    const { need, values } = inequality;
    const booked = sumOf(values, (value, type) => value * booking[type]);
    if (booked >= need) return;
    const reach = Math.ceil(need - booked + REACH * need);
    const cut = new Cut(inequality, this.scenario, this.#types, reach);
    if (cut.lossAt(booked) - this.scenario.profit > this.lowerAt(booking)) this.cuts.push(cut);
  }

  addFloor(cost: number, booking: Booking): void {
    if (cost <= this.lowerAt(booking)) return;
    const others = this.#floors.filter((old) => old.cost > cost || !isWithin(old.booking, booking));
    this.#floors = [...others, { booking, cost }];
  }

  #spotCost(bins: Booking, booking: Booking): number {
    let total = 0;
    for (let type = 0; type < bins.length; type++) {
      let missing = bins[type] - booking[type];
      if (missing <= 0) continue;
      for (const { cost, available } of this.#spotByType[type]) {
        const bought = Math.min(missing, available);
        total += cost * bought;
        missing -= bought;
      }
      if (missing > 0) return Infinity;
    }
    return total;
  }
}

function beats(a: Loading, b: Loading): boolean {
  return a.profit >= b.profit && isWithin(a.bins, b.bins);
}
