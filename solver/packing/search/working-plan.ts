import type { Random } from '../../core/random.ts';
import type { Score } from '../../core/score.ts';
import { fillOf } from '../fit.ts';
import { compulsoryAmong, profitOf, sliceOf } from '../lots.ts';
import { scoreOf } from '../pattern.ts';
import type { Batch, Packing, Pattern } from '../pattern.ts';
import type { Problem } from '../problem.ts';

interface Entry {
  readonly pattern: Pattern;
  /** The share of the bin that is empty. */
  readonly waste: number;
  bins: number;
}

/** A packing that local search changes in place, with its score and counts kept up to date. */
export class WorkingPlan {
  readonly #problem: Problem;
  readonly #entries: Entry[] = [];
  readonly #used: number[];
  readonly #unplaced: number[];
  /** Every class with unplaced pieces, and some that have none any more; those go when drawn. */
  readonly #waiting: number[] = [];
  readonly #isWaiting: Uint8Array;
  #score: Score;

  constructor(problem: Problem, packing: Packing) {
    this.#problem = problem;
    this.#used = problem.types.map(() => 0);
    this.#unplaced = problem.classes.map((item) => item.demand);
    this.#isWaiting = new Uint8Array(problem.classes.length);
    this.#score = scoreOf(problem, []);
    for (const batch of packing) this.add(batch);
    this.#unplaced.forEach((_, item) => this.#noteWaiting(item));
  }

  get score(): Score {
    return this.#score;
  }

  get batchCount(): number {
    return this.#entries.length;
  }

  wasteAt(index: number): number {
    return this.#entries[index].waste;
  }

  unplaced(item: number): number {
    return this.#unplaced[item];
  }

  anyUnplaced(random: Random): number | undefined {
    while (this.#waiting.length > 0) {
      const index = random.integer(0, this.#waiting.length - 1);
      const item = this.#waiting[index];
      if (this.#unplaced[item] > 0) return item;
      this.#isWaiting[item] = 0;
      removeAt(this.#waiting, index);
    }
    return undefined;
  }

  add({ pattern, bins }: Batch): void {
    this.#entries.push({ pattern, waste: 1 - fillOf(this.#problem, pattern), bins });
    this.#account(pattern, bins);
  }

  /** Takes back the batch that was added last. */
  undoAdd(): void {
    const last = this.#entries.pop();
    if (last) this.#account(last.pattern, -last.bins);
  }

  /** Empties one bin of a batch. */
  takeBin(index: number): Batch {
    const entry = this.#entries[index];
    if (--entry.bins === 0) removeAt(this.#entries, index);
    this.#account(entry.pattern, -1);
    return { pattern: entry.pattern, bins: 1 };
  }

  /** The problem of packing the given pieces in the bins that are free, and its classes' numbers. */
  subproblem(pieces: ReadonlyMap<number, number>): { problem: Problem; items: number[] } {
    const items = [...pieces.keys()].sort((a, b) => a - b);
    const classes = items.map((item) => {
      const itemClass = this.#problem.classes[item];
      return sliceOf(itemClass, itemClass.demand - this.#unplaced[item], pieces.get(item) ?? 0);
    });
    const maxBins = this.#problem.maxBins - this.#used.reduce((total, bins) => total + bins);
    const types = this.#problem.types.map((type, index) => ({
      ...type,
      min: Math.max(0, type.min - this.#used[index]),
      max: type.max - this.#used[index],
    }));
    return { problem: { ...this.#problem, classes, types, maxBins }, items };
  }

  toPacking(): Packing {
    return this.#entries.map(({ pattern, bins }) => ({ pattern, bins }));
  }

  /** With a negative number of bins, it takes them away. */
  #account(pattern: Pattern, bins: number): void {
    let { shortfall, objective } = this.#score;
    const sign = Math.sign(bins);
    for (const { item, count } of pattern.portions) {
      const itemClass = this.#problem.classes[item];
      const pieces = count * Math.abs(bins);
      const from = itemClass.demand - this.#unplaced[item] - (bins < 0 ? pieces : 0);
      shortfall -= sign * itemClass.shortfall * compulsoryAmong(itemClass, from, pieces);
      objective -= sign * profitOf(itemClass, from, pieces);
      this.#unplaced[item] -= sign * pieces;
      if (bins < 0) this.#noteWaiting(item);
    }
    this.#used[pattern.type] += bins;
    this.#score = {
      shortfall,
      objective: objective + this.#problem.types[pattern.type].cost * bins,
    };
  }

  #noteWaiting(item: number): void {
    if (this.#isWaiting[item] || this.#unplaced[item] === 0) return;
    this.#isWaiting[item] = 1;
    this.#waiting.push(item);
  }
}

/** In constant time, at the price of the order. */
function removeAt(list: unknown[], index: number): void {
  list[index] = list[list.length - 1];
  list.pop();
}
