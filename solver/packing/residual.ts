import { sumOf } from '../core/arithmetic.ts';
import { compulsoryAmong, lotsOf, profitOf } from './lots.ts';
import type { Lot } from './lots.ts';
import { clip, countOf, timesAvailable } from './pattern.ts';
import type { Batch, Pattern } from './pattern.ts';
import { needsIn } from './problem.ts';
import type { Problem } from './problem.ts';

/** A branching decision on two classes that have one piece left each. */
export interface Pairing {
  readonly a: number;
  readonly b: number;
  /** True: in one bin, or both left out. False: not in one bin. */
  readonly together: boolean;
}

/**
 * What is left to decide once some bins are fixed. It has the same form as the whole problem, so
 * one relaxation and one bound serve the root, every dive and every node of the tree.
 */
export class Residual {
  readonly problem: Problem;
  /** By class: the pieces placed, and those after them in line that may still be placed. */
  placed: number[] = [];
  demand: number[] = [];
  /** By class: how many of its pieces a plan has to pack in all, because a branch says so. */
  readonly forced = new Map<number, number>();
  /** By type: the bins that must still be used, and that may still be used. */
  min: number[] = [];
  max: number[] = [];
  binsLeft = Infinity;
  /** A branch's limits on the cost of the bins still to be used. */
  leastSpend = -Infinity;
  mostSpend = Infinity;
  pairings: readonly Pairing[] = [];
  fixed: Batch[] = [];
  /** The cost of the fixed bins, less the profit of what they hold. */
  cost = 0;
  /** How much shortfall a plan may still take on. It is 0 unless the best plan known is partial. */
  allowance = 0;

  private constructor(problem: Problem) {
    this.problem = problem;
  }

  static whole(problem: Problem, allowance = 0): Residual {
    const residual = new Residual(problem);
    residual.placed = problem.classes.map(() => 0);
    residual.demand = problem.classes.map((item) => item.demand);
    residual.min = problem.types.map((type) => type.min);
    residual.max = problem.types.map(({ min, max }, type) =>
      Math.min(max, Math.max(min, mostFillable(problem, type))),
    );
    residual.binsLeft = problem.maxBins;
    residual.allowance = allowance;
    return residual;
  }

  copy(): Residual {
    const copy = new Residual(this.problem);
    copy.placed = [...this.placed];
    copy.demand = [...this.demand];
    for (const [item, pieces] of this.forced) copy.forced.set(item, pieces);
    copy.min = [...this.min];
    copy.max = [...this.max];
    copy.binsLeft = this.binsLeft;
    copy.leastSpend = this.leastSpend;
    copy.mostSpend = this.mostSpend;
    copy.pairings = this.pairings;
    copy.fixed = [...this.fixed];
    copy.cost = this.cost;
    copy.allowance = this.allowance;
    return copy;
  }

  /** How many bins the limit on the total leaves, beyond those that must be used. */
  get spareBins(): number {
    return this.binsLeft === Infinity ? Infinity : this.binsLeft - sumOf(this.min, (bins) => bins);
  }

  /** The cost of the bins that must still be used. */
  get committedSpend(): number {
    return sumOf(this.problem.types, ({ cost }, type) => cost * this.min[type]);
  }

  /** Whether the limits on its bins contradict each other. */
  get breaksLimits(): boolean {
    const possibleSpend = sumOf(this.problem.types, ({ cost }, type) => cost * this.max[type]);
    return (
      this.spareBins < 0 || this.committedSpend > this.mostSpend || possibleSpend < this.leastSpend
    );
  }

  available(type: number): number {
    return Math.min(this.max[type], this.min[type] + this.spareBins);
  }

  compulsoryLeft(item: number): number {
    return compulsoryAmong(this.problem.classes[item], this.placed[item], this.demand[item]);
  }

  /** The pieces of a class that may be left out for nothing but their profit. */
  optionalLots(item: number): Lot[] {
    const itemClass = this.problem.classes[item];
    if (itemClass.tiers.length === 0) return [];
    const end = this.placed[item] + this.demand[item];
    const start = Math.max(this.placed[item], itemClass.compulsory, this.forced.get(item) ?? 0);
    return start < end ? lotsOf(itemClass, start, end - start) : [];
  }

  /** What the pieces that are left could earn, all together. */
  get profitLeft(): number {
    return sumOf(this.problem.classes, (itemClass, item) =>
      profitOf(itemClass, this.placed[item], this.demand[item]),
    );
  }

  /** What the next bin of a pattern would earn, and how much shortfall it would make good. */
  worthOf({ portions }: Pattern): { profit: number; served: number } {
    const worth = { profit: 0, served: 0 };
    for (const { item, count } of portions) {
      const itemClass = this.problem.classes[item];
      worth.profit += profitOf(itemClass, this.placed[item], count);
      worth.served += itemClass.shortfall * compulsoryAmong(itemClass, this.placed[item], count);
    }
    return worth;
  }

  respectsPairings(pattern: Pattern): boolean {
    return this.pairings.every(({ a, b, together }) => {
      if (this.demand[a] === 0 || this.demand[b] === 0) return true;
      const present = Math.sign(countOf(pattern, a)) + Math.sign(countOf(pattern, b));
      return present !== (together ? 1 : 2);
    });
  }

  /** Fixes up to `bins` bins of the pattern, without pieces that are already placed. */
  fix(pattern: Pattern, bins: number): void {
    const { type } = pattern;
    let left = Math.min(bins, this.available(type));
    while (left > 0) {
      const wanted =
        timesAvailable(pattern, this.demand) > 0 ? pattern : clip(pattern, this.demand);
      const times = Math.min(left, timesAvailable(wanted, this.demand));
      for (const { item, count } of wanted.portions) this.#place(item, count * times);
      this.min[type] = Math.max(0, this.min[type] - times);
      this.max[type] -= times;
      this.binsLeft -= times;
      this.#spend(this.problem.types[type].cost * times);
      this.fixed.push({ pattern: wanted, bins: times });
      left -= times;
    }
  }

  canLeaveOut(item: number): boolean {
    const shortfall = this.problem.classes[item].shortfall * this.compulsoryLeft(item);
    return shortfall <= this.allowance && this.placed[item] >= (this.forced.get(item) ?? 0);
  }

  /** Gives up the remaining pieces of a class. */
  leaveOut(item: number): void {
    this.allowance -= this.problem.classes[item].shortfall * this.compulsoryLeft(item);
    this.demand[item] = 0;
  }

  /** Equal for two residuals only if the same choices remain, at the same costs. */
  key(): string {
    const { classes } = this.problem;
    const offsets = this.placed.filter((_, item) => classes[item].tiers.length > 0);
    const pairings = this.pairings.map(({ a, b, together }) => `${a}${together ? '+' : '-'}${b}`);
    const limits = [
      this.min,
      this.max,
      this.binsLeft,
      this.leastSpend,
      this.mostSpend,
      this.allowance,
    ];
    return [this.demand, offsets, [...this.forced], pairings, ...limits].join('|');
  }

  #spend(money: number): void {
    this.cost += money;
    this.leastSpend -= money;
    this.mostSpend -= money;
  }

  #place(item: number, count: number): void {
    this.cost -= profitOf(this.problem.classes[item], this.placed[item], count);
    this.placed[item] += count;
    this.demand[item] -= count;
  }
}

/** With a least fill, the pieces suffice for only so many bins of a type. */
function mostFillable({ classes, types }: Problem, type: number): number {
  const { leastLoads } = types[type];
  if (!leastLoads || leastLoads.includes(0)) return Infinity;
  return sumOf(leastLoads, (least, resource) => {
    const total = sumOf(classes, (item) => (needsIn(item, type)?.[resource] ?? 0) * item.demand);
    return Math.floor(total / least);
  });
}
