/**
 * Ruin and recreate: empty a few bins, wasteful ones by preference, and pack their pieces again
 * together with some that were left out. A move is kept if it is cheaper, or if at equal cost it
 * gathers the free room in fewer bins, which is what later lets a bin go or shrink.
 */
import { sumOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import { isBetter } from '../../core/score.ts';
import type { Score } from '../../core/score.ts';
import { loadOf, netCostOf, servedBy } from '../pattern.ts';
import type { Batch, Packing, Pattern } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import type { Board, ScoredPacking } from './board.ts';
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
  #plan: WorkingPlan;

  constructor(board: Board) {
    this.#board = board;
    this.#problem = board.problem;
    this.#random = board.random;
    this.#plan = this.#adopt(board.best);
  }

  /** Makes a burst of moves, from the best plan if another search has overtaken this one. */
  advance(): void {
    if (isBetter(this.#board.best, this.#plan.score)) this.#plan = this.#adopt(this.#board.best);
    // Offering a plan takes time in proportion to its size, so larger plans get longer bursts.
    const moves = 50 + this.#plan.batchCount / 4;
    for (let move = 0; move < moves && this.#board.proceed(); move++) this.#move();
    if (isBetter(this.#plan.score, this.#board.best)) this.#board.offer(this.#plan.toPacking());
  }

  #adopt({ packing }: ScoredPacking): WorkingPlan {
    this.effort += packing.length;
    return new WorkingPlan(this.#problem, packing);
  }

  #move(): void {
    const ruined = this.#ruin();
    const { problem, items } = this.#plan.subproblem(this.#classesInPlay(ruined));
    const rebuilt = refill(problem, this.#random).map(({ pattern, bins }) => ({
      pattern: renumber(pattern, items),
      bins,
    }));
    this.effort +=
      20 + 0.6 * items.length * (rebuilt.length + 1) * Math.min(problem.types.length, 6);

    const kept = this.#prefer(this.#withOwedBins(rebuilt, problem), ruined);
    for (const batch of kept) this.#plan.add(batch);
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

  #withOwedBins(rebuilt: Packing, subproblem: Problem): Packing {
    const empties = subproblem.types.map(({ min }, type) => ({
      pattern: { type, portions: [] },
      bins: min - sumOf(rebuilt, ({ pattern, bins }) => (pattern.type === type ? bins : 0)),
    }));
    return [...rebuilt, ...empties.filter(({ bins }) => bins > 0)];
  }

  #prefer(rebuilt: Packing, ruined: Packing): Packing {
    const after = this.#appraise(rebuilt);
    const before = this.#appraise(ruined);
    if (isBetter(after, before)) return rebuilt;
    if (isBetter(before, after)) return ruined;
    return after.gathering >= before.gathering || this.#random.chance(DRIFT) ? rebuilt : ruined;
  }

  #appraise(batches: Packing): Score & { gathering: number } {
    const problem = this.#problem;
    const total = (term: (pattern: Pattern) => number): number =>
      sumOf(batches, ({ pattern, bins }) => term(pattern) * bins);
    return {
      shortfall: -total((pattern) => servedBy(problem, pattern)),
      objective: total((pattern) => netCostOf(problem, pattern)),
      gathering: total(
        (pattern) => (problem.types[pattern.type].capacity - loadOf(problem, pattern)) ** 2,
      ),
    };
  }
}

function renumber({ type, portions }: Pattern, items: readonly number[]): Pattern {
  return { type, portions: portions.map(({ item, count }) => ({ item: items[item], count })) };
}
