/**
 * For bins of about two pieces. Each is cut into two halves, and the lightest half of all is always
 * joined to the heaviest, and so on inwards. A move between two halves then shifts a whole run of
 * partners at once, which swaps between bins could do only over thousands of steps.
 */
import { firstAtLeast, sumOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import type { Assignment } from '../instance.ts';
import type { Bins } from './bins.ts';
import { risingOrder } from './rematching.ts';

/** This share of the moves starts from a half of several pieces. */
const FOCUS = 0.8;
const SWAPS = 0.6;

export class Halves {
  readonly #sizes: Float64Array;
  readonly #floor: number;
  readonly #random: Random;
  readonly #pieces: number[][];
  readonly #weights: Float64Array;
  readonly #halfOf: Int32Array;
  /** The weights in rising order, and room to try a change in. */
  #sorted: Float64Array;
  #trial: Float64Array;
  #squares: number;

  constructor({ instance, contents, floor }: Bins, random: Random) {
    this.#sizes = instance.sizes;
    this.#floor = floor;
    this.#random = random;
    this.#pieces = contents.flatMap((pieces) => {
      const bySize = pieces.toSorted((a, b) => a - b);
      return [bySize.slice(0, 1), bySize.slice(1)];
    });
    this.#weights = Float64Array.from(this.#pieces, (own) =>
      sumOf(own, (piece) => this.#sizes[piece]),
    );
    this.#halfOf = new Int32Array(this.#sizes.length);
    this.#pieces.forEach((own, half) => own.forEach((piece) => (this.#halfOf[piece] = half)));
    this.#sorted = this.#weights.toSorted();
    this.#trial = this.#sorted.slice();
    this.#squares = this.#squaresOf(this.#sorted);
  }

  get assignment(): Assignment {
    const binOf = new Int32Array(this.#weights.length);
    risingOrder(this.#weights).forEach(
      (half, rank) => (binOf[half] = Math.min(rank, binOf.length - 1 - rank)),
    );
    return this.#halfOf.map((half) => binOf[half]);
  }

  descend(trials: number): void {
    const [random, halfOf] = [this.#random, this.#halfOf];
    const last = halfOf.length - 1;
    const crowded = this.#pieces.filter(({ length }) => length > 1).flat();
    for (let trial = 0; trial < trials; trial++) {
      const isFocused = crowded.length > 0 && random.chance(FOCUS);
      const piece = isFocused ? random.pick(crowded) : random.integer(0, last);
      if (!random.chance(SWAPS)) {
        this.#tryMove(piece, random.integer(0, this.#pieces.length - 1));
        continue;
      }
      // Pieces stand in the order of their size, and every scale of distance is as likely.
      const partner = piece + Math.round(last ** random.fraction()) * (random.chance(0.5) ? 1 : -1);
      const swapped =
        partner >= 0 && partner <= last && this.#tryMove(piece, halfOf[partner], partner);
      if (swapped && isFocused) crowded[crowded.indexOf(piece)] = partner;
    }
  }

  /** Moves a piece to another half, and perhaps one of that half back, unless the plan gets worse. */
  #tryMove(going: number, other: number, coming?: number): boolean {
    const [one, weights] = [this.#halfOf[going], this.#weights];
    if (one === other) return false;
    const amount = this.#sizes[going] - (coming === undefined ? 0 : this.#sizes[coming]);
    this.#trial.set(this.#sorted);
    replaceIn(this.#trial, weights[one], weights[one] - amount);
    replaceIn(this.#trial, weights[other], weights[other] + amount);
    const squares = this.#squaresOf(this.#trial);
    if (squares > this.#squares) return false;

    [this.#sorted, this.#trial, this.#squares] = [this.#trial, this.#sorted, squares];
    this.#move(going, other);
    if (coming !== undefined) this.#move(coming, one);
    return true;
  }

  #move(piece: number, to: number): void {
    const from = this.#halfOf[piece];
    this.#pieces[from] = this.#pieces[from].filter((other) => other !== piece);
    this.#pieces[to].push(piece);
    this.#weights[from] -= this.#sizes[piece];
    this.#weights[to] += this.#sizes[piece];
    this.#halfOf[piece] = to;
  }

  #squaresOf(sorted: Float64Array): number {
    const floor = this.#floor;
    let sum = 0;
    for (let low = 0, high = sorted.length - 1; low < high; low++, high--) {
      const deviation = sorted[low] + sorted[high] - floor;
      sum += deviation * deviation;
    }
    return sum;
  }
}

/** Keeps the order. */
function replaceIn(sorted: Float64Array, old: number, value: number): void {
  const [from, to] = [firstAtLeast(sorted, old), firstAtLeast(sorted, value)];
  if (to > from) sorted.copyWithin(from, from + 1, to)[to - 1] = value;
  else sorted.copyWithin(to + 1, to, from)[to] = value;
}
