import type { Program } from '../../core/highs.ts';
import { clip } from '../pattern.ts';
import type { Batch } from '../pattern.ts';
import type { Residual } from '../residual.ts';
import type { Board } from '../search/board.ts';
import { construct } from '../search/construct.ts';
import { safeBound } from './bound.ts';
import type { Certificate } from './bound.ts';
import { Master } from './master.ts';
import { safePrices } from './prices.ts';
import { Pricer } from './pricing.ts';

const COVER_NODES = 2000;

export interface Relaxation {
  /** Proved: no completion of the residual costs less. */
  readonly bound: number;
  /** The LP's solution, in fractional bins. */
  readonly batches: readonly Batch[];
  /** What proves the bound. */
  readonly certificate: Certificate;
}

/** Gilmore and Gomory's column generation, for any residual of one problem. */
export class ColumnGeneration {
  /** A running estimate of the microseconds spent. Unlike a clock, it repeats from run to run. */
  effort = 0;
  readonly #board: Board;
  readonly #master: Master;
  readonly #pricer = new Pricer();

  constructor(board: Board, program: Program) {
    this.#board = board;
    this.#master = new Master(board.problem, program);
  }

  /**
   * Ends early once the bound reaches the best plan's cost, or the LP's value, which more columns
   * could only lower. Null if the run stops, or HiGHS fails, before then.
   */
  relax(residual: Residual, onBound?: (bound: number) => void): Relaxation | null {
    this.#master.restrictTo(residual);
    this.#seed(residual);
    let strongest: Omit<Relaxation, 'batches'> | undefined;

    while (this.#board.proceed()) {
      const lp = this.#master.solve(residual, this.#board.context.budget);
      if (!lp) return null;
      const prices = safePrices(residual, lp.itemDuals);
      const breakEven = lp.breakEven.map((value) => value * prices.scale);
      const pricing = this.#pricer.price(residual, prices, breakEven);
      this.effort += lp.effort + pricing.effort;

      const roundBound = safeBound(residual, pricing);
      if (!strongest || roundBound >= strongest.bound) {
        strongest = { bound: roundBound, certificate: pricing };
        onBound?.(roundBound);
      }
      const enough = Math.min(this.#board.best.objective, lp.objective - this.#slack);
      if (strongest.bound >= enough || this.#master.add(pricing.patterns) === 0) {
        const bound = Math.max(strongest.bound, safeBound(residual, pricing, COVER_NODES));
        onBound?.(bound);
        return { bound, batches: lp.batches, certificate: strongest.certificate };
      }
    }
    return null;
  }

  get #slack(): number {
    return 1e-6 * this.#board.problem.costStep;
  }

  /** A quick completion may be a better plan, and its patterns keep the artificials out of the LP. */
  #seed(residual: Residual): void {
    const completion = construct(residual);
    this.#board.offer(completion);
    const added = completion.slice(residual.fixed.length);
    this.#master.add(added.map(({ pattern }) => clip(pattern, residual.demand)));
    this.effort += 8 * completion.length;
  }
}
