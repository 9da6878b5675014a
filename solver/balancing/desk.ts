import { largestOf } from '../core/arithmetic.ts';
import type { RunContext } from '../core/context.ts';
import { fromUnits } from '../core/decimal.ts';
import { countLoners, loadsOf, perfectSquares, squaresOf, totalOf } from './instance.ts';
import type { Assignment, Instance } from './instance.ts';
import type { Brief, Objective } from './problem.ts';
import { leastLargest } from './proof/largest.ts';

/** A plan for the desk's instance, with both of its measures. */
export interface Rated {
  readonly assignment: Assignment;
  readonly squares: bigint;
  readonly largest: number;
}

/** Where searches hand in plans and bounds, and where those become the planner's figures. */
export class Desk {
  /** Without the pieces that were given a bin each, and without those bins. */
  readonly instance: Instance;
  readonly objective: Objective;
  readonly context: RunContext<Assignment>;
  readonly #brief: Brief;
  readonly #loners: Float64Array;
  readonly #total: number;
  readonly #perfectSquares: bigint;
  #rated: { readonly of: Assignment; readonly plan: Rated } | undefined;

  /** With `loners`, it takes that many of the largest pieces off the searches' hands. */
  constructor(brief: Brief, context: RunContext<Assignment>, loners = 0) {
    const { sizes, bins } = brief.instance;
    this.instance = { sizes: sizes.subarray(loners), bins: bins - loners };
    this.objective = brief.objective;
    this.context = context;
    this.#brief = brief;
    this.#loners = sizes.subarray(0, loners);
    this.#total = totalOf(brief.instance);
    this.#perfectSquares = perfectSquares(totalOf(this.instance), this.instance.bins);
  }

  /** The best plan of any thread. Each must use a desk with the same loners. */
  get best(): Rated {
    const whole = this.context.best?.solution;
    if (!whole) throw new Error('No plan has been offered yet.');
    if (this.#rated?.of !== whole)
      this.#rated = { of: whole, plan: this.#rate(whole.subarray(this.#loners.length)) };
    return this.#rated.plan;
  }

  /** How far the best plan's squares are above those of a perfect pack. It is always even. */
  get bestExcess(): number {
    return Number(this.best.squares - this.#perfectSquares);
  }

  get isProved(): boolean {
    return (this.context.best?.objective ?? Infinity) <= this.context.bound.objective;
  }

  /** Counts a step, and says whether there is both time and reason to go on. */
  proceed(): boolean {
    return this.context.step() && !this.isProved;
  }

  /** A `polished` plan replaces the best one even if its objective is the same. */
  offer(assignment: Assignment, { polished = false } = {}): void {
    const { squares, largest } = this.#rate(assignment);
    const objective = this.objective === 'largest' ? this.#load(largest) : this.#deviation(squares);
    const solution = new Int32Array(this.#brief.instance.sizes.length);
    this.#loners.forEach((_, loner) => (solution[loner] = this.instance.bins + loner));
    solution.set(assignment, this.#loners.length);
    this.context.offer({ shortfall: 0, objective, solution, ...(polished && { polished }) });
  }

  proveSquares(squares: bigint): void {
    this.context.prove({ objective: this.#deviation(squares) });
  }

  /** For a bound on the excess over a perfect pack, of the plans that are better than the best. */
  proveExcess(excess: number): void {
    const bound = this.#perfectSquares + BigInt(Math.ceil(Math.min(excess, this.bestExcess)));
    const { squares } = this.best;
    this.proveSquares(excess >= this.bestExcess || bound > squares ? squares : bound);
  }

  proveLargest(largest: number): void {
    this.context.prove({ objective: this.#load(largest) });
  }

  /** What holds without any search. */
  proveAtOnce(): void {
    if (this.objective === 'largest') return this.proveLargest(leastLargest(this.instance));
    const { sizes, bins } = this.instance;
    const loners = countLoners(this.instance);
    const rest = totalOf({ sizes: sizes.subarray(loners), bins });
    this.proveSquares(squaresOf(sizes.subarray(0, loners)) + perfectSquares(rest, bins - loners));
  }

  #rate(assignment: Assignment): Rated {
    const loads = loadsOf(this.instance, assignment);
    return { assignment, squares: squaresOf(loads), largest: largestOf(loads, Number) };
  }

  #load(largest: number): number {
    const { scale, step } = this.#brief;
    return fromUnits(step * Math.max(largest, this.#loners.at(0) ?? 0), scale);
  }

  #deviation(squares: bigint): number {
    const { scale, step, instance } = this.#brief;
    const all = squares + squaresOf(this.#loners);
    const spread = (BigInt(instance.bins) * all - BigInt(this.#total) ** 2n) * BigInt(step) ** 2n;
    return Number(spread) / instance.bins / 10 ** (2 * scale.places);
  }
}
