/**
 * Ruin and recreate: empty a few bins, wasteful ones by preference, and pack their pieces again
 * together with some that were left out. A move is kept if it is cheaper, or if at equal cost it
 * gathers the free room in fewer bins, which is what later lets a bin go or shrink.
 */
import { sumOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import { isBetter } from '../../core/score.ts';
import type { Score } from '../../core/score.ts';
import { loadsOf } from '../fit.ts';
import { Bulk } from '../hold.ts';
import { renumber } from '../pattern.ts';
import type { Batch, Packing } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import type { Board, ScoredPacking } from './board.ts';
import { finish } from './finish.ts';
import { refill } from './refill.ts';
import { WorkingPlan } from './working-plan.ts';

const MOST_BINS_RUINED = 9;
const LEFT_OUT_CLASSES_TRIED = 10;
/** How often a move of equal cost is kept although it scatters the free room. */
const DRIFT = 0.02;

export class LocalSearch {
  /** A running estimate of the microseconds spent. */
  effort = 0;
  readonly #board: Board;
  readonly #problem: Problem;
  readonly #random: Random;
  readonly #bulk: Bulk;
  #plan: WorkingPlan;

  constructor(board: Board) {
    this.#board = board;
    this.#problem = board.problem;
    this.#random = board.random;
    this.#bulk = new Bulk(board.problem);
    this.#plan = this.#adopt(board.best);
  }

  /** Makes a burst of moves, from the best plan if another search has overtaken this one. */
  advance(): void {
    if (isBetter(this.#board.best, this.#plan.score)) this.#plan = this.#adopt(this.#board.best);
    // Offering a plan takes time in proportion to its size, so larger plans get longer bursts.
    const moves = 50 + this.#plan.batchCount / 4;
    for (let move = 0; move < moves && !this.#meetsBound && this.#board.proceed(); move++) {
      this.#move();
    }
    if (isBetter(this.#plan.score, this.#board.best)) this.#board.offer(this.#plan.toPacking());
  }

  get #meetsBound(): boolean {
    const { shortfall, objective } = this.#plan.score;
    return (
      shortfall === 0 &&
      this.#board.provesOptimal(objective) &&
      this.#board.best.objective > objective
    );
  }

  #adopt({ packing }: ScoredPacking): WorkingPlan {
    this.effort += packing.length;
    return new WorkingPlan(this.#problem, packing);
  }

  #move(): void {
    const before = this.#plan.score;
    const ruined = this.#ruin();
    const { problem, items } = this.#plan.subproblem(this.#classesInPlay(ruined));
    const rebuilt = renumber(
      finish(problem, refill(problem, this.#random), true),
      (item) => items[item],
    );
    const typesTried = Math.min(problem.types.length, 6);
    this.effort +=
      30 +
      (0.4 + 0.3 * problem.types[0].limits.length) *
        items.length *
        (rebuilt.length + 1) *
        typesTried;

    for (const batch of rebuilt) this.#plan.add(batch);
    if (this.#accepts(before, ruined, rebuilt)) return;
    rebuilt.forEach(() => this.#plan.undoAdd());
    for (const batch of ruined) this.#plan.add(batch);
  }

  #ruin(): Batch[] {
    const wanted = this.#random.integer(2, MOST_BINS_RUINED);
    const ruined: Batch[] = [];
    while (ruined.length < wanted && this.#plan.batchCount > 0) {
      const contenders =
        ruined.length < 2 ? this.#random.pick([2, 8, 40]) : this.#random.pick([1, 1, 4]);
      ruined.push(this.#plan.takeBin(this.#mostWastefulOf(contenders)));
    }
    return ruined;
  }

  #mostWastefulOf(contenders: number): number {
    let worst = this.#random.integer(0, this.#plan.batchCount - 1);
    for (let round = 1; round < contenders; round++) {
      const rival = this.#random.integer(0, this.#plan.batchCount - 1);
      if (this.#plan.wasteAt(rival) > this.#plan.wasteAt(worst)) worst = rival;
    }
    return worst;
  }

  /** The ruined bins' pieces, and a sample of the pieces that were left out before. */
  #classesInPlay(ruined: Packing): Map<number, number> {
    const pieces = new Map<number, number>();
    const bring = (item: number, count: number): void => {
      pieces.set(item, Math.min(this.#plan.unplaced(item), (pieces.get(item) ?? 0) + count));
    };
    for (const { pattern } of ruined) {
      for (const { item, count } of pattern.portions) bring(item, count);
    }
    const typical = Math.max(3, ...pieces.values());
    for (let draw = 0; draw < LEFT_OUT_CLASSES_TRIED; draw++) {
      const item = this.#plan.anyUnplaced(this.#random);
      if (item !== undefined) bring(item, this.#random.integer(1, typical));
    }
    return pieces;
  }

  #accepts(before: Score, ruined: Packing, rebuilt: Packing): boolean {
    if (isBetter(this.#plan.score, before)) return true;
    if (isBetter(before, this.#plan.score)) return false;
    return this.#gathering(rebuilt) >= this.#gathering(ruined) || this.#random.chance(DRIFT);
  }

  #gathering(batches: Packing): number {
    return sumOf(batches, ({ pattern, bins }) => {
      const { limits } = this.#problem.types[pattern.type];
      const free = this.#bulk.of(limits) - this.#bulk.of(loadsOf(this.#problem, pattern) ?? limits);
      return bins * free ** 2;
    });
  }
}
