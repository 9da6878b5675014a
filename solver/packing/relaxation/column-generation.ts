import type { Program } from '../../core/highs.ts';
import { clip } from '../pattern.ts';
import type { Batch, Pattern } from '../pattern.ts';
import type { Residual } from '../residual.ts';
import type { Board } from '../search/board.ts';
import { construct } from '../search/construct.ts';
import { safeBound, wholeBound } from './bound.ts';
import type { Certificate } from './bound.ts';
import { Master } from './master.ts';
import type { Tableau } from './master.ts';
import { safePrices } from './prices.ts';
import { AdaptivePricer } from './pricing.ts';
import type { Pricer } from './pricing.ts';
import { violatedTriplets } from './triplet-cuts.ts';

const CUTS_PER_ROUND = 10;

export interface Relaxation {
  /** Proved: no completion of the residual costs less. */
  readonly bound: number;
  /** The LP's solution, in fractional bins. */
  readonly batches: readonly Batch[];
  /** The last prices, which suit listing the patterns that a better plan could use. */
  readonly certificate: Certificate;
  /** The effort limit cut it short. Relaxing the same residual again goes on from there. */
  readonly unfinished: boolean;
}

export interface LpParts {
  readonly pricer?: Pricer;
  /** Whether the LP gets a row that holds its objective at the parent node's bound. */
  readonly floorRow?: boolean;
  /** Whether each residual's quick completion is offered as a plan. It is by default. */
  readonly offersCompletions?: boolean;
}

export interface RelaxOptions {
  readonly onBound?: (bound: number) => void;
  /** A bound that is known already. */
  readonly floor?: number;
  /** Cuts are separated until the LP has this many. */
  readonly mostCuts?: number;
  /** Goes on to the LP's optimum, even when the bound can no longer rise. */
  readonly converge?: boolean;
  /** Gives up after this much effort, with the bound and the LP solution reached by then. */
  readonly effortLimit?: number;
  readonly refine?: (tableau: Tableau, duals: Float64Array) => Float64Array;
}

/** Gilmore and Gomory's column generation, for any residual of one problem. */
export class ColumnGeneration {
  /** A running estimate of the microseconds spent. Unlike a clock, it repeats from run to run. */
  effort = 0;
  pricer: Pricer;
  readonly #board: Board;
  readonly #master: Master;
  readonly #offersCompletions: boolean;
  #unfinishedKey: string | undefined;

  constructor(board: Board, program: Program, parts: LpParts = {}) {
    this.#board = board;
    this.#master = new Master(board.problem, program, parts.floorRow);
    this.pricer = parts.pricer ?? new AdaptivePricer();
    this.#offersCompletions = parts.offersCompletions ?? true;
    this.#master.add(board.best.packing.map(({ pattern }) => pattern));
  }

  /** The columns that the LP has now. */
  get patterns(): readonly Pattern[] {
    return this.#master.patterns;
  }

  /**
   * Ends early once the bound reaches the best plan's cost, or the LP's value, which more columns
   * could only lower. Null if the run stops, or HiGHS fails, before then.
   */
  relax(residual: Residual, options: RelaxOptions = {}): Relaxation | null {
    if (residual.breaksLimits) return null;
    const key = residual.key() + residual.cost;
    if (key !== this.#unfinishedKey) {
      this.#master.restrictTo(residual, options.floor);
      this.#seed(residual);
    }
    const effortLimit = this.effort + (options.effortLimit ?? Infinity);
    let relaxation = this.#generate(residual, options, options.floor ?? -Infinity, effortLimit);
    while (
      relaxation &&
      relaxation.bound < this.#board.best.objective &&
      this.effort < effortLimit
    ) {
      const wanted = Math.min(CUTS_PER_ROUND, (options.mostCuts ?? 0) - this.#master.cuts.length);
      const cuts = wanted > 0 ? violatedTriplets(relaxation.batches, residual.demand, wanted) : [];
      if (cuts.length === 0) break;
      this.#master.addCuts(residual, cuts);
      relaxation = this.#generate(residual, options, relaxation.bound, effortLimit);
    }
    this.#unfinishedKey = relaxation?.unfinished ? key : undefined;
    return relaxation;
  }

  #generate(
    residual: Residual,
    options: RelaxOptions,
    floor: number,
    effortLimit: number,
  ): Relaxation | null {
    let bound = floor;
    const raise = (value: number): void => {
      if (value <= bound) return;
      bound = value;
      options.onBound?.(bound);
    };
    while (this.#board.proceed()) {
      const lp = this.#master.solve(this.#board.context.budget, options.refine);
      if (!lp) return null;
      const prices = safePrices(residual, lp.duals);
      const breakEven = lp.breakEven.map((value) => value * prices.scale);
      const pricing = this.pricer.price(residual, prices, breakEven);
      this.effort += lp.effort + pricing.effort;
      raise(safeBound(residual, pricing));

      const slack = 1e-6 * residual.problem.costStep;
      const settled =
        bound >= this.#board.best.objective || (!options.converge && bound >= lp.objective - slack);
      const finished = settled || this.#master.add(pricing.patterns) === 0;
      if (finished || this.effort > effortLimit) {
        if (bound < this.#board.best.objective) raise(this.#wholeBound(residual, pricing));
        return { bound, batches: lp.batches, certificate: pricing, unfinished: !finished };
      }
    }
    return null;
  }

  #wholeBound(residual: Residual, certificate: Certificate): number {
    const { bound, effort } = wholeBound(residual, certificate, this.#board.best.objective);
    this.effort += effort;
    return bound;
  }

  /** A quick completion may be a better plan, and its patterns keep the artificials out of the LP. */
  #seed(residual: Residual): void {
    const completion = construct(residual);
    if (this.#offersCompletions) this.#board.offer(completion);
    const added = completion
      .slice(residual.fixed.length)
      .map(({ pattern }) => clip(pattern, residual.demand));
    this.#master.add(added.filter((pattern) => residual.respectsPairings(pattern)));
    this.effort += 10 * completion.length;
  }
}
