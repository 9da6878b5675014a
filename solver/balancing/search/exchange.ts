/**
 * Annealing by the exchange of subsets. It widens the idea of morphs from pieces to sets of pieces:
 * each bin posts its subsets in a table by weight, and looks there for another bin's subset of
 * nearly the same weight. So almost every trial is of a swap that changes the loads but little.
 */
import type { Random } from '../../core/random.ts';
import type { Bins } from './bins.ts';

/** A bin with more pieces offers subsets of this many. */
const MOST_OFFERED = 10;
const EFFORT_OF_SWAP = 10;
const MOST_SLOTS = 2 ** 20;

export class Exchange {
  /** The other bin of the last swap. */
  partner = 0;
  readonly #bins: Bins;
  readonly #random: Random;
  /** Each slot has the last subset that was posted there. */
  readonly #owners: Int32Array;
  readonly #masks: Int32Array;
  readonly #weights: Float64Array;
  readonly #stamps: Int32Array;
  /** A bin's stamp changes with its pieces, which voids what it has posted. */
  readonly #binStamps: Int32Array;
  readonly #sums = new Float64Array(2 ** MOST_OFFERED);
  readonly #slotsPerUnit: number;
  #lastStamp = 0;

  constructor(bins: Bins, random: Random) {
    this.#bins = bins;
    this.#random = random;
    const subsets = bins.contents.reduce((sum, { length }) => sum + subsetsOf(length), 0);
    const range = bins.floor / 2 + 1;
    const slots = Math.ceil(Math.min(MOST_SLOTS, subsets, range));
    this.#slotsPerUnit = slots / range;
    this.#owners = new Int32Array(slots);
    this.#masks = new Int32Array(slots);
    this.#weights = new Float64Array(slots);
    this.#stamps = new Int32Array(slots).fill(-1);
    this.#binStamps = new Int32Array(bins.instance.bins);
  }

  /** Lets a bin post its subsets, and make one swap at most. Returns the number of trials. */
  visit(bin: number, temperature: number): number {
    const { contents, deviations, floor } = this.#bins;
    const random = this.#random;
    const sums = this.#sums;
    const count = this.#listSubsets(contents[bin]);
    const load = floor + deviations[bin];
    const allowed = -temperature * Math.log(1 - random.fraction());
    const reach = Math.sqrt(temperature) + 1 / this.#slotsPerUnit;
    const shed = deviations[bin] * random.fraction() + reach * (2 * random.fraction() - 1);
    const start = random.integer(0, count - 1);
    const isWhole = contents[bin].length <= MOST_OFFERED;
    for (let turn = 0; turn < count; turn++) {
      // A swap of two subsets is also a swap of what they leave, so the lighter of each is enough.
      let mask = turn ^ start;
      let weight = sums[mask];
      if (isWhole && 2 * weight > load) {
        mask = ~mask & (2 * count - 1);
        weight = load - weight;
      }
      const slot = this.#slotOf(weight - shed);
      const other = this.#owners[slot];
      const amount = weight - this.#weights[slot];
      const rise = 2 * amount * (deviations[other] - deviations[bin] + amount);
      const isOffered = this.#stamps[slot] === this.#binStamps[other] && other !== bin;
      if (rise <= allowed && isOffered && (amount !== 0 || mask !== 0)) {
        this.#swap(bin, mask, other, this.#masks[slot]);
        return turn + EFFORT_OF_SWAP;
      }
      this.#post(bin, mask, weight);
    }
    return count + 2;
  }

  #listSubsets(pieces: readonly number[]): number {
    const { sizes } = this.#bins.instance;
    const sums = this.#sums;
    const count = subsetsOf(pieces.length);
    for (let bit = 0, done = 1; done < count; bit++, done *= 2) {
      const size = sizes[pieces[bit]];
      for (let mask = 0; mask < done; mask++) sums[done + mask] = sums[mask] + size;
    }
    return count;
  }

  #slotOf(weight: number): number {
    return Math.max(0, Math.min(this.#owners.length - 1, Math.floor(weight * this.#slotsPerUnit)));
  }

  #post(bin: number, mask: number, weight: number): void {
    const slot = this.#slotOf(weight);
    this.#owners[slot] = bin;
    this.#masks[slot] = mask;
    this.#weights[slot] = weight;
    this.#stamps[slot] = this.#binStamps[bin];
  }

  #swap(one: number, oneMask: number, other: number, otherMask: number): void {
    const bins = this.#bins;
    const [leaving, coming] = [bins.contents[one], bins.contents[other]];
    const stays = leaving.length;
    this.partner = other;
    // From the back, since a move fills the gap with the last piece.
    for (let bit = Math.min(MOST_OFFERED, coming.length) - 1; bit >= 0; bit--) {
      if ((otherMask >> bit) & 1) bins.move(coming[bit], one);
    }
    for (let bit = Math.min(MOST_OFFERED, stays) - 1; bit >= 0; bit--) {
      if ((oneMask >> bit) & 1) bins.move(leaving[bit], other);
    }
    this.#lastStamp = (this.#lastStamp + 1) % 2 ** 30;
    this.#binStamps[one] = this.#binStamps[other] = this.#lastStamp;
  }
}

/** Of a small bin, those without its last piece: the others are their complements. */
function subsetsOf(pieces: number): number {
  return 1 << (pieces > MOST_OFFERED ? MOST_OFFERED : Math.max(0, pieces - 1));
}
