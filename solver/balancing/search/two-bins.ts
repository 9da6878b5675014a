/** Deals the pieces of two bins anew, as evenly as they can be, by meeting in the middle. */
import type { Random } from '../../core/random.ts';
import type { Bins } from './bins.ts';

/** With more pieces in the two bins, it deals this many and leaves the rest. */
export const MOST_DEALT = 28;

/** The sums of all subsets of some pieces, in rising order, each with its bits. */
class SubsetSums {
  sums = new Float64Array(2 ** (MOST_DEALT / 2));
  masks = new Int32Array(this.sums.length);
  length = 0;
  #spareSums = new Float64Array(this.sums.length);
  #spareMasks = new Int32Array(this.sums.length);

  list(pieces: readonly number[], sizes: Float64Array): void {
    this.sums[0] = this.masks[0] = 0;
    this.length = 1;
    for (const piece of pieces) this.#mergeWithShifted(sizes[piece], this.length);
  }

  #mergeWithShifted(size: number, bit: number): void {
    const { sums, masks, length } = this;
    const merged = this.#spareSums;
    const mergedMasks = this.#spareMasks;
    for (let plain = 0, shifted = 0, at = 0; at < 2 * length; at++) {
      if (plain < length && sums[plain] <= sums[shifted] + size) {
        merged[at] = sums[plain];
        mergedMasks[at] = masks[plain++];
      } else {
        merged[at] = sums[shifted] + size;
        mergedMasks[at] = masks[shifted++] | bit;
      }
    }
    this.sums = merged;
    this.masks = mergedMasks;
    this.#spareSums = sums;
    this.#spareMasks = masks;
    this.length = 2 * length;
  }
}

export class TwoBins {
  /** Subsets listed so far. */
  effort = 0;
  readonly #random: Random;
  readonly #halves = [new SubsetSums(), new SubsetSums()];

  constructor(random: Random) {
    this.#random = random;
  }

  /** The plan never gets worse. It is exact where the bins have no more than `most` pieces. */
  rebalance(bins: Bins, one: number, other: number, most: number): void {
    const { contents, deviations, assignment, instance } = bins;
    const pieces = this.#random.shuffle([...contents[one], ...contents[other]]).slice(0, most);
    const groups = [pieces.slice(0, pieces.length >> 1), pieces.slice(pieces.length >> 1)];
    let wanted = (deviations[other] - deviations[one]) / 2;
    for (const piece of pieces) if (assignment[piece] === one) wanted += instance.sizes[piece];
    groups.forEach((group, at) => this.#halves[at].list(group, instance.sizes));
    const masks = this.#closestTo(wanted);
    groups.forEach((group, at) =>
      group.forEach((piece, bit) => bins.move(piece, (masks[at] >> bit) & 1 ? one : other)),
    );
  }

  #closestTo(wanted: number): [number, number] {
    const [first, second] = this.#halves;
    this.effort += 20 + first.length + second.length;
    let [bestLow, bestHigh, least] = [0, 0, Infinity];
    for (let low = 0, high = second.length - 1; low < first.length && high >= 0;) {
      const miss = first.sums[low] + second.sums[high] - wanted;
      if (Math.abs(miss) < least) [bestLow, bestHigh, least] = [low, high, Math.abs(miss)];
      if (miss > 0) high--;
      else low++;
    }
    return [first.masks[bestLow], second.masks[bestHigh]];
  }
}
