/** Descent by rematching and by exact two-bin rebalancing, and cycles of annealing. */
import type { Random } from '../../core/random.ts';
import type { Desk } from '../desk.ts';
import type { Assignment } from '../instance.ts';
import { Bins } from './bins.ts';
import { Exchange } from './exchange.ts';
import { Halves } from './halves.ts';
import { CUTS, rematch, risingOrder } from './rematching.ts';
import { MOST_DEALT, TwoBins } from './two-bins.ts';

const TRIALS_PER_STAGE = 10_000;
const STAGES_PER_STEP = 5;
/** A descent ends with a pass that gains less than this share. */
const SLIGHT = 0.2;
const FEWEST_DEALT = 12;
/** With fewer pieces in a bin, the exchange finds sooner what dealing more of them would. */
const CROWDED = 8;
/** A cycle starts between these multiples of a bin's mean excess, and cools to a share of that. */
const HOT = { least: 0.5, most: 8 };
const COOLED = 0.01;
const LEAST_MEAN_EXCESS = 0.3;
/** This share of the visits goes to odd bins. */
const FOCUS = 0.5;
const FAR_WORSE = 4;
const RARE = 0.05;
/** With more bins, a best plan seldom lies on the way, and saving each would cost more than it finds. */
const MOST_BINS_WATCHED = 200;
/** With fewer pieces to a bin, most halves of a bin are one piece. */
const SPARSE = 2.3;
const [HALVES_READ_PER_STEP, HALVES_OVERHEAD] = [1e6, 200];

export class LocalSearch {
  readonly #desk: Desk;
  readonly #random: Random;
  readonly #twoBins: TwoBins;
  /** The evenest plan that this search has seen. */
  #best: { readonly assignment: Assignment; readonly excess: number };

  constructor(desk: Desk) {
    this.#desk = desk;
    this.#random = desk.context.random;
    this.#twoBins = new TwoBins(this.#random);
    this.#best = { assignment: desk.best.assignment, excess: Infinity };
  }

  /** Neither the squared deviation nor the largest load ever rises on the way. */
  descend(start: Assignment, proceed = (): boolean => this.#desk.proceed()): Assignment {
    const { instance } = this.#desk;
    const most = instance.sizes.length >= CROWDED * instance.bins ? MOST_DEALT : FEWEST_DEALT;
    const bins = new Bins(instance, start);
    let dealt = FEWEST_DEALT;
    while (bins.uneven > 0 && proceed()) {
      const before = bins.excess;
      for (const cut of CUTS) rematch(bins, cut, this.#random);
      this.#rebalancePairs(bins, dealt, proceed);
      if (bins.excess > before / 2 && dealt < most) dealt += 4;
      else if (bins.excess > before * (1 - SLIGHT)) break;
    }
    this.#record(bins);
    return bins.assignment;
  }

  /** Heats the best plan of any thread, cools it over so many steps, and descends from there. */
  cycle(steps: number): void {
    const desk = this.#desk;
    this.#record(new Bins(desk.instance, desk.best.assignment));
    const bins = new Bins(desk.instance, this.#best.assignment);
    const exchange = new Exchange(bins, this.#random);
    const meanExcess = Math.max(LEAST_MEAN_EXCESS, bins.excess / desk.instance.bins);
    const hot = meanExcess * HOT.least * (HOT.most / HOT.least) ** this.#random.fraction();
    const stages = STAGES_PER_STEP * steps;
    for (let stage = 1; stage <= stages && bins.uneven > 0; stage++) {
      this.#anneal(bins, exchange, hot * COOLED ** (stage / stages));
      if (stage % STAGES_PER_STEP === 0 && !desk.proceed()) break;
    }
    this.descend(bins.assignment);
    if (desk.instance.sizes.length < SPARSE * desk.instance.bins) this.#shiftPartners(steps);
  }

  #shiftPartners(steps: number): void {
    const { instance } = this.#desk;
    const halves = new Halves(new Bins(instance, this.#best.assignment), this.#random);
    const trials = HALVES_READ_PER_STEP / (instance.bins + HALVES_OVERHEAD);
    for (let step = 0; step < steps && this.#desk.proceed(); step++) halves.descend(trials);
    this.#record(new Bins(instance, halves.assignment));
  }

  #anneal(bins: Bins, exchange: Exchange, temperature: number): void {
    const random = this.#random;
    const { deviations } = bins;
    const isOdd = oddnessIn(bins);
    const odd: number[] = [];
    for (let bin = 0; bin < deviations.length; bin++) if (isOdd(bin)) odd.push(bin);
    for (let trials = -deviations.length; trials < TRIALS_PER_STAGE && bins.uneven > 0;) {
      const at = odd.length > 0 && random.chance(FOCUS) ? random.integer(0, odd.length - 1) : -1;
      const bin = at < 0 ? random.integer(0, deviations.length - 1) : odd[at];
      trials += exchange.visit(bin, temperature);
      // A swap may only pass the trouble on, and the focus follows it.
      if (at >= 0 && !isOdd(bin) && isOdd(exchange.partner)) odd[at] = exchange.partner;
      if (deviations.length <= MOST_BINS_WATCHED && bins.excess < this.#best.excess)
        this.#record(bins);
    }
  }

  /** Pairs heavy bins with light ones. */
  #rebalancePairs(bins: Bins, dealt: number, proceed: () => boolean): void {
    const { deviations } = bins;
    const order = risingOrder(deviations);
    let stepped = this.#twoBins.effort;
    for (const [rank, bin] of order.entries()) {
      const away = Math.floor(this.#random.fraction() ** 2 * order.length);
      const other = order[2 * rank < order.length ? order.length - 1 - away : away];
      if (Math.abs(deviations[bin] - deviations[other]) <= 1) continue;
      this.#twoBins.rebalance(bins, bin, other, dealt);
      if (this.#twoBins.effort < stepped + STAGES_PER_STEP * TRIALS_PER_STAGE) continue;
      if (!proceed()) return;
      stepped = this.#twoBins.effort;
    }
  }

  #record(bins: Bins): void {
    bins.recount();
    const isEvener = bins.excess < this.#best.excess;
    if (isEvener) this.#best = { assignment: bins.assignment.slice(), excess: bins.excess };
    if (isEvener || this.#desk.objective === 'largest') this.#desk.offer(bins.assignment);
  }
}

/** A bin is odd if it is far worse than the rest, or if few others have its number of pieces. */
function oddnessIn({ deviations, contents, excess }: Bins): (bin: number) => boolean {
  const limit = (FAR_WORSE * excess) / deviations.length;
  const alike: number[] = [];
  for (const { length } of contents) alike[length] = (alike[length] ?? 0) + 1;
  return (bin) =>
    deviations[bin] * (deviations[bin] - 1) > limit ||
    (contents[bin].length > 1 && (alike[contents[bin].length] ?? 0) < RARE * deviations.length);
}
