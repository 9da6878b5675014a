import { largestOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import type { Desk } from '../desk.ts';
import type { Assignment } from '../instance.ts';
import { State } from '../state.ts';

/** Past this many temperatures, a rise is never accepted. */
const HOPELESS = 30;

/** The Metropolis walk that the paper's annealings share. It remembers the best plan that it passes. */
export class Walk {
  readonly state: State;
  temperature = 0;
  readonly #desk: Desk;
  readonly #random: Random;
  readonly #sizes: Float64Array;
  readonly #best: Assignment;
  /** The pieces that have moved since the best plan, so that saving the next one is cheap. */
  #moved: number[] = [];
  #bestExcess: number;
  #hasNews = true;

  constructor(desk: Desk, start: Assignment) {
    this.state = new State(desk.instance, start);
    this.#desk = desk;
    this.#random = desk.context.random;
    this.#sizes = desk.instance.sizes;
    this.#best = start.slice();
    this.#bestExcess = this.state.excess;
  }

  /** Runs one temperature. Returns whether to go on. */
  run(temperature: number, trials: number, trial: () => void): boolean {
    this.temperature = temperature;
    for (let left = trials; left > 0 && this.state.uneven > 0; left--) trial();
    this.state.recount();
    if (this.state.uneven === 0) this.#desk.offer(this.state.assignment);
    else if (this.#hasNews) this.#desk.offer(this.#best);
    this.#hasNews = false;
    if (this.#desk.objective === 'largest') this.#offerIfLower();
    return this.#desk.proceed() && this.state.uneven > 0;
  }

  randomPiece(): number {
    return this.#random.integer(0, this.#sizes.length - 1);
  }

  tryRandomMove(): void {
    const { assignment, instance } = this.state;
    const piece = this.randomPiece();
    const to = (assignment[piece] + this.#random.integer(1, instance.bins - 1)) % instance.bins;
    if (!this.#accepts(assignment[piece], to, this.#sizes[piece])) return;
    this.#place(piece, to);
    this.#saveIfBest();
  }

  trySwap(one: number, other: number): void {
    const { assignment } = this.state;
    const from = assignment[one];
    const to = assignment[other];
    if (from === to || !this.#accepts(from, to, this.#sizes[one] - this.#sizes[other])) return;
    this.#place(one, to);
    this.#place(other, from);
    this.#saveIfBest();
  }

  #accepts(from: number, to: number, amount: number): boolean {
    const rise = this.state.riseOf(from, to, amount);
    if (rise > HOPELESS * this.temperature) return false;
    if (rise > 0 && !this.#random.chance(Math.exp(-rise / this.temperature))) return false;
    this.state.shift(from, to, amount);
    return true;
  }

  #place(piece: number, bin: number): void {
    this.state.assignment[piece] = bin;
    if (this.#moved.length <= this.#sizes.length) this.#moved.push(piece);
  }

  #saveIfBest(): void {
    const { excess, assignment } = this.state;
    if (excess >= this.#bestExcess) return;
    if (this.#moved.length > assignment.length) this.#best.set(assignment);
    else for (const piece of this.#moved) this.#best[piece] = assignment[piece];
    [this.#moved, this.#bestExcess, this.#hasNews] = [[], excess, true];
  }

  #offerIfLower(): void {
    const { floor, deviations, assignment } = this.state;
    if (floor + largestOf(deviations, Number) < this.#desk.best.largest)
      this.#desk.offer(assignment);
  }
}
